import { detached, linesOf, type Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";

/** A line that starts a field. */
export interface TaggedLine {
  tag: string;
  value: string;
}

/** A syntax with a field to a line. */
export interface LineSyntax {
  /** The field that a line starts, if it does. `above` is the field that it would otherwise continue. */
  field(line: string, above: SourceField | undefined): TaggedLine | undefined;
  /** Whether a field is the first of a new record, given the fields of the open one. */
  starts(field: TaggedLine, open: readonly SourceField[], afterBlankLine: boolean): boolean;
  /** The tags that end a record, or frame the file, and are no data. */
  framing?: readonly string[];
  /** Whether a line without a tag is another occurrence of the field above it, rather than more of its text. */
  repeats?(above: SourceField, line: string): boolean;
  /** Tags whose text is a code or a number. A line after one is no part of it, and is named as unread. */
  neverWrapped?: readonly string[];
  /** Fields that a record has once, each by its possible tags. A record with all of them twice is two run together. */
  once: readonly (readonly string[])[];
}

const UNTAGGED = "line without a tag";

/** The `field` of a syntax whose lines match a pattern, with the tag and the text as its two groups. */
export function fieldMatching(pattern: RegExp): LineSyntax["field"] {
  return (line) => {
    const [, tag, value = ""] = pattern.exec(line) ?? [];
    return tag ? { tag, value } : undefined;
  };
}

export const hasTag = (fields: readonly SourceField[], ...tags: string[]): boolean =>
  fields.some(({ tag }) => tags.includes(tag));

function isRunTogether({ fields }: SourceRecord, { once }: LineSyntax): boolean {
  const standsTwice = (tag: string): boolean => fields.filter((field) => field.tag === tag).length > 1;
  return once.length > 0 && once.every((tags) => tags.some(standsTwice));
}

function* recordsAsWritten(texts: Iterable<string>, reading: Reading, syntax: LineSyntax): Generator<SourceRecord> {
  let record: SourceRecord | undefined;
  let size = 0;
  let afterBlankLine = false;
  for (const [text, line] of linesOf(texts, reading)) {
    if (!text.trim()) {
      afterBlankLine = true;
      continue;
    }
    const above = record?.fields.at(-1);
    const field = syntax.field(text, above);
    const isFraming = field !== undefined && syntax.framing?.includes(field.tag);
    if (record && field && (isFraming || syntax.starts(field, record.fields, afterBlankLine))) {
      yield record;
      record = undefined;
      size = 0;
    }
    afterBlankLine = false;
    if (field && !isFraming) {
      record ??= { fields: [], line };
      record.fields.push({ tag: field.tag, value: detached(field.value), line });
    } else if (record && above) {
      const repeated = syntax.repeats?.(above, text) ? above.tag : undefined;
      const tag = syntax.neverWrapped?.includes(above.tag) ? UNTAGGED : repeated;
      if (tag) record.fields.push({ tag, value: detached(text.trim()), line });
      else above.value += ` ${text.trim()}`;
    }
    if (!record) continue;
    size += text.length;
    reading.holdMarkup(size, { line: record.line });
  }
  if (record) yield record;
}

/** The records of a text in tagged lines. Lines outside any record, such as a database's banner, are passed over. */
export function* taggedRecords(texts: Iterable<string>, reading: Reading, syntax: LineSyntax): Generator<SourceRecord> {
  for (const record of recordsAsWritten(texts, reading, syntax)) {
    if (!isRunTogether(record, syntax)) {
      yield record;
      continue;
    }
    reading.lose(
      { line: record.line },
      `This record has ${syntax.once.map(([tag]) => tag).join(" and ")} more than once, so it may be several.`,
      "Put back the lines that end one record and start the next, or leave out --format.",
    );
  }
}

/** The same, for a syntax in which the spaces around a text mean nothing and an empty field is no field. */
export function* trimmedRecords(
  texts: Iterable<string>,
  reading: Reading,
  syntax: LineSyntax,
): Generator<SourceRecord> {
  for (const { fields, line } of taggedRecords(texts, reading, syntax)) {
    for (const field of fields) field.value = field.value.replaceAll("\u00a0", " ").trim();
    yield { line, fields: fields.filter(({ value }) => value) };
  }
}
