import { expect, test } from "vitest";
import { readDevsis, saved } from "../fixtures/formats.ts";

const read = (text) => readDevsis(saved(text));
const fieldsOf = async (lines) => {
  const { json, diagnostics } = await read(`A110: 1\n${lines}`);
  expect(diagnostics).toEqual([]);
  const [{ A110, ...fields }] = json;
  return fields;
};

test.each([
  ["B210: Lawrence, J. ## Long, G. # # Da, M.##Ng, M.", { B210: ["Lawrence, J.", "Long, G.", "Da, M.", "Ng, M."] }],
  ["author: Long, G.\nb230 (title): One\n  two: three", { B210: ["Long, G."], B230: ["One two: three"] }],
  ["B230: C# / F#, report #3 and/or no.##4", { B230: ["C# / F#, report #3 and/or no.##4"] }],
  ["B650: TD/B/C.2/158 ## DT 210./Rev.3", { B650: ["TD/B/C.2/158", "DT 210./Rev.3"] }],
  ["B220: FAO/WHO / Roma / it / * * / b", { B220: [{ B221: "FAO/WHO", B222: "Roma", B223: "IT", B226: "B" }] }],
  [
    "B220: 001554 (University of Ibadan) / Library / D",
    { B220: [{ B224: "001554 (University of Ibadan)", B225: "Library", B226: "D" }] },
  ],
  [
    "B220: Gambia. Ministry / ** / GM / B ## Unesco / Paris / FR /",
    {
      B220: [
        { B221: "Gambia. Ministry", B223: "GM", B226: "B" },
        { B221: "Unesco", B222: "Paris", B223: "FR" },
      ],
    },
  ],
  ["B320: 002160 (Ottawa) / * * / B", { B320: [{ B324: "002160 (Ottawa)" }] }],
  ["A130: a/ms", { A130: { A131: "A", A132: "MS" } }],
  ["A131: M\nA132: C S\nB540: EN, fr", { A130: { A131: "M", A132: "C S" }, B540: "En, Fr" }],
  [
    "B711: One\nB712: Lima\nB711: Two\nB714: 1980",
    {
      B710: [
        { B711: "One", B712: "Lima" },
        { B711: "Two", B714: "1980" },
      ],
    },
  ],
  [
    "C101: cu JM\nC110: XP ## Sahel",
    { C100: [{ C101: "CU" }, { C101: "JM" }], C110: [{ C111: "XP" }, { C112: "Sahel" }] },
  ],
  [
    "C510: p.88 / /imports/, /CACM/ / NI SV / 1953-1970",
    { C510: [{ C511: "p.88", C512: "/imports/, /CACM/", C513: "NI SV", C514: "1953-1970" }] },
  ],
  ["B230: Existing: Old\nAmended : New", { B230: ["Existing: Old Amended : New"] }],
  ["# a comment\nB670: * *\nD200: local\nD120: 25 May 1980", { D120: "1980-05-25", D200: "local" }],
])("the notation %j is read as the manual means it", async (lines, expected) => {
  expect(await fieldsOf(lines)).toEqual(expected);
});

test("each field keeps its line", async () => {
  const { records } = await read("A110: 1\nB230: T\n\n\nA110: 2\nB230: Long\n  title\nB611: P\n");
  expect(records[1].origin).toMatchObject({ line: 5, lines: { B230: 6, B610: 8, B611: 8 } });
});

test("slips of typing are reported at their line, and lose no record", async () => {
  const { json, diagnostics, unreadable } = await read(
    "A110: 1\nB230: T\nB2l0: Long\nB620 1981\nA110: 2\nB610: A / B / C / D\nD120: 05/06/1982\n\nstray words\n",
  );
  expect([json.length, unreadable, json[0].B2l0]).toEqual([2, 1, "Long B620 1981"]);
  expect(diagnostics.map(({ code, line }) => `${line} ${code}`).sort()).toEqual([
    "3 unknown-tag",
    "4 stray-text",
    "5 repaired-record",
    "6 surplus-subfield",
    "7 unsure-value",
    "9 unreadable-record",
  ]);
  expect(diagnostics.find(({ code }) => code === "unknown-tag").hint).toContain("B210");
});
