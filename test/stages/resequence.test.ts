import fc from "fast-check";
import { expect, test } from "vitest";
import { resequence } from "../../pipeline/stages/resequence.ts";
import { loadWords } from "../../src/words/words.ts";
import { record } from "../fixtures/records.ts";
import { partText, sequencedIssue } from "../fixtures/volume.ts";

const itemsOf = (records) => records.map((one) => ({ record: one }));

const words = await loadWords("en");
const funder = { name: "Aardvark Fund", role: "F" };
const IN_ORDER = [
  { purpose: "A10", authors: ["Zulu, A."], titles: ["Anything"] },
  { purpose: "b10", authors: ["Du Toit, S.J."], titles: ["Zebras"] },
  { purpose: "B10", authors: ["Dunn, C.L."], titles: ["The apes"], languages: "En" },
  { purpose: "B10", authors: ["DUNN, C.L."], titles: ["Bees"], year: "1979" },
  { purpose: "B10", authors: ["Dunn, C.L."], titles: ["Bees"], year: "1981" },
  { purpose: "B10", authors: ["Dunn, C.L."], titles: ["Bees"], year: "1981" },
  { purpose: "B10", titles: ["L'eau"], languages: "Fr", institutions: [funder] },
  { purpose: "B10", titles: ["Apples"], institutions: [funder, { name: "FAO", role: "B" }] },
  { purpose: "Z99", authors: ["Abel, A."], titles: ["Wrong code"] },
  { authors: ["Baker, A."], titles: ["No code"] },
].map((fields, at) => record({ id: `XX-82-0000${at}`, ...fields }));

test("the order is by heading, author or title, title, year and A110, whatever the order of the input", () => {
  const shuffled = fc.shuffledSubarray(IN_ORDER, { minLength: IN_ORDER.length });
  const inOrder = (records) => {
    expect(resequence(itemsOf(records), { arrangeBy: "purpose", words }).ordered.map((one) => one.record)).toEqual(
      IN_ORDER,
    );
  };
  fc.assert(fc.property(shuffled, inOrder), { seed: 1, numRuns: 40 });
});

test("records without a heading come last under Unclassified, with a warning each", async () => {
  const { diagnostics } = resequence(itemsOf(IN_ORDER), { arrangeBy: "purpose", words });
  expect(diagnostics.map(({ code, record }) => [code, record])).toEqual([
    ["unclassified", "XX-82-00008"],
    ["unclassified", "XX-82-00009"],
  ]);
  const lines = await partText(await sequencedIssue(IN_ORDER), "main");
  expect(lines[lines.indexOf("Unclassified") + 1]).toBe("000009 Abel, A.");
});

test("where no record has a heading there is one alphabetical run, and no warning", async () => {
  expect(resequence(itemsOf(IN_ORDER), { arrangeBy: "sector", words }).diagnostics).toEqual([]);
  expect((await partText(await sequencedIssue(IN_ORDER, "sector"), "main"))[0]).toBe("000001 Abel, A.");
});

test("countries head the index by name, and further AGRIS categories refer to the entry", async () => {
  const records = [
    record({ id: "1", titles: ["A"], primaryAreas: [{ code: "HV" }], agrisCategories: "E50 A01" }),
    record({ id: "2", titles: ["B"], primaryAreas: [{ nameEn: "Sahel" }], agrisCategories: "E10 E50" }),
  ];
  const headings = async (arrangeBy) =>
    (
      await partText(await sequencedIssue(records, arrangeBy), "main", { categories: { E50: "Rural sociology" } })
    ).filter((line) => !/\[\d\]$/.test(line));
  expect(await headings("country")).toEqual(["Sahel", "000001 B.", "Upper Volta", "000002 A."]);
  expect(await headings("agris")).toEqual([
    "A01",
    "see also 000002",
    "E10",
    "000001 B.",
    "E50 Rural sociology",
    "see also 000001",
    "000002 A.",
  ]);
});
