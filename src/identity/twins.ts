import { compareText } from "../collections/order.ts";
import { compareCitations, couldBeOne } from "../likeness/citation-likeness.ts";
import { sharingKeys, signAll } from "../likeness/signatures.ts";
import type { DevsisRecord } from "../record/record.ts";
import { MOST_PAIRS, signCitation } from "./candidates.ts";
import type { Arrival } from "./documents.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import { mayBeOneDocument } from "./rules.ts";

/** The centre in an A110 of the DEVSIS form, such as 54-82-00005. One file may hold the records of several. */
function centreOf({ id = "", origin }: DevsisRecord): string | undefined {
  return origin.sent ? undefined : /^(\w+)-\d\d-\d+$/.exec(id.trim())?.[1].toUpperCase();
}

/** Whether some records come from more than one centre or file. */
export function haveSeveralSources(records: readonly DevsisRecord[]): boolean {
  const sourceOf = (record: DevsisRecord): string => centreOf(record) ?? record.origin.source.file;
  const first = records.length > 0 && sourceOf(records[0]);
  return records.some((record) => sourceOf(record) !== first);
}

function ofTwoSources(a: Arrival, b: Arrival): boolean {
  const [ours, theirs] = [centreOf(a.record), centreOf(b.record)];
  if (ours && theirs) return ours !== theirs;
  const areNamed = a.identifier.kind === "agency" && b.identifier.kind === "agency";
  return a.file !== b.file && (!areNamed || ofTwoAgencies(a.identifier, b.identifier));
}

/** A record that came with its number is the earlier of two; else the one whose file comes first. */
function inOrder(a: Arrival, b: Arrival): number {
  return (
    Number(!a.record.number) - Number(!b.record.number) || compareText(a.file, b.file) || compareText(a.key, b.key)
  );
}

/** For each record that the register does not have, the earlier ones from other sources that may be its document. */
export function twinsAmong(arrivals: readonly Arrival[]): Map<Arrival, Arrival[]> {
  const twins = new Map<Arrival, Arrival[]>();
  if (!haveSeveralSources(arrivals.map(({ record }) => record))) return twins;
  const signed = signAll(arrivals, signCitation);
  const isEarlier = (other: Arrival, arrival: Arrival): boolean =>
    other !== arrival && inOrder(other, arrival) < 0 && ofTwoSources(arrival, other);
  for (const [arrival, others] of sharingKeys(signed, [signed], MOST_PAIRS.usual, isEarlier)) {
    const alike = [...others].filter(
      (other) => couldBeOne(arrival, other) && mayBeOneDocument(compareCitations(arrival, other)),
    );
    if (alike.length > 0) twins.set(arrival, alike.sort(inOrder));
  }
  return twins;
}
