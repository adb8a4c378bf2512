import { shippedTable } from "../classes/shipped-tables.ts";
import { isCountry } from "../codes/places.ts";
import { addTo } from "../collections/groups.ts";
import type { RecordFields } from "../record/record.ts";
import { type CodeEvidence, type RecordTerms, weightOf } from "./evidence.ts";
import type { FirstGuesses } from "./first-guesses.ts";
import type { Term } from "./terms.ts";
import { type Findings, WordList } from "./word-list.ts";

/** The manual parts these purposes by whether a document is about whole countries or about places within them. */
const SUBNATIONAL = new Map([
  ["A10", "A15"],
  ["A20", "A25"],
  ["A30", "A35"],
  ["B10", "B15"],
  ["E10", "E20"],
  ["F30", "F40"],
]);

/** In the list of purposes, the code of the words for a place within a country; and how much of them is enough. */
const WITHIN_A_COUNTRY = { code: "subnational", enough: 1.5 };

/** Of the documents on one country that name no place in it, about this share are on a part of it all the same. */
const SUBNATIONAL_UNSAID = 0.35;

/** Most documents that declare no purpose describe how things are. */
const BY_DEFAULT = {
  code: "A30",
  evidence: { clue: "by default", text: "describes a situation", weight: 1.5 },
} as const;

/** Keywords say what a document is about, and its title what it is for. */
const WEIGHTS = { firstKeyword: 1, primaryKeyword: 1, keyword: 0.6, title: 4, abstract: 0.5, category: 1, host: 0 };

const COUNTRY_NAMES = ["en", "fr", "es"].map((language) => new Intl.DisplayNames(language, { type: "region" }));

/** The country that a record is about, if that is all that it is about. */
function onlyCountry({ primaryAreas = [] }: RecordFields): string | undefined {
  const countries = primaryAreas.flatMap(({ code = "" }) => (isCountry(code) ? code : []));
  return countries.length === 1 ? countries[0] : undefined;
}

/** A title such as "Grazing in Borena, Ethiopia" names a place by the country after it. */
function placesBeforeCountry({ titles = [] }: RecordFields, country: string | undefined): CodeEvidence[] {
  const names = country?.length === 2 ? COUNTRY_NAMES.map((names) => names.of(country) as string) : [];
  return titles.flatMap((title) =>
    Array.from(title.matchAll(/(\p{Lu}[\p{L}-]+)(?=(?:, | \()(.+))/gu))
      .filter(([, , rest]) => names.some((name) => rest.startsWith(name)))
      .map(([, place]): CodeEvidence => ({ clue: "title", text: place, weight: WEIGHTS.title })),
  );
}

/** Moves a share of the evidence for each national purpose to its subnational fellow. */
function withSubnational(findings: Findings, share: number, places: CodeEvidence[]): Findings {
  const scaled = (evidence: CodeEvidence[], by: number) => evidence.map((one) => ({ ...one, weight: one.weight * by }));
  const divided: Findings = new Map();
  for (const [code, evidence] of findings) {
    const within = SUBNATIONAL.get(code);
    if (!within || share < 1) divided.set(code, within ? scaled(evidence, 1 - share) : evidence);
    // A place is named in the reason, but adds little: it does not say which of these purposes is meant.
    const named = places.slice(0, 1).map((place) => ({ ...place, weight: weightOf(evidence) / 4 }));
    if (within && share > 0) divided.set(within, [...scaled(evidence, share), ...named]);
  }
  return divided;
}

/** Purposes from the words of the title and the type of document, by the definitions of the DEVSIS manual. */
export function purposeGuesses(termsIn: (text: string) => Term[]): FirstGuesses {
  const list = new WordList("purposes", WEIGHTS, termsIn);
  const byType = shippedTable("words/purposes-by-type");

  const find = (reading: RecordTerms): Findings => {
    const { record } = reading;
    const findings = list.find(reading);
    addTo(findings, BY_DEFAULT.code, BY_DEFAULT.evidence);
    for (const { code, weight, reason } of byType.filter(({ type }) => type === record.documentType)) {
      addTo(findings, code, { clue: "type of document", text: reason, weight: Number(weight) });
    }
    const country = onlyCountry(record);
    const places = [...placesBeforeCountry(record, country), ...(findings.get(WITHIN_A_COUNTRY.code) ?? [])];
    findings.delete(WITHIN_A_COUNTRY.code);
    if (record.divisions || weightOf(places) >= WITHIN_A_COUNTRY.enough) return withSubnational(findings, 1, places);
    return withSubnational(findings, country ? SUBNATIONAL_UNSAID : 0, []);
  };
  return { find, doubt: 2.5, sureLead: 0.7 };
}
