// A correction and the record may each have moved on from the value that the correction was made against, their base.
// Where they changed different words, both changes are kept. Each function gives undefined for a true clash.
import { differencesBetween } from "../collections/differences.ts";
import { sharedTriples } from "../record/comparison.ts";
import type { Occurrence } from "../record/values.ts";

/** A word or a sign, with the space before it. */
const TOKEN = /\s*(?:[\p{L}\p{M}\p{N}]+|\S)/gu;

/** Some tokens of the base, and the text that takes their place. */
interface Rewording {
  start: number;
  end: number;
  text: string;
}

/** The space in front makes the first word a token like any other. */
const tokensIn = (text: string): string[] => ` ${text.normalize("NFC")}`.match(TOKEN) ?? [];

function rewordings(base: string[], text: string): Rewording[] {
  const tokens = tokensIn(text);
  return differencesBetween(base, tokens).map(({ start, end, newStart, newEnd }) => ({
    start,
    end,
    text: tokens.slice(newStart, newEnd).join(""),
  }));
}

function overlap(a: Rewording, b: Rewording): boolean {
  const bothInsertHere = a.start === a.end && b.start === b.end && a.start === b.start;
  return bothInsertHere || (a.start < b.end && b.start < a.end);
}

/** Whether one rewording does all that another does: the same fix, perhaps with more words beside it. */
function includes(larger: Rewording, smaller: Rewording): boolean {
  if (larger.start > smaller.start || larger.end < smaller.end) return false;
  if (smaller.text === "") return larger.text === "";
  const tokens = (text: string): string => `\n${(text.match(TOKEN) ?? []).join("\n")}\n`;
  return tokens(larger.text).includes(tokens(smaller.text));
}

function mergeTexts(base: string, corrected: string, current: string): string | undefined {
  if (corrected === base || corrected === current) return current;
  if (current === base) return corrected;
  // A value that was absent, or that one side removed, has no words for the two sides to share.
  if (!base || !corrected || !current) return undefined;
  const tokens = tokensIn(base);
  const kept = new Set(rewordings(tokens, current));
  for (const correction of rewordings(tokens, corrected)) {
    const rivals = [...kept].filter((other) => overlap(correction, other));
    if (rivals.some((rival) => includes(rival, correction))) continue;
    if (!rivals.every((rival) => includes(correction, rival))) return undefined;
    for (const rival of rivals) kept.delete(rival);
    kept.add(correction);
  }
  const lastFirst = [...kept].sort((a, b) => b.start - a.start || b.end - a.end);
  for (const { start, end, text } of lastFirst) tokens.splice(start, end - start, text);
  return tokens.join("").trim();
}

function mergeOccurrence(base: Occurrence, corrected: Occurrence, current: Occurrence): Occurrence | undefined {
  if (typeof base === "string") return mergeTexts(base, corrected as string, current as string);
  const versions = [base, corrected, current] as Exclude<Occurrence, string>[];
  const merged: Record<string, string> = {};
  for (const key of new Set(versions.flatMap(Object.keys))) {
    const [a, b, c] = versions.map((version) => version[key] ?? "");
    const text = mergeTexts(a, b, c);
    if (text === undefined) return undefined;
    if (text) merged[key] = text;
  }
  return merged;
}

function textOfOccurrence(occurrence: Occurrence): string {
  if (typeof occurrence === "string") return occurrence.normalize("NFC");
  const keys = Object.keys(occurrence).sort();
  return keys.map((key) => occurrence[key]?.normalize("NFC")).join("\n");
}

/** Whether two values of a field say the same. */
export function sameOccurrences(a: readonly Occurrence[], b: readonly Occurrence[]): boolean {
  return a.length === b.length && a.every((one, at) => textOfOccurrence(one) === textOfOccurrence(b[at]));
}

/** Two occurrences are versions of one if they share more than this part of their letters. */
const ALIKE = 0.5;

/** For each occurrence of the base, its place in a later version: unchanged, else most alike, else the only one left. */
function counterparts(base: readonly Occurrence[], later: readonly Occurrence[]): Map<number, number> {
  const [before, after] = [base.map(textOfOccurrence), later.map(textOfOccurrence)];
  const places = new Map<number, number>();
  const free = new Set(after.keys());
  const pair = (at: number, place: number | undefined): void => {
    if (place !== undefined && !places.has(at) && free.delete(place)) places.set(at, place);
  };
  const unpaired = (): number[] => [...before.keys()].filter((at) => !places.has(at));
  for (const at of before.keys())
    pair(
      at,
      [...free].find((place) => after[place] === before[at]),
    );
  const likenesses = unpaired().flatMap((at) =>
    Array.from(free, (place) => ({ at, place, share: sharedTriples(before[at], after[place]) })),
  );
  for (const { at, place, share } of likenesses.sort((a, b) => b.share - a.share)) if (share > ALIKE) pair(at, place);
  if (free.size === 1 && unpaired().length === 1) pair(unpaired()[0], [...free][0]);
  return places;
}

function isInOrder(places: Map<number, number>): boolean {
  const inBaseOrder = [...places].sort(([a], [b]) => a - b).map(([, place]) => place);
  return inBaseOrder.every((place, at) => at === 0 || place > inBaseOrder[at - 1]);
}

/** Makes in `leading` the changes that `other` made to the base. The result has the order of `leading`. */
function mergeLists(base: Occurrence[], other: Occurrence[], leading: Occurrence[]): Occurrence[] | undefined {
  const [inOther, inLeading] = [counterparts(base, other), counterparts(base, leading)];
  const slots = leading.map((one) => [one]);
  const slotOfOther = new Map<number, number>();
  for (const [at, original] of base.entries()) {
    const [own, slot] = [inOther.get(at), inLeading.get(at)];
    if (own !== undefined && slot !== undefined) {
      const merged = mergeOccurrence(original, other[own], leading[slot]);
      if (merged === undefined) return undefined;
      slots[slot] = [merged];
      slotOfOther.set(own, slot);
      continue;
    }
    // One side has removed it, which clashes with a change by the other.
    const survivor = own === undefined ? leading[slot ?? -1] : other[own];
    if (survivor !== undefined && !sameOccurrences([survivor], [original])) return undefined;
    if (slot !== undefined) slots[slot] = [];
  }

  const front: Occurrence[] = [];
  const fromBase = new Set(inOther.values());
  const present = new Set(leading.map(textOfOccurrence));
  let previous = front;
  for (const [own, occurrence] of other.entries()) {
    if (fromBase.has(own)) previous = slots[slotOfOther.get(own) ?? -1] ?? previous;
    else if (!present.has(textOfOccurrence(occurrence))) previous.push(occurrence);
  }
  return [front, ...slots].flat();
}

/** A field with a correction made in its current value. A field that does not repeat cannot end with two values. */
export function mergeThreeWays(
  base: Occurrence[],
  corrected: Occurrence[],
  current: Occurrence[],
  repeats: boolean,
): Occurrence[] | undefined {
  if (sameOccurrences(corrected, base) || sameOccurrences(corrected, current)) return current;
  if (sameOccurrences(current, base)) return corrected;
  const correctionReorders = !isInOrder(counterparts(base, corrected));
  const merged = correctionReorders ? mergeLists(base, current, corrected) : mergeLists(base, corrected, current);
  return repeats || (merged?.length ?? 0) <= 1 ? merged : undefined;
}

/** How many words and signs differ between two values of a field. */
export function wordsApart(a: readonly Occurrence[], b: readonly Occurrence[]): number {
  const [old, now] = [a, b].map((value) => tokensIn(value.map(textOfOccurrence).join(" ")));
  return differencesBetween(old, now).reduce((sum, one) => sum + one.end - one.start + one.newEnd - one.newStart, 0);
}
