import type { Definition } from "../definitions.ts";

/** What reading a file can find. */
// biome-ignore format: a table reads best a row to a line
export const READING_FINDINGS: Record<string, Definition> = {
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
};
