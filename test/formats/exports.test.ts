import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { writeRecords } from "../../src/formats/write.ts";
import { bytesOf, readSource, saved } from "../fixtures/formats.ts";
import { loaded } from "../fixtures/profiles.ts";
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
      "245 The farm & <bank> ER  - .",
      "650 Credit",
      "651 Upper Volta",
      "710 FAO aut",
      "773 Kurukshetra v.29(20), p. 4-7",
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

const text = async (format, fields) =>
  (await bytesOf([record({ id: "KE-82-00001", titles: ["T"], ...fields })], format)).toString();

/** The record that uses what today's catalogues have and the manual lacks. */
const MODERN = {
  documentType: "book",
  authors: ["<al->Hakim, Samir, 1931-", "Roux, C., Jr. (ed.)", "et al."],
  institutions: [{ name: "Ministry of Food, Fish and Game", role: "B" }],
  titles: ["al-Aruzz : Oryza sativa & 50% CO2"],
  emphasis: [{ tag: "B230", text: "<i>Oryza sativa</i>" }],
  originalScript: [{ tag: "B230", text: "الأرز", romanized: "al-Aruzz : Oryza sativa & 50% CO2" }],
  languages: "Ar Fr",
  publishers: [
    { name: "Dar al-Fikr", city: "Beirut" },
    { name: "Acacia and Sons", city: "Nairobi" },
  ],
  date: "9 Feb 1981",
  year: "1981",
  isbn: "0-8389-3110-3 (pbk.); 0-8389-3110-4",
  dateInput: "1982-01-05",
  doi: "10.1000/a_b",
  responsibility: "Samir al-Hakim",
  dimensions: "24 cm",
  classes: [{ scheme: "dewey", code: "633.18" }],
};

describe("RIS", () => {
  const lines = async (fields) => (await text("ris", fields)).split("\r\n").map((line) => line.replace("  - ", " "));

  test.each([
    ["9 Feb 1981", "1981", "DA 1981/02/09/"],
    ["ene 1981", "1981", "DA 1981/01//"],
    ["Apr-Jun 1981", "1981", "DA 1981/04//Apr-Jun 1981"],
    ["1979-1981", "1981", "DA 1981///1979-1981"],
    ["in press", undefined, "DA ///in press"],
  ])("has the date %s in its own form", async (date, year, expected) => {
    expect(await lines({ date, year })).toContain(expected);
  });

  test("has a body with no comma but a last one, an editor apart, and nobody called et al.", async () => {
    expect((await lines(MODERN)).filter((line) => /^(?:A[U\d]|TI|DO|OP|PB)/.test(line))).toEqual([
      "AU al-Hakim, Samir",
      "AU Ministry of Food Fish and Game,",
      "TI al-Aruzz : <i>Oryza sativa</i> & 50% CO2",
      "OP الأرز",
      "A3 Roux, C., Jr.",
      "PB Dar al-Fikr; Acacia and Sons",
      "DO 10.1000/a_b",
    ]);
  });

  test("has a conference paper's meeting in T2, its place in C1 and its proceedings in C3", async () => {
    const paper = {
      levels: { unit: "A" },
      hostTitle: "Wells today",
      meetings: [{ name: "Well Congress", city: "Gao" }],
    };
    expect(await lines(paper)).toEqual(
      expect.arrayContaining(["TY CONF", "T2 Well Congress", "C1 Gao", "C3 Wells today"]),
    );
  });

  test("finds a DOI in a link", async () => {
    expect(await lines({ availability: "https://doi.org/10.1000/x%3C1" })).toContain("DO 10.1000/x<1");
  });
});

describe("CSL-JSON", () => {
  const item = async (fields) => JSON.parse(await text("csl-json", fields))[0];

  test("has the DOI, the whole date, and names in their parts", async () => {
    expect(await item(MODERN)).toMatchObject({
      author: [{ family: "al-Hakim", given: "Samir" }, { literal: "Ministry of Food, Fish and Game" }],
      editor: [{ family: "Roux", given: "C.", suffix: "Jr." }],
      title: "al-Aruzz : <i>Oryza sativa</i> & 50% CO2",
      issued: { "date-parts": [[1981, 2, 9]] },
      DOI: "10.1000/a_b",
      dimensions: "24 cm",
    });
  });

  test("keeps apart keywords that have commas, a chapter's editor from the book's, and the parts of an Arabic name", async () => {
    const chapter = {
      levels: { unit: "A" },
      authors: ["أمين، سمير (ed.)"],
      hostTitle: "Book",
      hostAuthors: ["Roux, C."],
    };
    expect(await item({ ...chapter, descriptors: "/Models, Economic/, /Sheep/" })).toMatchObject({
      author: [{ family: "أمين", given: "سمير" }],
      editor: [{ family: "Roux" }],
      keyword: "Models, Economic; Sheep",
    });
  });

  test.each([
    ["dezembro/1981", { "date-parts": [[1981, 12]] }],
    ["1401 H. = 1981 M.", { "date-parts": [[1981]] }],
    ["1979-1981", { "date-parts": [[1979], [1981]] }],
    ["(1981)", { "date-parts": [[1981]], circa: true }],
    ["Spring 1981", { "date-parts": [[1981]], season: "Spring" }],
  ])("has the date %s", async (date, issued) => {
    expect((await item({ date, year: "1981" })).issued).toEqual(issued);
  });
});

test("BibTeX keeps capitals, signs and bodies whole", async () => {
  expect((await text("bibtex", MODERN)).split("\n")).toEqual(
    expect.arrayContaining([
      "@book{KE-82-00001,",
      "  author = {al-Hakim, Samir and {Ministry of Food, Fish and Game} and others},",
      "  editor = {Roux, Jr., C.},",
      String.raw`  title = {al-{Aruzz} : \textit{{Oryza} sativa} \& 50\% {CO}2},`,
      "  publisher = {Dar al-Fikr and {Acacia and Sons}},",
      "  date = {1981-02-09},",
      "  month = feb,",
      "  doi = {10.1000/a_b},",
    ]),
  );
  expect(await text("bibtex", { titles: ["a} \\input{b"] })).toContain(
    String.raw`{a{\textbraceright} {\textbackslash}input{\textbraceleft}b}`,
  );
});

describe("MARC", () => {
  async function fieldsOf(fields) {
    const [read] = (await readSource(saved(await text("marc", fields)))).records;
    return read.fields.map(({ tag, indicators = "", subfields, value }) =>
      [tag, indicators, subfields?.map((one) => `$${one.code}${one.value}`).join("") ?? value].join(" "),
    );
  }

  test("has ISBNs as digits, the language, both publishers and the original script", async () => {
    expect(await fieldsOf(MODERN)).toEqual([
      "1  KE-82-00001",
      "8  820105e19810209xx |||||||||||||||||ara d",
      "20    $a0838931103$qpbk.",
      "20    $z0838931104",
      "24 7  $a10.1000/a_b$2doi",
      "41    $aara$afre",
      "82 04 $a633.18",
      "100 1  $aal-Hakim, Samir,$d1931-",
      "245 10 $6880-01$aal-Aruzz :$bOryza sativa & 50% CO2 /$cSamir al-Hakim.",
      "246 3  $aAruzz : Oryza sativa & 50% CO2",
      "260    $aBeirut :$bDar al-Fikr ;$aNairobi :$bAcacia and Sons,$c9 Feb 1981",
      "300    $c24 cm",
      "700 1  $aRoux, C.,$cJr.$4edt",
      "710 2  $aMinistry of Food, Fish and Game$4aut",
      "880 10 $6245-01$aالأرز.",
    ]);
  });

  test.each([
    ["The farm", "En", 4],
    ["L'eau du village", "Fr", 2],
    ['The "new" farm', "En", 5],
    ["Los pozos", undefined, 4],
    ["Die Brunnen", "De", 4],
    ["Die casting", "En", 0],
    ["El Salvador en cifras", "Es", 0],
    ["(Re)thinking wells", "En", 0],
  ])("counts the characters of %s that do not file", async (title, languages, count) => {
    expect(await fieldsOf({ titles: [title], languages })).toContain(`245 0${count} $a${title}.`);
  });

  test("spreads an abstract that is too long for one field, and loses none of it", async () => {
    const abstract = Array.from({ length: 3000 }, (_, at) => `é${at}`).join(" ");
    const pieces = (await fieldsOf({ abstract })).flatMap((line) => /^520 3 {2}\$a(.*)/.exec(line)?.[1] ?? []);
    expect([pieces.length > 1, pieces.join(" ")]).toEqual([true, abstract]);
  });
});

describe("AGRIS AP", () => {
  test("has the elements in the profile's order, and reads back", async () => {
    const xml = (
      await bytesOf([{ ...article, id: "IN-82-00001", agrisCategories: "E13", recordType: "J" }], "agris")
    ).toString();
    expect(xml).toContain('ags:ARN="IN1982000001"');
    expect([...new Set(xml.match(/(?<=^ {4}<)[\w:]+/gm))].join(" ")).toBe(
      "dc:title dc:creator dc:date dc:subject dc:type dc:format dc:language agls:availability dc:coverage ags:citation",
    );
    expect((await loaded(saved(xml))).records).toMatchObject([
      { authors: ["Bhave, G.P."], serialTitle: "Kurukshetra", year: "1981", agrisCategories: "E13" },
    ]);
  });

  test("gives every record a number of twelve characters that no other has", async () => {
    const records = Array.from({ length: 3000 }, (_, at) =>
      record({ id: `54-82-${String(at).padStart(5, "0")}`, titles: ["T"] }),
    );
    const numbers = (await bytesOf(records, "agris")).toString().match(/(?<=ARN=")[A-Z]{2}\d{4}[A-Z\d]\d{5}(?=")/g);
    expect(new Set(numbers).size).toBe(records.length);
  });
});

test("a workbook has only text cells, and none that is a formula", async () => {
  const bytes = await bytesOf(
    [record({ id: "1", titles: ["=1+1"], date: "Mar 1982", serialVolume: "1976-", sectors: "010" })],
    "xlsx",
  );
  const sheet = Buffer.from(unzipSync(bytes)["xl/worksheets/sheet1.xml"]).toString();
  expect(new Set(sheet.match(/(?<=<c [^>]*t=")\w+|<f>|<v>/g))).toEqual(new Set(["inlineStr"]));
  expect(sheet.match(/(?<=preserve">)[^<]*/g).slice(5)).toEqual(["1", "=1+1", "1976-", "Mar 1982", "010"]);
});

test.each([
  ["ris", /AU {2}- Lakeside Library/, /N1 {2}- Institution: Lakeside Library/],
  ["bibtex", /author = .*Lakeside/, /organization = \{Lakeside Library\}/],
  ["csl-json", /"author": \[[^\]]*Lakeside/, /"contributor": \[[^\]]*Lakeside/],
  ["marcxml", /Lakeside Library<[^<]*<subfield code="4">aut/, /Lakeside Library/],
])("in %s a body without a role is the author only if no person is", async (format, asAuthor, asOther) => {
  const written = async (record) => [...(await writeRecords([record], format)).chunks].join("");
  const alone = { ...article, authors: undefined, institutions: [{ name: "Lakeside Library" }] };
  expect(await written(alone)).toMatch(asAuthor);
  const beside = await written({ ...alone, authors: ["Bhave, G.P."] });
  expect(beside).not.toMatch(asAuthor);
  expect(beside).toMatch(asOther);
});
