// Divides a cell that holds several names.

import { splitAtCommas } from "./name-commas.ts";
import { kindOfName } from "./name-kinds.ts";
import {
  hasBodyWord,
  hasSmallLetters,
  isGivenName,
  isOnlyInitials,
  type NameHabits,
  NO_HABITS,
  showsPerson,
} from "./name-signs.ts";
import { KNOWN_BODIES } from "./name-words.ts";
import { tidy } from "./text.ts";
import { folded } from "./words.ts";

/** A long list leaves out its middle: "Reed, J., … Doe, A.". */
const OMISSION = /,? ?(?:…|\.{3}(?!\.)|\. \. \.(?! \.))(?:,| &)? ?/g;
const CONJUNCTION = /(,? (?:and|AND|&|et|und|y|e|و) )/;

/** Divides at "and", but not within "Food and Agriculture Organization" or "Ortega y Gasset, José". */
function splitAtConjunctions(text: string): string[] {
  const [first, ...rest] = text.split(CONJUNCTION);
  const names = [first];
  for (let at = 0; at < rest.length; at += 2) {
    const [conjunction, next] = [rest[at], rest[at + 1]];
    if (areOneName(names[names.length - 1], next, conjunction)) names[names.length - 1] += conjunction + next;
    else names.push(next);
  }
  return names;
}

const isOneWord = (text: string): boolean => !/[ ,]/.test(text) && hasSmallLetters(text);

/** "Ortega y Gasset, José" and "Maria Costa e Silva" are one person each; "Ortega y Pérez" are two. */
function isCompoundFamilyName(before: string, after: string): boolean {
  return !/[,.]/.test(before) && isOneWord(before) !== isOneWord(after);
}

/** An adjective awaits its noun: "Educational, Scientific and Cultural Organization". */
function endsInAdjective(text: string): boolean {
  return /(?<!Internation)(?:al|ic|ive)$/.test(text) && !/^\S+, \S+$/.test(text) && !showsPerson(text);
}

/** Words for bodies that name no kind of one: "Rural Development" only continues a name. */
const CONTINUING =
  /\b(?:Development|Research|Services|(?:Inter)?national|Systems|Technologies|Statistics|Industries)\b/gi;

/** Whether a body's name could stand alone. */
function isWholeBody(text: string): boolean {
  if (text.includes(" ")) return hasBodyWord(text.replace(CONTINUING, ""));
  return !hasSmallLetters(text) || KNOWN_BODIES.has(folded(text));
}

/** Whether the texts on the two sides of an "and" are parts of one name. */
export function areOneName(before: string, after: string, conjunction = " and "): boolean {
  if (/ [ye] /.test(conjunction) && !hasBodyWord(`${before} ${after}`)) return isCompoundFamilyName(before, after);
  if (/^(?:Sons?|Co\.?|Company|Associates|Partners)\b/.test(after)) return true;
  if (before === "Anonymous") return false;
  if (endsInAdjective(before) && hasBodyWord(after)) return true;
  const [bodyBefore, bodyAfter] = [before, after].map((text) => kindOfName(text) === "body");
  if (bodyBefore === bodyAfter) return bodyBefore && !(isWholeBody(before) && isWholeBody(after));
  const [body, other] = bodyBefore ? [before, after] : [after, before];
  const words = other.split(" ");
  const isPerson =
    other.includes(",") || (words.length > 1 && words.some((word) => isOnlyInitials(word) || isGivenName(word)));
  return !isPerson && body.includes(" ");
}

function splitList(cell: string, habits: NameHabits): string[] {
  const pieces = cell
    .split(/[;؛\n|]+| \/ |##/)
    .map(tidy)
    .filter(Boolean);
  return pieces.flatMap((piece) => {
    const joined = splitAtConjunctions(piece.replace(/^(?:and|&) |,? and(?= and |$)/g, ""));
    // Between semicolons, a comma belongs to its name.
    const isList = pieces.length === 1 || piece.split(",").length > 3;
    return isList
      ? joined.flatMap((part) => splitAtCommas(part, joined.length > 1 && !joined.at(-1)?.includes(","), habits))
      : joined;
  });
}

/** The names in a cell, each as it is written. */
export function splitNames(cell: string, habits: NameHabits = NO_HABITS): string[] {
  return cell
    .replace(OMISSION, ", ")
    .split(/[,;]? on behalf of (?:the )?/i)
    .flatMap((list) => splitList(list, habits));
}
