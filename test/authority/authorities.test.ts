import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { established, loadAuthorities, vocabulariesFor } from "../../src/authority/authorities.ts";
import { folderWith } from "../fixtures/cli.ts";
import { record } from "../fixtures/records.ts";

/** What one authority file makes of one record. */
async function apply(kind, content, fields, { language = "en", name = "file.csv" } = {}) {
  const { authorities, diagnostics } = await loadAuthorities({
    [kind]: join(folderWith({ [name]: content }), name),
    language,
  });
  const result = established(record(fields), authorities, (found) => diagnostics.push(found));
  const [{ preferred, references }] = Object.values(vocabulariesFor([result], authorities));
  return {
    authorities,
    diagnostics,
    result,
    preferred: Object.fromEntries(preferred),
    references: references.map(({ kind, from, to }) => `${from} ${kind} ${to}`),
  };
}

describe("institutions", () => {
  const FILE = `code,name,city,country,variants,see_also
711,IDRC,Ottawa,ca,International Development Research Centre ## I.D.R.C.,000712
712,CRDI,Ottawa,CA,,
900,ILO,Genève,CH,International Labour Office,
`;

  it("resolve codes in B224 and B324, though a spreadsheet dropped their zeros", async () => {
    const fields = {
      institutions: [{ code: "000711 (Idrc)", subBody: "Library", role: "B" }],
      hostInstitutions: [{ code: "000712" }],
    };
    const { result, references, diagnostics } = await apply("institutions", FILE, fields);
    expect(result.institutions).toMatchObject([
      { name: "IDRC", city: "Ottawa", country: "CA", subBody: "Library", role: "B" },
    ]);
    expect(references).toEqual([
      "CRDI, Ottawa CA seeAlso IDRC, Ottawa CA",
      "I.D.R.C. see IDRC, Ottawa CA",
      "IDRC, Ottawa CA seeAlso CRDI, Ottawa CA",
      "International Development Research Centre see IDRC, Ottawa CA",
    ]);
    expect(diagnostics).toEqual([]);
  });

  it("report an unknown code, as an error if there is no name to print", async () => {
    const { diagnostics } = await apply("institutions", FILE, {
      institutions: [{ code: "5 (York University)" }, { code: "6" }],
    });
    expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      "warning unknown-institution",
      "error unknown-institution",
    ]);
  });

  it("gather a variant under the established name, unless it is in another city", async () => {
    const institutions = [
      { name: "I.D.R.C.", city: "Ottawa", country: "CA" },
      { name: "I.D.R.C.", city: "Nairobi", country: "KE" },
    ];
    expect((await apply("institutions", FILE, { institutions })).preferred).toEqual({
      "i.d.r.c., ottawa ca": "IDRC, Ottawa CA",
    });
  });

  it("read a country code however it is typed, and report what is none", async () => {
    const file = "code,name,city,country\n1,FAO,Roma\0,ｉｔ.\n2,ILO,Genève,Suisse\n";
    const { result, diagnostics } = await apply("institutions", file, { institutions: [{ code: "1" }] });
    expect(result.institutions).toMatchObject([{ city: "Roma", country: "IT" }]);
    expect(diagnostics).toMatchObject([{ code: "authority-row", line: 3 }]);
  });

  it("refuse one code for two bodies", async () => {
    expect((await apply("institutions", `${FILE}0900,FAO,Roma,IT,,\n`, {})).diagnostics).toMatchObject([
      { severity: "error", line: 5 },
    ]);
  });
});

describe("persons", () => {
  it("read the columns and the # of the CARISPLAN card", async () => {
    const file =
      "ISIS number;Personal author;Country;Other versions\n12;MELENDEZ BACHS, Ernesto M.;CU;BACHS, E.M. # BACHS, Ernesto M.\n13;CASTRO, Fidel;CU;CASTRO RUZ, Fidel\n";
    expect(await apply("persons", file, { authors: ["Bachs, E.M.", "Bachs, E."] })).toMatchObject({
      preferred: { "bachs, e.m.": "MELENDEZ BACHS, Ernesto M." },
      references: ["BACHS, E.M. see MELENDEZ BACHS, Ernesto M.", "BACHS, Ernesto M. see MELENDEZ BACHS, Ernesto M."],
      diagnostics: [],
    });
  });

  it("follow a chain to its end", async () => {
    const { preferred, references } = await apply("persons", "name,variants\nB,A\nC,B\n", { authors: ["A"] });
    expect([preferred, references]).toEqual([{ a: "C" }, ["A see C", "B see C"]]);
  });

  it("report a circle, and merge nothing in it", async () => {
    const { preferred, references, diagnostics } = await apply("persons", "name,variants\nA,B\nB,A\n", {
      authors: ["A", "B"],
    });
    expect([preferred, references]).toEqual([{ a: "A", b: "B" }, []]);
    expect(diagnostics).toMatchObject([
      { code: "circular-reference", line: 2, message: expect.stringContaining('"A" see "B" see "A"') },
    ]);
  });

  it("leave alone a variant that two names share", async () => {
    const { preferred, references } = await apply("persons", "name,variants\nJane,J\nJohn,J\n", {
      authors: ["J", "Jane"],
    });
    expect([preferred, references]).toEqual([{ jane: "Jane" }, ["J see Jane"]]);
  });

  it("say when a column is missing or misspelt", async () => {
    await expect(apply("persons", "who,variants\nA,B\n", {})).rejects.toThrow("no column for its headings");
    expect((await apply("persons", "name,varaints\nA,B\n", {})).diagnostics).toMatchObject([
      { hint: 'Did you mean "variants"?' },
    ]);
  });
});

const TABLE = `term,fr,variants,variants_fr,see_also,use
agrarian reform,réforme agraire,,réforme foncière,land tenure,
land tenure,régime foncier,,,wells,
wells,puits,,,,
land reform,,,,,agrarian reform
`;

const SKOS = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE r:RDF [<!ENTITY t "urn:example:">]>
<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2004/02/skos/core#"
  xmlns:xl="http://www.w3.org/2008/05/skos-xl#" xml:lang="en">
  <ConceptScheme r:about="&t;all"><prefLabel>Made-up thesaurus</prefLabel></ConceptScheme>
  <Concept r:about="&t;1">
    <prefLabel>agrarian reform</prefLabel><prefLabel xml:lang="fr-CA">r&#233;forme agraire</prefLabel>
    <altLabel>land reform</altLabel><altLabel xml:lang="fr">réforme foncière</altLabel>
    <related r:resource="urn:example:2"/>
  </Concept>
  <r:Description r:about="&t;2"><prefLabel>land tenure</prefLabel></r:Description>
  <r:Description r:about="&t;2">
    <prefLabel xml:lang="fr">régime foncier</prefLabel>
    <related><Concept r:about="&t;3">
      <prefLabel xml:lang="fr">puits</prefLabel><xl:prefLabel r:resource="&t;wells"/>
    </Concept></related>
  </r:Description>
  <xl:Label r:about="&t;wells"><xl:literalForm>wells</xl:literalForm></xl:Label>
</r:RDF>`;

describe.each([
  ["a table", TABLE, "t.csv"],
  ["SKOS", Buffer.from(SKOS, "latin1"), "t.rdf"],
])("a thesaurus as %s", (_, content, name) => {
  const fields = { descriptors: "/Land reform*/, /régime foncier*/, /wells/." };

  it("leads to preferred terms, and relates those that the issue has", async () => {
    const { preferred, references, authorities } = await apply("thesaurus", content, fields, { name });
    expect(preferred).toEqual({ "land reform": "agrarian reform", "régime foncier": "land tenure" });
    expect(references).toEqual([
      "agrarian reform seeAlso land tenure",
      "land reform see agrarian reform",
      "land tenure seeAlso agrarian reform",
    ]);
    expect(["Wells", "puits", "oil", "Made-up thesaurus"].map((term) => authorities.thesaurus.knows(term))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it("files every descriptor under the language of the issue", async () => {
    const { preferred, references } = await apply("thesaurus", content, fields, { name, language: "fr" });
    expect(preferred).toEqual({ "land reform": "réforme agraire", "régime foncier": "régime foncier" });
    expect(references.filter((one) => one.includes(" see "))).toEqual(["réforme foncière see réforme agraire"]);
  });
});

it.each([
  ["XML of another kind", "<records><record/></records>", /no SKOS concepts/],
  ["SKOS that is cut short", SKOS.slice(0, 700), /XML/],
])("refuses %s as a thesaurus", async (_, content, words) => {
  await expect(apply("thesaurus", Buffer.from(content, "latin1"), {}, { name: "t.rdf" })).rejects.toThrow(words);
});
