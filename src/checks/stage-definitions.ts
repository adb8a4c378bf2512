import type { Definition } from "./definitions.ts";

/** What shows only once the issue is arranged and set in type. */
// biome-ignore format: a table reads best a row to a line
export const PAGE_CHECKS: Record<string, Definition> = {
  unclassified: ["warning", "A record has no heading in the main index"],
  "missing-glyph": ["error", "No font has one of the record's characters"],
  "system-font": ["warning", "Some characters are set in a font that another computer may not have"],
  "missing-word": ["warning", "The words file of a language lacks some words, which are printed in English"],
  "forced-break": ["warning", "A word wider than the column is broken where no hyphen belongs"],
  "loose-line": ["warning", "A justified line has very wide spaces"],
  "undivided-locators": ["warning", "An index heading has too many locators without a subheading"],
};

/** What reading a file and applying its profile can find. */
// biome-ignore format: a table reads best a row to a line
export const FILE_FINDINGS: Record<string, Definition> = {
  "unreadable-record": ["error", "A record is too damaged to read, and is left out"],
  "damaged-record": ["error", "A record is read without some fields that are damaged"],
  "repaired-record": ["warning", "A record was damaged, but could be read whole"],
  "stray-text": ["error", "Some text of a file belongs to no field, or the file is cut short"],
  "unsure-encoding": ["warning", "A file fits more than one encoding; an error if it fits none well"],
  "undecodable-text": ["warning", "A character or entity cannot be read"],
  "no-records": ["warning", "A file holds no record"],
  "unknown-tag": ["warning", "A tag is neither a DEVSIS field nor a local one"],
  "surplus-subfield": ["warning", "A field has more parts than subfields"],
  "unsure-value": ["warning", "A date has two readings, or a spreadsheet has changed a value"],
  "record-too-long": ["error", "A record is too long for ISO 2709, and is not converted"],
  "not-exported": ["warning", "The format converted to cannot hold some fields"],
  "unlinked-segment": ["warning", "A segment of a CCF record is part of no citation, or a link leads to none"],
  "stub-record": ["warning", "A record describes no document, and is left out"],
  "missing-identifier": ["warning", "No record of a file has the identifier that your own profile names"],
  "shared-identifier": ["warning", "Two records of a foreign file have one identifier, so each gets a derived one"],
  "unknown-value": ["warning", "A profile has no code for a value of the source"],
};

/** What merging, the register, the authority files and a marked galley can show. */
// biome-ignore format: a table reads best a row to a line
export const PUBLICATION_FINDINGS: Record<string, Definition> = {
  "duplicate-id": ["error", "Two different records have one A110"],
  "sample-record": ["error", "The sample record of `init` is about to be published"],
  "unusable-number": ["error", "A100 is not a number from 000001 to 999999"],
  "number-clash": ["error", "A100 disagrees with the register or with another record"],
  "amendment-without-record": ["error", "A change or deletion is for a record that is unknown or deleted"],
  "replacement-without-record": ["warning", "A CCF replacement has no earlier version, and is taken as new"],
  "replacement-title": ["warning", "A CCF replacement gives a published record a quite different title"],
  "amendment-title": ["error", "The title of a change or deletion does not confirm its record"],
  "amendment-order": ["warning", "The dates of a record's amendments leave their order in doubt"],
  "deleted-record": ["warning", "A deleted record has been edited since, and stays deleted"],
  "undated-record": ["warning", "A record has no D120, so a range of dates leaves it out"],
  "dangling-link": ["warning", "A140 leads to no record that can be printed"],
  "doubtful-link": ["warning", "A142 and A143 do not name the same record"],
  "unknown-institution": ["warning", "An authority code is not in the file; an error if no name stands beside it"],
  "duplicate-authority-code": ["error", "Two institutions in the authority file have one code"],
  "circular-reference": ["warning", "References in an authority file go in a circle"],
  "unamended-mark": ["warning", "A proofreader's mark could not be turned into an amendment"],
  "authority-row": ["warning", "A row or column of an authority file cannot be used"],
};

/** The warnings that tell of a record left out, as every error but a missing glyph may. */
export const LEAVE_OUT: readonly string[] = ["stub-record", "undated-record"];
