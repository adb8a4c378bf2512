import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { CP037 } from "../../src/formats/encodings/ebcdic.ts";
import { decodeMarc8 } from "../../src/formats/encodings/marc8.ts";
import { findFiles } from "../../src/formats/files.ts";
import { readTable } from "../../src/formats/table.ts";
import { ccfRecord } from "../fixtures/ccf.ts";
import { bytesOf, readDevsis, readSource, saved } from "../fixtures/formats.ts";
import { xlsxOf } from "../fixtures/office.mjs";
import { loaded } from "../fixtures/profiles.ts";
import { record, scratchFolder } from "../fixtures/records.ts";

const CLEAN =
  'A110,B230,C150,D120\n54-82-00001,"Économie, société et coopération",010,1982-01-25\n54-82-00002,Año nuevo en Perú,160 020,1982-02-14\n';
const EXPECTED = [
  { A110: "54-82-00001", B230: ["Économie, société et coopération"], C150: "010", D120: "1982-01-25" },
  { A110: "54-82-00002", B230: ["Año nuevo en Perú"], C150: "160 020", D120: "1982-02-14" },
];
const separatedBy = (mark) => CLEAN.replace(/,(?! s)/g, mark);

const day = (value) => ({ value, format: "dd/mm/yyyy" });
const SHEET = [
  ["Records of 1982"],
  [],
  ["A110", { xml: ' t="s"><v>0</v>' }, "C150", "D120"],
  ["54-82-00001", EXPECTED[0].B230[0], 10, day(29976)],
  ["54-82-00002", EXPECTED[1].B230[0], "160 020", day(29996)],
];

test.each(
  Object.entries({
    "a byte-order mark": `\ufeff${CLEAN}`,
    "Windows line ends": CLEAN.replaceAll("\n", "\r\n"),
    "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
    semicolons: separatedBy(";"),
    tabs: separatedBy("\t"),
    "a sep= line": `sep=|\n${separatedBy("|")}`,
    "a title above the header": `Records, first quarter\n\n${CLEAN}`,
    "empty rows": CLEAN.replaceAll("\n", "\n,,,\n\n"),
    "mnemonics in another case": CLEAN.replace("A110,B230,C150", " pcn ,Title,c150 (sectors)"),
    "non-breaking spaces": CLEAN.replace("Año ", "\u00a0Año\u00a0"),
    "other date spellings": CLEAN.replace("1982-01-25", "25/01/1982").replace("1982-02-14", "14 févr. 1982"),
    "numbers for codes and dates": CLEAN.replace(",010,1982-01-25", ",10,29976"),
    "UTF-16": iconv.encode(CLEAN, "utf-16"),
    "big-endian UTF-16 without a mark": iconv.encode(CLEAN, "utf-16be"),
    "windows-1252": iconv.encode(CLEAN, "windows-1252"),
    cp850: iconv.encode(CLEAN, "cp850"),
    "a workbook": xlsxOf(
      { A: SHEET },
      { parts: { "xl/sharedStrings.xml": "<sst><si><r><t>B2</t></r><r><t>30</t></r></si></sst>" } },
    ),
  }),
)("a table with %s gives the same records", async (_, content) => {
  const { json, diagnostics } = await readDevsis(saved(content));
  expect([json, diagnostics]).toEqual([EXPECTED, []]);
});

test("EBCDIC is read by its flag, and recognised in ISO 2709", async () => {
  const ebcdic = (text) => Buffer.from([...text].map((char) => CP037.indexOf(char)));
  expect(ebcdic("A1 a").toString("hex")).toBe("c1f14081");
  expect((await readDevsis(saved(ebcdic(CLEAN)), { encoding: "cp037" })).json).toEqual(EXPECTED);
  const iso = await bytesOf([record({ id: "1", titles: ["Plain"] })], "iso2709");
  expect(await readDevsis(saved(ebcdic(iso.toString("latin1"))))).toMatchObject({
    encoding: "cp037",
    json: [{ B230: ["Plain"] }],
  });
});

test("MARC-8 puts accents after their letters, and shifts to other scripts", () => {
  expect(decodeMarc8(Buffer.from("\xe2et\xe2e \xa1\xe2od\xe2z \x1b(NmIR\x1b(B H\x1bb2\x1bsO", "latin1"))).toBe(
    "été Łódź Мир H₂O",
  );
});

test("a row with too many cells and an unclosed quote are reported at their lines, and other rows are read", async () => {
  const { json, diagnostics, unreadable } = await readDevsis(
    saved('A110,B230\n1,"Two\nlines"\n2,a,b\n3,Fine\n4,"Open\n5,Swallowed\n'),
  );
  expect([json.map(({ A110 }) => A110), unreadable, diagnostics.map(({ line }) => line).sort()]).toEqual([
    ["1", "3"],
    2,
    [4, 6],
  ]);
});

test("a broken record in JSON or XML costs only itself", async () => {
  const broken = [
    '[\n{"A110": "1"},\n{"A110": "2" "B230": []},\n{"A110": "3"}]',
    '{"A110": "1"}\n\n{"A110": "2}\n{"A110": "3"}\n',
    "<records>\n<record><A110>1</A110></record>\n<record><A110>2</B230></record>\n<record><A110>3</A110></record></records>",
  ];
  for (const text of broken) {
    expect(await readDevsis(saved(text))).toMatchObject({
      json: [{ A110: "1" }, { A110: "3" }],
      unreadable: 1,
      diagnostics: [{ severity: "error", line: 3 }],
    });
  }
});

test("XML keeps leading zeros, reads character references, and never reads an external entity", async () => {
  const secret = saved("secret");
  const xml = `<!DOCTYPE r [<!ENTITY org "FAO"><!ENTITY x SYSTEM "file://${secret}">]><d:records xmlns:d="d"><!-- <record> --><d:record><d:A100>000007</d:A100><B230>&#233;&org;<![CDATA[<&amp;>]]>&x;</B230></d:record></d:records>`;
  expect(await readDevsis(saved(xml))).toMatchObject({
    json: [{ A100: "000007", B230: ["éFAO<&amp;>&x;"] }],
    diagnostics: [{ message: expect.stringContaining("never read") }],
  });
});

const laughs = Array.from({ length: 9 }, (_, at) => `<!ENTITY a${at + 1} "${`&a${at};`.repeat(10)}">`).join("");
const strings = Array.from(
  { length: 12 },
  (_, at) => `@string{a${at + 1} = ${Array(10).fill(`a${at}`).join(" # ")}}\n`,
).join("");

test.each([
  ["characters in a field", () => `A110: 1\nC310: ${"x".repeat(1_000_001)}`],
  ["bytes in a record", () => `A110: 1\n${`C310: ${"x".repeat(900_000)}\n`.repeat(5)}`],
  ["bytes in a record", () => `A110,B230\n1,"${"x".repeat(5_000_000)}"`],
  ["bytes in a record", () => `[{"A110": "${"x".repeat(5_000_000)}"}]`],
  ["repeats of a field", () => `A110: 1\nB210: ${"a ## ".repeat(10_001)}`],
  ["repeats of a field", () => JSON.stringify({ B210: Array(10_001).fill("a") })],
  ["levels of nesting", () => `[{"A110": ${"[".repeat(100_000)}`],
  ["levels of nesting", () => `{"A110": ${"[".repeat(5000)}${"]".repeat(5000)}}\n`],
  ["levels of nesting", () => `<records><record>${"<a>".repeat(100_000)}`],
  ["levels of nesting", () => `@book{a, title = ${"{".repeat(100_000)}`],
  [
    "may expand to",
    () => `<!DOCTYPE r [<!ENTITY a0 "laugh">${laughs}]><records><record><B230>&a9;</B230></record></records>`,
  ],
  ["may expand to", () => `@string{a0 = "laugh"}\n${strings}@book{a, title = a12}`],
])("a file past the limit of %s is refused by that name", async (limit, content) => {
  await expect(readDevsis(saved(content()))).rejects.toThrow(new RegExp(`limit of [\\d,]+ .*${limit}`));
});

test("an empty, missing or unrecognised file is one clear failure", async () => {
  await expect(readSource(saved("\ufeff \n"))).rejects.toThrow("This file is empty.");
  await expect(readSource(join(scratchFolder(), "none"))).rejects.toThrow("This file does not exist.");
  for (const content of ["Just a line of prose.\n", Buffer.from([0x89, 0x50, 0, 0, 1, 2])]) {
    await expect(readSource(saved(content))).rejects.toThrow("no format that devindex reads");
  }
});

test("a folder stands for its record files, each once", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "b"));
  for (const name of ["b/é 1.txt", "a.mst", "a.xrf", ".hidden", "README.md", "~$lock.xlsx"])
    writeFileSync(join(folder, name), "x");
  expect(findFiles([folder, join(folder, "a.mst")]).map(({ path }) => basename(path))).toEqual([
    "README.md",
    "a.mst",
    "é 1.txt",
  ]);
});

test("a table's columns are found under a title, however they are spelled", async () => {
  const rows = await readTable(
    saved("Our thesaurus;;\n;;\nName;See Also;x\nFAO;OAA;\n", "a.csv"),
    { columns: ["name", "see_also"] },
    () => {},
  );
  expect(rows).toEqual([
    {
      line: 4,
      cells: new Map([
        ["name", "FAO"],
        ["see_also", "OAA"],
      ]),
    },
  ]);
});

test("reads RIS whose hyphens and spaces a word processor has changed", async () => {
  const { records } = await loaded(saved("TY – BOOK\nTI\t- Rice\nAB — On rice.\nPY  -1981\nER – \n"));
  expect(records).toMatchObject([{ titles: ["Rice"], abstract: "On rice.", year: "1981" }]);
});

test("finds ISO 2709 behind text that a mail program put before it", async () => {
  const record = ccfRecord("m", "001 0 0 1\n020 0 0 00@AXX\n200 0 0 00@ARice, wheat, oats");
  const { records, diagnostics } = await loaded(
    saved(Buffer.concat([Buffer.from("From: a, b, c\nTo: d, e, f\n"), record])),
  );
  expect(records).toMatchObject([{ titles: ["Rice, wheat, oats"] }]);
  expect(diagnostics).toMatchObject([{ offset: 0 }]);
});

test.each(["1978.0", "1,978", "1 978", "1.978,00", "1.978E+03"])(
  "reads the year that a spreadsheet wrote as %s",
  async (year) => {
    const { records } = await loaded(saved(`A110;B230;B620;B630\n54-82-00001;Rice;${year};${year}\n`));
    expect(records).toMatchObject([{ date: "1978", year: "1978" }]);
  },
);

test("does not take JSON under a comment for a table", async () => {
  const file = join(scratchFolder(), "records.json");
  writeFileSync(file, '// Saved in May, by hand\n[{"A110": "54-82-00001",\n"B230": ["Rice"],\n"B630": "1978"}]');
  await expect(loaded(file)).rejects.toMatchObject({ hint: expect.stringContaining("before its first") });
});
