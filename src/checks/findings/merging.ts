import type { Definition } from "../definitions.ts";

/** What merging, the register and a marked galley can show. */
// biome-ignore format: a table reads best a row to a line
export const MERGING_FINDINGS: Record<string, Definition> = {
  "shared-identifier": ["warning", "Two records of a foreign file have one identifier, so each gets a derived one"],
  "duplicate-id": ["error", "Two different records have one identifier, or a record has that of a document that it may not be"],
  "same-document": ["error", "A question: two records may or may not be one document"],
  "correction-clash": ["error", "A question: two changes are to the same words of a field"],
  "older-version": ["warning", "A file has a version of a record that has been corrected since"],
  "decision-without-record": ["warning", "The record that a decision is about is gone"],
  "sample-record": ["error", "The sample record of `init` is about to be published"],
  "unusable-number": ["error", "A record's own number (A100) is not one from 000001 to 999999"],
  "number-clash": ["error", "A record's own number (A100) disagrees with the register or with another record"],
  "amendment-without-record": ["error", "A change or deletion is for a record that is unknown or deleted"],
  "replacement-without-record": ["warning", "A CCF replacement has no earlier version, and is taken as new"],
  "replacement-title": ["warning", "A CCF replacement gives a published record a quite different title"],
  "amendment-title": ["error", "The title of a change or deletion does not confirm its record"],
  "amendment-order": ["warning", "The dates of a record's amendments leave their order in doubt"],
  "deleted-record": ["warning", "A deleted record has been edited since, and stays deleted"],
  "undated-record": ["warning", "A record has no date of input (D120), so a range of dates leaves it out"],
  "dangling-link": ["warning", "A link to a related record (A140) leads to no record that can be printed"],
  "doubtful-link": ["warning", "A link's number (A142) and identifier (A143) do not name the same record"],
  "unmarked-galley": ["warning", "A galley has no marks, and may have been flattened"],
  "unamended-mark": ["warning", "A proofreader's mark could not be turned into an amendment"],
};
