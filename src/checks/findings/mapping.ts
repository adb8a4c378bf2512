import type { Definition } from "../definitions.ts";

/** What applying a profile can find. */
// biome-ignore format: a table reads best a row to a line
export const MAPPING_FINDINGS: Record<string, Definition> = {
  "stub-record": ["warning", "A record describes no document, and is left out"],
  "missing-identifier": ["warning", "No record of a file has the identifier that your own profile names"],
  "unread-field": ["error", "A field that is not read seems to hold the authors, dates or keywords that its records lack"],
  "doubtful-value": ["warning", "A name, an address or a date can be read in two ways, or a keyword makes no heading"],
  "unknown-value": ["warning", "A profile has no code for a value of the source"],
};
