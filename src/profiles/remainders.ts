// Which parts of a record's source fields its rules have taken, and what is left of each.
import type { SourceField } from "../formats/source-record.ts";
import type { SourceValue, Taken } from "./selector.ts";

const LONGEST_SEPARATOR = 2;
const WHOLE = "whole";

/** For each source field, the parts of it that are accounted for, or `WHOLE`. */
export type Accounted = Map<SourceField, Taken[] | typeof WHOLE>;

/** Notes the parts of the source's fields that a value was made from, and tells `fed` of each field. */
export function noteTaken(accounted: Accounted, { madeFrom, taken }: SourceValue, fed?: Set<string>): void {
  if (madeFrom) for (const value of madeFrom) noteTaken(accounted, value, fed);
  if (madeFrom || !taken) return;
  fed?.add(taken.field.tag);
  const earlier = accounted.get(taken.field);
  if (!taken.subfields && taken.piece === undefined) accounted.set(taken.field, WHOLE);
  else if (!earlier) accounted.set(taken.field, [taken]);
  else if (earlier !== WHOLE) earlier.push(taken);
}

/** Whether a text is just some pieces in their order, between separators too short to be a word. Most divided cells are. */
function isOnlyListOf(pieces: string[], text: string): boolean {
  let end = 0;
  for (const piece of pieces) {
    const start = text.indexOf(piece, end);
    if (start < 0 || start - end > LONGEST_SEPARATOR) return false;
    end = start + piece.length;
  }
  return end === text.length;
}

/** A text without some pieces of it. What is left counts only if it has a word. */
function restOf(text: string, parts: Taken[]): string {
  const pieces = parts.map(({ piece = "" }) => piece);
  if (isOnlyListOf(pieces, text)) return "";
  pieces.sort((a, b) => b.length - a.length);
  const rest = pieces.reduce((left, piece) => left.replace(piece, " "), text);
  return /\p{L}{3}/u.test(rest) ? rest.replace(/^[\s|;,.<>]+/, "") : "";
}

/** What is not accounted for of a field: its text under its tag, or some subfields under names such as `245$c`. */
export function remainderOf(field: SourceField, accounted: Accounted): [name: string, text: string][] {
  const parts = accounted.get(field);
  if (parts === WHOLE) return [];
  if (!parts) return [[field.tag, field.value]];
  if (!field.subfields) {
    const text = restOf(field.value, parts);
    return text ? [[field.tag, text]] : [];
  }
  const rest = field.subfields.filter((subfield) => !parts.some(({ subfields }) => subfields?.includes(subfield)));
  return rest.map(({ code, value }) => [`${field.tag}$${code || "*"}`, value]);
}
