import { addTo, groupBy } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import { Exports, type Sighting } from "./exports.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import {
  isForeign,
  isIdentical,
  isUntouched,
  type Judgement,
  judge,
  pairingsOf,
  roughPairingsOf,
  sightingsIn,
} from "./pairings.ts";
import { mayBeOneDocument, sameTitle } from "./rules.ts";

/** What became of the records of a run. One that is in neither `same` nor `unsure` is a new document. */
export interface Matches {
  same: Map<Arrival, KnownDocument>;
  unsure: Map<Arrival, { document: KnownDocument; reason: string; sameId: boolean }>;
  /** The registered documents that another centre may have sent again as this record. */
  twins: Map<Arrival, KnownDocument[]>;
  exports: Exports;
}

/** Which record is which document so far. A file has each document once. */
class Claims {
  readonly same = new Map<Arrival, KnownDocument>();
  readonly #claimants = new Map<KnownDocument, Arrival[]>();

  add(arrival: Arrival, document: KnownDocument): void {
    this.same.set(arrival, document);
    addTo(this.#claimants, document, arrival);
  }

  withdraw(arrival: Arrival, document: KnownDocument): void {
    this.same.delete(arrival);
    this.#claimants.set(
      document,
      this.on(document).filter((other) => other !== arrival),
    );
  }

  on(document: KnownDocument): readonly Arrival[] {
    return this.#claimants.get(document) ?? [];
  }

  /** Whether another record of this one's file is the document. A source's deletion may stand beside the record. */
  isTaken({ arrival, document }: Judgement): boolean {
    return this.on(document).some(
      ({ file, record }) => file === arrival.file && record.origin.withdrawn === arrival.record.origin.withdrawn,
    );
  }
}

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
  return (sameSource && document.source !== undefined) || (sameId && !looseId);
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

/** Of two pairs whose distances differ by less than this, the nearer may be so by chance. */
const TOO_CLOSE = 0.75;

/** The same, where the other pair's record has been given a document of its own: then the two may have changed places. */
const TIED = 0.05;

function restsOnLikeness({ evidence, verdict }: Judgement): boolean {
  const { untouched, identical, sameId, sameLink, poorlyRead } = evidence;
  return verdict === "same" && !(untouched || identical || sameId || sameLink || poorlyRead);
}

/** Takes back each claim that rests on likeness alone, where another record or document fits as well. */
function withdrawContested(accepted: Judgement[], possible: Judgement[], claims: Claims): void {
  const byDocument = groupBy(possible, ({ document }) => document);
  const byArrival = groupBy(possible, ({ arrival }) => arrival);
  const byLikeness = accepted.filter(restsOnLikeness);
  const unproven = new Map(byLikeness.map((one) => [one.arrival, one]));
  for (const own of byLikeness) {
    if (own.verdict !== "same") continue;
    const isNear = ({ distance, evidence }: Judgement): boolean =>
      distance - own.distance < TOO_CLOSE && (sameTitle(evidence) || !sameTitle(own.evidence));
    const contests = (other: Judgement): boolean => {
      if (other.arrival === own.arrival || other.arrival.file !== own.arrival.file) return false;
      if (!claims.same.has(other.arrival)) return other.verdict === "same" || isNear(other);
      return unproven.has(other.arrival) && other.distance - own.distance < TIED;
    };
    const rivals = [
      ...(byDocument.get(own.document) ?? []).filter(contests),
      ...(byArrival.get(own.arrival) ?? []).filter(
        (other) => other.document.number && claims.on(other.document).length === 0 && isNear(other),
      ),
    ];
    if (rivals.length === 0) continue;
    const doubted = [own, ...rivals.flatMap(({ arrival }) => unproven.get(arrival) ?? [])];
    for (const { arrival, document } of doubted) claims.withdraw(arrival, document);
    for (const one of [...doubted, ...rivals])
      Object.assign(one, { verdict: "unsure", reason: "another record is nearly as like it" });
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
    // A centre's own A110 cannot pass to another record, even if another file has the document that it belongs to.
    const isFree = claims.on(document).length === 0 || (!isForeign(arrival) && !claims.isTaken(one));
    const isDoubted = verdict === "unsure" && (evidence.sameId || evidence.sameSource);
    if (isDoubted && isFree && !own && !unsure.has(arrival))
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
  known: ReadonlyMap<string, KnownDocument>,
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

  const open = known.size > 0 ? arrivals.filter((arrival) => !claims.same.has(arrival)) : [];
  const pairings = pairingsOf(open, known.values());
  const exports = new Exports(context.exports, known.values(), arrivals, sightings.concat(sightingsIn(pairings)));
  const exact = pairings.filter((one) => isUntouched(one.arrival, one.document) || isIdentical(one));
  const found = new Set(exact.flatMap(({ arrival, document }) => [arrival, document]));
  const changed = groupBy(
    open.filter((arrival) => !found.has(arrival) && isForeign(arrival)),
    ({ file }) => file,
  );
  const rough = Array.from(changed, ([file, inFile]) => {
    const missing = exports
      .wholeIn(file)
      .filter((document) => !found.has(document) && claims.on(document).length === 0);
    return roughPairingsOf(inFile, missing, pairings);
  });

  const judged = pairings.concat(...rough).map((pairing) => judge(pairing, exports));
  const judgedFor = groupBy(judged, ({ arrival }) => arrival);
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
    judged.filter(({ verdict }) => verdict !== "different"),
    claims,
  );
  return { same: claims.same, exports, ...openQuestions(judged, claims) };
}
