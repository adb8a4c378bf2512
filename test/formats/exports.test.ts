import { expect, test } from "vitest";
import { writeRecords } from "../../src/formats/write.ts";
import { bytesOf, readSource, saved } from "../fixtures/formats.ts";
import { record } from "../fixtures/records.ts";

const article = record({
  id: "54-82-00001",
  levels: { unit: "A", host: "S" },
  authors: ["Bhave, G.P."],
  institutions: [{ name: "FAO", role: "B" }],
  titles: ["<The >farm & <bank>\nER  - "],
  serialTitle: "Kurukshetra",
  serialVolume: "v.29(20)",
  languages: "Be",
  year: "1981",
  collation: { pagination: "p.4-7" },
  primaryAreas: [{ code: "HV" }],
  descriptors: "/Credit*/, /aid/.",
  tables: [{ dates: "1970" }],
  extra: { D200: ["local"] },
});

test.each([
  [
    "ris",
    [
      "TY JOUR",
      "AU Bhave, G.P.",
      "AU FAO,",
      "TI The farm & <bank> ER  -",
      "T2 Kurukshetra",
      "VL 29",
      "IS 20",
      "SP 4",
      "EP 7",
      "LA bn",
      "KW Upper Volta",
    ],
  ],
  [
    "csl-json",
    [
      "type article-journal",
      "author Bhave, G.P.",
      "author FAO",
      "container-title Kurukshetra",
      "volume 29",
      "issue 20",
      "issued 1981",
      "page 4-7",
      "keyword Credit, aid, Upper Volta",
    ],
  ],
  [
    "marcxml",
    [
      "1 54-82-00001",
      "100 Bhave, G.P.",
      "245 The farm & <bank> ER  -",
      "650 Credit",
      "651 Upper Volta",
      "710 FAO aut",
      "773 Kurukshetra v.29(20)",
    ],
  ],
])("%s holds the citation, and what it cannot hold is named", async (format, expected) => {
  const { records, ...read } = await readSource(saved(await bytesOf([article], format)));
  expect([read.format, records.length]).toEqual([format, 1]);
  expect(records[0].fields.map(({ tag, value }) => `${tag} ${value}`)).toEqual(expect.arrayContaining(expected));
  expect((await writeRecords([article], format)).diagnostics).toMatchObject([
    { code: "not-exported", message: expect.stringContaining("cannot hold C510, D200;") },
  ]);
});

test("MARCXML has the non-filing count, and a fixed field of forty characters", async () => {
  const [{ leader, fields }] = (await readSource(saved(await bytesOf([article], "marcxml")))).records;
  const field = (tag) => fields.find((one) => one.tag === tag);
  expect([leader.length, field("8").value.length, field("245").indicators]).toEqual([24, 40, "14"]);
});
