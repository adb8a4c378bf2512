import { expect, test } from "vitest";
import { saved } from "../fixtures/formats.ts";
import { loaded } from "../fixtures/profiles.ts";

const xml = (title) => `<A110>${title}</A110><B230>${title}</B230>`;

test.each([
  ["a row sorted above the heads", "54-82-00001,Lost\nA110,B230\nCL-82-00001,Kept\n", 1],
  ["rows between two stray quotes", 'A110,B230,B620\n1,"Lost,1981\n2,Lost,1982\n3,"Lost",1980\n4,Kept,1980\n', 1],
  [
    "XML records with a missing or miswritten start",
    `<records><record>${xml("Kept")}</record>${xml("Lost")}</record><Record>${xml("Lost")}</Record></records>`,
    2,
  ],
  ["a broken BibTeX entry within a line", "@book{a, title={Kept}, year=1980} @book{b, title={Lost, year=1981\n", 1],
  ["two JSON records in one object", '[{"A110":"1","B230":["Lost"],"A110":"2","B230":["Lost"]},{"B230":["Kept"]}]', 1],
])("reports %s", async (_, text, count) => {
  const { records, diagnostics } = await loaded(saved(text));
  expect(records.map(({ titles }) => titles)).toEqual([["Kept"]]);
  expect(diagnostics.filter(({ code }) => code === "unreadable-record")).toHaveLength(count);
});

test("reads a cell of several lines that starts with a quotation", async () => {
  const { records, diagnostics } = await loaded(saved('A110,B230\n1,"""Rice"" in\nCuba"\n'));
  expect([records[0].titles, diagnostics]).toEqual([['"Rice" in Cuba'], []]);
});

test("gives A100 to the record that it starts, where the blank line is missing", async () => {
  const { records } = await loaded(saved("A110: 1\nB230: One\nA100: 000007\nA110: 2\nB230: Two\n"));
  expect(records.map(({ id, number }) => [id, number])).toEqual([
    ["1", undefined],
    ["2", "000007"],
  ]);
});

test("reads an indented record as it would at the margin", async () => {
  const text = "  A110: 1\n  B230: Rice\n    Date: unknown\n  # Ask\n  ACCESS: INT\n  D200: local\n  C100: La Paz\n";
  expect((await loaded(saved(text))).records).toMatchObject([
    { titles: ["Rice Date: unknown"], access: "INT", extra: { D200: ["local"] }, primaryAreas: [{ nameEn: "La Paz" }] },
  ]);
});

test("a stray space before the first line does not turn a continuation into a field", async () => {
  const { records } = await loaded(saved(" A110: 1\nB230: Rice\n Date: unknown\n"));
  expect(records.map(({ titles, date }) => [titles, date])).toEqual([[["Rice Date: unknown"], undefined]]);
});
