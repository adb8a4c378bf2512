// Divides a cell that holds several names.

import { kindOfName } from "./name-kinds.ts";
import { hasBodyWord, hasSmallLetters, isGivenName, isNameSuffix, isOnlyInitials, showsPerson } from "./name-signs.ts";
import { KNOWN_BODIES } from "./name-words.ts";
import { namesRoles } from "./relators.ts";
import { tidy } from "./text.ts";
import { folded } from "./words.ts";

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

/** Whether a body's name could stand alone. "Rural Development" only continues one. */
function isWholeBody(text: string): boolean {
  if (text.includes(" ")) return hasBodyWord(text.replace(/\b(?:Development|Research|Services)\b/gi, ""));
  return !hasSmallLetters(text) || KNOWN_BODIES.has(folded(text));
}

/** Whether the texts on the two sides of an "and" are parts of one name. */
export function areOneName(before: string, after: string, conjunction = " and "): boolean {
  if (/ [ye] /.test(conjunction) && !hasBodyWord(`${before} ${after}`)) return isCompoundFamilyName(before, after);
  if (/^(?:Sons?|Co\.?|Company|Associates|Partners)\b/.test(after)) return true;
  if (endsInAdjective(before) && hasBodyWord(after)) return true;
  const [bodyBefore, bodyAfter] = [before, after].map((text) => kindOfName(text) === "body");
  if (bodyBefore === bodyAfter) return bodyBefore && !(isWholeBody(before) && isWholeBody(after));
  const [body, other] = bodyBefore ? [before, after] : [after, before];
  const words = other.split(" ");
  const isPerson =
    other.includes(",") || (words.length > 1 && words.some((word) => isOnlyInitials(word) || isGivenName(word)));
  return !isPerson && body.includes(" ");
}

/** Divides "Abara, K., Bello, A.", "Abara K, Bello A" and "Kofi Abara, Ada Bello", but not "Soto Vega, Ana María". */
function splitAtCommas(text: string, isInList: boolean): string[] {
  const parts = text
    .split(/[,،]/)
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length < 2 || /\d{4}/.test(text)) return [text];
  // "FAO, IFAD, WFP" and "Abara, Bello, Cole" list acronyms and family names.
  const isBareName = (part: string): boolean =>
    /^\p{Lu}\p{L}{2,}$/u.test(part) && !isGivenName(part) && !isNameSuffix(part);
  if (parts.length % 2 === 1 && parts.every(isBareName)) return parts;
  const withInitials = parts.filter((part) => !hasBodyWord(part) && part.split(" ").some(isOnlyInitials));
  if (hasBodyWord(text) && withInitials.length < 2 && !parts.some(isOnlyInitials)) return [text];
  const isWholeName = (part: string): boolean => part.includes(" ") && !isOnlyInitials(part);
  const readsAsPerson = (part: string): boolean => {
    const words = part.split(" ");
    return words.some(isOnlyInitials) || isGivenName(words[0]);
  };
  const named = parts.filter((part) => !isNameSuffix(part) && !namesRoles(part));
  const allWhole = named.every(isWholeName) && (named.length > 2 || isInList || readsAsPerson(named[0]));
  // In Chicago's style only the first name is inverted: "Abara, Kofi, Ada Bello, and Ken Cole".
  const [family, given, ...others] = parts;
  const areOthersWhole = others.length > 0 && others.every(isWholeName) && named.length === parts.length;
  if (isInList && !isWholeName(family) && areOthersWhole) return [`${family}, ${given}`, ...others];
  const names: string[] = [];
  let awaitsGiven = false;
  for (const part of parts) {
    const isTail: boolean = isNameSuffix(part) || (!awaitsGiven && namesRoles(part));
    // Initials are nobody by themselves, whatever stands before them: "Reed III, C.A.".
    const endsName = isOnlyInitials(part) && part.includes(".") && !names.at(-1)?.includes(",");
    if (names.length > 0 && (isTail || awaitsGiven || endsName)) {
      names[names.length - 1] += `, ${part}`;
      awaitsGiven &&= isTail;
    } else {
      names.push(part);
      awaitsGiven = !allWhole && !(isWholeName(part) && (names.length > 1 || parts.length > 2) && readsAsPerson(part));
    }
  }
  // A last word that is left over is more likely a title or a second given name than another author.
  return awaitsGiven && names.length === 2 ? [text] : names;
}

function splitList(cell: string): string[] {
  const pieces = cell
    .split(/[;؛\n|]+| \/ |##/)
    .map(tidy)
    .filter(Boolean);
  return pieces.flatMap((piece) => {
    const joined = splitAtConjunctions(piece.replace(/^(?:and|&) |,? and(?= and |$)/g, ""));
    // Between semicolons, a comma belongs to its name.
    const isList = pieces.length === 1 || piece.split(",").length > 3;
    return isList
      ? joined.flatMap((part) => splitAtCommas(part, joined.length > 1 && !joined.at(-1)?.includes(",")))
      : joined;
  });
}

/** The names in a cell, each as it is written. */
export function splitNames(cell: string): string[] {
  return cell.split(/[,;]? on behalf of (?:the )?/i).flatMap(splitList);
}
