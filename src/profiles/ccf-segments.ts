import { LEVEL_POSITION } from "../formats/ccf/versions.ts";
import type { SourceField, SourceRecord } from "../formats/source-record.ts";

/** The fields of a CCF record that describe one item, and how that item is related to the others. */
export interface Segment {
  name: string;
  /** Its bibliographic level: a, m, c, e or s. */
  level: string;
  fields: SourceField[];
  above: Set<Segment>;
  below: Set<Segment>;
  /** The items at its own level, each with the code of section 4.13 that says what it is to this one. */
  beside: Map<Segment, string>;
}

const PRIMARY = "0";
const VERTICAL = ["80", "81", "82", "83"];
const HORIZONTAL = "85";
const HEIGHTS = new Map(Object.entries({ a: 0, m: 1, c: 2, e: 2, s: 3 }));

/** The horizontal relationships that are another when seen from the other end. */
const OPPOSITES = new Map(
  Object.entries({
    11: "12",
    12: "11",
    21: "22",
    22: "21",
    25: "26",
    26: "25",
    31: "32",
    32: "31",
    35: "36",
    36: "35",
  }),
);

/** The codes of section 4.12, which say where the segment that has the link stands. */
const [LOWER, HIGHER] = [1, 2];

/** The first of a field's subfields that has a code, in either case. */
export function subfield(field: SourceField | undefined, wanted: string): string {
  return field?.subfields?.find(({ code }) => code.toUpperCase() === wanted)?.value.trim() ?? "";
}

/** The first field of a segment that has a tag. */
export function fieldIn({ fields }: Segment, wanted: string): SourceField | undefined {
  return fields.find(({ tag }) => tag === wanted);
}

/** Where a link does not say which end is higher, its tag or the two levels do. */
function isHigher(link: SourceField, from: Segment, to: Segment): boolean {
  const code = Number(subfield(link, "A"));
  if (code === LOWER || code === HIGHER) return code === HIGHER;
  return link.tag !== "80" || (HEIGHTS.get(from.level) ?? 1) > (HEIGHTS.get(to.level) ?? 1);
}

/** A record's segments with their links, the primary one first. Also gives the links that lead to no segment. */
export function segmentsOf({ fields, leader = "" }: SourceRecord): { segments: Segment[]; broken: SourceField[] } {
  const byName = new Map<string, Segment>();
  const named = (name: string): Segment => {
    const segment = byName.get(name) ?? {
      name,
      level: "",
      fields: [],
      above: new Set(),
      below: new Set(),
      beside: new Map(),
    };
    byName.set(name, segment);
    return segment;
  };
  named(PRIMARY).level = (leader[LEVEL_POSITION] ?? "").toLowerCase();
  for (const field of fields) {
    const segment = named(field.attributes?.segment?.trim().toUpperCase() || PRIMARY);
    segment.fields.push(field);
    if (field.tag === "15") segment.level = subfield(field, "A").toLowerCase();
  }

  const segments = [...byName.values()];
  const broken: SourceField[] = [];
  for (const from of segments) {
    for (const link of from.fields.filter(({ tag }) => tag === HORIZONTAL || VERTICAL.includes(tag))) {
      const to = byName.get(subfield(link, "B").toUpperCase());
      if (!to || to === from) broken.push(link);
      else if (link.tag === HORIZONTAL) {
        const code = subfield(link, "A");
        from.beside.set(to, code);
        if (!to.beside.has(from)) to.beside.set(from, OPPOSITES.get(code) ?? code);
      } else {
        const [higher, lower] = isHigher(link, from, to) ? [from, to] : [to, from];
        higher.below.add(lower);
        lower.above.add(higher);
      }
    }
  }
  return { segments, broken };
}

/** All the segments that vertical links lead to in one direction, the nearest first. */
export function reached(start: Segment, direction: "above" | "below"): Segment[] {
  const found = new Set([start]);
  for (const segment of found) for (const next of segment[direction]) found.add(next);
  return [...found].slice(1);
}

/** The documents that an item is part of, by the names that the profile knows them under. */
export function hostsOf(unit: Segment): Record<"host" | "collection" | "serial", Segment | undefined> {
  const above = reached(unit, "above");
  const [host, collection] = above
    .filter(({ level }) => level !== "s")
    .sort((a, b) => (HEIGHTS.get(a.level) ?? 1) - (HEIGHTS.get(b.level) ?? 1));
  return { host, collection, serial: above.find(({ level }) => level === "s") };
}
