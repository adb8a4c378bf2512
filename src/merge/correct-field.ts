import { hash } from "node:crypto";
import { occurrencesAt, toNotation, withOccurrences } from "../decisions/field-values.ts";
import { placeOf } from "../record/diagnostics.ts";
import { fieldOf } from "../record/fields.ts";
import type { Occurrence } from "../record/values.ts";
import { withPlaces } from "./change.ts";
import type { ChangeToField, Clash, MergedRecord } from "./merged-record.ts";
import { mergeThreeWays, sameOccurrences } from "./three-way.ts";
import type { Winner } from "./three-way-text.ts";

/** The fields that hold the codes of a record's categories. */
const CODE_FIELDS = ["C120", "C130", "C140", "C150", "C160"];

/** Names, numbers and dates, in which two changes together would make one that nobody wrote. */
const INDIVISIBLE = ["B210", "B310", "B340", "B420", "B430", "B620", "B630", "B640", "B650", "B660", "E110"];

const KEY_LENGTH = 10;

function noteClash(merged: MergedRecord, change: ChangeToField): void {
  const { tag, corrected } = change;
  const texts = [occurrencesAt(merged.record, tag), corrected].map((value) => toNotation(value, tag));
  // The key does not say which side is which, since that changes once one of them is published.
  const key = hash("sha256", [tag, ...texts.sort()].join("\n"), "hex").slice(0, KEY_LENGTH);
  merged.clashes = [...(merged.clashes ?? []), { key, field: tag, change }];
}

/** A record's open clashes. Each of the two values on offer has all the changes, of either side, that do not clash. */
export function clashesIn(merged: MergedRecord): Clash[] {
  return (merged.clashes ?? []).map(({ key, field, change }) => {
    const textIf = (winner: Winner, whole: Occurrence[]): string =>
      toNotation(mergedValue(merged, change, winner) ?? whole, field);
    const kept = { text: textIf("current", occurrencesAt(merged.record, field)), place: placeOf(merged.record, field) };
    return { key, field, values: [kept, { text: textIf("corrected", change.corrected), place: change.place }] };
  });
}

/** Forgets the clashes that an editor has answered. */
export function settleClashes(merged: MergedRecord, keys: readonly string[]): void {
  merged.clashes &&= merged.clashes.filter(({ key }) => !keys.includes(key));
}

/** The field's value with the change made in it, unless the two clash and there is no `winner`. */
export function mergedValue(
  merged: MergedRecord,
  { tag, base, corrected }: ChangeToField,
  winner?: Winner,
): Occurrence[] | undefined {
  const current = occurrencesAt(merged.record, tag);
  // A code that an editor gave to an uncoded record outranks one that a rule or the source has supplied since.
  if (CODE_FIELDS.includes(tag) && base.length === 0 && corrected.length > 0) return corrected;
  return mergeThreeWays(base, corrected, current, {
    repeats: fieldOf(tag)?.listed ?? true,
    indivisible: INDIVISIBLE.includes(tag),
    winner,
  });
}

/** Makes a change in a record's field, word by word. If it clashes with another, notes that and leaves the field. */
export function correctField(merged: MergedRecord, change: ChangeToField): void {
  const { tag, corrected, place } = change;
  if (sameOccurrences(corrected, occurrencesAt(merged.record, tag))) {
    // The field reads as this later change wants it to, so what an earlier one wanted no longer matters.
    merged.clashes &&= merged.clashes.filter(({ field }) => field !== tag);
    return;
  }
  const value = mergedValue(merged, change);
  if (value) merged.record = withPlaces(withOccurrences(merged.record, tag, value), { [tag]: place });
  else noteClash(merged, change);
}
