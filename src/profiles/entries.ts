import { addTo } from "../collections/groups.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { SourceField, SourceRecord } from "../formats/source-record.ts";
import { decodeEscapes, isPlaceholder } from "../values/text.ts";
import { compileConditions } from "./condition.ts";
import type { ProfileDefinition } from "./definition.ts";
import { unescaper } from "./escapes.ts";
import { fieldKeys } from "./field-keys.ts";
import { type SourceFields, type SourceValue, scopeOf } from "./selector.ts";
import { structureOf } from "./structures.ts";

/** A source record made ready for a profile's rules. */
export interface PreparedRecord {
  record: SourceRecord;
  /**
   * The record before its structure rearranged it, since a later release may rearrange it better. Where the structure
   * made several records of one, this is `record` itself, so that they can be told apart.
   */
  asSent: SourceRecord;
  /** The record as rules see it: its fields by key, with their text decoded. */
  scope: SourceValue;
  /** The reason why the profile leaves it out. */
  leftOut?: string;
  deleted?: boolean;
}

function decoded(field: SourceField): SourceField {
  const value = decodeEscapes(field.value);
  // A group's own text is only the first of those that it has as attributes.
  const isEscaped = (text: string): boolean => decodeEscapes(text) !== text;
  if (value === field.value && !(field.group && Object.values(field.attributes ?? {}).some(isEscaped))) return field;
  const attributes = Object.entries(field.attributes ?? {}).map(([name, text]) => [name, decodeEscapes(text)]);
  return {
    ...field,
    value,
    subfields: field.subfields?.map(({ code, value }) => ({ code, value: decodeEscapes(value) })),
    attributes: field.attributes && Object.fromEntries(attributes),
  };
}

/**
 * Gathers a record's fields under their keys, without those that only say that there is no value. "NA" is also
 * Namibia, so it stays in the fields that hold codes of countries. The leader, if there is one, is the field `leader`.
 */
export function gatherFields(
  { fields, leader }: SourceRecord,
  keyOf: (name: string) => string,
  holdsCountryCodes?: (name: string) => boolean,
): SourceFields {
  const gathered: SourceFields = new Map();
  if (leader) gathered.set("leader", [{ tag: "leader", value: leader }]);
  for (const field of fields) {
    const isEmpty = isPlaceholder(field.value) && !(field.value === "NA" && holdsCountryCodes?.(field.tag));
    if (!isEmpty) addTo(gathered, keyOf(field.tag), decoded(field));
  }
  return gathered;
}

/** Tells the fields that hold codes of countries: in the sample they have nothing but pairs of capitals. */
function countryCodeTest(sample: SourceRecord[]): (name: string) => boolean {
  const [withOthers, withCodes, withNA] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { tag, value } of sample.flatMap(({ fields }) => fields)) {
    if (value === "NA") withNA.add(tag);
    else if (/^[A-Z]{2}(?:\W+[A-Z]{2})*$/.test(value)) withCodes.add(tag);
    else withOthers.add(tag);
  }
  const isOnlyFieldWithNA = (name: string): boolean => [...withNA].every((other) => other === name);
  const isNamedForCountries = (name: string): boolean => /countr|pa[iíy]s|^\d+$/i.test(name);
  return (name) =>
    !withOthers.has(name) && (withCodes.has(name) || isNamedForCountries(name)) && isOnlyFieldWithNA(name);
}

/** Makes the step that takes a source record to the entries that rules work on. */
export function entryReader(
  profile: ProfileDefinition,
  file: string,
  report: Report,
  sample: SourceRecord[] = [],
): (record: SourceRecord) => PreparedRecord[] {
  const withLetters = unescaper(profile.escapes);
  const keyOf = fieldKeys(profile);
  const { rearrange = (record: SourceRecord) => [record] } = structureOf(profile);
  const exclusions = (profile.leaveOut ?? []).map((one) => ({ reason: one.reason, holds: compileConditions(one) }));
  const isDeleted = profile.deleted && compileConditions(profile.deleted);
  const holdsCountryCodes = countryCodeTest(sample);
  return (raw) => {
    const placed: Report = (found) => report({ file, line: raw.line, offset: raw.offset, ...found });
    const whole = withLetters(raw);
    return rearrange(whole, placed).map((record, _, all) => {
      const scope = scopeOf(gatherFields(record, keyOf, holdsCountryCodes));
      const leftOut = exclusions.find(({ holds }) => holds(scope))?.reason;
      return { record, asSent: all.length === 1 ? whole : record, scope, leftOut, deleted: isDeleted?.(scope) };
    });
  };
}
