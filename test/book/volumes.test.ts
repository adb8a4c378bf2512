import { mkdirSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { describeWritten } from "../../pipeline/cli/written.ts";
import { prepareVolume } from "../../pipeline/outputs/prepare.ts";
import { writeVolume } from "../../pipeline/outputs/table.ts";
import { divide } from "../../pipeline/stages/divide.ts";
import { typeset } from "../../pipeline/stages/typeset.ts";
import { packagePath } from "../../src/files/package.ts";
import { plainText } from "../../src/typeset/text.ts";
import { lineText } from "../fixtures/lines.ts";
import { hasTool, openPdf, printed } from "../fixtures/pdf.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { brokenUaRules } from "../fixtures/standards.ts";
import { issueOf, settingsWith } from "../fixtures/volume.ts";
import { dumpPages } from "../pages/dump.ts";

const PAPER = "100 x 140 mm";
const CODES = ["A10", "A15", "B10", "C20", "D40", "E30"];
const made = (purposeOf) =>
  issueOf(
    Array.from({ length: 48 }, (_, at) => ({
      purpose: purposeOf(at),
      authors: [`${"ABCDEF"[at % 6]}uthor, ${at}`],
      abstract: "Reviews the experience of village cooperatives. ".repeat(2).trim(),
      descriptors: `/${at % 8 === 0 ? "Credit" : "Markets"}*/.`,
    })),
  );
const ISSUE = made((at) => CODES[Math.floor(at / 8)]);

/** Each volume as its parts, each with its pages, in the order of the book. */
async function volumesOf(issue, own) {
  const { composition, settings, style } = await prepareVolume(issue, settingsWith({ paper: PAPER, ...own }));
  return (await divide(composition, { settings, style })).map((volume) => {
    const parts = [];
    for (const { page, starts } of typeset(volume, { settings, style, firstFolio: volume.firstFolio })) {
      if (starts) parts.push({ ...starts, pages: [] });
      parts.at(-1).pages.push(page);
    }
    return parts;
  });
}
const pagesIn = (parts) => parts.flatMap(({ pages }) => pages);
const part = (parts, name) => parts.filter((one) => one.name === name);
const body = (parts) => parts.filter(({ kind }) => kind !== "front");
const linesIn = (parts) => pagesIn(parts).flatMap(({ lines }) => lines.filter(({ block }) => block));
const textIn = (parts) => linesIn(parts).map(({ line }) => lineText(line).replace(/\s/g, " "));
const blocksIn = (parts) => [...new Set(linesIn(parts).map(({ block }) => block))];
const blockText = ({ paragraphs }) =>
  paragraphs.map(({ label, runs, tail }) => [label, runs, tail].map(plainText)).join();
const numbersIn = (parts) => blocksIn(part(parts, "main")).flatMap(({ guide }) => guide ?? []);

test.each([
  ["at its headings", ISSUE, { maxPages: 20 }],
  ["for the press", ISSUE, { maxPages: 23, press: true }],
  ["without headings", made(() => undefined), { maxPages: 14 }],
  ["within one index heading", ISSUE, { maxPages: 3, parts: ["subject"], theme: "large-print" }],
])("a book divided %s has no volume too long, and all its text once and in order", async (_, issue, own) => {
  const volumes = await volumesOf(issue, own);
  const [whole] = await volumesOf(issue, { ...own, maxPages: undefined });
  expect(volumes.length).toBeGreaterThan(1);
  expect(Math.max(...volumes.map((one) => pagesIn(one).length))).toBeLessThanOrEqual(own.maxPages);
  const texts = volumes.flatMap((one) => blocksIn(body(one)).map(blockText));
  expect(texts.filter((text) => !text.includes("(continued)"))).toEqual(blocksIn(body(whole)).map(blockText));
});

test("each volume starts at a heading, and has its title page, its numbers and the contents of the whole", async () => {
  const volumes = await volumesOf(ISSUE, { maxPages: 18 });
  const contents = volumes.map((one) => textIn(part(one, "contents")));
  expect(numbersIn(volumes[1]).length).toBeGreaterThan(0);
  for (const [at, volume] of volumes.entries()) {
    const numbers = numbersIn(volume).length > 0 ? numbersIn(volume) : ["000001", "000048"];
    expect(textIn(part(volume, "cover")).join(" ")).toContain(
      `Numbers ${numbers[0]}–${numbers.at(-1)} Volume ${at + 1} of ${volumes.length}`,
    );
    expect(contents[at]).toEqual(contents[0]);
    expect(part(volume, "guide")).toHaveLength(at === 0 ? 1 : 0);
    expect((Number(numbers[0]) - 1) % 8).toBe(0);
  }

  const folioOf = ({ lines }) => lineText(lines.find(({ line }) => line.paragraph.style === "folio").line);
  const pages = volumes.flatMap((one) => pagesIn(body(one)));
  const folios = pages.map(folioOf).map(Number);
  expect(folios.filter((folio, at) => folio <= folios[at - 1])).toEqual([]);
  const opening = pages.find(({ lines }) => lines.some(({ line }) => lineText(line) === "Subject index"));
  expect(contents[0].join("\n")).toMatch(new RegExp(`^Subject index ${folioOf(opening)}$`, "m"));
  expect(contents[0].join(" ")).toMatch(
    new RegExp(`Volume 2 \\(${numbersIn(volumes[1])[0]}.*Main index \\(continued\\)`),
  );
});

test("the headings over the place of a cut are repeated", async () => {
  const volumes = await volumesOf(
    made(() => "C20"),
    { maxPages: 8, parts: ["main"] },
  );
  expect(blocksIn(volumes[1]).slice(0, 3).map(blockText)).toEqual([
    expect.stringContaining("Main index (continued)"),
    expect.stringMatching(/^C00,.*\(continued\)/),
    expect.stringContaining("C20,Development plans (continued)"),
  ]);
});

test("every volume of a cumulation has the table of issues", async () => {
  const issues = [{ label: "Q1", date: "1982-04-01", first: "000001", last: "000048", count: 48 }];
  const volumes = await volumesOf({ ...ISSUE, kind: "cumulation", issues }, { maxPages: 9 });
  expect(volumes.length).toBeGreaterThan(1);
  for (const volume of volumes) expect(textIn(part(volume, "issues")).join(" ")).toMatch(/Q1.*000001–000048/);
});

test("templates copied from the release still say which volume is which", async () => {
  const templates = packagePath("test/release/files/house-style/templates");
  const [, second] = await volumesOf(ISSUE, { maxPages: 24, templates, paper: "A5", theme: "large-print" });
  expect(textIn(part(second, "cover")).at(-1)).toMatch(/^Volume 2 of \d$/);
  expect(textIn(part(second, "contents")).join(" ")).toMatch(/Volume 1.*Volume 2/);
});

test("the title page and contents of a later volume, and short titles, are set as in their dump", async () => {
  const titles = ["Credit for the small farm: ten years of village savings societies in the highlands"];
  const issue = issueOf(CODES.slice(0, 2).map((purpose) => ({ purpose, titles, descriptors: "/Credit*/." })));
  const [, second] = await volumesOf(issue, { maxPages: 5, paper: "A4", subjectTitles: "short" });
  await expect(dumpPages(pagesIn(second))).toMatchFileSnapshot("dumps/second-volume.txt");
});

describe("the files", () => {
  test("are named by volume, link only within themselves, and have their pages counted by part", async () => {
    const { written } = await printed(ISSUE, { paper: PAPER, maxPages: 24 });
    expect(written.map(({ file }) => basename(file))).toEqual(["volume-vol-1-of-2.pdf", "volume-vol-2-of-2.pdf"]);
    expect(written[0].volume).toEqual({ number: 1, of: 2, first: "000001", last: expect.any(String) });
    for (const { file, pages, parts } of written) {
      const pdf = await openPdf(file);
      expect([pdf.numPages, parts.reduce((sum, one) => sum + one.pages, 0)]).toEqual([pages, pages]);
      if (hasTool("qpdf")) expect(brokenUaRules(file)).toEqual([]);
    }
    const second = await openPdf(written[1].file);
    const firstBody = written[0].pages - written[0].parts[0].pages;
    expect(Number((await second.getPageLabels())[written[1].parts[0].pages])).toBe(firstBody + 1 + (firstBody % 2));
    expect((await second.getMetadata()).info.Title).toBe("Devindex, 1982-Q1, Volume 2 of 2");
  });

  test("are one, under the name asked for, if the book is short enough", async () => {
    const { out, written } = await printed(issueOf([{ authors: ["Long, G."] }]), { maxPages: 6 });
    expect(written.flatMap(describeWritten)).toEqual([
      `Wrote ${out} (6 pages)`,
      "  4 Front matter",
      "  1 Main index",
      "  1 Author index",
    ]);
  });

  test("appear all together or not at all", async () => {
    const folder = scratchFolder();
    const write = (own) =>
      writeVolume("pdf", ISSUE, settingsWith({ paper: PAPER, ...own }), { out: join(folder, "a.pdf") });
    await expect(write({ maxPages: 4 })).rejects.toThrow(/volumes of 4 pages: its front matter takes/);
    const inTheWay = join(folder, "a-vol-2-of-2.pdf");
    mkdirSync(inTheWay);
    await expect(write({ maxPages: 24 })).rejects.toMatchObject({ place: { file: inTheWay } });
    expect(readdirSync(folder)).toEqual(["a-vol-2-of-2.pdf"]);
  });
});
