import { duplicateDocuments } from "../../src/checks/across/duplicates.ts";
import { SimilarHeadings } from "../../src/checks/across/similar-headings.ts";
import { finding, isSkipped, type Raise } from "../../src/checks/finding.ts";
import {
  checkAgainstThesaurus,
  checkDescriptors,
  checkMaxima,
  checkOverlaps,
} from "../../src/checks/rules/access-points.ts";
import { checkCodes } from "../../src/checks/rules/codes.ts";
import { checkDates, checkNumbers } from "../../src/checks/rules/numbers.ts";
import {
  checkLevels,
  checkObligations,
  checkRepeats,
  checkSubfields,
  checkTranslation,
} from "../../src/checks/rules/presence.ts";
import { clustersOf, type Suggestion } from "../../src/checks/suggestion.ts";
import { checkText } from "../../src/checks/text/text.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { parseDescriptors } from "../../src/record/descriptors.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { Vocabularies } from "../../src/volume/volume.ts";

/** What the records are checked against. */
export interface CheckedAgainst {
  thesaurus?: { knows(term: string): boolean };
  /** What the authority files say, so that nothing they settle is suggested again. */
  vocabularies?: Vocabularies;
  /** The language of the issue. */
  language: string;
}

/** The findings, and those of them that an authority file could settle. */
export interface Checked {
  diagnostics: Diagnostic[];
  suggestions: Suggestion[];
}

const RULES = [
  checkObligations,
  checkLevels,
  checkSubfields,
  checkRepeats,
  checkCodes,
  checkNumbers,
  checkDates,
  checkMaxima,
  checkOverlaps,
  checkTranslation,
  checkText,
];

/** Finds what is wrong or suspect in merged records. It changes none and leaves none out. */
export function checkRecords(records: DevsisRecord[], { thesaurus, vocabularies, language }: CheckedAgainst): Checked {
  const diagnostics: Diagnostic[] = [];
  const headings = new SimilarHeadings(records, vocabularies);
  const knows = thesaurus && ((term: string): boolean => thesaurus.knows(term));
  for (const record of records) {
    const raise: Raise = (code, field, message, hint, excerpt) => {
      if (!isSkipped(record, code, field)) diagnostics.push(finding(record, code, field, message, hint, excerpt));
    };
    for (const rule of RULES) rule(record, raise, language);
    const descriptors = parseDescriptors(record.descriptors);
    checkDescriptors(descriptors, raise, record.proposedDescriptors);
    if (knows) checkAgainstThesaurus(descriptors, knows, raise);
    headings.add(record, descriptors);
  }
  const suggestions = headings.suggestions(knows);
  const suggested = clustersOf(suggestions).map(([{ diagnostic }]) => diagnostic);
  return { diagnostics: diagnostics.concat(duplicateDocuments(records), suggested), suggestions };
}
