import { compareText } from "../collections/order.ts";
import type { NumberedScheme } from "../record/arrangements.ts";
import { NOTATIONS } from "./notations.ts";

/** A run of classes by their keys, with all that lies below each. One class is a range from itself to itself. */
export interface ClassRange {
  from: string;
  to: string;
}

/** Sorts after every key that lies below the range's last class. */
const endOf = ({ to }: ClassRange): string => `${to}\uffff`;

/** Reads `633`, `633-635` or `HD1401-2210`; nothing if that is no class of the scheme, or runs backwards. */
export function readRange(typed: string, scheme: NumberedScheme): ClassRange | undefined {
  const [first, last = first, ...more] = typed.split(/[-–/]/).map((end) => end.trim());
  const ends = more.length === 0 ? NOTATIONS[scheme].ends(first, last) : undefined;
  const range = ends && { from: ends[0], to: ends[1] };
  return range && range.from < endOf(range) ? range : undefined;
}

/** A range as it is printed. The letters of HD1401-2210 stand once. */
export function rangeCode({ from, to }: ClassRange, scheme: NumberedScheme): string {
  const [first, last] = [from, to].map(NOTATIONS[scheme].codeOf);
  if (from === to) return first;
  const [letters] = first.match(/^[A-Z]+(?=\d)/) ?? [];
  return `${first}-${scheme === "lcc" && letters ? last.replace(new RegExp(`^${letters}(?=\\d)`), "") : last}`;
}

/** Whether the class with this key lies in a range. */
export function holdsClass(range: ClassRange, key: string): boolean {
  return key >= range.from && key < endOf(range);
}

/** Whether one range lies wholly within another. */
export function holdsRange(outer: ClassRange, inner: ClassRange): boolean {
  return inner.from >= outer.from && endOf(inner) <= endOf(outer);
}

/** The order of the shelves, in which a range comes before those within it. */
export function compareRanges(a: ClassRange, b: ClassRange): number {
  return compareText(a.from, b.from) || compareText(endOf(b), endOf(a));
}
