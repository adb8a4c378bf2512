import { finding, isSkipped, type Raise } from "../../src/checks/finding.ts";
import { checkDescriptors, checkMaxima, checkOverlaps } from "../../src/checks/rules/access-points.ts";
import { checkCodes } from "../../src/checks/rules/codes.ts";
import { checkDates, checkNumbers } from "../../src/checks/rules/numbers.ts";
import {
  checkLevels,
  checkObligations,
  checkRepeats,
  checkSubfields,
  checkTranslation,
} from "../../src/checks/rules/presence.ts";
import type { Suggestion } from "../../src/checks/suggestion.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { parseDescriptors } from "../../src/record/descriptors.ts";
import type { DevsisRecord } from "../../src/record/record.ts";

/** What the records are checked against. */
export interface CheckOptions {
  thesaurus?: { knows(term: string): boolean };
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
];

/** Finds what is wrong or suspect in merged records. It changes none and leaves none out. */
export function check(records: DevsisRecord[], options: CheckOptions): Checked {
  const diagnostics: Diagnostic[] = [];
  for (const record of records) {
    const raise: Raise = (code, field, message, hint, excerpt) => {
      if (!isSkipped(record, code, field)) diagnostics.push(finding(record, code, field, message, hint, excerpt));
    };
    for (const rule of RULES) rule(record, raise, options.language);
    checkDescriptors(parseDescriptors(record.descriptors), raise);
  }
  return { diagnostics, suggestions: [] };
}
