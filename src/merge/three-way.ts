// A correction and the record may each have moved on from the value that the correction was made against, their base.
// Where they changed different words, both changes are kept. Each function gives undefined for a true clash,
// unless it is told which side wins.
import { differencesBetween } from "../collections/differences.ts";
import { addTo } from "../collections/groups.ts";
import { sharedTriples } from "../record/comparison.ts";
import type { Occurrence } from "../record/values.ts";
import { mergeIndivisible, mergeTexts, tokensIn, type Winner } from "./three-way-text.ts";

/** What kind of field is being merged. */
interface FieldKind {
  repeats: boolean;
  /** Whether it holds names or numbers, and not running text. */
  indivisible?: boolean;
  winner?: Winner;
}

function mergeOccurrence(versions: Occurrence[], { indivisible, winner }: FieldKind): Occurrence | undefined {
  const merge = ([base, one, other]: string[]) =>
    (indivisible ? mergeIndivisible : mergeTexts)(base, one, other, winner);
  if (typeof versions[0] === "string") return merge(versions as string[]);
  const subfielded = versions as Exclude<Occurrence, string>[];
  const merged: Record<string, string> = {};
  for (const key of new Set(subfielded.flatMap(Object.keys))) {
    const text = merge(subfielded.map((version) => version[key] ?? ""));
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

/** One side's version of a list, and where each occurrence of the base stands in it. */
interface Side {
  list: Occurrence[];
  places: Map<number, number>;
}

const additionsOf = ({ list, places }: Side): Occurrence[] =>
  list.filter((_, at) => ![...places.values()].includes(at));

/** The leading side's list with the other side's changes and removals. A removal leaves a gap, so that places hold. */
function withChanges(
  base: Occurrence[],
  other: Side,
  leading: Side,
  kind: FieldKind,
): (Occurrence | undefined)[] | undefined {
  const result: (Occurrence | undefined)[] = [...leading.list];
  const addedThere = additionsOf(leading).map(textOfOccurrence);
  for (const [at, original] of base.entries()) {
    const [theirs, ours] = [other, leading].map(({ list, places }) => list.at(places.get(at) ?? list.length));
    const place = leading.places.get(at);
    if (theirs !== undefined && addedThere.includes(textOfOccurrence(theirs))) continue;
    if (theirs === undefined || ours === undefined) {
      // One side has removed it, which clashes with a change by the other.
      const clashes = !sameOccurrences([theirs ?? ours ?? original], [original]);
      if (clashes && !kind.winner) return undefined;
      if (clashes && kind.winner === "current") continue;
      if (place !== undefined) result[place] = undefined;
      else if (clashes && theirs !== undefined) result.push(theirs);
    } else {
      const merged = mergeOccurrence([original, theirs, ours], kind);
      if (merged === undefined) return undefined;
      result[place as number] = merged;
    }
  }
  return result;
}

/** The place before the first occurrence. */
const START = -1;

/** That list with what the other side added, each after the occurrence that it follows there. */
function withAdditions(changed: (Occurrence | undefined)[], other: Side, leading: Side): Occurrence[] | undefined {
  const addedThere = additionsOf(leading).map(textOfOccurrence);
  const baseOf = new Map(Array.from(other.places, ([inBase, at]) => [at, inBase]));
  const after = new Map<number, Occurrence[]>();
  let place = START;
  for (const [at, occurrence] of other.list.entries()) {
    const [inBase, text] = [baseOf.get(at), textOfOccurrence(occurrence)];
    if (inBase !== undefined) {
      place = leading.places.get(inBase) ?? place;
    } else if (!addedThere.includes(text)) {
      // Two like additions may be one thing in two forms.
      if (addedThere.some((added) => sharedTriples(added, text) > ALIKE)) return undefined;
      addTo(after, place, occurrence);
    }
  }
  const rest = changed.flatMap((occurrence, at) => [occurrence ?? [], after.get(at) ?? []].flat());
  return [...(after.get(START) ?? []), ...rest];
}

const OPPOSITE = { corrected: "current", current: "corrected" } as const;

/** A field with a correction made in its current value. It keeps its current order, unless the correction reorders it. */
export function mergeThreeWays(
  base: Occurrence[],
  corrected: Occurrence[],
  current: Occurrence[],
  kind: FieldKind,
): Occurrence[] | undefined {
  if (sameOccurrences(corrected, base) || sameOccurrences(corrected, current)) return current;
  if (sameOccurrences(current, base)) return corrected;
  const sides = [corrected, current].map((list) => ({ list, places: counterparts(base, list) }));
  const isReordered = !isInOrder(sides[0].places);
  const [other, leading] = isReordered ? sides.toReversed() : sides;
  // From here on the leading side counts as the current one.
  const winner = isReordered && kind.winner ? OPPOSITE[kind.winner] : kind.winner;
  const changed = withChanges(base, other, leading, { ...kind, winner });
  const merged = changed && withAdditions(changed, other, leading);
  return kind.repeats || (merged?.length ?? 0) <= 1 ? merged : undefined;
}

/** How many words and signs differ between two values of a field. */
export function wordsApart(a: readonly Occurrence[], b: readonly Occurrence[]): number {
  const [old, now] = [a, b].map((value) => tokensIn(value.map(textOfOccurrence).join(" ")));
  return differencesBetween(old, now).reduce((sum, one) => sum + one.end - one.start + one.newEnd - one.newStart, 0);
}
