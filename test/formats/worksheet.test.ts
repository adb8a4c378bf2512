import { expect, test } from "vitest";
import { readDevsis, saved } from "../fixtures/formats.ts";
import { docxOf, paragraphOf } from "../fixtures/office.mjs";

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

const TYPED = "A110: 1\nB210: Sy, É.\nB230: Long\n  title\n\nA110: 2\nB230: CO₂ {Мир}\nB620: 1980\n";
const cell = (text) => `<w:tc>${paragraphOf(text)}</w:tc>`;
const table = (...rows) => `<w:tbl>${rows.map((row) => `<w:tr>${row.map(cell).join("")}</w:tr>`).join("")}</w:tbl>`;

test.each(
  Object.entries({
    "double spacing": TYPED.replaceAll("\n", "\n\n"),
    "double spacing that is no wider between records": TYPED.replace(/\n+/g, "\n\n"),
    "line ends that were converted twice": TYPED.replaceAll("\n", "\r\r\n"),
    "tabs for colons": TYPED.replaceAll(": ", "\t"),
    "soft returns": TYPED.replaceAll("\nB", "\vB").replace("\n  title", "\u2028title"),
    "Word's paragraphs, breaks and tracked changes": docxOf(
      `${paragraphOf("A110: 1")}<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>B210</w:t><w:tab/><w:t>Sy, É.</w:t><w:br/></w:r>
      <w:del><w:r><w:br/><w:br/><w:delText>Short</w:delText></w:r></w:del><w:ins><w:r><w:t>B230: Long title</w:t></w:r></w:ins></w:p><w:p/>
      ${paragraphOf("A110: 2")}<w:p><w:r><w:t>B230: CO</w:t></w:r><w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t>2</w:t></w:r>
      <w:r><w:t> {Мир}</w:t></w:r></w:p>${paragraphOf("B620: 1980")}`,
    ),
    "a table in Word for each record": docxOf(
      table(["A110", "1"], ["B210", "Sy, É."], ["B230", "Long title"], ["B620", ""]) +
        table(["A110", "2"], ["B230", "CO₂ {Мир}"], ["B620", "1980"]),
    ),
    "one table in Word for all": docxOf(
      table(["A110", "B210", "B230", "B620"], ["1", "Sy, É.", "Long title", ""], ["2", "", "CO₂ {Мир}", "1980"]),
    ),
    "Rich Text": String.raw`{\rtf1\ansi{\fonttbl{\f0\fcharset0 A;}{\f1\fcharset204 B;}}{\*\generator x}{\info{\title T}}
A110: 1\par B210: Sy, \'c9.\line B230: {\b Long} {\deleted old }title\par\par
A110: 2\par B230: CO{\sub 2} \{\u1052?{\f1\'e8\'f0}\}\par B620: 1980}`,
  }),
)("a worksheet with %s gives the same records", async (_, content) => {
  expect(await read(content)).toMatchObject({ json: (await read(TYPED)).json, diagnostics: [] });
});

test("double-spaced records without A110 are not fused", async () => {
  const { json } = await read("B210: A\n\nB210: B\n\nB230: T\n\nB620: 1980\n\nB210: C\n\nB230: U\n");
  expect(json).toMatchObject([
    { B210: ["A", "B"], B230: ["T"] },
    { B210: ["C"], B230: ["U"] },
  ]);
});

test("a table with a record to a column is not taken for one worksheet", async () => {
  expect((await read("A110\t1\t2\nB230\tRye\tOats\n")).format).toBe("tsv");
});
