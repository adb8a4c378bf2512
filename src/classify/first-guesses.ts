// What is known of sectors and purposes before any record is coded.

import { shippedTable } from "../classes/shipped-tables.ts";
import { addTo } from "../collections/groups.ts";
import type { RecordTerms } from "./evidence.ts";
import type { Term } from "./terms.ts";
import { type Findings, WordList } from "./word-list.ts";

/** A way to find evidence for codes without having learnt from any record. */
export interface FirstGuesses {
  find(reading: RecordTerms): Findings;
  /** The weight of evidence that is as likely to mislead as not. */
  doubt: number;
  /** The lead from which a guess is sure, until coded records show better. */
  sureLead: number;
}

type TermsIn = (text: string) => Term[];

/** For a library's own categories, which no word list knows. */
export function noGuesses(): FirstGuesses {
  return { find: () => new Map(), doubt: 1, sureLead: 0.8 };
}

export function sectorGuesses(termsIn: TermsIn): FirstGuesses {
  const weights = { firstKeyword: 4, primaryKeyword: 2.5, keyword: 1, title: 2.5, abstract: 0.4, category: 3, host: 1 };
  const list = new WordList("sectors", weights, termsIn);
  return { find: (reading) => list.find(reading), doubt: 3, sureLead: 0.6 };
}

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
const WITHIN_A_COUNTRY = { code: "subnational", enough: 1 };

/** Keywords say what a document is about, and its title what it is for. */
export function purposeGuesses(termsIn: TermsIn): FirstGuesses {
  const weights = { firstKeyword: 1, primaryKeyword: 1, keyword: 0.6, title: 4, abstract: 0.5, category: 1, host: 0 };
  const list = new WordList("purposes", weights, termsIn);
  const byType = shippedTable("words/purposes-by-type");

  const find = (reading: RecordTerms): Findings => {
    const { documentType, divisions } = reading.record;
    const findings = list.find(reading);
    for (const { type, code, weight, reason } of byType) {
      const applies = type === (documentType ?? "") || type === "*";
      if (applies) addTo(findings, code, { clue: "type of document", text: reason, weight: Number(weight) });
    }
    const places = findings.get(WITHIN_A_COUNTRY.code) ?? [];
    findings.delete(WITHIN_A_COUNTRY.code);
    if (!divisions && places.reduce((sum, { weight }) => sum + weight, 0) < WITHIN_A_COUNTRY.enough) return findings;

    // The place is named in the reason, but adds little: it does not say which of these purposes is meant.
    const named = places.slice(0, 1).map((place) => ({ ...place, weight: 1 }));
    return new Map(
      [...findings].map(([code, evidence]) => {
        const within = SUBNATIONAL.get(code);
        return within ? [within, [...evidence, ...named]] : [code, evidence];
      }),
    );
  };
  return { find, doubt: 2, sureLead: 0.65 };
}
