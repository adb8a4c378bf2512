import type { Encoding } from "./encodings/encoding.ts";
import type { FormatOptions } from "./format-options.ts";
import type { Input } from "./input.ts";
import type { Reading, Records } from "./reader.ts";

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
