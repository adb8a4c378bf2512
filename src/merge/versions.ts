import { compareText } from "../collections/order.ts";
import { type Diagnostic, describePlace } from "../diagnostics/diagnostic.ts";
import { differingFields, fingerprint, titlesAlike } from "../record/comparison.ts";
import { diagnosticFor, placeOf } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord } from "../record/record.ts";
import { withFields } from "./change.ts";
import type { Published } from "./merged-record.ts";

export const REPEATS = "exact repeats";

/** Where a record is, for a message about another. */
export function whereIs(record: DevsisRecord): string {
  return describePlace(placeOf(record));
}

/** Orders records by file and place, so that the order of the input decides nothing. */
export function byPlace({ origin: a }: DevsisRecord, { origin: b }: DevsisRecord): number {
  return compareText(a.source.file, b.source.file) || (a.line ?? a.offset ?? 0) - (b.line ?? b.offset ?? 0);
}

/** The different records among those with one A110. Of exact repeats, one that has its number is kept. */
export function distinctVersions(records: DevsisRecord[]): DevsisRecord[] {
  if (records.length < 2) return records;
  const numbered = records.toSorted(byPlace).sort((a, b) => +!a.number - +!b.number);
  const contents = new Set<string>();
  const versions = new Map<string, DevsisRecord>();
  for (const record of numbered) {
    const content = fingerprint(record);
    if (!record.number && contents.has(content)) continue;
    const key = content + (permanentNumber(record.number) ?? record.number);
    if (!versions.has(key)) versions.set(key, record);
    contents.add(content);
  }
  return [...versions.values()].sort(byPlace);
}

/** The error for a record whose A110 another record has too. */
export function idClash(record: DevsisRecord, other: DevsisRecord): Diagnostic {
  const tags = differingFields(record, other);
  return diagnosticFor(record, "error", "duplicate-id", {
    field: "A110",
    message: `A different record at ${whereIs(other)} has the same A110; they differ in ${tags.join(", ") || "A100"}.`,
    hint: "Give one of them another A110, remove one, or make the later one an amendment with A150: C.",
  });
}

/** Why a record of the files cannot be taken for the published one with its A110, if there is a reason. */
export function conflictWith(published: Published, record: DevsisRecord): Diagnostic | undefined {
  if (titlesAlike(record, published.submitted) || titlesAlike(record, published.record)) return undefined;
  return diagnosticFor(record, "error", "duplicate-id", {
    field: "A110",
    message: `A record with another title was published under this A110, as ${published.number} (${whereIs(published.record)}).`,
    hint: 'Give a new document a new A110. To retitle the old one, leave it as it was and amend it with "Existing: ... Amended: ...".',
  });
}

/**
 * A published record after an edit in its source. Only the fields edited since the register last saw the source are
 * taken over, so that an amendment holds even when its worksheet is no longer among the files.
 */
export function withEdits(published: Published, record: DevsisRecord): DevsisRecord {
  const edited = differingFields(published.submitted, record);
  const amended = differingFields(published.record, record).filter((tag) => !edited.includes(tag));
  if (amended.length === 0) return record;
  const places = Object.fromEntries(amended.map((tag) => [tag, placeOf(published.record)]));
  return { ...withFields(record, published.record, amended), origin: { ...record.origin, amended: places } };
}
