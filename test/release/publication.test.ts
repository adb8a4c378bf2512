import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, check, cumulate, marks, publish } from "../../pipeline/library.ts";
import { openPdf, pdfText } from "../fixtures/pdf.ts";
import { copyOf, errorsOf, outputOf, recordsOf, released, settingsIn } from "./released-files.ts";

/** The records that are neither deleted (000004) nor suppressed. */
const NUMBERS = {
  "KE-82-00001": "000001",
  "SN-82-00001": "000002",
  "KE-82-00002": "000003",
  "SN-82-00002": "000005",
  "KE-82-00005": "000006",
};

const numbersById = (records) => Object.fromEntries(records.map(({ A100, A110 }) => [A110, A100]));

function addNextRecord(folder) {
  cpSync(released("galley/1982-Q3.txt"), join(folder, "records/1982-Q3.txt"));
}

/** The text of the PDF that a command wrote without an error. */
async function textOf(outcome) {
  expect(errorsOf(outcome)).toEqual([]);
  const text = await pdfText(outcome.written.find(({ file }) => file.endsWith(".pdf")).file);
  // Where a word is hyphenated is a matter of layout.
  return text.replace(/(?<=\p{L})[-\u00ad] (?=\p{Ll})/gu, "");
}

function expectWords(text, words) {
  for (const word of words) expect(text).toContain(word);
}

test("the release's settings keep their meaning", async () => {
  expect(await settingsIn(copyOf("publication"))).toMatchObject({
    title: "Rural Abstracts",
    arrangeBy: "purpose",
    groupByRegion: true,
    suppressAccess: ["X"],
    indexes: ["author", "institution", "subject", "geographic", "title", "publishers"],
    checks: { "no-primary-area": "off" },
    waivers: { "KE-82-00003": ["missing-field"] },
  });
});

test("published records keep their numbers, and unchanged files give nothing new", async () => {
  const settings = await settingsIn(copyOf("publication"));
  expect(numbersById(await recordsOf(settings))).toEqual(NUMBERS);
  const outcome = await check(settings, { pages: false });
  expect(errorsOf(outcome)).toEqual([]);
  expect(outcome.tally).toMatchObject({ read: 9, used: 0 });
});

test("the register alone has every record, with its correction", async () => {
  const folder = copyOf("publication");
  for (const name of ["1982-Q1.txt", "1982-Q2.txt", "corrections.txt"]) rmSync(join(folder, "records", name));
  const records = await recordsOf(await settingsIn(folder), { all: true });
  expect(numbersById(records)).toEqual(NUMBERS);
  expect(records.find(({ A100 }) => A100 === "000003")).toMatchObject({
    B210: ["Barasa, J."],
    B230: ["Credit for travelling pump mechanics"],
  });
});

test("the first issue is reprinted as it was, before its corrections", async () => {
  const outcome = await publish(await settingsIn(copyOf("publication")), { issue: "1982-Q1" });
  const text = await textOf(outcome);
  expect(outcome.tally.used).toBe(4);
  expectWords(text, ["000001", "000002", "000003", "000004", "upkeep", "hebdomadaires", "Baraka", "caravans"]);
  // These come from the authority files, the preface and the editor's own index.
  expectWords(text, ["Lakeside Water Institute", "Marybeth", "imaginary", "Publisher index"]);
  expect(text).not.toMatch(/Barasa|Confidential/);
});

test("the second issue is reprinted with its link, its correction and its deletion", async () => {
  const outcome = await publish(await settingsIn(copyOf("publication")), { issue: "1982-Q2" });
  expect(outcome.tally.used).toBe(2);
  const entries = ["000005", "villageois", "000006", "bearings"];
  expectWords(await textOf(outcome), [...entries, "000001", "000003", "Barasa", "000004", "caravans"]);
});

test("the cumulation indexes every entry as corrected, but not the deleted one", async () => {
  const outcome = await cumulate(await settingsIn(copyOf("publication")));
  const text = await textOf(outcome);
  expect(outcome.tally.used).toBe(5);
  expectWords(text, [...Object.values(NUMBERS), "Marybeth", "Diallo", "Barasa", "Fundi"]);
  expect(text).not.toMatch(/Baraka|Cheruiyot|Confidential/);
});

test("a third issue takes the next number, repeats no correction, and leaves the earlier files alone", async () => {
  const folder = copyOf("publication");
  addNextRecord(folder);
  const settings = await settingsIn(folder);
  const text = await textOf(await publish(settings, { issue: "1982-Q3", date: "1982-10-01" }));
  expectWords(text, ["000007", "Ferries"]);
  expect(text).not.toMatch(/Barasa|caravans/);
  expect(numbersById(await recordsOf(settings))).toEqual({ ...NUMBERS, "KE-82-00006": "000007" });
  for (const name of ["register/0001.jsonl", "register/0002.jsonl"]) {
    expect(readFileSync(join(folder, name), "utf8")).toBe(readFileSync(released(`publication/${name}`), "utf8"));
  }
});

test("templates, words and a theme copied from the release still print", async () => {
  const outcome = await build(await settingsIn(copyOf("publication", "house-style")), { renumber: true });
  expect(outcome.tally.used).toBe(5);
  // The user put "Ourfile" into entry.hbs, "Booknumber" into the words, and B5 into the theme.
  const text = await textOf(outcome);
  expectWords(text, ["Ourfile", "Booknumber", "upkeep", "hebdomadaires", "Barasa", "villageois", "bearings"]);
  const pdf = await openPdf(outcome.written[0].file);
  const [, , width] = (await pdf.getPage(1)).view;
  await pdf.destroy();
  const millimetres = (width / 72) * 25.4;
  expect(millimetres).toBeCloseTo(176, 0);
});

test("the marks on the release's galley are read, and amend the record", async () => {
  const folder = copyOf("publication");
  addNextRecord(folder);
  const settings = await settingsIn(folder);
  const file = released("galley/marked.pdf");
  expect(JSON.parse(outputOf(await marks(settings, { file, to: "json" })))).toMatchObject([
    { kind: "replacement", record: "KE-82-00006", field: "B210", words: "Wnajiru", comment: "Wanjiru" },
    { kind: "insertion", record: "KE-82-00006", field: "B230", comment: "paddy" },
    { kind: "deletion", record: "KE-82-00006", field: "C310", words: "many varied" },
    { kind: "highlight", record: "KE-82-00006", field: "C310", words: "lake", comment: "Which one?" },
  ]);

  await marks(settings, { file, to: "worksheet", out: join(folder, "records/marks.txt"), date: "1982-09-08" });
  expect((await recordsOf(settings)).find(({ A110 }) => A110 === "KE-82-00006")).toMatchObject({
    B210: ["Gitau, S.", "Wanjiru, N."],
    B230: ["Ferries and the price of paddy rice"],
    C310: "Follows the cargoes that cross the lake in the season.",
  });
});
