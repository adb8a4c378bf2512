// Each record beside the documents that it could be, and what the rules make of each pair.
import type { DocumentCitation } from "../record/citation.ts";
import { citationKeys, exactKeys, roughKeys, sharingKeys } from "./candidates.ts";
import { type CitationLikeness, compareCitations, couldBeOne, distanceBetween } from "./citation-likeness.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import type { Evidence } from "./evidence.ts";
import type { Exports, Sighting } from "./exports.ts";
import { type Identifier, ofTwoAgencies } from "./identifier-kinds.ts";
import { sameTitle, type Verdict, verdictOn } from "./rules.ts";

/** A record beside one of the citations that a document has had. */
export interface Pairing {
  arrival: Arrival;
  document: KnownDocument;
  citation: DocumentCitation;
  likeness: CitationLikeness;
}

export interface Judgement extends Pairing {
  evidence: Evidence;
  verdict: Verdict;
  reason: string;
  /** Of several records that could be one document, the one with the least is. */
  distance: number;
}

export function isForeign({ record }: Arrival): boolean {
  return record.origin.sent !== undefined;
}

export function isUntouched({ record }: Arrival, { digests }: KnownDocument): boolean {
  return digests.includes(record.origin.sent?.digest ?? "");
}

function hasId({ identifier, key }: Arrival, document: KnownDocument): boolean {
  if (identifier.kind === "derived") return false;
  return document.identifiers.some((one) => one.key === identifier.key || one.key === key);
}

export function isIdentical({ arrival, citation }: Pairing): boolean {
  return Object.entries(arrival.citation).every(([name, text]) => text === citation[name as keyof DocumentCitation]);
}

function compared(candidates: Map<Arrival, Set<KnownDocument>>): Pairing[] {
  const pairings: Pairing[] = [];
  for (const [arrival, documents] of candidates) {
    for (const document of documents) {
      for (const citation of document.citations) {
        if (!hasId(arrival, document) && !couldBeOne(arrival.citation, citation)) continue;
        pairings.push({ arrival, document, citation, likeness: compareCitations(arrival.citation, citation) });
      }
    }
  }
  return pairings;
}

/** A catalogue's own number outlasts a change of the code in front of it. */
function localNumber({ kind, serial }: Identifier): string[] {
  return kind === "local" || kind === "agency" ? [`#${serial}`] : [];
}

/** The pairs that share an identifier, a digest or a good part of a citation. */
export function pairingsOf(arrivals: Arrival[], known: Iterable<KnownDocument>): Pairing[] {
  const ofArrival = ({ citation, identifier, key, record }: Arrival): string[] =>
    citationKeys(citation).concat(
      exactKeys([identifier.key, key, ...localNumber(identifier), record.origin.sent?.digest ?? key]),
    );
  const ofDocument = ({ citations, identifiers, digests }: KnownDocument): string[] =>
    citations
      .flatMap(citationKeys)
      .concat(exactKeys([...identifiers.map(({ key }) => key), ...localNumber(identifiers[0]), ...digests]));
  return compared(sharingKeys(arrivals, ofArrival, known, ofDocument));
}

/** Further pairs, between the records that a whole export has changed or added and the documents that it lacks. */
export function roughPairingsOf(arrivals: Arrival[], missing: KnownDocument[], found: readonly Pairing[]): Pairing[] {
  const candidates = sharingKeys(
    missing.length > 0 ? arrivals : [],
    ({ citation }) => roughKeys(citation),
    missing,
    ({ citations }) => citations.flatMap(roughKeys),
  );
  for (const { arrival, document } of found) candidates.get(arrival)?.delete(document);
  return compared(candidates);
}

/** The pairs that are plainly one document, whoever sent the record. */
export function sightingsIn(pairings: readonly Pairing[]): Sighting[] {
  return pairings.flatMap(({ arrival, document, citation, likeness }) => {
    const { title, disagreements, abstract, sameLink } = likeness;
    const untouched = isUntouched(arrival, document);
    const isPoorlyRead = document.registered?.poorlyRead ?? false;
    const isConfirmed =
      disagreements.length === 0 ||
      (isPoorlyRead && !disagreements.includes("author")) ||
      sameLink ||
      hasId(arrival, document);
    if (!untouched && !((title === "equal" || title === "slip") && isConfirmed)) return [];
    const [ours, theirs] = [arrival.citation.descriptors, citation.descriptors];
    const hasOwnKeywords = abstract === "none" && Boolean(ours && theirs) && ours !== theirs && !isPoorlyRead;
    const cataloguedAnew = abstract === "other" || hasOwnKeywords;
    return { arrival, document, untouched, cataloguedAnew };
  });
}

function isOtherForm({ arrival, document, citation }: Pairing): boolean {
  const types = [arrival.record.documentType, document.type];
  const addresses = [arrival.citation, citation].map(({ remarks = "" }) => /^https?:\S+/.exec(remarks)?.[0]);
  const differ = ([a, b]: (string | undefined)[]): boolean => a !== undefined && b !== undefined && a !== b;
  return differ(types) || differ(addresses) || Boolean(arrival.citation.volume) !== Boolean(citation.volume);
}

function evidenceFor(pairing: Pairing, exports: Exports): Evidence {
  const { arrival, document, citation, likeness } = pairing;
  const { follows, whole, renumbered } = exports.between(arrival, document);
  const [ours, theirs] = [arrival.identifier, document.identifiers[0]];
  const areOwn = [ours, theirs].every(({ kind }) => kind === "local" || kind === "agency");
  // A MARC record that gains or changes its library's code keeps its number in that library.
  const isRecoded = isForeign(arrival) && areOwn && follows && ours.serial === theirs.serial;
  // In an export whose keys have been dealt out anew, a shared key is chance.
  const isDealtAnew = isForeign(arrival) && renumbered && whole;
  const sameId = (hasId(arrival, document) || isRecoded) && !isDealtAnew;
  const isOneAgency = ours.kind === "agency" && ours.prefix === theirs.prefix;
  const sameSource = isOneAgency || (follows && (isRecoded || !ofTwoAgencies(ours, theirs)));
  // A source adds abstracts, but seldom takes one away except by changing its format.
  const isOneFormat = document.profile === arrival.record.origin.source.profile;
  const lostAbstract = isOneFormat && citation.abstract && !arrival.citation.abstract;
  return {
    ...likeness,
    changes: likeness.changes + (lostAbstract ? 1 : 0),
    untouched: isUntouched(arrival, document),
    sameId,
    looseId: isForeign(arrival) && (ours.kind === "label" || (ours.kind === "local" && !sameSource)),
    keptApart: !sameId && areOwn && sameSource && !isDealtAnew,
    wholeExport: whole && sameSource,
    sameSource,
    identical: isIdentical(pairing),
    otherForm: isOneFormat && isOtherForm(pairing),
    awaited: document.awaited ?? false,
    poorlyRead: document.registered?.poorlyRead ?? false,
  };
}

/**
 * What brings a pair nearer than its citations alone do. An unchanged citation outweighs an identifier, unless that is
 * a lasting one and the citations agree but for the year: so a number follows its citation when its key passes to another record.
 */
const NEARER = { untouched: 100, confirmedId: 60, identical: 50, id: 2, looseId: 0.5, source: 0.25, sameKey: 0.01 };

function distanceOf({ arrival, document, citation }: Pairing, evidence: Evidence): number {
  const { untouched, identical, sameId, looseId, sameSource, disagreements, abstract } = evidence;
  const contradictions = disagreements.length / 2 + Number(abstract === "other") + Number(!sameTitle(evidence));
  const isConfirmed = sameTitle(evidence) && abstract !== "other" && disagreements.every((one) => one === "year");
  const nearer = [
    untouched && NEARER.untouched,
    sameId && !looseId && isConfirmed && NEARER.confirmedId,
    identical && NEARER.identical,
    sameId && (looseId ? NEARER.looseId : NEARER.id),
    sameSource && NEARER.source,
    arrival.key === document.key && NEARER.sameKey,
  ];
  const apart = distanceBetween(arrival.citation, citation) + contradictions;
  return nearer.reduce((distance: number, step) => distance - (step || 0), apart);
}

export function judge(pairing: Pairing, exports: Exports): Judgement {
  const evidence = evidenceFor(pairing, exports);
  // A centre's own A110 is never replaced unless the editor says so.
  const isOpen = isForeign(pairing.arrival) || evidence.sameId;
  const { verdict, reason } = isOpen ? verdictOn(evidence) : { verdict: "different" as const, reason: "its own A110" };
  return {
    ...pairing,
    evidence,
    verdict,
    reason,
    distance: verdict === "different" ? 0 : distanceOf(pairing, evidence),
  };
}
