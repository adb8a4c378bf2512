import { LIMITS } from "../limits.ts";
import { plainTag, subfielded } from "./raw-record.ts";
import { detached, linesOf, type Reading } from "./reader.ts";
import type { SourceField, SourceRecord } from "./source-record.ts";

/** A syntax with a field to a line. */
interface LineSyntax {
  /** Matches a line that starts a field, giving its tag and its text. */
  field: RegExp;
  starts(line: string): boolean;
  ends?(line: string): boolean;
  /** Whether a line without a tag is another occurrence of the field above it, rather than more of its text. */
  repeats?(tag: string): boolean;
}

function* taggedLines(texts: Iterable<string>, reading: Reading, syntax: LineSyntax): Generator<SourceRecord> {
  let record: SourceRecord | undefined;
  let size = 0;
  for (const [text, line] of linesOf(texts, reading)) {
    const [, tag, value = ""] = syntax.field.exec(text) ?? [];
    const ends = syntax.ends?.(text);
    if (ends || syntax.starts(text) || (tag && !record)) {
      if (record) yield record;
      [record, size] = [ends ? undefined : { fields: [], line }, 0];
      if (ends || !tag) continue;
    }
    size += text.length;
    if (size > LIMITS.record) reading.refuse("record", { line });
    const last = record?.fields.at(-1);
    if (tag) record?.fields.push({ tag, value: detached(value), line });
    else if (!last || !text.trim()) continue;
    else if (syntax.repeats?.(last.tag)) record?.fields.push({ tag: last.tag, value: detached(text.trim()), line });
    else last.value += ` ${text.trim()}`;
  }
  if (record) yield record;
}

/** The text dump of a CDS/ISIS database. */
export function* readIsisDump(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const { fields, line } of taggedLines(texts, reading, {
    field: /^!v(\d+)!(.*)$/is,
    starts: (text) => text.startsWith("!ID "),
  })) {
    yield {
      line,
      fields: fields.map(
        (field): SourceField => ({ ...subfielded(plainTag(field.tag), field.value, true), line: field.line }),
      ),
    };
  }
}

/** RIS, as reference managers and literature databases write it. */
export function* readRis(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  const syntax: LineSyntax = {
    // A word processor turns the hyphen into a dash, and mail may turn the spaces into a tab.
    field: /^([A-Z][A-Z\d])(?:\s{1,4}[-–—](?=\s|$)|\s\s[-–—])(.*)$/s,
    starts: (text) => /^TY\s{1,4}[-–—]/.test(text),
    ends: (text) => /^ER\s{1,4}[-–—]/.test(text),
    // EndNote lists keywords a line each under one tag.
    repeats: (tag) => tag === "KW",
  };
  for (const { fields, line } of taggedLines(texts, reading, syntax)) {
    yield {
      line,
      fields: fields
        .map((field) => ({ ...field, value: field.value.replaceAll("\u00a0", " ").trim() }))
        .filter(({ value }) => value),
    };
  }
}
