import { describe, expect, it } from "vitest";
import { checkRecords } from "../../pipeline/stages/check.ts";
import { CHECKS } from "../../src/checks/definitions.ts";
import { textsOf } from "../../src/record/values.ts";
import { soundRecord } from "./sound-record.ts";

const fao = { name: "FAO", city: "Roma", country: "IT" };
const chapter = { levels: { unit: "A", host: "M" }, hostTitle: "Essays" };

/** The code and field of each kind of finding, and fields that raise it and nothing else. */
// biome-ignore format: a table reads best a row to a line
const FAULTS = [
  ["missing-title", "B230", { titles: undefined }],
  ["missing-field", "A160", { countryOfOrigin: undefined }],
  ["missing-subfield", "B226", { institutions: [fao] }],
  ["missing-level-field", "B410", { levels: { unit: "A", host: "S" } }],
  ["missing-system-field", "C130", { otherSystems: ["DEVSIS"], purpose: undefined }],
  ["invalid-level", "A130", { levels: { unit: "A" } }],
  ["level-mismatch", "B330", { hostTitle: "Essays" }],
  ["repeated-field", "B670", { edition: "2d ed.", extra: { B670: ["3d ed."], D200: ["a", "b"] } }],
  ["invalid-code", "C150", { sectors: "010 170" }],
  ["invalid-id", "A110", { id: "NL-82-001321" }],
  ["too-many-authors", "B210", { authors: ["Aa, B.", "Cc, D.", "Ee, F.", "Gg, H.", "Ii, J.", "Kk, L."] }],
  ["too-many-descriptors", "C210", { descriptors: "/Rice*/, /roads*/, /women*/, /credit*/." }],
  ["too-many-sectors", "C150", { sectors: "010 020 030 040" }],
  ["too-many-report-numbers", "B650", { reportNumbers: ["R/1", "R/2", "R/3", "R/4"] }],
  ["too-many-values", "C120", { agrisCategories: "E10 E20 E30 E40 E50" }],
  ["no-primary-descriptor", "C210", { descriptors: "/Rice/." }],
  ["no-primary-area", "C100", { primaryAreas: undefined }],
  ["place-as-descriptor", "C210", { descriptors: "/Rice*/, /Haute-Volta*/." }],
  ["repeated-area", "C110", { secondaryAreas: [{ code: "ML" }, { code: "sn" }] }],
  ["year-mismatch", "B630", { date: "1981-1982" }],
  ["invalid-year", "B630", { year: "81" }],
  ["invalid-date", "D140", { dateInput: "1980-02-29", dateChanged: "1982-02-29" }],
  ["invalid-isbn", "B660", { isbn: "0-88936-345-4" }],
  ["invalid-issn", "B430", { issn: "0029-3945" }],
  ["missing-translation", "B240", { titles: ["Hulpverlening ten behoeve van de Sahel"], languages: "Nl" }],
  ["thesis-without-institution", "B720", { degree: "Ph.D.", institutions: [{ ...fao, role: "D" }] }],
  ["repeated-host-author", "B310", { ...chapter, authors: ["Gagnon, G."], hostAuthors: ["GAGNON, G."] }],
  ["repeated-host-institution", "B320", { ...chapter, institutions: [{ ...fao, role: "B" }], hostInstitutions: [fao] }],
  ["duplicate-document", "B230", { id: "SN-82-00001", titles: ["The report on the village wells of District 1."] }],
  ["similar-persons", "B210", { authors: ["Morin-Labatut, G."] }],
  ["similar-institutions", "B220", { institutions: [{ name: "University of Ibadan.", role: "B" }] }],
  ["similar-descriptors", "C210", { descriptors: "/Water supplies*/." }],
  ["unknown-descriptor", "C210", { descriptors: "/Rice*/, /agroforestry/." }],
  ["unbalanced-brackets", "C310", { abstract: "Reviews wells (dug and drilled in two districts." }],
  ["unbalanced-quotes", "B820", { notes: ['First issued as "Village wells'] }],
  ["doubled-word", "C310", { abstract: "Reviews the the wells." }],
  ["wrong-encoding", "B611", { publishers: [{ name: "UniversitÃ© de Dakar" }] }],
  ["mixed-scripts", "B210", { authors: ["Ivan\u043ev, P."] }],
  ["control-character", "B670", { edition: "2d\u0007 ed." }],
];

const thesaurus = { knows: (term) => !["agroforestry", "Water supplies"].includes(term) };
const found = (records, options = {}) => checkRecords(records, { language: "en", ...options }).diagnostics;
const codes = (fields) => found([soundRecord(1, fields)]).map(({ code }) => code);

describe("one fault of each kind", () => {
  const sound = soundRecord(1, {
    authors: ["Morin-Labatut, Gisèle"],
    institutions: [{ name: "University of Ibadan", role: "B" }],
  });
  const records = [sound, ...FAULTS.map(([, , fields], at) => soundRecord(at + 2, fields))];
  const diagnostics = found(records, { thesaurus });

  it("covers every check", () => {
    expect(FAULTS.map(([code]) => code)).toEqual(Object.keys(CHECKS));
  });

  it("finds exactly those, each at its record, line and field", () => {
    const expected = FAULTS.map(([code, field], at) => `${records[at + 1].id} ${(at + 2) * 20} ${field} ${code}`);
    // The plural is outside the thesaurus too.
    expected.push(
      expected.find((one) => one.endsWith("similar-descriptors")).replace(/similar.*/, "unknown-descriptor"),
    );
    const seen = diagnostics.map(({ record, line, field, code }) => `${record} ${line} ${field} ${code}`);
    expect(seen.sort()).toEqual(expected.sort());
  });

  it("counts only a missing title as an error", () => {
    expect(diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code)).toEqual([
      "missing-title",
    ]);
  });

  it("gives a remedy, and excerpts that stand in the record", () => {
    for (const { record: id, hint, excerpt } of diagnostics) {
      expect(hint).toMatch(/\.$/);
      const record = records.find((one) => one.id === id);
      if (excerpt) expect(JSON.stringify(record)).toContain(JSON.stringify(excerpt).slice(1, -1));
    }
    const doubled = diagnostics.find(({ code }) => code === "doubled-word");
    expect(
      textsOf(
        records.find(({ id }) => id === doubled.record),
        doubled.field,
      )[0],
    ).toContain("the the");
  });

  it("finds the same whatever the order of the records", () => {
    const lines = (list) => list.map((one) => JSON.stringify(one)).sort();
    expect(lines(found(records.toReversed(), { thesaurus }))).toEqual(lines(diagnostics));
  });

  it("finds nothing that the file's profile has switched off", () => {
    const source = { ...sound.origin.source, skippedChecks: Object.keys(CHECKS) };
    expect(
      found(
        records.map((one) => ({ ...one, origin: { source } })),
        { thesaurus },
      ),
    ).toEqual([]);
  });
});

it("lets a profile switch a check off for one field and its subfields", () => {
  const record = soundRecord(1, { countryOfOrigin: undefined, languages: undefined, publishers: [{ country: "UK" }] });
  record.origin = { source: { ...record.origin.source, skippedChecks: ["missing-field:A160", "invalid-code:B610"] } };
  expect(found([record]).map(({ code, field }) => `${code}:${field}`)).toEqual(["missing-field:B540"]);
});

// biome-ignore format: a table reads best a row to a line
it.each([
  { date: "29 Dec 1980-3 Jan 1981" }, { date: "1979-81" }, { date: "(1981)" }, { date: "1981-03" },
  { date: "1981-03-25" }, { date: "1401 [1981]" }, { date: "n.d." }, { date: "5 Ram 1385", year: "1385" },
  { date: "1999-2000", year: "2000" }, { date: "2009/10", year: "2010" },
  { isbn: "ISBN 0 571 08989 5" }, { isbn: "978-0-306-40615-7 (pbk.)" }, { isbn: "080442957x" }, { issn: "0072-193X" },
  { levels: { unit: "m", host: "c s" }, hostTitle: "Essays", serialTitle: "Studies" },
  { ...chapter, serialTitle: "Studies" },
  { countryOfOrigin: "HV", languages: "Be, Sn, sw", primaryAreas: [{ code: "XZ" }, { nameEn: "Sahel" }], analysisLanguage: "En" },
  { descriptors: "/Poultry*/, /turkey*/, /Turkey/." },
  { titles: ["Vrouwen op Java"], titleEn: "Women in Java", languages: "Nl" },
  { titles: ["La femme et le développement", "Women and the development of the world"], languages: "En, Fr" },
  { titles: ["Le riz dans la vallée"], languages: "Fr" },
  { abstract: "Aims: 1) wells; b) pumps; iv) roads (see [2]). A 2\" pipe, “new” and « neuf », „neu“." },
  { abstract: "Shows that that is so in Pago Pago. Nous nous en servons. Tables 10 10. It had had it." },
  { abstract: "SÃO PAULO, IRMÃ» «, câble, ¡sí! 5 μg of β-carotene, ΔS, αAM, Ca±b in Москва and Αθήνα; PDF-файл." },
  { titles: ["می\u200cخواهم"], titleEn: "I want", languages: "Fa" },
])("accepts %j", (fields) => {
  expect(codes(fields)).toEqual([]);
});

it.each([
  ["Educaci¢n rural", "wrong-encoding", "Educaci¢n"],
  ["Le dÚveloppement rural", "wrong-encoding", "dÚveloppement"],
  ["Le d├®veloppement rural", "wrong-encoding", "d├®veloppement"],
  ["Womenâ€™s work", "wrong-encoding", "Womenâ€™s"],
  ["Le d\ufffdveloppement rural", "wrong-encoding", "d\ufffdveloppement"],
  ["Code \u0391GRIS here", "mixed-scripts", "\u0391GRIS"],
  ["В Мoскве", "mixed-scripts", "Мoскве"],
  ["Some wells and pumps) in use", "unbalanced-brackets", "and pumps) in"],
  ["Some wells (and pumps] in use", "unbalanced-brackets", "wells (and pumps]"],
  ['On "wells and on "pumps" too', "unbalanced-quotes", 'On "wells and'],
  ["The the wells", "doubled-word", "The the"],
  ["WELLS OF OF MALI", "doubled-word", "OF OF"],
  ["On rural  rural, wells", "doubled-word", "rural  rural"],
])("points at the words at fault in %j", (text, code, excerpt) => {
  expect(found([soundRecord(1, { notes: [text] })])).toMatchObject([{ code, excerpt, field: "B820" }]);
});
