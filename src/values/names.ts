// Puts a person's name in the manual's order: "Family, Given".
import { mendedParts } from "./name-repairs.ts";
import {
  areTooManyForPerson,
  BARE_INITIALS,
  hasSmallLetters,
  isGivenName,
  isHonorific,
  isInitials,
  isNameSuffix,
  isParticle,
  type NameHabits,
  NO_HABITS,
  UNINVERTED_SCRIPT,
} from "./name-signs.ts";
import { SPANISH_FAMILY_NAMES } from "./name-words.ts";
import { folded } from "./words.ts";

/** Four capitals that cannot be a name, as no vowel follows a consonant: the BWJH of "Reed BWJH". */
const FOUR_INITIALS = /^(?=[A-Z]{4}$)[AEIOU]*[^AEIOUY]+$/;

const FAMILY_OR_INITIALS = /^(\p{Lu}\S*\p{Ll}) ([A-Z]{4})$/u;
const isSaint = (word: string): boolean => /^Ste?\.?$/.test(word);

/** Whether nothing shows if the four capitals that end a name are initials, as in "Lund EJAM", or its family name. */
export function mayEndInInitials(name: string, habits: NameHabits = NO_HABITS): boolean {
  const [, first, capitals] = FAMILY_OR_INITIALS.exec(name) ?? [];
  return Boolean(first) && !FOUR_INITIALS.test(capitals) && !habits.endsInInitials && !isGivenName(first, habits);
}

/** "PJ" as "P.J.". */
function withStops(initials: string): string {
  return initials.replace(/\p{Lu}(?![.\p{Ll}])/gu, "$&.");
}

const withSuffixStop = (suffix: string): string => suffix.replace(/^[JS]r$/, "$&.");

/** Given names end in a stop only after an initial or an abbreviation: "R. W" as "R. W.", "Romy." as "Romy". */
function withOwnStop(given: string): string {
  return given
    .replace(/ and$|(?<=\.)\.$/, "")
    .replace(/(?<=[ .]\p{Lu})$/u, ".")
    .replace(/(?<=\p{Lu}\p{Ll}{3,})\.$/u, "");
}

/** Where the family name starts in a name that is written given names first. */
function startOfFamily(words: string[], habits: NameHabits): number {
  const saint = words.findIndex(isSaint);
  if (saint > 0 && saint === words.length - 2) return saint;
  const lastInitial = words.findLastIndex(isInitials);
  // All that follows the initials of "G. García Márquez" is the family name, but not the "Paul" of "J. Paul Reed".
  const startsWithInitials = lastInitial >= 0 && words.slice(0, lastInitial).every(isInitials);
  if (startsWithInitials && !isGivenName(words[lastInitial + 1], habits)) return lastInitial + 1;
  for (let at = lastInitial < 1 ? 1 : lastInitial + 1; at < words.length - 1; at++) {
    const key = folded(words[at]);
    const startsGivenName = isGivenName(words[at + 1], habits) && at + 2 < words.length;
    if (isParticle(words[at]) && !startsGivenName) return at;
    if (habits.familyNames.has(folded(words.slice(at).join(" ")))) return at;
    if (SPANISH_FAMILY_NAMES.has(key) || /^\p{L}{3,}ez$/u.test(key) || words[at + 1] === "y") return at;
  }
  return words.length - 1;
}

function inverted(words: string[], habits: NameHabits): [family: string[], given: string[]] {
  const inCapitals = !hasSmallLetters(words.join(""));
  const isInnerParticle = (word: string): boolean => isParticle(word) && word !== words.at(-1);
  const isTrailingInitials = (word: string): boolean =>
    isInitials(word) || (BARE_INITIALS.test(word) && (!inCapitals || (word.length < 3 && !isInnerParticle(word))));
  const endOfFamily = words.findLastIndex((word) => !isTrailingInitials(word)) + 1;
  // "Amadi Kane DIALLO" and "DIALLO Amadi" show the family name by its capitals.
  const areFourInitials = (word: string): boolean =>
    FOUR_INITIALS.test(word) || (habits.endsInInitials === true && word.length === 4 && word === words.at(-1));
  const capitals = words.filter((word) => /^[\p{Lu}'’-]{4,}$/u.test(word) && !areFourInitials(word));
  if (!inCapitals && capitals.length > 0) return [capitals, words.filter((word) => !capitals.includes(word))];
  const startsFamily = isParticle(words[0]) || isSaint(words[0]);
  if (endOfFamily > 0 && endOfFamily < words.length && (!isInitials(words[0]) || isSaint(words[0]))) {
    // "Garcia Marquez G." has two family names, and "Vasin Ivan G." one.
    const end = endOfFamily === 2 && isGivenName(words[1], habits) && !startsFamily ? 1 : endOfFamily;
    return [words.slice(0, end), [...words.slice(end, endOfFamily), ...words.slice(endOfFamily).map(withStops)]];
  }
  if (endOfFamily < words.length) return [words, []];
  const spelt = words.map((word, at) => (at < words.length - 1 && isTrailingInitials(word) ? withStops(word) : word));
  const start = startOfFamily(spelt, habits);
  return [spelt.slice(start), spelt.slice(0, start)];
}

/** A person's name with the family name first. Dates and fuller forms after it stay, since they keep namesakes apart. */
export function personName(written: string, habits: NameHabits = NO_HABITS): string {
  const parts = mendedParts(written);
  const suffixes = parts.slice(1).filter(isNameSuffix).map(withSuffixStop);
  const [first = "", given, ...rest] = parts.filter((part, at) => at === 0 || !isNameSuffix(part));
  if (given !== undefined) {
    const mayBeInitials =
      /^\p{Lu}(?:[- ]?\p{Lu}){0,2}$/u.test(given) || (FOUR_INITIALS.test(given) && !isGivenName(given));
    const hasBareInitials = mayBeInitials && (hasSmallLetters(first) || given.length < 3);
    return [first, hasBareInitials ? withStops(given) : withOwnStop(given), ...suffixes, ...rest].join(", ");
  }
  // "A.Reed" lacks the space after its initial.
  const words = first.replace(/(?<=(?:^|[ .])\p{Lu}\.)(?=\p{Lu}\p{Ll}{2})/gu, " ").split(" ");
  while (words.length > 2 && isHonorific(words[0])) words.shift();
  if (words.length > 2 && isNameSuffix(words[words.length - 1])) suffixes.push(withSuffixStop(words.pop() as string));
  const staysInOrder = UNINVERTED_SCRIPT.test(first) || /[()<\d]/.test(words.join("")) || areTooManyForPerson(words);
  if (words.length < 2 || staysInOrder) return parts.join(", ");
  const [family, givenNames] = inverted(words, habits);
  const familyName = family.join(" ").replace(/(?<=\p{Ll}{3})\.$/u, "");
  return [familyName, givenNames.join(" "), ...suffixes].filter(Boolean).join(", ");
}
