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

/** For a library's own categories, which no word list knows. */
export function noGuesses(): FirstGuesses {
  return { find: () => new Map(), doubt: 1, sureLead: 0.8 };
}

/** Sectors from the words for their subjects. */
export function sectorGuesses(termsIn: (text: string) => Term[]): FirstGuesses {
  const weights = { firstKeyword: 4, primaryKeyword: 2.5, keyword: 1, title: 2.5, abstract: 0.4, category: 3, host: 1 };
  const list = new WordList("sectors", weights, termsIn);
  return { find: (reading) => list.find(reading), doubt: 3, sureLead: 0.6 };
}
