import type { Encoding } from "./encodings/encoding.ts";
import type { Input } from "./input.ts";
import type { Reading, Records } from "./reader.ts";
import { findDelimiter } from "./tables/delimiter.ts";
import { looksLikeWorksheet } from "./worksheet.ts";

/** What the caller of a reader may say. */
export interface ReadOptions {
  format?: string;
  encoding?: string;
  /** For a table, whether a cell is one of the heads expected; by default, DEVSIS tags and mnemonics are. */
  isHead?: (cell: string) => boolean;
}

/** A syntax of text, known by its start. Readers are loaded only when needed. */
export interface TextFormat {
  name: string;
  fits(sample: string): boolean;
  read(texts: Iterable<string>, reading: Reading, options: ReadOptions): Promise<Records>;
}

/** A syntax of bytes, which finds its own encoding unless it is given one. */
export interface BinaryFormat {
  name: string;
  fits(head: Buffer, file: string): boolean;
  read(
    input: Input,
    reading: Reading,
    options: ReadOptions,
    given?: Encoding,
  ): Promise<{ records: Records; encoding: string }>;
}

const readDelimited: TextFormat["read"] = async (texts, reading, { isHead }) => {
  const [{ csvRows }, { tableRecords }] = await Promise.all([import("./tables/csv.ts"), import("./tables/rows.ts")]);
  return tableRecords(csvRows(texts, reading), reading, isHead);
};

/** In the order in which they are tried. */
export const BINARY_FORMATS: BinaryFormat[] = [];

/** In the order in which they are tried. */
export const TEXT_FORMATS: TextFormat[] = [
  {
    name: "jsonl",
    fits: (sample) => /^\s*\{"[^\n]*(?:\}[ \t]*(?:\n\s*(?:\{|$)|$)|[^\n]{60000}$)/.test(sample),
    read: async (texts, reading) => (await import("./json.ts")).readJsonLines(texts, reading),
  },
  {
    name: "json",
    fits: (sample) => /^\s*(?:\{|\[\s*[{[\]])/.test(sample),
    read: async (texts, reading) => (await import("./json.ts")).readJson(texts, reading),
  },
  {
    name: "worksheet",
    fits: looksLikeWorksheet,
    read: async (texts, reading) => (await import("./worksheet.ts")).readWorksheet(texts, reading),
  },
  { name: "tsv", fits: (sample) => findDelimiter(sample)?.delimiter === "\t", read: readDelimited },
  { name: "csv", fits: (sample) => findDelimiter(sample) !== undefined, read: readDelimited },
];
