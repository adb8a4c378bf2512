import { basename } from "node:path";
import { compareText } from "../collections/order.ts";
import { type Diagnostic, describePlace } from "../diagnostics/diagnostic.ts";
import { differingFields, fingerprint } from "../record/comparison.ts";
import { diagnosticFor, placeOf } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Published } from "./merged-record.ts";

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
  const numbered = records.toSorted(byPlace).sort((a, b) => Number(!a.number) - Number(!b.number));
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

/** Whether two records have the same authors in another order, which a digest of their source does not show. */
export function haveAuthorsReordered({ authors: a = [] }: DevsisRecord, { authors: b = [] }: DevsisRecord): boolean {
  return a.length === b.length && a.some((name, at) => name !== b[at]) && a.every((name) => b.includes(name));
}

/** Whether a record of the files is a version that the register has. A digest tells so however the record is read. */
export function isVersion(record: DevsisRecord, version: Pick<Published, "submitted" | "sent">): boolean {
  const { sent } = record.origin;
  if (sent && sent.digest === version.sent?.digest) return !haveAuthorsReordered(version.submitted, record);
  return differingFields(version.submitted, record).length === 0;
}

/** Whether a record of the files is one that its source has since corrected. */
export function isSuperseded(record: DevsisRecord, published: Published): boolean {
  if (isVersion(record, published)) return false;
  if (published.superseded?.some((version) => isVersion(record, version))) return true;
  const [sent, stored] = [record.origin.sent, published.sent];
  if (sent?.changed && stored?.changed && sent.id === stored.id) return sent.changed < stored.changed;
  const [ours, theirs] = [record, published.submitted].map(({ dateChanged }) => dateChanged?.replace(/\D/g, ""));
  return ours !== undefined && theirs !== undefined && ours.length === theirs.length && ours < theirs;
}

const YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)/;

/** Whether two records' files have one name but for its year, and the first has the earlier: lib-2025.ris, lib-2026.ris. */
export function isInEarlierFile(record: DevsisRecord, other: DevsisRecord): boolean {
  const [ours, theirs] = [record, other].map(({ origin }) => basename(origin.source.file));
  const haveOneForm = ours.replace(/\d/g, "0") === theirs.replace(/\d/g, "0");
  return haveOneForm && Number(YEAR.exec(ours)?.[0]) < Number(YEAR.exec(theirs)?.[0]);
}
