// Likeness alone gives a record a document's number only where nothing else fits nearly as well.
import { groupBy } from "../collections/groups.ts";
import type { Claims } from "./claims.ts";
import type { Judgement } from "./judgements.ts";
import { LIMIT } from "./rules.ts";

/** A citation repeated to the letter is proof, unless a lasting identifier speaks against it. */
function restsOnLikeness({ evidence }: Judgement): boolean {
  const { untouched, identical, keptApart, sameId, poorlyRead } = evidence;
  return !(untouched || (identical && !keptApart) || sameId || poorlyRead);
}

/** A pair that differs only as its whole export does is as good as a repeat. */
const outranks = (one: Judgement, other: Judgement): boolean => one.evidence.weight === 0 && other.evidence.weight > 0;

/** Whether a pair whose record or document is otherwise unclaimed puts another pair in doubt. */
function isRival(other: Judgement, own: Judgement): boolean {
  if (other.verdict === "same" && other.evidence.sameId) return true;
  return !outranks(own, other) && other.distance - own.distance < LIMIT.margin;
}

/** Takes back each claim that rests on likeness alone, where another record or document fits as well. */
export function withdrawContested(accepted: Judgement[], possible: Judgement[], claims: Claims): void {
  const byDocument = groupBy(possible, ({ document }) => document);
  const byArrival = groupBy(possible, ({ arrival }) => arrival);
  const byLikeness = accepted.filter(restsOnLikeness);
  const unproven = new Map(byLikeness.map((one) => [one.arrival, one]));

  /** Whether the record of another pair with the same document has as good a claim to it. */
  function contests(other: Judgement, own: Judgement): boolean {
    if (other.arrival === own.arrival || other.arrival.file !== own.arrival.file) return false;
    if (!claims.same.has(other.arrival)) return isRival(other, own);
    const theirs = unproven.get(other.arrival);
    if (!theirs || outranks(own, other) || outranks(theirs, other)) return false;
    const inReturn = byArrival.get(own.arrival)?.find(({ document }) => document === theirs.document);
    const changedOver = other.distance + (inReturn?.distance ?? LIMIT.asked);
    return changedOver - own.distance - theirs.distance < LIMIT.margin;
  }

  const isUnclaimed = ({ arrival, document, evidence }: Judgement): boolean =>
    Boolean(document.number) &&
    (evidence.wholeExport ? !claims.isIn(arrival.file, document) : claims.on(document).length === 0);
  for (const own of byLikeness) {
    if (own.verdict !== "same") continue;
    const rivals = [
      ...(byDocument.get(own.document) ?? []).filter((other) => contests(other, own)),
      ...(byArrival.get(own.arrival) ?? []).filter((other) => isUnclaimed(other) && isRival(other, own)),
    ];
    if (rivals.length === 0) continue;
    const doubted = [own, ...rivals.flatMap(({ arrival }) => unproven.get(arrival) ?? [])];
    for (const { arrival, document } of doubted) claims.withdraw(arrival, document);
    for (const one of [...doubted, ...rivals])
      Object.assign(one, { verdict: "unsure", reason: "another record is nearly as like it" });
  }
}
