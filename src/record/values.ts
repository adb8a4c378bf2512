import { type Field, lookUp } from "./fields.ts";
import type { DevsisRecord, RecordFields } from "./record.ts";

/** One occurrence of a field: text, or text by subfield key. */
export type Occurrence = string | Record<string, string | undefined>;

/** The occurrences of a field, whether or not it is repeatable. */
export function occurrencesOf(record: RecordFields, field: Field): Occurrence[] {
  const value = record[field.key] as Occurrence | Occurrence[] | undefined;
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** Replaces a field. One that is not a list takes the first occurrence; none removes the field. */
export function setOccurrences(record: RecordFields, field: Field, occurrences: Occurrence[]): void {
  const fields = record as Record<string, unknown>;
  if (occurrences.length > 0) fields[field.key] = field.listed ? occurrences : occurrences[0];
  else if (field.key in fields) delete fields[field.key];
}

/** The texts under any tag or mnemonic: a simple field, a subfield, each subfield of a field, or a local field. */
export function textsOf(record: DevsisRecord, name: string): string[] {
  const found = lookUp(name);
  if (!found) return record.extra && Object.hasOwn(record.extra, name) ? record.extra[name] : [];
  return occurrencesOf(record, found.field).flatMap((occurrence) => {
    if (typeof occurrence === "string") return occurrence;
    const subfields = found.subfield ? [found.subfield] : (found.field.subfields ?? []);
    return subfields.flatMap(({ key }) => occurrence[key] ?? []);
  });
}

/** The codes in a field that lists several, such as `160 010` or `En, Fr`. */
export function codesIn(text: string | undefined): string[] {
  return text ? text.split(/[\s,;]+/).filter(Boolean) : [];
}
