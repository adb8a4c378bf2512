import { chooseEncoding, type EncodingHints } from "./encodings/detect.ts";
import type { Encoding } from "./encodings/encoding.ts";
import { Reading } from "./reader.ts";
import type { SourceField, SourceRecord, SourceSubfield } from "./source-record.ts";

/** A field of a binary format, before it is decoded. */
export interface RawField {
  tag: string;
  bytes: Buffer;
  attributes?: Record<string, string>;
}

/** A record of a binary format, before it is decoded. */
export interface RawRecord {
  fields: RawField[];
  leader?: string;
  offset: number;
}

/** A tag as a number without leading zeros, or as it stands if it has letters. */
export function plainTag(tag: string): string {
  return /^\d+$/.test(tag) ? String(Number(tag)) : tag;
}

function splitAtSubfieldMarks(text: string, caret: boolean): string[] {
  if (text.includes("\x1f")) return text.split("\x1f");
  return caret && text.includes("^") ? text.split(/\^(?=[\dA-Za-z*])/) : [text];
}

/** A field whose text may hold subfields after a mark: ISO 2709's own, else the `^` of CDS/ISIS if `caret` allows. */
export function subfielded(tag: string, text: string, caret: boolean): SourceField {
  const pieces = splitAtSubfieldMarks(text, caret);
  if (pieces.length < 2) return { tag, value: text };
  const subfields: SourceSubfield[] = pieces
    .slice(1)
    .map((piece) => ({ code: piece.slice(0, 1), value: piece.slice(1) }));
  if (pieces[0]) subfields.unshift({ code: "", value: pieces[0] });
  return { tag, value: subfields.map(({ value }) => value).join(" "), subfields };
}

/** The encoding of a binary file, found from the text of its fields in a silent first reading. */
export function encodingOfRaw(
  records: (reading: Reading) => Iterable<RawRecord>,
  reading: Reading,
  hints: EncodingHints,
): Promise<Encoding> {
  function* pieces(): Generator<Buffer> {
    for (const { fields } of records(new Reading(reading.file, () => {}))) for (const { bytes } of fields) yield bytes;
  }
  return chooseEncoding(pieces(), reading, hints);
}

/** Decodes CDS/ISIS records. */
export function* decodeIsis(records: Iterable<RawRecord>, encoding: Encoding): Generator<SourceRecord> {
  for (const { fields, offset } of records)
    yield { offset, fields: fields.map(({ tag, bytes }) => subfielded(tag, encoding.decode(bytes), true)) };
}
