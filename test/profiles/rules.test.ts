import { describe, expect, it } from "vitest";
import { CONVERSIONS } from "../../src/profiles/conversions.ts";
import { markNonfiling } from "../../src/values/citation-parts.ts";
import { isisRecord, mapped } from "../fixtures/profiles.ts";

/** The record that some rules make of some source fields, beside a title. */
async function under(rules, ...lines) {
  return (await mapped(`fields:\n  B230: 1\n  ${rules}`, [isisRecord("1 Title", ...lines)])).record;
}

describe("a rule", () => {
  it.each([
    ["020", ["20 one", "20 two"], ["one", "two"]],
    ["20$a", ["20 ^aone^bnot^atwo"], ["one", "two"]],
    ["20^ba", ["20 ^aone^cnot^btwo"], ["one two"]],
    ["20$a", ["20 ^Acapital code"], ["capital code"]],
    ["20$*", ["20 first^anot", "20 whole"], ["first", "whole"]],
    ['"20[2-4]"', ["20 0123456"], ["234"]],
    ["Price$m", ["price$m 12"], ["12"]],
    ['"v.{20}[({21})]"', ["20 3", "21 4"], ["v.3(4)"]],
    ['"v.{20}[({21})]"', ["20 3"], ["v.3"]],
    ['"v.{20}[({21})]"', ["21 4"], undefined],
    ["'\\[{20}\\]'", ["20 {21} [x]"], ["[{21} [x]]"]],
    ['{ from: 20, split: "%" }', ["20 a% b %%c"], ["a", "b", "c"]],
    ["{ from: 20, find: '/<([^<>]+)>/' }", ["20 On: <a> <b c>"], ["a", "b c"]],
    ["{ from: 20, match: '/(?<n>\\d+)/', text: 'no.{@n}' }", ["20 x 7", "20 y"], ["no.7"]],
    [
      "{ from: 20, when: { $r: [ed, '/^comp/'] }, text: '{$a}' }",
      ["20 ^aA^rED", "20 ^aB^rtr", "20 ^aC^rcomp."],
      ["A", "C"],
    ],
    ["{ from: 20, unless: [{ 21: true }, { .: b }] }", ["20 a", "20 b"], ["a"]],
    ["{ from: 20, when: { 21: false, 22: true } }", ["20 a", "21 x", "22 x"], undefined],
    ["{ from: 20, replace: { '.': '', '/(a)(b)/': $2$1 } }", ["20 a.b.c"], ["bac"]],
    ["{ from: 20, lookup: { a: one, b: } }", ["20 A", "20 b", "20 constructor"], ["one", "constructor"]],
    ["{ from: 20, lookup: { a: one }, otherwise: other }", ["20 a", "20 __proto__"], ["one", "other"]],
    ["{ from: 20, split: ';', skip: 1, take: 2, join: ' & ' }", ["20 a;b;c;d"], ["b & c"]],
    ["[20, { fallback: true, from: 21 }, 22]", ["20 a", "21 b", "22 c"], ["a", "c"]],
    ["{ from: 20, only: first, text: '{$v}' }", ["20 ^aA", "20 ^aB^v2"], undefined],
    ["{ from: 20, only: later, text: '{$v}' }", ["20 ^aA^v1", "20 ^aB^v2"], ["2"]],
    ["[20, { fallback: true, from: 21 }]", ["21 b"], ["b"]],
    ["20", ["20  e\u0301te\u0301\r\n  \u00a0chaud "], ["été chaud"]],
  ])("%s on %j gives %j", async (rule, lines, notes) => {
    expect((await under(`B820: ${rule}`, ...lines)).notes).toEqual(notes);
  });

  it("keeps each subfield with its own repeat when it splits a field", async () => {
    const rule = 'B220: { from: 310, split: "%", B221: $*, B223: $c, B225: $d }';
    expect((await under(rule, "310 Ministry^dPlanning^cLK%Tea Board^cIndia")).institutions).toEqual([
      { name: "Ministry", country: "LK", subBody: "Planning" },
      { name: "Tea Board", country: "IN" },
    ]);
  });

  it("gives no institution that has only a role", async () => {
    expect(
      (await under("B220: { from: 10, B221: $1, B226: { text: D } }", "10 Silva, A.")).institutions,
    ).toBeUndefined();
  });

  it("gives a field that is not repeatable its first value, and a list of codes all of them", async () => {
    const record = await under(
      "B670: [20, 21, 22]\n  B540: [40, 41]",
      "21 2nd",
      "22 3rd",
      "40 eng",
      "41 Français; en_US",
    );
    expect(record).toMatchObject({ edition: "2nd", languages: "En Fr" });
  });

  it("makes a descriptor primary once, however often it is given", async () => {
    const rules = "C210: [21, { from: 20, split: +, primary: 2 }]";
    expect((await under(rules, "20 RICE+HIV/AIDS+/wheat*", "21 Rice")).descriptors).toBe(
      "/Rice*/, /HIV/AIDS*/, /wheat/.",
    );
  });

  it("fills local fields", async () => {
    expect((await under("D200: 20", "20 shelf 4")).extra).toEqual({ D200: ["shelf 4"] });
  });

  it("follows a link to a later record, but never to one that is left out", async () => {
    const profile = `leaveOut: { reason: private, when: { 1: P } }
fields: { B230: 200, B330: { from: 202$z, follow: { from: 820, split: "%" }, text: "{200}" } }`;
    const { records } = await mapped(profile, [
      isisRecord("200 Chapter", "202 ^zb7"),
      isisRecord("200 Loan slip", "202 ^zP1"),
      isisRecord("200 The book", "820 B6%B7"),
      isisRecord("1 P", "200 12 Home Street", "820 P1"),
    ]);
    expect(records[0]).toMatchObject({ hostTitle: "The book" });
    expect(records[1].hostTitle).toBeUndefined();
    expect(records[3]).toEqual({ leftOut: "private" });
  });
});

describe("without a rule", () => {
  it("a place gets its code, or else keeps its name", async () => {
    const names = ["Upper Volta", "PERÚ", "St Lucia", "Russia", "Serbia", "Latin America", "ke", "Sahel"];
    const { primaryAreas } = await under("C100: 20", ...names.map((name) => `20 ${name}`));
    expect(primaryAreas).toEqual([..."HV PE LC RU RS XL KE".split(" ").map((code) => ({ code })), { nameEn: "Sahel" }]);
  });

  it("codes mean what the source's edition of the list says", async () => {
    const lines = ["20 SK", "21 Be"];
    const rules = "C100: 20\n  B540: 21";
    expect(await under(rules, ...lines)).toMatchObject({ primaryAreas: [{ code: "SK" }], languages: "Bel" });
    const old = await under(`${rules}\ncountryCodes: 1974\nlanguageCodes: devsis`, ...lines);
    expect(old).toMatchObject({ primaryAreas: [{ code: "SKIN" }], languages: "Bn" });
  });

  it("an unknown language is reported and not printed", async () => {
    const { record, diagnostics } = await mapped("fields: { B230: 1, B540: 2 }", [isisRecord("1 T", "2 Elvish")]);
    expect(record.languages).toBeUndefined();
    expect(diagnostics).toMatchObject([{ code: "unknown-value", field: "B540", record: record.id, file: "test.iso" }]);
  });

  it("the year and the levels follow from the citation", async () => {
    const rules = "B330: 2\n  B410: 3\n  B620: 4\n  B640: 5";
    const chapter = await under(rules, "2 Book", "3 Series", "4 1979-1981", "5 p.3-9");
    expect(chapter).toMatchObject({ year: "1981", levels: { unit: "A", host: "MS" } });
    expect((await under(rules, "3 Series", "5 90p.")).levels).toEqual({ unit: "M", host: "S" });
  });
});

describe("conversions", () => {
  it.each([
    ["date", "19791200", "Dec 1979"],
    ["date", "19790000", "1979"],
    ["date", "19780000-", "1978-"],
    ["date", "2003-03-11T14:00:50Z", "11 Mar 2003"],
    ["date", "42559", "8 Jul 2016"],
    ["date", "1979-80", "1979-80"],
    ["date", "00000000", ""],
    ["doi", "doi:10.1000/x.1", "https://doi.org/10.1000/x.1"],
    ["edition", "22", "22nd ed."],
    ["edition", "12", "12th ed."],
    ["edition", "Rev. ed.", "Rev. ed."],
    ["html", "<p>CO<sub>2</sub> at <b>pH</b> < 7 <rice></p>", "CO<sub>2</sub> at pH < 7 <rice>"],
    ["isbd", "Rice in Asia /", "Rice in Asia"],
    ["isbd", "Garson, Jean-Pierre.", "Garson, Jean-Pierre"],
    ["isbd", "El-Sawaby, M.S.,", "El-Sawaby, M.S."],
    ["isbd", "2nd ed.", "2nd ed."],
    ["isbd", "[Baghdad :", "[Baghdad]"],
    ["isbn", "0777000008 (pbk.) :", "0777000008"],
    ["isbn", "http://hdl.handle.net/1765/1234567890", ""],
    ["issn", "20411723 (ISSN)", "2041-1723"],
    ["pages", "19--83", "p.19-83"],
    ["pages", "7 pages", "7p."],
    ["person", "S. Widyastuti", "Widyastuti, S."],
    ["person", "Vasin Vasily G.", "Vasin, Vasily G."],
    ["person", "van der Berg J.", "van der Berg, J."],
    ["person", "Eshetu Habte Georgis", "Eshetu Habte Georgis"],
    ["place", "turkey", ""],
    ["topic", "Turkey", ""],
    ["title-case", "ASIA AND THE PACIFIC", "Asia and the Pacific"],
  ])("%s makes %j into %j", (name, text, expected) => {
    expect(CONVERSIONS[name](text, { doubt() {} }, { text })).toBe(expected);
  });

  it("dates are in the language of analysis", async () => {
    expect((await under("B620: { from: 2, as: date }\n  B550: { text: spa }", "2 19930801")).date).toBe("1 ago. 1993");
  });

  it("a non-filing count that ends inside a word is ignored", () => {
    expect(markNonfiling("L'eau", 2)).toBe("<L'>eau");
    expect(markNonfiling("Theory", 4)).toBe("Theory");
  });
});

describe("code tables", () => {
  const profile = `fields: { B230: 1, C140: 2, C210: [{ from: 3, primary: true }, 4] }
classes: 5
sectorCodes: { 010: [Rice, Fuelwood], 030: [Schools] }`;
  const coded = async (lines, settings) => (await mapped(profile, [isisRecord("1 T", ...lines)], settings)).record;

  it("use secondary descriptors only from the settings, and when nothing else gives a code", async () => {
    const settings = { sectorCodes: { "030": ["Schools"] } };
    expect((await coded(["2 RICE", "4 Schools"], settings)).sectors).toBe("010");
    expect((await coded(["3 Budgets", "4 Schools"], settings)).sectors).toBe("030");
    expect((await coded(["3 Budgets", "4 Schools"])).sectors).toBeUndefined();
  });

  it("in the settings override the profile's term by term", async () => {
    const settings = { sectorCodes: { "040": ["fuelwood"] }, purposeCodes: { A15: ["Yearbook"] } };
    const record = await coded(["3 Fuelwood", "3 Rice", "5 Yearbook"], settings);
    expect(record).toMatchObject({ sectors: "040 010", purpose: "A15" });
  });
});
