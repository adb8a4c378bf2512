// Every run reads every record of the register, so the usual ones are read here without the general reader's cost.
import { recordFromJson } from "../formats/devsis/json.ts";
import { isNoData } from "../formats/devsis/notation.ts";
import { FIELDS, type Field } from "../record/fields.ts";
import type { Origin } from "../record/origin.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Occurrence } from "../record/values.ts";

type Json = Record<string, unknown>;

const BY_TAG = new Map(FIELDS.map((field) => [field.tag, field]));
const SUBFIELD_KEYS = new Map(FIELDS.flatMap(({ subfields = [] }) => subfields.map(({ tag, key }) => [tag, key])));

const isText = (value: unknown): value is string => typeof value === "string" && value !== "" && !isNoData(value);

function occurrenceOf(value: unknown, field: Field): Occurrence | undefined {
  if (!field.subfields) return isText(value) ? value : undefined;
  if (typeof value !== "object") return undefined;
  let parts: Record<string, string> | undefined;
  for (const tag in value) {
    const [key, text] = [SUBFIELD_KEYS.get(tag), (value as Json)[tag]];
    if (!key || !isText(text)) return undefined;
    parts ??= {};
    parts[key] = text;
  }
  return parts;
}

function fieldValue(value: unknown, field: Field): Occurrence | Occurrence[] | undefined {
  if (!field.listed) return Array.isArray(value) ? undefined : occurrenceOf(value, field);
  const occurrences = (Array.isArray(value) ? value : [value]).map((one) => occurrenceOf(one, field));
  return occurrences.includes(undefined) ? undefined : (occurrences as Occurrence[]);
}

/** What `recordFromJson` gives, which is left the records with local, emptied or surplus fields. */
export function storedRecord(json: object, origin: Origin): DevsisRecord {
  const record: Json = {};
  for (const tag in json) {
    const field = BY_TAG.get(tag);
    const value = field && fieldValue((json as Json)[tag], field);
    if (!field || !value) return recordFromJson(json, origin);
    record[field.key] = value;
  }
  record.origin = origin;
  return record as unknown as DevsisRecord;
}
