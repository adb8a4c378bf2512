import type { Encoding } from "./encodings/encoding.ts";
import type { Input } from "./input.ts";
import type { Reading, Records } from "./reader.ts";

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

/** A syntax of text, known by its start. Readers are loaded only when needed. */
export interface TextSyntax {
  name: string;
  fits(sample: string): boolean;
  read(texts: Iterable<string>, reading: Reading, options: FormatOptions, sample: string): Promise<Records>;
}

/** A syntax of bytes, which finds its own encoding. `given` is the one that the user named. */
export interface BinarySyntax {
  name: string;
  fits(head: Buffer, file: string): boolean;
  read(
    input: Input,
    reading: Reading,
    options: FormatOptions,
    given?: Encoding,
  ): Promise<{ records: Records; encoding: string }>;
}
