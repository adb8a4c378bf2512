import type { Severity } from "../diagnostics/diagnostic.ts";

/** A kind of finding: its severity unless the settings change it, and what it means. */
export type Definition = readonly [severity: Severity, meaning: string];

/** The rules of the DEVSIS manual, which one record keeps or breaks. */
// biome-ignore format: a table reads best a row to a line
export const RULE_CHECKS = {
  "missing-title": ["error", "The record has no title"],
  "missing-field": ["warning", "An essential field is missing: the identifier (A110), level (A130), country of origin (A160), language (B540), date (B620), year (B630), pages (B640) or descriptors (C210)"],
  "missing-subfield": ["warning", "An institution has no name (B221, B321) or no role (B226)"],
  "missing-level-field": ["warning", "The bibliographic level calls for the title of a host (B330) or serial (B410), which is missing"],
  "missing-system-field": ["warning", "The record is flagged (C170) for DEVSIS without a purpose (C130), or for AGRIS without a record type (A170) or category (C120)"],
  "invalid-level": ["warning", "The bibliographic level (A130) is not one of the manual's combinations"],
  "level-mismatch": ["warning", "The record names a host (B330) or serial (B410) that its level (A130) does not declare"],
  "repeated-field": ["warning", "A field that is not repeatable occurs more than once"],
  "invalid-code": ["warning", "A country, area, language, role, purpose, sector or AGRIS code is not in its list"],
  "invalid-id": ["warning", "The identifier (A110) is not of the form XX-YY-NNNNN"],
  "too-many-authors": ["warning", "The document or its host has more than five authors (B210, B310)"],
  "too-many-descriptors": ["warning", "There are more than three primary descriptors (C210)"],
  "too-many-sectors": ["warning", "There are more than three sectors (C150) or local sectors (C160)"],
  "too-many-report-numbers": ["warning", "There are more than three report numbers (B650)"],
  "too-many-values": ["warning", "There are more than four AGRIS categories (C120), or more than five administrative divisions (C410) or natural regions (C430)"],
  "no-primary-descriptor": ["warning", "No descriptor (C210) is primary"],
  "no-primary-area": ["warning", "The record has no primary geographic area"],
  "place-as-descriptor": ["warning", "A country or region is a primary descriptor"],
  "repeated-area": ["warning", "An area is both primary and secondary"],
  "year-mismatch": ["warning", "The year (B630) is not the latest in the date (B620)"],
  "invalid-year": ["warning", "The year (B630) is not four digits"],
  "invalid-date": ["warning", "The date of input (D120) or of change (D140) is not a real date in the form YYYY-MM-DD"],
  "invalid-isbn": ["warning", "The ISBN has the wrong length or check digit"],
  "invalid-issn": ["warning", "The ISSN has the wrong length or check digit"],
  "missing-translation": ["warning", "No title is in the language of analysis, and none is translated into it"],
  "thesis-without-institution": ["warning", "A thesis has no degree-granting institution (role C)"],
  "repeated-host-author": ["warning", "An author (B210) is also given as an author of the host (B310)"],
  "repeated-host-institution": ["warning", "An institution (B220) is also given as one of the host (B320)"],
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
