import { addTo } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { DocumentCitation } from "../record/citation.ts";
import { citationKeys, exactKeys, sharingKeys } from "./candidates.ts";
import { type CitationLikeness, closeness, compareCitations, couldBeOne } from "./citation-likeness.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import { Exports, type Sighting } from "./exports.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import { type Evidence, IDENTITY_RULES, mayBeOneDocument, type Verdict } from "./rules.ts";

/** A record beside one of the citations that a document has had. */
interface Pairing {
  arrival: Arrival;
  document: KnownDocument;
  citation: DocumentCitation;
  likeness: CitationLikeness;
}

interface Judged extends Pairing {
  evidence: Evidence;
  rule: number;
  verdict: Verdict;
  closeness: number;
}

/** What became of the records of a run. One that is in neither `same` nor `unsure` is a new document. */
export interface Matches {
  same: Map<Arrival, KnownDocument>;
  unsure: Map<Arrival, { document: KnownDocument; reason: string; sameId: boolean }>;
  /** The known documents that another centre may have sent again as this record. */
  twins: Map<Arrival, KnownDocument[]>;
  /** The records that are each document. */
  claims: Map<KnownDocument, Arrival[]>;
  exports: Exports;
}

const isForeign = ({ record }: Arrival): boolean => record.origin.sent !== undefined;
const isUntouched = ({ record }: Arrival, { digests }: KnownDocument): boolean =>
  digests.includes(record.origin.sent?.digest ?? "");

/** Most records of a run are published and unchanged, and need no comparing. */
function isPlainly(arrival: Arrival, document: KnownDocument): boolean {
  if (!document.registered) return false;
  if (isForeign(arrival)) return isUntouched(arrival, document) && !document.registered.poorlyRead;
  const [{ title, authors, year }] = document.citations;
  return title === arrival.citation.title && authors === arrival.citation.authors && year === arrival.citation.year;
}

function hasId({ identifier, key }: Arrival, document: KnownDocument): boolean {
  if (identifier.kind === "derived") return false;
  return document.identifiers.some((one) => one.key === identifier.key || one.key === key);
}

function pairingsOf(arrivals: Arrival[], known: Iterable<KnownDocument>): Pairing[] {
  const candidates = sharingKeys(
    arrivals,
    ({ citation, identifier, key, record }) =>
      citationKeys(citation).concat(exactKeys([identifier.key, key, record.origin.sent?.digest ?? key])),
    known,
    ({ citations, identifiers, digests }) =>
      citations.flatMap(citationKeys).concat(exactKeys([...identifiers.map(({ key }) => key), ...digests])),
  );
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

function sightingsIn(pairings: readonly Pairing[]): Sighting[] {
  return pairings.flatMap(({ arrival, document, citation, likeness }) => {
    const { title, disagreements, abstract, sameLink } = likeness;
    const untouched = isUntouched(arrival, document);
    const isConfirmed = disagreements.length === 0 || sameLink || hasId(arrival, document);
    if (!untouched && !((title === "equal" || title === "slip") && isConfirmed)) return [];
    const [ours, theirs] = [arrival.citation.descriptors, citation.descriptors];
    const cataloguedAnew = abstract === "other" || (abstract === "none" && Boolean(ours && theirs) && ours !== theirs);
    return { arrival, document, untouched, cataloguedAnew };
  });
}

function evidenceFor({ arrival, document, citation, likeness }: Pairing, exports: Exports): Evidence {
  const succession = exports.between(arrival, document);
  const [ours, theirs] = [arrival.identifier, document.identifiers[0]];
  const areOwn = [ours, theirs].every(({ kind }) => kind === "local" || kind === "agency");
  // A MARC record that gains or changes its library's code keeps its number in that library.
  const isRecoded = areOwn && succession.follows && ours.serial === theirs.serial && likeness.title !== "unlike";
  const sameId = hasId(arrival, document) || (isForeign(arrival) && isRecoded);
  const oneAgency = ours.kind === "agency" && ours.prefix === theirs.prefix;
  const sameSource = oneAgency || (succession.follows && (sameId || !ofTwoAgencies(ours, theirs)));
  const names = Object.keys(arrival.citation) as (keyof DocumentCitation)[];
  return {
    ...likeness,
    untouched: isUntouched(arrival, document),
    sameId,
    looseId:
      ours.kind === "label" || succession.renumbered || (ours.kind === "local" && !sameSource && isForeign(arrival)),
    keptApart: !sameId && areOwn && sameSource && ours.prefix === theirs.prefix && !succession.renumbered,
    wholeExport: succession.whole && sameSource,
    sameSource,
    identical: names.every((name) => arrival.citation[name] === citation[name]),
    poorlyRead: document.registered?.poorlyRead ?? false,
  };
}

function judge(pairing: Pairing, exports: Exports): Judged {
  const { arrival, document, citation } = pairing;
  const evidence = evidenceFor(pairing, exports);
  const rule = IDENTITY_RULES.findIndex(([, , fits]) => fits(evidence));
  // A centre's own A110 is never replaced unless the editor says so.
  const isOpen = isForeign(arrival) || evidence.sameId;
  const verdict = rule >= 0 && isOpen ? IDENTITY_RULES[rule][0] : "different";
  const sameKey = Number(arrival.key === document.key);
  return {
    ...pairing,
    evidence,
    rule,
    verdict,
    closeness: verdict === "different" ? 0 : closeness(arrival.citation, citation) + sameKey,
  };
}

/** Whether a record may take a document's A110 without a question: not if it is another centre's record of it. */
function mayClaim({ arrival, document, evidence }: Judged, rivals: readonly Arrival[]): boolean {
  if (evidence.untouched || rivals.some(({ key }) => key === arrival.key && !evidence.looseId)) return true;
  if (rivals.length > 0) return (evidence.sameSource && document.source !== undefined) || evidence.identical;
  return evidence.sameId || evidence.sameSource || evidence.identical || !(document.registered || document.source);
}

/** Pairs the records of a run with the known documents, the surest pairs first. A file has each document once. */
export function matchDocuments(
  arrivals: readonly Arrival[],
  known: ReadonlyMap<string, KnownDocument>,
  context: { exports: Readonly<Record<string, string>>; parted: ReadonlySet<string> },
): Matches {
  const same: Matches["same"] = new Map();
  const claims: Matches["claims"] = new Map();
  const claim = (arrival: Arrival, document: KnownDocument): void => {
    same.set(arrival, document);
    addTo(claims, document, arrival);
  };
  const sightings: Sighting[] = [];
  for (const arrival of arrivals) {
    const document = known.get(arrival.key);
    if (!document || context.parted.has(arrival.key) || !isPlainly(arrival, document)) continue;
    claim(arrival, document);
    sightings.push({ arrival, document, untouched: true, cataloguedAnew: false });
  }

  const open = known.size > 0 ? arrivals.filter((arrival) => !same.has(arrival)) : [];
  const pairings = pairingsOf(open, known.values());
  const exports = new Exports(context.exports, known.values(), arrivals, sightings.concat(sightingsIn(pairings)));
  // Of two documents that fit equally well, the one that the editor has parted from the other is meant.
  const isParted = ({ document, evidence }: Judged): number =>
    Number(context.parted.has(document.key) && (evidence.untouched || evidence.sameId));
  const judged = pairings
    .map((pairing) => judge(pairing, exports))
    .sort(
      (a, b) =>
        a.rule - b.rule ||
        Number(b.evidence.sameSource) - Number(a.evidence.sameSource) ||
        isParted(a) - isParted(b) ||
        b.closeness - a.closeness ||
        compareText(a.arrival.key + a.document.key, b.arrival.key + b.document.key) ||
        compareText(a.arrival.file, b.arrival.file),
    );

  const isTaken = ({ arrival, document }: Judged): boolean =>
    (claims.get(document) ?? []).some(
      ({ file, record }) => file === arrival.file && record.origin.withdrawn === arrival.record.origin.withdrawn,
    );
  for (const one of judged) {
    if (one.verdict !== "same" || same.has(one.arrival) || isTaken(one)) continue;
    if (mayClaim(one, claims.get(one.document) ?? [])) claim(one.arrival, one.document);
  }

  const unsure: Matches["unsure"] = new Map();
  const twins: Matches["twins"] = new Map();
  for (const one of judged) {
    const { arrival, document, evidence, verdict, rule } = one;
    if (same.get(arrival)?.number || same.get(arrival) === document) continue;
    const isDoubted = verdict === "unsure" && (evidence.sameId || evidence.sameSource);
    // A centre's own A110 cannot pass to another record, even if the document that has it is still in the file.
    const isFree = !claims.has(document) || (!isForeign(arrival) && !isTaken(one));
    if (isDoubted && isFree && !same.has(arrival) && !unsure.has(arrival)) {
      unsure.set(arrival, { document, reason: IDENTITY_RULES[rule][1], sameId: evidence.sameId });
    }
    const isOtherCentre = ofTwoAgencies(arrival.identifier, document.identifiers[0]) && !isForeign(arrival);
    const isOtherSource = isOtherCentre || (!evidence.sameSource && !isTaken(one));
    const wasRefused = verdict === "same" && !same.has(arrival) && !isTaken(one);
    if (document.registered && (wasRefused || isOtherSource) && mayBeOneDocument(evidence))
      addTo(twins, arrival, document);
  }
  return { same, unsure, twins, claims, exports };
}
