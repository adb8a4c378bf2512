import type { RecordFields } from "./record.ts";
import { printedTitle } from "./titles.ts";

/** What tells one document from another, and outlasts a corrected abstract, descriptor or note. */
export function citationKey(record: RecordFields): string {
  const { titles, authors, institutions, year, edition, hostVolume, serialVolume, reportNumbers } = record;
  const creator = authors?.[0] ?? institutions?.[0].name;
  // One author may write an "Editorial" in several periodicals in a year, or in each number of one.
  const host = record.hostTitle ?? record.serialTitle;
  const within = host ? [printedTitle(host), /\d+/.exec(record.collation?.pagination ?? "")?.[0]] : [];
  return [
    printedTitle(titles?.[0] ?? ""),
    creator,
    year,
    edition,
    hostVolume,
    serialVolume,
    reportNumbers?.[0],
    ...within,
  ].join("|");
}
