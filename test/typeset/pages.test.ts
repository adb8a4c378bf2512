import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { lineText } from "../fixtures/lines.ts";
import { issueOf, pagesOf } from "../fixtures/volume.ts";

const sentence = "Reviews the experience of village cooperatives in marketing their harvests. ";
const varied = fc.record({
  purpose: fc.constantFrom("A10", "A15", "B10", "C20", "D40", "E30", "F10"),
  authors: fc.constantFrom(["Abel, A."], ["Baker, B.", "Cole, C."], undefined),
  abstract: fc.integer({ min: 0, max: 12 }).map((count) => sentence.repeat(count).trim() || undefined),
  descriptors: fc.constantFrom("/Credit*/.", "/Credit*/, /markets*/."),
  primaryAreas: fc.constantFrom([{ code: "KE" }], [{ code: "PE" }, { code: "KE" }]),
  languages: fc.constant("En"),
});
const volume = issueOf(
  fc.sample(varied, { seed: 11, numRuns: 240 }).sort((a, b) => a.purpose.localeCompare(b.purpose, "en")),
);

/** The lines of each column of a page, without its title, running heads and folio. */
function columnsOf({ lines }) {
  const columns = new Map();
  for (const placed of lines) {
    if (placed.line.style.place || /^part/.test(placed.line.paragraph.style)) continue;
    columns.set(placed.x, [...(columns.get(placed.x) ?? []), placed]);
  }
  return [...columns.values()];
}
const bottom = (column) => column.at(-1).y + column.at(-1).line.height;
const furniture = ({ lines }, style) => lines.find(({ line }) => line.paragraph.style === style);

describe.each(["standard", "compact", "large-print"])("in the %s theme", (theme) => {
  let columns: ReturnType<typeof columnsOf>;
  beforeAll(async () => {
    columns = (await pagesOf(volume, { theme, parts: ["main", "subject"] })).pages.flatMap(columnsOf);
  });

  test("no heading is stranded at the foot of a column", () => {
    const heads = ({ block }) => block.role === "heading" || block.keepWithNext;
    expect(columns.length).toBeGreaterThan(12);
    expect(
      columns
        .map((column) => column.at(-1))
        .filter(heads)
        .map(({ line }) => lineText(line)),
    ).toEqual([]);
  });

  test("a paragraph that crosses columns leaves at least two lines in each", () => {
    const paragraphs = [];
    for (const column of columns) {
      for (const [at, { starts }] of column.filter(({ block }) => block).entries()) {
        if (starts) paragraphs.push([]);
        const parts = paragraphs.at(-1);
        if (starts || at === 0) parts.push(0);
        parts[parts.length - 1]++;
      }
    }
    const divided = paragraphs.filter((parts) => parts.length > 1);
    expect(divided.flat().filter((count) => count < 2)).toEqual([]);
    if (theme !== "compact") expect(divided.length).toBeGreaterThan(3);
  });

  test("an index heading and subheading that cross a column are repeated", () => {
    const crossing = columns.filter(
      (column) =>
        column.find(({ block }) => block).block.level === 2 && column[0].line.paragraph.style.startsWith("index"),
    );
    expect(crossing.length).toBeGreaterThan(3);
    for (const [heading, subheading] of crossing) {
      expect(lineText(heading.line)).toMatch(/^(Credit|Markets) \(continued\)$/);
      expect(lineText(subheading.line)).toMatch(/^(Kenya|Peru) \(continued\)$/);
    }
  });
});

test("the last columns of a part are balanced", async () => {
  const { pages } = await pagesOf(issueOf(Array.from({ length: 40 }, (_, at) => ({ authors: [`Author ${at}`] }))), {
    parts: ["author"],
  });
  const bottoms = columnsOf(pages[0]).map(bottom);
  expect(bottoms).toHaveLength(3);
  expect(Math.max(...bottoms) - Math.min(...bottoms)).toBeLessThan(25);
});

test("a short part is not divided within an entry or under a heading for the sake of balance", async () => {
  const record = {
    authors: ["Abel, A."],
    abstract: sentence.repeat(3).trim(),
    descriptors: "/Credit*/, /markets*/, /prices*/, /wells*/.",
    primaryAreas: [{ code: "XZ" }],
  };
  const { pages } = await pagesOf(issueOf([record]), { parts: ["main", "geographic"] });
  expect(pages.map((page) => columnsOf(page).length)).toEqual([1, 1]);
});

test("running heads give the category and the numbers of the page, at the outer edge of mirrored margins", async () => {
  const { pages } = await pagesOf(volume, { parts: ["main"] });
  const [verso, recto] = [pages[1], pages[2]];
  const numbers = verso.lines.flatMap(({ block }) => block?.guide ?? []);
  expect(lineText(furniture(verso, "guideWords").line)).toBe(`${numbers[0]}–${numbers.at(-1)}`);
  expect(lineText(furniture(verso, "runningHead").line)).toBe(
    "A10 Basic information and data: national and international",
  );
  expect(furniture(verso, "folio").x).toBeLessThan(60);
  expect(furniture(recto, "folio").x).toBeGreaterThan(500);
  expect(columnsOf(recto)[0][0].x).toBeGreaterThan(columnsOf(verso)[0][0].x);
});

test("the contents give each category's numbers and the page that it is on", async () => {
  const { pages } = await pagesOf(volume, { indexes: ["subject"] });
  const texts = pages.map(({ lines }) => lines.filter(({ block }) => block).map(({ line }) => lineText(line)));
  const numbers = volume.entries.filter(({ heading }) => heading === "C20").map(({ number }) => number);
  const pageOf = (text) => texts.findIndex((lines) => lines.includes(text)) + 1;
  const contents = texts.find(([title]) => title === "Contents");
  expect(contents).toContain(
    `C20 Development plans (${numbers[0]}–${numbers.at(-1)}) ${pageOf("C20 Development plans")}`,
  );
  expect(contents).toContain(`Subject index ${pageOf("Subject index")}`);
  expect(contents).toContain("How to use this index iv");
});

test("a character that no font has is an error that names the record and the character", async () => {
  const { diagnostics } = await pagesOf(issueOf([{ titles: ["A \u{10fffd} title"], descriptors: "/Credit*/." }]));
  expect(diagnostics).toMatchObject([
    {
      severity: "error",
      code: "missing-glyph",
      record: "XX-82-00001",
      field: "B230",
      line: 1,
      message: expect.stringContaining("U+10FFFD"),
      hint: expect.stringContaining("`fonts`"),
    },
  ]);
});

test("huge fields flow over many pages and lose nothing", async () => {
  const authors = Array.from({ length: 2000 }, (_, at) => `Author${at}, A.`);
  const { pages } = await pagesOf(issueOf([{ authors, abstract: sentence.repeat(1400) }]), {
    parts: ["main"],
    mostAuthors: 2000,
  });
  const text = pages
    .flatMap(({ lines }) => lines.filter(({ block }) => block).map(({ line }) => lineText(line)))
    .join(" ")
    .replaceAll("\u00ad ", "");
  expect([text.match(/Author\d+/g).length, text.match(/harvests/g).length]).toEqual([2000, 1400]);
  expect(Math.max(...pages.flatMap(columnsOf).map(bottom))).toBeLessThan(775);
});
