import { FIELDS, type Field, lookUp } from "../../record/fields.ts";
import type { Origin } from "../../record/origin.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { type Occurrence, occurrencesOf } from "../../record/values.ts";
import type { Outgoing } from "../outgoing.ts";
import type { SourceField } from "../source-record.ts";
import { NO_DATA, readParts } from "./notation.ts";
import { assemble } from "./read.ts";

/** All that a record has under one tag. An emptied field or subfield is `* *`. */
export interface Tagged {
  tag: string;
  /** None for a local field, and for an emptied subfield, which stands under its own tag. */
  field?: Field;
  occurrences: Occurrence[];
}

/** The fields of a record in the order in which every format writes them: the manual's, then the local ones by tag. */
export function taggedFields(given: Outgoing): Tagged[] {
  const record = given.titleStatement ? { ...given, titles: given.titleStatement } : given;
  const { extra = {}, emptied = [] } = record;
  const tagged: Tagged[] = [];
  for (const field of FIELDS) {
    if (record[field.key] === undefined) continue;
    const surplus = (extra[field.tag] ?? []).map((text) => (field.subfields ? readParts(text, field).parts : text));
    tagged.push({ tag: field.tag, field, occurrences: occurrencesOf(record, field).concat(surplus) });
  }
  for (const tag of Object.keys(extra).sort()) {
    if (!tagged.some((one) => one.tag === tag)) tagged.push({ tag, occurrences: extra[tag] });
  }
  for (const tag of [...emptied].sort()) {
    if (!tagged.some((one) => one.tag === tag)) tagged.push({ tag, occurrences: [NO_DATA] });
  }
  return tagged;
}

/** The subfields of an occurrence that have data, as pairs of tag and text. */
export function subfieldsOf(occurrence: Exclude<Occurrence, string>, field: Field | undefined): [string, string][] {
  return (field?.subfields ?? []).flatMap(({ key, tag }): [string, string][] =>
    occurrence[key] ? [[tag, occurrence[key]]] : [],
  );
}

/** A record as JSON has it: keyed by tag, with arrays for what repeats and objects for subfields. */
export function recordToJson(record: DevsisRecord): Record<string, unknown> {
  return Object.fromEntries(
    taggedFields(record).map(({ tag, field, occurrences }) => {
      const values = occurrences.map((one) =>
        typeof one === "string" ? one : Object.fromEntries(subfieldsOf(one, field)),
      );
      return [tag, field?.repeatable || values.length > 1 ? values : values[0]];
    }),
  );
}

/** The fields of a record in JSON. Numbers are read as text, and whatever fits no field as its JSON. */
export function fieldsOfJson(object: object): SourceField[] {
  const textOf = (value: unknown): string =>
    typeof value === "object" ? (value ? JSON.stringify(value) : "") : String(value);
  const fields: SourceField[] = [];
  for (const [tag, given] of Object.entries(object)) {
    for (const value of Array.isArray(given) ? given : [given]) {
      if (typeof value !== "object" || !value || Array.isArray(value) || !lookUp(tag)?.field.subfields) {
        fields.push({ tag, value: textOf(value) });
        continue;
      }
      const subfields = Object.entries(value).map(([code, text]) => ({
        code,
        value: Array.isArray(text) ? text.map(textOf).join(" ") : textOf(text),
      }));
      fields.push({ tag, value: subfields.map((one) => one.value).join(" "), subfields });
    }
  }
  return fields;
}

/** The record that `recordToJson` wrote, exactly. */
export function recordFromJson(value: unknown, origin: Origin): DevsisRecord {
  return assemble(fieldsOfJson(value as object), false, origin);
}
