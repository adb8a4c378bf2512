import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { recordFromJson, recordToJson } from "../../src/formats/devsis/json.ts";
import { writeRecords } from "../../src/formats/write.ts";
import { FIELDS } from "../../src/record/fields.ts";
import { bytesOf, readDevsis, readSource, saved } from "../fixtures/formats.ts";
import { record } from "../fixtures/records.ts";

const AWKWARD = [
  " / ",
  "/",
  " ## ",
  "##",
  "# #",
  "#",
  "* *",
  "*",
  "@1",
  "^a",
  "\n",
  "\r\n",
  "\t",
  "\x1f",
  "\x1d",
  "\0",
  " ",
  "  ",
  "\u00a0",
  "=",
  "+",
  "-",
  "'",
  '"',
  ",",
  ";",
  "|",
  "<",
  "&amp;",
  "]]>",
  "\\",
  "\\u{23}",
  "B221: ",
  "A110: ",
  "B",
  "001554 (",
  ")",
  "é",
  "e\u0301",
  "تنمية",
  "𝒳",
  "long words ".repeat(12),
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.constantFrom("word", "Other")), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(""))
  .filter((one) => !/^\*\s{0,2}\*$/.test(one));

/** Codes and dates are brought to one spelling as they are read, so they are made in that spelling. */
const CODES = {
  A100: ["000123"],
  A110: ["54-82-00005"],
  A131: ["A", "M"],
  A132: ["MS", "C"],
  A141: ["T"],
  A142: ["001784"],
  A143: ["07-81-00002"],
  A150: ["D"],
  A160: ["CA"],
  A170: ["J"],
  B223: ["IT"],
  B224: ["001554", "001554 (University of Ibadan)", "X"],
  B226: ["B", "F"],
  B323: ["KE"],
  B324: ["002160 (Ottawa)"],
  B540: ["En, Fr"],
  B550: ["Fr"],
  B560: ["Es"],
  B613: ["CA"],
  B713: ["BR"],
  B733: ["US"],
  C101: ["CU", "029"],
  C111: ["XP"],
  C130: ["E10"],
  C150: ["160 010"],
  D120: ["1982-02-01"],
  D140: ["1982-03-04"],
};
const textUnder = (tag) => (CODES[tag] ? fc.constantFrom(...CODES[tag]) : text);
const someOf = (model) =>
  fc
    .subarray(Object.keys(model), { minLength: 1 })
    .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, model[key]]))));
const occurrence = ({ tag, subfields }) =>
  subfields ? someOf(Object.fromEntries(subfields.map((one) => [one.tag, textUnder(one.tag)]))) : textUnder(tag);
const several = (one, minLength = 1) => fc.array(one, { minLength, maxLength: 3 });
const json = someOf({
  ...Object.fromEntries(
    FIELDS.map((field) => [field.tag, field.repeatable ? several(occurrence(field)) : occurrence(field)]),
  ),
  B330: fc.oneof(text, several(text, 2)),
  B610: fc.oneof(occurrence(FIELDS.find(({ tag }) => tag === "B610")), several(fc.record({ B611: text }), 2)),
  D200: fc.oneof(text, several(text, 2)),
  950: text,
  "my field": text,
}).map((fields) => ({ ...fields, A110: "54-82-00005" }));

test.each(["worksheet", "json", "jsonl", "xml", "csv", "xlsx", "iso2709"])(
  "a round trip through %s loses nothing",
  async (format) => {
    const path = saved("");
    const survives = async (objects) => {
      writeFileSync(
        path,
        await bytesOf(
          objects.map((one) => recordFromJson(one, {})),
          format,
        ),
      );
      const read = await readDevsis(path);
      expect([read.format, read.json]).toEqual([format, objects]);
    };
    await fc.assert(fc.asyncProperty(several(json), survives), { seed: 2, numRuns: 40 });
  },
);

test.each(["worksheet", "json", "xml", "csv", "xlsx", "iso2709"])(
  "an amendment's emptied fields survive %s",
  async (format) => {
    const amendment = record({
      id: "1",
      status: "C",
      titles: ["T"],
      publishers: [{ name: "P" }],
      emptied: ["B210", "B612", "C310", "D200"],
    });
    const { records } = await readDevsis(saved(await bytesOf([amendment], format)));
    expect(records[0]).toEqual({ ...amendment, origin: records[0].origin });
  },
);

test("ISO 2709 has the manual's tags and subfields, spreads a long field, and reports a record too long for it", async () => {
  const long = record({
    id: "1",
    institutions: [{ name: "FAO", role: "B" }],
    titles: ["T"],
    descriptors: "/a/.",
    abstract: "é".repeat(12_000),
    dateInput: "1982-01-01",
  });
  const [{ fields }] = (await readSource(saved(await bytesOf([long], "iso2709")))).records;
  expect(fields.map(({ tag }) => tag)).toEqual(["110", "220", "230", "21", "31", "902"]);
  expect([fields[1].subfields, fields[4].value]).toEqual([
    [
      { code: "1", value: "FAO" },
      { code: "6", value: "B" },
    ],
    long.abstract,
  ]);
  const { chunks, diagnostics } = await writeRecords([{ ...long, abstract: "x".repeat(100_000) }], "iso2709");
  expect([chunks, diagnostics]).toMatchObject([[], [{ severity: "error", code: "record-too-long", record: "1" }]]);
});

test("no cell of our CSV runs as a formula, and Excel is told that it is UTF-8", async () => {
  const formulas = record({ id: "1", titles: ["=1+1"], edition: "@SUM(A1)", isbn: "-2", degree: "'+x" });
  const bytes = await bytesOf([formulas], "csv");
  expect(bytes.toString()).toBe("\ufeffA110,B230,B660,B670,B720\r\n1,'=1+1,'-2,'@SUM(A1),''+x\r\n");
  expect((await readDevsis(saved(bytes))).json).toEqual([recordToJson(formulas)]);
});
