/** What the caller of a reader may say. */
export interface FormatOptions {
  format?: string;
  /** Whether any text is to be read as a table, even one of a single column. */
  onlyTables?: boolean;
  /** The encoding of all files, of some (`old.txt=cp850`), or a list of both. */
  encoding?: string | readonly string[];
  /** An encoding that is likely, though not certain. */
  likelyEncoding?: string;
  /** The sheets of a workbook to read; by default, the visible ones that hold records. */
  sheets?: readonly string[];
  /** For a table, whether a cell is one of the heads expected; by default, DEVSIS tags and mnemonics are. */
  isHead?: (cell: string) => boolean;
  /** Whether a sheet with these heads holds records, even if another sheet has more of the heads expected. */
  holdsRecords?: (heads: string[]) => boolean;
}
