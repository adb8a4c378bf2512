import type { Definition } from "../definitions.ts";

/** What shows in the files that a network exchanges: its records and its authority files. */
// biome-ignore format: a table reads best a row to a line
export const EXCHANGE_FINDINGS: Record<string, Definition> = {
  "record-too-long": ["error", "A record is too long for ISO 2709, and is not converted"],
  "not-exported": ["warning", "The format converted to cannot hold some fields"],
  "unlinked-segment": ["warning", "A segment of a CCF record is part of no citation, or a link leads to none"],
  "unknown-institution": ["warning", "An authority code is not in the file; an error if no name stands beside it"],
  "duplicate-authority-code": ["error", "Two institutions in the authority file have one code"],
  "circular-reference": ["warning", "References in an authority file go in a circle"],
  "authority-row": ["warning", "A row or column of an authority file cannot be used"],
};
