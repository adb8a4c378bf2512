// Divides a cell that holds several names.
import { KNOWN_BODIES } from "./name-words.ts";
import {
  hasBodyWord,
  hasSmallLetters,
  isGivenName,
  isNameSuffix,
  isOnlyInitials,
  kindOfName,
  showsPerson,
} from "./names.ts";
import { namesRoles } from "./relators.ts";
import { tidy } from "./text.ts";
import { folded } from "./words.ts";

const ET_AL_AT_END =
  /(?:^|[\s,;]+)\[?(?:et\.? ?al(?:ii|\.)?|(?:and )?others|et autres|et coll\.|y otros|e outros|u\. ?a\.|وآخرون)\]?[.,]*$/i;

/** Takes "et al." off the end of a name or a list. */
export function splitEtAl(text: string): { named: string; cut: boolean } {
  const named = text.replace(ET_AL_AT_END, "");
  return { named, cut: named !== text };
}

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

/** Whether the texts on the two sides of an "and" are parts of one name. */
export function areOneName(before: string, after: string, conjunction = " and "): boolean {
  const isWord = (text: string): boolean => !/[ ,]/.test(text) && hasSmallLetters(text);
  if (/ [ye] /.test(conjunction) && !hasBodyWord(before + after)) {
    const isCompound = !/[,.]/.test(before) && (isWord(before) || (isWord(after) && before.includes(" ")));
    return isCompound && !(isWord(before) && isWord(after));
  }
  if (/^(?:Sons?|Co\.?|Company|Associates|Partners)\b/.test(after)) return true;
  // An adjective awaits its noun: "Educational, Scientific and Cultural Organization".
  if (
    /(?<!Internation)(?:al|ic|ive)$/.test(before) &&
    hasBodyWord(after) &&
    !/^\S+, \S+$/.test(before) &&
    !showsPerson(before)
  )
    return true;
  const [bodyBefore, bodyAfter] = [before, after].map((text) => kindOfName(text) === "body");
  if (!bodyBefore && !bodyAfter) return false;
  if (bodyBefore && bodyAfter) {
    const isWhole = (text: string): boolean =>
      !text.includes(" ")
        ? !hasSmallLetters(text) || KNOWN_BODIES.has(folded(text))
        : hasBodyWord(text.replace(/\b(?:Development|Research|Services)\b/gi, ""));
    return !(isWhole(before) && isWhole(after));
  }
  const [body, other] = bodyBefore ? [before, after] : [after, before];
  const words = other.split(/[ ,]+/);
  const isPerson = words.length > 1 && words.some((word) => isOnlyInitials(word) || isGivenName(word));
  return !isPerson && !other.includes(",") && body.includes(" ");
}

/** Divides "Abara, K., Bello, A." and "Abara K, Bello A" and "Kofi Abara, Ada Bello", but not "García Márquez, Gabriel José". */
function splitAtCommas(text: string, isInList: boolean): string[] {
  const parts = text
    .split(/[,،]/)
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length < 2 || /\d{4}/.test(text)) return [text];
  if (parts.every((part) => /^\p{Lu}{3,}$/u.test(part) && kindOfName(part) === "body") && parts.length > 2)
    return parts;
  if (hasBodyWord(text) && !parts.some(isOnlyInitials)) return [text];
  const isWholeName = (part: string): boolean => part.includes(" ") && !isOnlyInitials(part);
  const readsAsPerson = (part: string): boolean => {
    const words = part.split(" ");
    return words.some(isOnlyInitials) || isGivenName(words[0]);
  };
  const named = parts.filter((part) => !isNameSuffix(part) && !namesRoles(part));
  const allWhole = named.every(isWholeName) && (named.length > 2 || isInList || readsAsPerson(named[0]));
  const names: string[] = [];
  let awaitsGiven = false;
  for (const part of parts) {
    const isTail: boolean = isNameSuffix(part) || (!awaitsGiven && namesRoles(part));
    if (names.length > 0 && (isTail || awaitsGiven)) {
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

/** The names in a cell, each as it is written. */
export function splitNames(cell: string): string[] {
  const pieces = cell
    .split(/[;؛\n|]+| \/ |##/)
    .map(tidy)
    .filter(Boolean);
  return pieces.flatMap((piece) => {
    const joined = splitAtConjunctions(piece.replace(/^(?:and|&) /, ""));
    const isList = pieces.length === 1 || piece.split(",").length > 3;
    return isList
      ? joined.flatMap((part) => splitAtCommas(part, joined.length > 1 && !joined.at(-1)?.includes(",")))
      : joined;
  });
}
