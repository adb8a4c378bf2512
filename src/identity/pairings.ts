// Each record beside the documents that it could be, and what the rules make of each pair.
import { groupBy } from "../collections/groups.ts";
import type { DocumentCitation } from "../record/citation.ts";
import { MOST_PAIRS, signRoughly } from "./candidates.ts";
import {
  areFaintlyAlike,
  type CitationLikeness,
  compareCitations,
  couldBeOne,
  distanceBetween,
} from "./citation-likeness.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import type { Evidence } from "./evidence.ts";
import type { Exports, Sighting } from "./exports.ts";
import { FoldedCitation } from "./folded-citation.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import type { KnownDocuments } from "./known-documents.ts";
import { sameTitle, type Verdict, verdictOn } from "./rules.ts";
import type { RunTitles } from "./run-titles.ts";
import { sharingKeys, signAll } from "./signatures.ts";
import { areMisspelt, plainWords } from "./title-likeness.ts";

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
        pairings.push({ arrival, document, citation, likeness: compareCitations(arrival, cited) });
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
      (arrival, cited) => hasId(arrival, document) || isUntouched(arrival, document) || couldBeOne(arrival, cited),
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

function evidenceFor(pairing: Pairing, exports: Exports, titles: RunTitles): Evidence {
  const { arrival, document, citation, likeness } = pairing;
  const { follows, whole, catalogue, renumbered } = exports.between(arrival, document);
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
  const gainedAbstract = isOneFormat && !citation.abstract && arrival.citation.abstract;
  const mayBeAnothersAbstract =
    likeness.reworded ||
    likeness.abstract === "other" ||
    (gainedAbstract && likeness.commonplace && !likeness.byPersons);
  const isInUse = (word: string): boolean => titles.hasElsewhere(word, arrival);
  // Spreading both into a new object would take longer than all the rest.
  return Object.assign(likeness, {
    changes: likeness.changes + (lostAbstract ? 1 : 0),
    untouched: isUntouched(arrival, document),
    sameId,
    looseId: isForeign(arrival) && (ours.kind === "label" || (ours.kind === "local" && !sameSource)),
    keptApart: !sameId && areOwn && sameSource && !isDealtAnew,
    wholeExport: whole && sameSource,
    catalogue: catalogue && sameSource,
    misspelt:
      whole &&
      likeness.nearlySpelt &&
      !sameTitle(likeness) &&
      areMisspelt(arrival.words, plainWords(citation.title), isInUse),
    namesakeAbstract: Boolean(mayBeAnothersAbstract) && titles.hasNamesake(arrival),
    sameSource,
    identical: isIdentical(pairing),
    otherForm: isOneFormat && isOtherForm(pairing),
    keptOut: Boolean(document.suppressed || document.registered?.deleted),
    awaited: document.awaited ?? false,
    poorlyRead: document.registered?.poorlyRead ?? false,
  });
}

/**
 * What brings a pair nearer than its citations alone do. An unchanged citation outweighs an identifier, unless that is
 * a lasting one and the citations agree but for the year: so a number follows its citation when its key passes to another record.
 */
const NEARER = { untouched: 100, confirmedId: 60, identical: 50, id: 2, looseId: 0.5, source: 0.25, sameKey: 0.01 };

function distanceOf({ arrival, document, citation }: Pairing, evidence: Evidence): number {
  const { untouched, identical, sameId, looseId, sameSource, disagreements, abstract } = evidence;
  const contradictions =
    disagreements.length / 2 +
    Number(abstract === "other" || evidence.reworded) +
    Number(!sameTitle(evidence) && !evidence.misspelt);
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

export function judge(pairing: Pairing, exports: Exports, titles: RunTitles): Judgement {
  const { arrival, document, citation, likeness } = pairing;
  const evidence = evidenceFor(pairing, exports, titles);
  // A centre's own A110 is never replaced unless the editor says so.
  const isOpen = isForeign(arrival) || evidence.sameId;
  const { verdict, reason } = isOpen ? verdictOn(evidence) : { verdict: "different" as const, reason: "its own A110" };
  return {
    arrival,
    document,
    citation,
    likeness,
    evidence,
    verdict,
    reason,
    distance: verdict === "different" ? 0 : distanceOf(pairing, evidence),
  };
}
