import type { Place } from "../diagnostics/diagnostic.ts";
import { placeOf } from "../record/diagnostics.ts";
import { FIELDS, type Field, fieldOf } from "../record/fields.ts";
import { readImprintDate } from "../record/imprint-date.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Occurrence, occurrencesOf, setOccurrences } from "../record/values.ts";
import { MADE_AFTER } from "./made-after.ts";

type Subfields = Exclude<Occurrence, string>;

/** In an amendment that `convert` wrote, the place in the sender's register of the issue that it follows. */
export const SENT_AFTER = "D145";

/** These say which record is meant and what is to be done with it. */
const ADDRESSING = new Set(["A100", "A110", "A150", "B230", SENT_AFTER, MADE_AFTER]);

const BASE_TAG = /^was-[A-E]\d{3}$/i;

/** The tag under which an amendment gives the value that a field had when the amendment was made. */
export function baseTag(tag: string): string {
  return `Was-${tag}`;
}

/** The values that an amendment was made against, in worksheet notation, by tag. */
export function basesIn({ extra = {} }: DevsisRecord): Map<string, string> {
  const bases = Object.entries(extra).filter(([tag]) => BASE_TAG.test(tag));
  return new Map(bases.map(([tag, texts]) => [tag.slice(baseTag("").length).toUpperCase(), texts.join(" ## ")]));
}

/** Repeatable fields whose occurrences are known by a name, so that one without a name can only be part of another. */
const NAMED_BY: Record<string, string[]> = {
  A120: ["library"],
  B220: ["name", "code"],
  B320: ["name", "code"],
  B710: ["name"],
  B740: ["name"],
};

/** The tags of the fields that an amendment gives or empties, its title apart. */
export function fieldsGiven(amendment: DevsisRecord): string[] {
  const tags = new Set([
    ...FIELDS.flatMap(({ key, tag }) => (amendment[key] === undefined ? [] : tag)),
    ...Object.keys(amendment.extra ?? {}),
    ...(amendment.emptied ?? []).map((tag) => fieldOf(tag)?.tag ?? tag),
  ]);
  return [...tags].filter((tag) => !ADDRESSING.has(tag) && !BASE_TAG.test(tag)).sort();
}

/** A field as an amendment leaves it: replaced, or changed in just the subfields given where that is unambiguous. */
function amendedField(record: DevsisRecord, amendment: DevsisRecord, field: Field): Occurrence[] {
  const [present, given] = [occurrencesOf(record, field), occurrencesOf(amendment, field)];
  const emptied = amendment.emptied ?? [];
  if (!field.subfields || (given.length === 0 && emptied.includes(field.tag))) return given;

  const nameless = NAMED_BY[field.tag]?.every((key) => (given[0] as Subfields)?.[key] === undefined);
  const oneOfEach = given.length === 1 && present.length === 1;
  const partial = !field.listed || given.length === 0 || (oneOfEach && (nameless || !field.repeatable));
  if (!partial || present.length === 0) return given;
  return (present as Subfields[]).flatMap((occurrence): Occurrence[] => {
    const changed = { ...occurrence };
    for (const { tag, key } of field.subfields ?? []) if (emptied.includes(tag)) delete changed[key];
    Object.assign(changed, given[0]);
    return Object.keys(changed).length > 0 ? [changed] : [];
  });
}

/** A copy of a record with some fields, and whatever `extra` holds under their tags, taken from another. */
export function withFields(
  record: DevsisRecord,
  from: DevsisRecord,
  tags: readonly string[],
  occurrences: (field: Field) => Occurrence[] = (field) => occurrencesOf(from, field),
): DevsisRecord {
  const { extra: _, ...changed } = record;
  const extra = new Map(Object.entries(record.extra ?? {}));
  for (const tag of tags) {
    const field = fieldOf(tag);
    if (field) setOccurrences(changed, field, occurrences(field));
    if (from.extra && Object.hasOwn(from.extra, tag)) extra.set(tag, from.extra[tag]);
    else extra.delete(tag);
  }
  return extra.size > 0 ? { ...changed, extra: Object.fromEntries(extra) } : changed;
}

/** A copy of a record whose findings about some fields point to another place. */
export function withPlaces(record: DevsisRecord, places: Record<string, Place>): DevsisRecord {
  return { ...record, origin: { ...record.origin, amended: { ...record.origin.amended, ...places } } };
}

/** The places of some fields of a record, by tag. */
export function placesOf(record: DevsisRecord, tags: readonly string[]): Record<string, Place> {
  return Object.fromEntries(tags.map((tag) => [tag, placeOf(record, tag)]));
}

/** A copy of a record with some of an amendment's fields. Findings about those fields then point to the amendment. */
export function withAmendedFields(
  record: DevsisRecord,
  amendment: DevsisRecord,
  tags: readonly string[],
): DevsisRecord {
  const changed = withFields(record, amendment, tags, (field) => amendedField(record, amendment, field));
  return withPlaces(changed, placesOf(amendment, tags));
}

/** The years of a date, or of both ends of a span. */
function yearsIn(date: string | undefined): string[] {
  const { start, end } = readImprintDate(date) ?? {};
  return [start, end].flatMap((one) => (typeof one === "object" ? String(one.year) : []));
}

/** The year (B630) that goes with a corrected date (B620), if the correction took the record's year out of its date. */
function yearFollowing(before: DevsisRecord, date: string | undefined): string | undefined {
  const [old, now] = [yearsIn(before.date), yearsIn(date)];
  if (!before.year || !old.includes(before.year) || now.includes(before.year)) return undefined;
  return old.length > 1 && old[0] === before.year ? now[0] : now.at(-1);
}

/** A corrected record with its year in step with its date, unless the year has been corrected too. */
export function withYearInStep(before: DevsisRecord, after: DevsisRecord): DevsisRecord {
  const year = after.year === before.year && after.date !== before.date ? yearFollowing(before, after.date) : undefined;
  return year ? { ...after, year } : after;
}
