import type { Definition } from "../definitions.ts";

/** What shows in the files that a network exchanges: its records and its authority files. */
// biome-ignore format: a table reads best a row to a line
export const EXCHANGE_FINDINGS: Record<string, Definition> = {
  "record-too-long": ["error", "A record is too long for ISO 2709 or for a workbook, and is not converted"],
  "not-exported": ["warning", "The format converted to cannot hold some fields, or cannot mark a change as it is meant"],
  "undeclared-escape": ["error", "A text has an accent escape, such as @7e, that its profile does not declare"],
  "unlinked-segment": ["warning", "A segment of a CCF record is part of no citation, or a link leads to none"],
  "unknown-institution": ["warning", "An authority code is not in the file; an error if no name stands beside it"],
  "duplicate-authority-code": ["error", "Two institutions in an authority file have one code, or two serials one ISSN"],
  "institution-mismatch": ["warning", "A record gives a name and a code, and the authority file has the code for another name"],
  "unknown-serial": ["warning", "A serial is not in the authority file"],
  "serial-mismatch": ["warning", "The authority file does not have a record's ISSN and serial title for one serial"],
  "circular-reference": ["warning", "References in an authority file go in a circle"],
  "authority-row": ["warning", "A row or column of an authority file cannot be used"],
};
