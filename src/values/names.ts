// Tells persons from bodies, and puts a person's name in the manual's order: "Family, Given".
import {
  BODY_WORDS,
  COMMON_WORDS,
  FAMILY_NAMES,
  GIVEN_NAMES,
  HONORIFICS,
  JOINING_WORDS,
  KNOWN_BODIES,
  PARTICLES,
  SPANISH_FAMILY_NAMES,
} from "./name-words.ts";
import { isPlaceName } from "./places.ts";
import { namesRoles } from "./relators.ts";
import { tidy } from "./text.ts";
import { folded, foldedWords } from "./words.ts";

/** What the other names of a file show. */
export interface NameHabits {
  /** Whether it writes most persons as "Family, Given", so that a name without a comma is likely a body's. */
  inverts: boolean;
  /** Whether most of its names are a family name alone. */
  familyNamesOnly?: boolean;
  /** The given names and the family names of those persons, folded. */
  givenNames: Set<string>;
  familyNames: Set<string>;
}

const NO_HABITS: NameHabits = { inverts: false, givenNames: new Set(), familyNames: new Set() };

const INITIALS = /^(?:\p{Lu}\p{Ll}?\.-?|\p{Lu}-(?=\p{Lu}))+(?:\p{Lu}|\p{Ll}\.)?$|^\p{Lu}$/u;
/** Initials as PubMed writes them: "PJ". */
const BARE_INITIALS = /^\p{Lu}(?:-?\p{Lu}){0,3}$/u;
const SUFFIX = /^(?:[JS]n?r\.?|II|III|IV|[23](?:nd|rd|d))$/;
const NOUN_ENDING = /^\p{L}{3,}(?:tions?|ments?|ities|ology|ics|ships?|ciones|ción|ção|ções|ware)$/iu;
const UNINVERTED_SCRIPT = /[\p{Script=Arabic}\p{Script=Han}\p{Script=Hangul}\p{Script=Thai}\p{Script=Ethiopic}]/u;
/** So few names show no habit. */
const FEW_NAMES = 10;
const MOST_WORDS_OF_PERSON = 5;

const isInitials = (word: string): boolean => INITIALS.test(word);
const isParticle = (word: string): boolean => PARTICLES.has(folded(word));
export const hasSmallLetters = (text: string): boolean => /\p{Ll}/u.test(text);
export const hasBodyWord = (text: string): boolean => foldedWords(text).some((word) => BODY_WORDS.has(word));

/** Whether a word is a frequent given name, or one in the file. */
export function isGivenName(word: string, habits: NameHabits = NO_HABITS): boolean {
  const key = folded(word).split("-")[0];
  return GIVEN_NAMES.has(key) || habits.givenNames.has(key);
}

/** Whether a text is only initials, with or without their stops. */
export function isOnlyInitials(text: string): boolean {
  return text.split(" ").every((word) => isInitials(word) || (BARE_INITIALS.test(word) && word.length < 4));
}

/** Whether a text is "Jr." or the like. */
export function isNameSuffix(text: string): boolean {
  return SUFFIX.test(text);
}

/** Learns from the names of a file. */
export function nameHabits(names: string[]): NameHabits {
  const habits: NameHabits = { inverts: false, givenNames: new Set(), familyNames: new Set() };
  const persons = names.filter((name) => !hasBodyWord(name) && /[ ,]/.test(name));
  let inverted = 0;
  for (const name of persons) {
    const [family, given] = name.split(",");
    const words = name.split(" ");
    if (given?.trim() || isOnlyInitials(words[words.length - 1])) inverted++;
    if (!given) continue;
    habits.familyNames.add(folded(family));
    const [first] = foldedWords(given);
    if (first?.length > 2) habits.givenNames.add(first);
  }
  habits.familyNamesOnly =
    names.filter((name) => /^\p{Lu}\p{Ll}+$/u.test(name)).length * 2 > Math.max(names.length, FEW_NAMES);
  habits.inverts = inverted * 2 > persons.length;
  return habits;
}

const SYSTEM_KEYS = [
  /::[\w:./-]*::-?\d+$|::[\da-f-]{36}$/i, // DSpace's authority key and confidence
  /[([]? ?(?:orcid:? ?)?(?:https?:\/\/)?(?:orcid\.org\/)?\d{4}-\d{4}-\d{4}-\d{3}[\dX] ?[)\]]?/gi,
  / ?\(\d{6,}\)/g, // Scopus's author number
  /[(<]?[\w.+-]{1,64}@[\w-]+\.[\w.-]+[)>]?/g,
  /(?<=\p{Ll} \p{Lu}{2,3})\.$/u, // the stop that ends PubMed's list
  /(?<=\p{L}\.?)[*†‡¹²³⁴⁵]+$/gu, // footnote marks
];

/** A name without a system's keys, and the words for roles that stood with it: "Doe, J. (ed.)", "edited by J. Doe". */
export function splitRoleWords(written: string): { name: string; roles: string[] } {
  let name = tidy(SYSTEM_KEYS.reduce((text, key) => text.replace(key, ""), written));
  const roles: string[] = [];
  const before = /^(\p{L}+ by) /u.exec(name);
  if (before && namesRoles(before[1])) {
    roles.push(before[1]);
    name = name.slice(before[0].length);
  }
  // "Smith, Ed" is a name, so a role after a comma has a small letter or a third place.
  for (;;) {
    const after = / ?[([]([^()[\]]+)[)\]][.,]?$/.exec(name) ?? /, ?(\p{Ll}[^,]+|(?<=,[^,]+, ?)[^,]{3,}),?$/u.exec(name);
    if (!after || /\d/.test(after[1]) || isOnlyInitials(after[1].replace(/^Eds?\.$/, "ed")) || !namesRoles(after[1]))
      break;
    roles.push(after[1]);
    name = name.slice(0, after.index);
  }
  return { name: name.replace(/^by /, "").trim(), roles };
}

/** Whether a name of several words has initials, or a known given name first or family name last. */
export function showsPerson(name: string, habits: NameHabits = NO_HABITS): boolean {
  const words = name.split(" ");
  const last = folded(words[words.length - 1]);
  if (words.length < 2) return false;
  return (
    words.some(isInitials) || isGivenName(words[0], habits) || FAMILY_NAMES.has(last) || habits.familyNames.has(last)
  );
}

/** `unsure` is a name that could be either. */
export type NameKind = "person" | "body" | "unsure";

function kindOfInverted(family: string, given: string, habits: NameHabits): NameKind {
  const [familyWords, givenWords] = [family.split(" "), given.split(" ")];
  const hasGivenName = isInitials(givenWords[0]) || isGivenName(givenWords[0], habits);
  // Bank, Church and Press are family names too.
  if (familyWords.length === 1 && (hasGivenName || isOnlyInitials(given)) && !hasBodyWord(given)) return "person";
  if (hasBodyWord(`${family} ${given}`)) return "body";
  const isJoined = [...familyWords, ...givenWords].some((word) => hasSmallLetters(word) && JOINING_WORDS.has(word));
  return isJoined || (familyWords.length > MOST_WORDS_OF_PERSON && !hasGivenName) ? "body" : "person";
}

/** Whether a name is a person's or a body's. */
export function kindOfName(name: string, habits: NameHabits = NO_HABITS): NameKind {
  // EndNote doubles the commas within a body's name.
  if (name.includes(",,")) return "body";
  const [family, given] = name.split(/[,،]/).map((part) => part.trim());
  if (given) return kindOfInverted(family, given, habits);

  const words = family.split(" ");
  const endsInInitials = words.length > 1 && isOnlyInitials(words[words.length - 1]);
  if (words.length === 2 && (/^\p{Lu}\.(?:-?\p{Lu}\.)?$/u.test(words[1]) || /^\p{Lu}\.$/u.test(words[0])))
    return "person";
  if (hasBodyWord(family) || KNOWN_BODIES.has(folded(words[0]))) return "body";
  if (/[\d/:&]|\.(?:com|org|net)\b|\(\p{Lu}{2,}\)/u.test(family) || words.some((word) => JOINING_WORDS.has(word)))
    return "body";
  if (UNINVERTED_SCRIPT.test(family)) return "person";
  if (words.length === 1) {
    if (
      /\p{Lu}.*\p{Lu}/u.test(family.replace(/^(?:Ma?c|[DO]['’])|-\p{Lu}(?=\p{Ll})/gu, "")) ||
      isPlaceName(family) ||
      given === ""
    )
      return "body";
    return habits.familyNamesOnly ? "person" : "unsure";
  }
  if (isPlaceName(family) || (isPlaceName(family.split(". ")[0]) && family.includes(". "))) return "body";
  if (showsPerson(family, habits) || endsInInitials) return "person";
  // EndNote ends a body's name with a comma.
  if (given === "" || words.filter((word) => !isParticle(word)).length > MOST_WORDS_OF_PERSON) return "body";
  if (
    words[0] === "The" ||
    words.some((word) => NOUN_ENDING.test(word) || COMMON_WORDS.has(folded(word))) ||
    (/^\p{Lu}{3,}$/u.test(words[0]) && habits.inverts)
  )
    return "body";
  return habits.inverts && !words.some((word) => isGivenName(word, habits) || isParticle(word)) ? "unsure" : "person";
}

/** "PJ" as "P.J.". */
function withStops(initials: string): string {
  return initials.replace(/\p{Lu}(?![.\p{Ll}])/gu, "$&.");
}

/** Given names end in a stop only after an initial or an abbreviation: "R. W" as "R. W.", "Romy." as "Romy". */
function withOwnStop(given: string): string {
  return given.replace(/(?<=[ .]\p{Lu})$/u, ".").replace(/(?<=\p{Lu}\p{Ll}{3,})\.$/u, "");
}

/** Where the family name starts in a name that is written given names first. */
function startOfFamily(words: string[], habits: NameHabits): number {
  const lastInitial = words.findLastIndex(isInitials);
  if (
    lastInitial >= 0 &&
    words.slice(0, lastInitial).every(isInitials) &&
    !isGivenName(words[lastInitial + 1], habits)
  ) {
    return lastInitial + 1;
  }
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
  const isTrailingInitials = (word: string): boolean =>
    isInitials(word) || (BARE_INITIALS.test(word) && (!inCapitals || word.length < 3));
  const endOfFamily = words.findLastIndex((word) => !isTrailingInitials(word)) + 1;
  // "Amadi Kane DIALLO" and "DIALLO Amadi" show the family name by its capitals.
  const capitals = words.filter((word) => /^[\p{Lu}'’-]{4,}$/u.test(word));
  if (!inCapitals && capitals.length > 0) return [capitals, words.filter((word) => !capitals.includes(word))];
  if (endOfFamily > 0 && endOfFamily < words.length && !isInitials(words[0])) {
    const end = endOfFamily === 2 && isGivenName(words[1], habits) && !isParticle(words[0]) ? 1 : endOfFamily;
    return [words.slice(0, end), [...words.slice(end, endOfFamily), ...words.slice(endOfFamily).map(withStops)]];
  }
  if (endOfFamily < words.length) return [words, []];
  const spelt = words.map((word, at) => (at < words.length - 1 && isTrailingInitials(word) ? withStops(word) : word));
  const start = startOfFamily(spelt, habits);
  return [spelt.slice(start), spelt.slice(0, start)];
}

/** A person's name with the family name first. Dates and fuller forms after it stay, since they keep namesakes apart. */
export function personName(written: string, habits: NameHabits = NO_HABITS): string {
  const parts = written
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);
  const suffixes = parts.slice(1).filter(isNameSuffix);
  const [first = "", given, ...rest] = parts.filter((part, at) => at === 0 || !isNameSuffix(part));
  if (given !== undefined) {
    const hasBareInitials = /^\p{Lu}(?:[- ]?\p{Lu}){0,2}$/u.test(given) && (hasSmallLetters(first) || given.length < 3);
    return [first, hasBareInitials ? withStops(given) : withOwnStop(given), ...suffixes, ...rest].join(", ");
  }
  const words = first.split(" ");
  while (words.length > 2 && HONORIFICS.has(folded(words[0]).replace(".", "")) && hasSmallLetters(words[0]))
    words.shift();
  if (words.length > 2 && isNameSuffix(words[words.length - 1])) suffixes.push(words.pop() as string);
  if (words.length < 2 || UNINVERTED_SCRIPT.test(first) || /[()<\d]/.test(words.join(""))) return parts.join(", ");
  const [family, givenNames] = inverted(words, habits);
  const familyName = family.join(" ").replace(/(?<=\p{Ll}{3})\.$/u, "");
  return [familyName, givenNames.join(" "), ...suffixes].filter(Boolean).join(", ");
}

/** A body's name without EndNote's commas. */
export function bodyNameOf(written: string): string {
  return written.replaceAll(",,", ",").replace(/ ?,$/, "");
}
