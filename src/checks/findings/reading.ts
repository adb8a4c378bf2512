import type { Definition } from "../definitions.ts";

/** What reading a file can find. */
// biome-ignore format: a table reads best a row to a line
export const READING_FINDINGS: Record<string, Definition> = {
  "unreadable-record": ["error", "A record is too damaged to read, and is left out"],
  "damaged-record": ["error", "A record is read without some fields that are damaged"],
  "repaired-record": ["warning", "A record was damaged, but could be read whole"],
  "stray-text": ["error", "Some text of a file belongs to no field, or the file is cut short"],
  "unsure-encoding": ["warning", "A file fits more than one encoding; an error if it fits two about equally, or none well"],
  "mixed-encodings": ["warning", "A file is partly in UTF-8 and partly in another encoding, and each part is read in its own"],
  "undecodable-text": ["warning", "A character or entity cannot be read"],
  "no-records": ["warning", "A file holds no record"],
  "partial-export": ["warning", "A file is one page of a longer answer from a server"],
  "skipped-file": ["warning", "A file in a folder or archive is not read, since it seems to be a note, a picture or a backup"],
  "skipped-sheet": ["warning", "A sheet is not read, since it is hidden or has no heads of records; an error if its rows look like records"],
  "error-cell": ["warning", "A cell shows a spreadsheet's error, such as #N/A, and is read as empty"],
  "unknown-tag": ["warning", "A tag is neither a DEVSIS field nor a local one"],
  "surplus-subfield": ["warning", "A field has more parts than subfields"],
  "unsure-value": ["warning", "A date has two readings, or a spreadsheet has changed a value"],
};
