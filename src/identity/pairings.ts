// Each record beside the documents that it could be, and what the rules make of each pair.
import { groupBy } from "../collections/groups.ts";
import { areFaintlyAlike, type CitationLikeness, compareCitations, couldBeOne } from "../likeness/citation-likeness.ts";
import { FoldedCitation } from "../likeness/folded-citation.ts";
import { sharingKeys, signAll } from "../likeness/signatures.ts";
import type { DocumentCitation } from "../record/citation.ts";
import { MOST_PAIRS, signRoughly } from "./candidates.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import type { Sighting } from "./exports.ts";
import type { KnownDocuments } from "./known-documents.ts";

/** A record beside one of the citations that a document has had. */
export interface Pairing {
  arrival: Arrival;
  document: KnownDocument;
  citation: DocumentCitation;
  cited: FoldedCitation;
  likeness: CitationLikeness;
}

export function isForeign({ record }: Arrival): boolean {
  return record.origin.sent !== undefined;
}

export function isUntouched({ record }: Arrival, { digests }: KnownDocument): boolean {
  return digests.includes(record.origin.sent?.digest ?? "");
}

export function hasId({ identifier, key }: Arrival, document: KnownDocument): boolean {
  if (identifier.kind === "derived") return false;
  return document.identifiers.some((one) => one.key === identifier.key || one.key === key);
}

/** Whether a catalogue's number for a record is the document's, whatever library's code stands before either. */
export function hasSerial(arrival: Arrival, { identifiers: [theirs] }: KnownDocument): boolean {
  const ours = arrival.identifier;
  const areOwn = [ours, theirs].every(({ kind }) => kind === "local" || kind === "agency");
  return isForeign(arrival) && areOwn && ours.serial === theirs.serial;
}

export function isOneFormat({ arrival, document }: Pairing): boolean {
  return document.profile === arrival.record.origin.source.profile;
}

export function isIdentical({ arrival, citation }: Pairing): boolean {
  const names = Object.keys(arrival.citation) as (keyof DocumentCitation)[];
  return names.every((name) => arrival.citation[name] === citation[name]);
}

/** Compares some records with each of a document's citations, where that `isWorthwhile`. */
function compared(
  document: KnownDocument,
  arrivals: Iterable<Arrival>,
  isWorthwhile: (arrival: Arrival, cited: FoldedCitation) => boolean,
): Pairing[] {
  const pairings: Pairing[] = [];
  for (const citation of document.citations) {
    const cited = new FoldedCitation(citation);
    for (const arrival of arrivals) {
      if (isWorthwhile(arrival, cited))
        pairings.push({ arrival, document, citation, cited, likeness: compareCitations(arrival, cited) });
    }
  }
  return pairings;
}

/** The pairs that share an identifier, a digest or a good part of a citation. */
export function pairingsOf(arrivals: Arrival[], known: KnownDocuments): Pairing[] {
  return Array.from(known.candidatesFor(arrivals), ([document, sharing]) =>
    compared(
      document,
      sharing,
      (arrival, cited) =>
        hasId(arrival, document) ||
        hasSerial(arrival, document) ||
        isUntouched(arrival, document) ||
        couldBeOne(arrival, cited),
    ),
  ).flat();
}

/** Further pairs, between the records that a whole export has changed or added and the documents that it lacks. */
export function roughPairingsOf(arrivals: Arrival[], missing: KnownDocument[], found: readonly Pairing[]): Pairing[] {
  if (missing.length === 0) return [];
  const paired = groupBy(found, ({ citation }) => citation);
  const isFurther = (arrival: Arrival, cited: FoldedCitation): boolean => {
    const { abstract } = cited.citation;
    if (paired.get(cited.citation)?.some((one) => one.arrival === arrival)) return false;
    return (
      areFaintlyAlike(arrival, cited) ||
      couldBeOne(arrival, cited) ||
      (abstract !== undefined && abstract === arrival.citation.abstract)
    );
  };
  const documents = signAll(missing, ({ citations }, sign) => {
    for (const citation of citations) signRoughly(new FoldedCitation(citation), sign);
  });
  const candidates = sharingKeys(signAll(arrivals, signRoughly), [documents], MOST_PAIRS.rough);
  return Array.from(candidates, ([document, sharing]) => compared(document, sharing, isFurther)).flat();
}

/** Whether a pair is plainly one document, whoever sent the record. */
export function isSighting({ arrival, document, likeness }: Pairing): boolean {
  const { title, disagreements, sameLink } = likeness;
  const isConfirmed =
    disagreements.length === 0 ||
    (document.registered?.poorlyRead && !disagreements.includes("author")) ||
    sameLink ||
    hasId(arrival, document);
  return isUntouched(arrival, document) || ((title === "equal" || title === "slip") && isConfirmed);
}

export function sightingOf({ arrival, document, citation, likeness: { abstract } }: Pairing): Sighting {
  const [ours, theirs] = [arrival.citation.descriptors, citation.descriptors];
  const hasOwnKeywords =
    abstract === "none" && Boolean(ours && theirs) && ours !== theirs && !document.registered?.poorlyRead;
  const cataloguedAnew = abstract === "other" || hasOwnKeywords;
  return { arrival, document, untouched: isUntouched(arrival, document), cataloguedAnew };
}
