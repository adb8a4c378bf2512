// A field as one line of worksheet notation, which is how decisions and questions hold it.
import { unescapeText } from "../formats/devsis/escapes.ts";
import { isNoData, readParts, splitOccurrences, writeOccurrence } from "../formats/devsis/notation.ts";
import { fieldOf } from "../record/fields.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Occurrence, occurrencesOf, setOccurrences } from "../record/values.ts";

/** The occurrences of a field of the table, or of a local one. */
export function occurrencesAt(record: DevsisRecord, tag: string): Occurrence[] {
  const field = fieldOf(tag);
  return field ? occurrencesOf(record, field) : (record.extra?.[tag] ?? []);
}

/** A copy of a record with other occurrences of one field. */
export function withOccurrences(record: DevsisRecord, tag: string, occurrences: Occurrence[]): DevsisRecord {
  const { extra: { [tag]: _, ...extra } = {}, ...changed } = record;
  const field = fieldOf(tag);
  if (field) setOccurrences(changed, field, occurrences);
  else if (occurrences.length > 0) extra[tag] = occurrences as string[];
  return Object.keys(extra).length > 0 ? { ...changed, extra } : changed;
}

export function toNotation(occurrences: readonly Occurrence[], tag: string): string {
  return occurrences.map((one) => writeOccurrence(one, fieldOf(tag))).join(" ## ");
}

export function fromNotation(text: string, tag: string): Occurrence[] {
  const field = fieldOf(tag);
  const texts = splitOccurrences(text.trim(), field).filter((one) => one !== "" && !isNoData(one));
  if (!field?.subfields) return texts.map(unescapeText);
  return texts.flatMap((one): Occurrence[] => {
    const filled = Object.entries(readParts(one, field).parts).filter(([, value]) => value !== "");
    return filled.length > 0 ? [Object.fromEntries(filled)] : [];
  });
}
