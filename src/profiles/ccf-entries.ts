import type { Report } from "../diagnostics/diagnostic.ts";
import { COPY, type CopiedRecord, copiedField } from "../formats/ccf/devsis-copy.ts";
import { unescapeText } from "../formats/devsis/escapes.ts";
import type { SourceField, SourceRecord } from "../formats/source-record.ts";
import { approximateDate, originalTitles, readyField } from "./ccf-fields.ts";
import { fieldIn, hostsOf, reached, type Segment, segmentsOf, subfield } from "./ccf-segments.ts";
import { rewritten } from "./escapes.ts";
import { digest } from "./identifiers.ts";

/** The fields of the primary segment that are about the record as a whole, and so about each of its entries. */
const OF_THE_RECORD = ["20", "22", "23", "31", "replaced"];
const ONLY_LINKS = ["10", "15", "80", "81", "82", "83", "85", "86"];

/** An agency's code, or a name as short as one, stands as it is in an A110. A longer name gives initials and a digest. */
const LONGEST_CODE = 12;

/** Whether a record's identifier is an A110 already, and so unique as it stands: devindex or a DEVSIS centre wrote it. */
function hasOwnA110(primary: Segment): boolean {
  const source = fieldIn(primary, "20");
  const isDevsis = subfield(source, "D") === "DEVSIS" && /^\w\w-\d\d-\d{5}$/.test(fieldIn(primary, "1")?.value ?? "");
  return isDevsis || fieldIn(primary, COPY) !== undefined || subfield(source, "B") === "Devindex";
}

/** What keeps one agency's identifiers from another's: its code, or a short form of its name. */
function agencyOf(primary: Segment): string {
  if (hasOwnA110(primary)) return "";
  const source = fieldIn(primary, "20");
  const name = subfield(source, "A") || subfield(source, "B") || "CCF";
  if (name.length <= LONGEST_CODE && !/\s/.test(name)) return `${name.toUpperCase()}-`;
  const initials = name.match(/(?<!\p{L})\p{Lu}/gu) ?? [];
  return `${initials.slice(0, 5).join("")}${digest(name).slice(0, 3)}-`;
}

const titleOf = (segment: Segment): string =>
  subfield(fieldIn(segment, "200"), "A") ||
  subfield(fieldIn(segment, "201"), "A") ||
  subfield(fieldIn(segment, "201"), "B");

function made(tag: string, parts: Record<string, string>): SourceField {
  const subfields = Object.entries(parts).flatMap(([code, value]) => (value ? { code, value } : []));
  return { tag, value: subfields.map(({ value }) => value).join(" "), subfields };
}

/** A record without an identifier leaves the profile to derive one, for its parts too. */
function identifiersOf(units: Segment[], segments: Segment[]): Map<Segment, string> {
  const [primary] = segments;
  const agency = agencyOf(primary);
  const own = fieldIn(primary, "1")?.value.trim();
  const ids = new Map<Segment, string>();
  for (const segment of segments) {
    const given = segment === primary ? own : subfield(fieldIn(segment, "10"), "A");
    if (given) ids.set(segment, (agency + given).replace(/\s+/g, "_"));
  }
  // A part's place among the segments may change when the record is replaced; its title seldom does.
  const taken = new Set<string>();
  for (const part of own ? units.filter((unit) => !ids.has(unit)) : []) {
    const base = `${ids.get(primary)}-${digest(titleOf(part)).slice(0, 5)}`;
    const id = taken.has(base) ? `${base}-${digest(part.fields.map(({ value }) => value).join()).slice(0, 5)}` : base;
    taken.add(base);
    ids.set(part, id);
  }
  return ids;
}

function fieldsFor(unit: Segment, primary: Segment, ids: Map<Segment, string>, used: Set<Segment>): SourceField[] {
  const plain = (tag: string, value = ""): SourceField[] => (value ? [{ tag, value }] : []);
  const hosts = Object.entries(hostsOf(unit)).flatMap(([role, segment]) => (segment ? { role, segment } : []));
  const ofImprint = (wanted: string): SourceField[] =>
    [unit, ...hosts.filter(({ role }) => role === "host").map(({ segment }) => segment)].flatMap(({ fields }) =>
      fields.filter(({ tag }) => tag === wanted),
    );
  const related = (other: Segment, code: string): SourceField => {
    used.add(other);
    const date = subfield(fieldIn(other, "440"), "A").slice(0, 4);
    const edition = subfield(fieldIn(other, "260"), "A");
    return made("related", { r: code, i: ids.get(other) ?? "", t: titleOf(other), e: edition, d: date });
  };
  for (const segment of [unit, ...hosts.map((host) => host.segment)]) used.add(segment);
  return [
    plain("id", ids.get(unit)),
    plain("level", unit.level),
    originalTitles(unit, "original"),
    ofImprint("480")
      .slice(0, 1)
      .map((field) => ({ ...field, tag: "series" })),
    plain("approximate", approximateDate(ofImprint("440"))),
    unit.fields.filter(({ tag }) => tag !== COPY),
    unit === primary ? [] : primary.fields.filter(({ tag }) => OF_THE_RECORD.includes(tag) && !fieldIn(unit, tag)),
    hosts.flatMap(({ role, segment }) => [
      ...plain(`${role}.level`, segment.level),
      ...plain(`${role}.id`, titleOf(segment) ? "" : ids.get(segment)),
      ...originalTitles(segment, `${role}.original`),
      ...segment.fields.map((field) => ({ ...field, tag: `${role}.${field.tag}` })),
    ]),
    Array.from(unit.beside, ([other, code]) => related(other, code)),
    [...unit.above].flatMap((other) => (hosts.some(({ segment }) => segment === other) ? [] : related(other, "whole"))),
    [...unit.below].flatMap((other) => (titleOf(other) || !ids.has(other) ? [] : related(other, "part"))),
  ].flat();
}

/**
 * Makes an entry of a CCF record's target item, and one of each part of it that has a title. The fields of the
 * documents above an entry come with it as `host.200`, `collection.200` and `serial.200`.
 */
export function ccfEntries(given: CopiedRecord, report: Report): SourceRecord[] {
  const record = given.ccf ?? given;
  const { segments, broken } = segmentsOf({ ...record, fields: record.fields.flatMap(readyField) });
  const [primary] = segments;
  const units = [primary, ...reached(primary, "below").filter(titleOf)];
  const ids = identifiersOf(units, segments);
  const used = new Set<Segment>();
  const copy = record.fields.filter(({ tag }) => tag === COPY).map(copiedField);
  const copied = rewritten({ fields: copy }, unescapeText).fields;
  const entries = units.map((unit) => ({
    ...record,
    // A part is as private as its record.
    fields: fieldsFor(unit, primary, ids, used).concat(copied.filter(({ tag }) => unit === primary || tag === "A190")),
  }));

  const warn = (message: string): void => {
    const hint = "Link each segment to the item that it belongs with, in a field 080 to 085.";
    report({ severity: "warning", code: "unlinked-segment", record: ids.get(primary), message, hint });
  };
  for (const link of broken)
    warn(
      `A field 0${link.tag} links to the segment "${subfield(link, "B")}", which is no other segment of this record.`,
    );
  for (const segment of segments) {
    if (used.has(segment) || segment.fields.every(({ tag }) => tag !== "10" && ONLY_LINKS.includes(tag))) continue;
    warn(`Segment ${segment.name} is not printed: it has no title, or no link makes it part of a citation.`);
  }
  return entries;
}
