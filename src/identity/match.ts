import { addTo, groupBy } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import { differingFields } from "../record/comparison.ts";
import { Claims } from "./claims.ts";
import { withdrawContested } from "./contests.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import { Exports, type Sighting } from "./exports.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import { type Judgement, judge, surroundingsIn } from "./judgements.ts";
import type { KnownDocuments } from "./known-documents.ts";
import {
  isForeign,
  isIdentical,
  isSighting,
  isUntouched,
  type Pairing,
  pairingsOf,
  roughPairingsOf,
  sightingOf,
} from "./pairings.ts";
import { mayBeOneDocument } from "./rules.ts";

/** What became of the records of a run. One that is in neither `same` nor `unsure` is a new document. */
export interface Matches {
  same: Map<Arrival, KnownDocument>;
  unsure: Map<Arrival, { document: KnownDocument; reason: string; sameId: boolean }>;
  /** The registered documents that another centre may have sent again as this record. */
  twins: Map<Arrival, KnownDocument[]>;
  exports: Exports;
}

const fileOf = ({ arrival }: Pairing): string => arrival.file;

/** Most records of a run are published and unchanged, and need no comparing. */
function isPlainly(arrival: Arrival, document: KnownDocument): boolean {
  if (!document.registered) return false;
  if (isForeign(arrival)) return isUntouched(arrival, document) && !document.registered.poorlyRead;
  const [{ title, authors, year }] = document.citations;
  return title === arrival.citation.title && authors === arrival.citation.authors && year === arrival.citation.year;
}

/** Whether a record may take a document's A110 without a question: not if it is another centre's record of it. */
function mayClaim({ arrival, document, evidence }: Judgement, rivals: readonly Arrival[]): boolean {
  const { untouched, identical, sameId, looseId, sameSource } = evidence;
  const isOtherAgency = !sameId && ofTwoAgencies(arrival.identifier, document.identifiers[0]);
  if (untouched || (identical && !isOtherAgency)) return true;
  if (rivals.length === 0) return sameId || sameSource || !(document.registered || document.source);
  return (
    (sameSource && document.source !== undefined) || (sameId && (!looseId || arrival.record.origin.withdrawn === true))
  );
}

/** Whether the editor has parted this record from a document, by making it one of the others that it fits as well. */
function wasParted(own: Judgement, others: Judgement[], partedFrom: ReadonlyMap<string, string[]>): boolean {
  const parted = partedFrom.get(own.document.key);
  const fitsAsWell = ({ verdict, evidence }: Judgement): boolean =>
    verdict === "same" &&
    (evidence.untouched ||
      (!isForeign(own.arrival) && evidence.title === "equal" && evidence.disagreements.length === 0));
  return parted !== undefined && others.some((other) => parted.includes(other.document.key) && fitsAsWell(other));
}

/** What each differing field adds to the distance of a pair whose citations are the same. */
const PER_FIELD = 0.02;

/** A catalogue may have two records with one citation. A record is nearer to the one whose other fields it has too. */
function partCopies(ofOneRecord: Judgement[], known: KnownDocuments): void {
  const copies = ofOneRecord.filter(({ evidence }) => evidence.identical && !evidence.untouched);
  for (const copy of copies.length > 1 ? copies : []) {
    const submitted = known.submittedAs(copy.document.key);
    const tags = submitted ? differingFields(submitted, copy.arrival.record) : [];
    copy.distance += PER_FIELD * tags.filter((tag) => tag !== "A110").length;
  }
}

/** What remains to be asked about the records that are not plainly a published document. */
function openQuestions(judged: Judgement[], claims: Claims): Pick<Matches, "unsure" | "twins"> {
  const unsure: Matches["unsure"] = new Map();
  const twins: Matches["twins"] = new Map();
  for (const one of judged) {
    const { arrival, document, evidence, verdict, reason } = one;
    const own = claims.same.get(arrival);
    if (own?.number || own === document) continue;
    // An identifier cannot pass to another record, even if another file has the document that it belongs to.
    const isDespiteOthers =
      !isForeign(arrival) || evidence.wholeExport || (evidence.sameId && (!evidence.looseId || evidence.sameAuthor));
    const isFree = claims.on(document).length === 0 || (isDespiteOthers && !claims.isTaken(one));
    if ((evidence.sameId || evidence.sameSource) && isFree && !own && !unsure.has(arrival) && verdict === "unsure")
      unsure.set(arrival, { document, reason, sameId: evidence.sameId });

    const isOtherCentre = !isForeign(arrival) && ofTwoAgencies(arrival.identifier, document.identifiers[0]);
    const isOtherSource = !claims.isTaken(one) && (!evidence.sameSource || (verdict === "same" && !own));
    const isAlike = mayBeOneDocument(evidence) || (verdict === "same" && !own);
    if (document.registered && (isOtherCentre || isOtherSource) && isAlike) addTo(twins, arrival, document);
  }
  return { unsure, twins };
}

/**
 * Pairs the records of a run with the known documents, the nearest pairs first. `partedFrom` has, for a document, the
 * keys of those that the editor has said are not it.
 */
export function matchDocuments(
  arrivals: readonly Arrival[],
  known: KnownDocuments,
  context: { exports: Readonly<Record<string, string>>; partedFrom: ReadonlyMap<string, string[]> },
): Matches {
  const claims = new Claims();
  const sightings: Sighting[] = [];
  for (const arrival of arrivals) {
    const document = known.get(arrival.key);
    if (!document || context.partedFrom.has(arrival.key) || !isPlainly(arrival, document)) continue;
    claims.add(arrival, document);
    sightings.push({ arrival, document, untouched: true, cataloguedAnew: false });
  }

  const open = known.isEmpty ? [] : arrivals.filter((arrival) => !claims.same.has(arrival));
  const pairings = pairingsOf(open, known);
  const sighted = pairings.filter(isSighting);
  const exports = new Exports(context.exports, known, arrivals, sightings.concat(sighted.map(sightingOf)));
  const exact = pairings.filter((one) => isUntouched(one.arrival, one.document) || isIdentical(one));
  const fitted = sighted.filter(({ arrival, document }) => !claims.isIn(arrival.file, document));
  const found = new Set(exact.concat(fitted).map(({ arrival }) => arrival));
  const exactIn = groupBy(exact, fileOf);
  const changed = groupBy(
    open.filter((arrival) => !found.has(arrival) && isForeign(arrival)),
    ({ file }) => file,
  );
  const rough = Array.from(changed, ([file, inFile]) => {
    const repeated = new Set(exactIn.get(file)?.map(({ document }) => document));
    const missing = [...new Set([...exports.wholeIn(file), ...known.awaited()])]
      .flatMap((key) => known.get(key) ?? [])
      .filter((document) => !repeated.has(document) && !claims.isIn(file, document));
    return roughPairingsOf(inFile, missing, pairings);
  });

  const plainIn = groupBy(sighted, fileOf);
  const arrivalsIn = groupBy(arrivals, ({ file }) => file);
  const judged = Array.from(groupBy(pairings.concat(...rough), fileOf), ([file, own]) => {
    const surroundings = surroundingsIn(arrivalsIn.get(file) ?? [], plainIn.get(file) ?? []);
    return own.map((pairing) => judge(pairing, exports, surroundings));
  }).flat();
  const judgedFor = groupBy(judged, ({ arrival }) => arrival);
  for (const own of judgedFor.values()) partCopies(own, known);
  judged.sort(
    (a, b) =>
      a.distance - b.distance ||
      compareText(a.arrival.key + a.document.key, b.arrival.key + b.document.key) ||
      compareText(a.arrival.file, b.arrival.file),
  );

  const possible = judged.filter(
    (one) => one.verdict === "same" && !wasParted(one, judgedFor.get(one.arrival) ?? [], context.partedFrom),
  );
  const accepted: Judgement[] = [];
  for (const one of possible) {
    if (claims.same.has(one.arrival) || claims.isTaken(one) || !mayClaim(one, claims.on(one.document))) continue;
    claims.add(one.arrival, one.document);
    accepted.push(one);
  }
  withdrawContested(
    accepted,
    judged.filter(({ verdict }) => verdict === "same" || verdict === "unsure"),
    claims,
  );
  return { same: claims.same, exports, ...openQuestions(judged, claims) };
}
