import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkRecords } from "../../pipeline/stages/check.ts";
import { oneSlipApart } from "../../src/checks/across/likeness.ts";
import { editDistance } from "../../src/diagnostics/nearest.ts";
import { soundRecord } from "./sound-record.ts";

const checked = (fields, options = {}) =>
  checkRecords(
    fields.map((one, at) => soundRecord(at + 1, one)),
    { language: "en", ...options },
  );
const pairs = (fields, options) =>
  checked(fields, options).suggestions.map(({ variant, preferred }) => `${variant} > ${preferred}`);
const persons = (names, options) =>
  pairs(
    names.map((name) => ({ authors: [name] })),
    options,
  );
const terms = (list, options) =>
  pairs(
    list.map((term) => ({ descriptors: `/${term}*/` })),
    options,
  );
const bodies = (list) =>
  pairs(
    list.map((text) => {
      const [name, city, country] = text.split(" / ");
      return { institutions: [{ name, city, country, role: "B" }] };
    }),
  );

describe("persons", () => {
  it.each([
    ["Morin-Labatut, G.", "Morin-Labatut, Gisèle"],
    ["Morin Labatut, Gisele", "Morin-Labatut, Gisèle"],
    ["Dunn C L", "Dunn, C.L."],
    ["Dunn, CL", "Dunn, Carol L."],
    ["Haggblade, Steve", "Haggblade, Steven J."],
    ["Liedhollm, Carl", "Liedholm, Carl"],
  ])("files %s under %s", (variant, preferred) => {
    expect(persons([variant, preferred])).toEqual([`${variant} > ${preferred}`]);
  });

  it.each([
    [["Smith, J.", "Smith, John", "Smith, Jane"]],
    [["Smith, John A.", "Smith, John B."]],
    [["Lopez, Mario", "Lopez, Maria"]],
    [["Diallo, A.", "Diallo, B."]],
    [["Hansen, P.", "Hanson, P."]],
    [["SLY, MAUREEN", "Sly, Maureen"]],
  ])("leaves %j alone", (names) => {
    expect(persons(names)).toEqual([]);
  });

  it("leads every form of a name to the fullest", () => {
    expect(persons(["Sly, M.", "Sly, Maureen", "Sly, Maureen A."]).sort()).toEqual([
      "Sly, M. > Sly, Maureen A.",
      "Sly, Maureen > Sly, Maureen A.",
    ]);
  });

  it("reports the forms of one name once, and last a name whose forms keep no company in common", () => {
    const lone = (authors, term) => ({ authors, institutions: undefined, descriptors: `/${term}*/` });
    const { diagnostics } = checked([
      lone(["Abara, K."], "Goats"),
      lone(["Abara, Kofi"], "Bridges"),
      lone(["Sly, M.", "Long, Gail"], "Rice"),
      lone(["Sly, Maureen"], "Wells"),
      lone(["Sly, Maureen A.", "Long, Gail"], "Credit"),
    ]);
    expect(diagnostics.filter(({ code }) => code === "similar-persons").map(({ message }) => message)).toEqual([
      '"Sly, M." (1×), "Sly, Maureen" (1×) may be "Sly, Maureen A." (1×): a fuller form.',
      '"Abara, K." (1×) may be "Abara, Kofi" (1×): a fuller form.',
    ]);
  });

  it("suggests nothing that the authority file settles, and keeps its form", () => {
    const listing = (...preferred) => ({ vocabularies: { persons: { preferred, references: [] } } });
    const names = ["Sly, M.", "Sly, Maureen"];
    expect(persons(names, listing(["sly, m.", "Sly, Maureen"]))).toEqual([]);
    expect(persons(names, listing(["sly, m.", "Sly, M."], ["sly, maureen", "Sly, Maureen"]))).toEqual([]);
    expect(persons(names, listing(["sly, m.", "Sly, M."]))).toEqual(["Sly, Maureen > Sly, M."]);
  });
});

describe("institutions", () => {
  it.each([
    ["Ford Foundation.", "Ford Foundation", "Ford Foundation. > Ford Foundation"],
    ["Univ. of Ibadan", "University of Ibadan", "Univ. of Ibadan > University of Ibadan"],
    ["Ford Foundetion", "Ford Foundation", "Ford Foundetion > Ford Foundation"],
    ["FAO / Rome / IT", "FAO / Roma / IT", "FAO, Rome IT > FAO, Roma IT"],
    ["FAO", "FAO / Roma / IT", "FAO > FAO, Roma IT"],
  ])("files %s under the commoner %s", (variant, preferred, expected) => {
    expect(bodies([variant, preferred, preferred])).toEqual([expected]);
  });

  it.each([
    [["ILO / Genève / CH", "ILO / Bangkok / TH", "ILO"]],
    [["Bank of Gambia", "Bank of Zambia"]],
    [["ICRAF", "ICRAD"]],
    [["Université de Paris 1", "Université de Paris 2"]],
  ])("leaves %j alone", (list) => {
    expect(bodies(list)).toEqual([]);
  });
});

describe("descriptors", () => {
  it.each([
    ["Cooperative", "Cooperatives"],
    ["Price policies", "Price policy"],
    ["Animal", "Animaux"],
    ["Inversión", "Inversiones"],
    ["Fuel wood", "Fuelwood"],
    ["Irigation", "Irrigation"],
    ["Urbanisation", "Urbanization"],
  ])("files %s under the commoner %s", (variant, preferred) => {
    expect(terms([variant, preferred, preferred])).toEqual([`${variant} > ${preferred}`]);
  });

  it.each([[["Imports", "Exports"]], [["Planning", "Planting"]], [["AID", "AIDS"]], [["Women", "women"]]])(
    "leaves %j alone",
    (list) => expect(terms(list)).toEqual([]),
  );

  it("leaves alone two terms of the thesaurus", () => {
    expect(terms(["Saving", "Savings"], { thesaurus: { knows: () => true } })).toEqual([]);
  });
});

describe("the same document twice", () => {
  const first = { authors: ["Sly, Maureen"], titles: ["Rural credit in Mali: a survey, part I"] };
  const repeats = (fields, base = {}) =>
    checked([
      { ...first, ...base },
      { ...first, id: "ML-82-00009", ...fields },
    ])
      .diagnostics.filter(({ code }) => code === "duplicate-document")
      .map(({ record, message }) => `${record} ${message.match(/54-82-00001 \(test.txt:20\)/)}`);

  it.each([
    { authors: ["Sly, M."], date: "1981", collation: { pagination: "41p." } },
    { date: "mars 1981" },
    { titles: ["Rural cerdit in Mali: a survey, part I"] },
  ])("is found in spite of %j", (fields) => {
    expect(repeats(fields)).toEqual(["ML-82-00009 54-82-00001 (test.txt:20)"]);
  });

  it("is found without its subtitle, unless that names a part", () => {
    const short = { titles: ["Rural credit in Mali"] };
    expect(repeats(short, { titles: ["Rural credit in Mali: a survey"] })).toHaveLength(1);
    expect(repeats(short, { titles: ["Rural credit in Mali: executive summary"] })).toEqual([]);
  });

  it("is found by its ISBN under another title", () => {
    expect(repeats({ titles: ["Mali's lenders"], isbn: "9780889363540" }, { isbn: "0-88936-354-4" })).toHaveLength(1);
  });

  it.each([
    { titles: ["Rural credit in Mali: a survey, part II"] },
    { authors: ["Diallo, A."] },
    { date: "Jun 1981" },
    { date: "Mar 1982", year: "1982" },
    { edition: "2d ed." },
    { languages: "Fr" },
    { collation: { pagination: "120p." } },
    { related: [{ relator: "O", id: "54-82-00001" }] },
  ])("is not suspected with %j", (fields) => {
    expect(repeats(fields)).toEqual([]);
  });

  it("is reported once for each of thousands of copies", () => {
    expect(checked(Array(3000).fill(first)).diagnostics).toHaveLength(2999);
  });
});

it("finds the same near pairs as comparing every pair would", () => {
  const words = fc.uniqueArray(fc.string({ unit: fc.constantFrom(..."abc"), minLength: 1, maxLength: 5 }), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(words, (list) => {
      const all = list.flatMap((a, at) =>
        list.slice(at + 1).flatMap((b) => (editDistance(a, b) === 1 ? `${a} ${b}` : [])),
      );
      expect(
        oneSlipApart(list, (word) => word)
          .map(({ items }) => items.join(" "))
          .sort(),
      ).toEqual(all.sort());
    }),
    { seed: 1982, numRuns: 300 },
  );
});
