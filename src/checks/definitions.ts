import type { Severity } from "../diagnostics/diagnostic.ts";

/** A kind of finding: its severity unless the settings change it, and what it means. */
export type Definition = readonly [severity: Severity, meaning: string];

/** The rules of the DEVSIS manual, which one record keeps or breaks. */
// biome-ignore format: a table reads best a row to a line
export const RULE_CHECKS = {
  "missing-title": ["error", "The record has no title"],
  "missing-field": ["warning", "An essential field is missing: A110, A130, A160, B540, B620, B630, B640 or C210"],
  "missing-subfield": ["warning", "An institution has no name (B221, B321) or no role (B226)"],
  "missing-level-field": ["warning", "The bibliographic level calls for B330 or B410, which is missing"],
  "missing-system-field": ["warning", "C170 sends the record to DEVSIS without C130, or to AGRIS without A170 or C120"],
  "invalid-level": ["warning", "A130 is not one of the manual's combinations of levels"],
  "level-mismatch": ["warning", "B330 or B410 names a generic document that A130 does not declare"],
  "repeated-field": ["warning", "A field that is not repeatable occurs more than once"],
  "invalid-code": ["warning", "A country, area, language, role, purpose, sector or AGRIS code is not in its list"],
  "invalid-id": ["warning", "A110 is not of the form XX-YY-NNNNN"],
  "too-many-authors": ["warning", "B210 or B310 has more than five names"],
  "too-many-descriptors": ["warning", "C210 has more than three primary descriptors"],
  "too-many-sectors": ["warning", "C150 or C160 has more than three codes"],
  "too-many-report-numbers": ["warning", "B650 has more than three report numbers"],
  "too-many-values": ["warning", "C120 has more than four categories, or C410 or C430 more than five places"],
  "no-primary-descriptor": ["warning", "No descriptor in C210 is primary"],
  "no-primary-area": ["warning", "The record has no primary geographic area"],
  "place-as-descriptor": ["warning", "A country or region is a primary descriptor"],
  "repeated-area": ["warning", "An area is both primary and secondary"],
  "year-mismatch": ["warning", "B630 is not the latest year in B620"],
  "invalid-year": ["warning", "B630 is not four digits"],
  "invalid-date": ["warning", "D120 or D140 is not a real date in the form YYYY-MM-DD"],
  "invalid-isbn": ["warning", "The ISBN has the wrong length or check digit"],
  "invalid-issn": ["warning", "The ISSN has the wrong length or check digit"],
  "missing-translation": ["warning", "No title is in the language of analysis, and none is translated into it"],
  "thesis-without-institution": ["warning", "A thesis has no institution with role C"],
  "repeated-host-author": ["warning", "B310 repeats a name in B210"],
  "repeated-host-institution": ["warning", "B320 repeats an institution in B220"],
} as const satisfies Record<string, Definition>;

/** What only shows when records are compared. */
// biome-ignore format: a table reads best a row to a line
export const CROSS_RECORD_CHECKS = {
  "duplicate-document": ["warning", "Two records seem to describe the same document"],
  "similar-persons": ["warning", "Two headings of the author index are probably one person"],
  "similar-institutions": ["warning", "Two headings of the institution index are probably one body"],
  "similar-descriptors": ["warning", "Two headings of the subject index are probably one term"],
  "unknown-descriptor": ["warning", "A descriptor is not in the thesaurus"],
} as const satisfies Record<string, Definition>;

/** Slips in the text of any field. */
// biome-ignore format: a table reads best a row to a line
export const TEXT_CHECKS = {
  "unbalanced-brackets": ["warning", "A bracket is not closed, or was not opened"],
  "unbalanced-quotes": ["warning", "A double quotation mark or guillemet has no partner"],
  "doubled-word": ["warning", "A word is typed twice in a row"],
  "wrong-encoding": ["warning", "The text was decoded in the wrong character set"],
  "mixed-scripts": ["warning", "A word holds a look-alike letter from another alphabet"],
  "control-character": ["warning", "The text holds a control character"],
} as const satisfies Record<string, Definition>;

/** Every check that the check stage makes. */
export const CHECKS = { ...RULE_CHECKS, ...CROSS_RECORD_CHECKS, ...TEXT_CHECKS };

export type CheckCode = keyof typeof CHECKS;
