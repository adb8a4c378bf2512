import { compareText } from "../collections/order.ts";
import { citationKeys, sharingKeys } from "./candidates.ts";
import { compareCitations, couldBeOne } from "./citation-likeness.ts";
import type { Arrival } from "./documents.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import { mayBeOneDocument } from "./rules.ts";

/** The centre in an A110 of the DEVSIS form, such as 54-82-00005. One file may hold the records of several. */
function centreOf({ record, key }: Arrival): string | undefined {
  return record.origin.sent ? undefined : /^(\w+)-\d\d-\d+$/.exec(key)?.[1];
}

function ofTwoSources(a: Arrival, b: Arrival): boolean {
  if (centreOf(a) && centreOf(b)) return centreOf(a) !== centreOf(b);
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
  if (new Set(arrivals.map((one) => centreOf(one) ?? one.file)).size < 2) return twins;
  const keys = new Map(arrivals.map((one) => [one, citationKeys(one.citation)]));
  const keysOf = (one: Arrival): string[] => keys.get(one) ?? [];
  for (const [arrival, others] of sharingKeys(arrivals, keysOf, arrivals, keysOf)) {
    const { citation } = arrival;
    const earlier = [...others].filter(
      (other) =>
        ofTwoSources(arrival, other) &&
        inOrder(other, arrival) < 0 &&
        couldBeOne(citation, other.citation) &&
        mayBeOneDocument(compareCitations(citation, other.citation)),
    );
    if (earlier.length > 0) twins.set(arrival, earlier.sort(inOrder));
  }
  return twins;
}
