import type { SourceRecord } from "../formats/source-record.ts";
import { literal } from "./pattern.ts";

/** A source record with a change made to all its text. */
export function rewritten(record: SourceRecord, change: (text: string) => string): SourceRecord {
  const fields = record.fields.map((field) => ({
    ...field,
    value: change(field.value),
    subfields: field.subfields?.map(({ code, value }) => ({ code, value: change(value) })),
  }));
  return { ...record, fields };
}

/** Makes the step that turns a system's escape sequences, such as `@7e`, into the letters that they stand for. */
export function unescaper(escapes: Record<string, string> = {}): (record: SourceRecord) => SourceRecord {
  const letters = new Map(Object.entries(escapes).filter(([sequence]) => sequence));
  if (letters.size === 0) return (record) => record;
  const longestFirst = [...letters.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map(literal).join("|"), "g");
  const decode = (text: string): string => text.replace(pattern, (sequence) => letters.get(sequence) as string);
  return (record) => rewritten(record, decode);
}
