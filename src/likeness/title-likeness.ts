import { type Difference, differencesBetween } from "../collections/differences.ts";
import { placeNamed, uncodedPlaceNamed } from "../values/places.ts";
import {
  ARTICLES,
  areWithin,
  isNearMiss,
  isSlip,
  LITTLE_WORDS,
  plainWords,
  SHORTEST_SLIP,
  setOf,
  sortedLetters,
} from "./spelling.ts";

/**
 * How two titles compare.
 *
 *   equal      the same letters and digits
 *   slip       a typing error or a little word apart
 *   extended   one is the other with a subtitle
 *   close      a word or so apart
 *   sibling    close, but with another number or place, or naming a part, an annex or a summary
 *   partly     over half of the shorter one's words are in the other
 */
export type TitleLikeness = "equal" | "slip" | "extended" | "close" | "sibling" | "partly" | "unlike";

// These lists are model-made too, and without accents.
/** What a single letter or a numeral after it counts. */
const COUNTED = setOf("part pt vol volume v no book annex appendix phase partie tome parte tomo annexe anexo fase");
/** What makes another document of the same title. */
const DERIVATIVES =
  setOf(`summary executive annex annexes appendix appendices supplement addendum corrigendum erratum errata
  correction reply comment response draft preliminary final interim revised edition translation part vol volume resume annexe partie
  tome resumen anexo anexos parte tomo`);
const ORDINALS =
  setOf(`one two three four five six seven eight nine ten first second third fourth fifth sixth seventh eighth
  ninth tenth premier premiere deuxieme troisieme primer primera primero segunda segundo tercer tercera tercero january
  february march april may june july august september october november december jan feb mar apr jun jul aug sep sept oct nov dec`);
/** Titles that come again every year or number. */
const RECURRING = setOf(`annual yearly quarterly monthly biennial semiannual yearbook bulletin newsletter editorial
  annuel annuelle annuaire trimestriel anual anuario trimestral boletin memoria`);
const MAY_RECUR =
  /\b(?:(?<!^|^a )survey|census|outlook|statistics|indicators|directory|enquete|encuesta|censo|panorama)\b|^(?:the )?state of |^(?:world|global) .*report$/;
const ROMAN = /^(?=..)x{0,3}(?:ix|iv|v?i{0,3})$/;

/** A title's words, without its article. */
export function titleWords(title: string | undefined): string[] {
  const words = plainWords(title);
  return words.length > 1 && ARTICLES.has(words[0]) ? words.slice(1) : words;
}

function designates(words: string[], at: number): boolean {
  const word = words[at];
  if (/^\p{N}/u.test(word) || ROMAN.test(word) || ORDINALS.has(word) || DERIVATIVES.has(word)) return true;
  return word.length === 1 && (COUNTED.has(words[at - 1]) || at === words.length - 1);
}

const isDated = (words: readonly string[]): boolean => words.some((word) => /^\d/.test(word));

/** Whether a title is one that comes again every year or number, and does not say which. */
export function isRecurring(words: readonly string[]): boolean {
  return !isDated(words) && words.some((word) => RECURRING.has(word));
}

/** Whether a title has no date and is of a kind that often comes again, as a census or a world report does. */
export function mayRecur(words: readonly string[]): boolean {
  return !isDated(words) && MAY_RECUR.test(words.join(" "));
}

/** The most words in a place's name. */
const LONGEST_PLACE = 3;

/** Iran is not Iraq with a slip in it, but Kenia is Kenya. */
function areTwoPlaces(...sides: string[][]): boolean {
  const places = sides.map((words) => words.join(" ")).map((name) => placeNamed(name) ?? uncodedPlaceNamed(name));
  return places.every(Boolean) && places[0] !== places[1];
}

const FEW_LETTERS = 2;
const LONG_WORD = 7;
const LONGEST_ARTICLE = 3;

/** Whether two words are a few letters apart, whatever they then mean. */
function areNearlySpelt(a: string, b: string): boolean {
  const longest = Math.max(a.length, b.length);
  const allowed = longest < LONG_WORD ? Math.min(FEW_LETTERS, longest - 1) : FEW_LETTERS + 1;
  // Two slips side by side, as in "Gnuea" for "Guinea", are more than two edits apart.
  const isJumbled = longest > SHORTEST_SLIP && a[0] === b[0] && areWithin(1, sortedLetters(a), sortedLetters(b));
  return (areWithin(allowed, a, b) || isJumbled) && !/\d/.test(a + b);
}

/**
 * Whether one of two nearly spelt words is the other mistyped twice. Just one must be `isInUse`: "east" and "west" both
 * are, and of two that neither is, nothing is known.
 */
export function isMisspelling(a: string, b: string, isInUse: (word: string) => boolean): boolean {
  if ((designates([a], 0) && designates([b], 0)) || areTwoPlaces([a], [b]) || isNearMiss(a, b)) return false;
  const isAcronymLike = a.length === b.length && a.length < SHORTEST_SLIP;
  if (isAcronymLike && !LITTLE_WORDS.has(a) && !LITTLE_WORDS.has(b)) return false;
  return areWithin(FEW_LETTERS, a, b) && isInUse(a) !== isInUse(b);
}

/** Some words of a title, and those that stand in their place in another. */
export interface TitleEdit {
  /** `slip`: a typing error or a little word. `respelt`: a few letters. `tail`: only one title goes on at the end. */
  kind: "slip" | "respelt" | "tail" | "words";
  old: string[];
  now: string[];
  /** Whether it is in a number, a place, or a word for a part, an annex or a summary. */
  designates: boolean;
}

function editAt(a: string[], b: string[], { start, end, newStart, newEnd }: Difference): TitleEdit {
  const [old, now] = [a.slice(start, end), b.slice(newStart, newEnd)];
  const oldDesignates = old.some((_, at) => designates(a, start + at));
  const newDesignates = now.some((_, at) => designates(b, newStart + at));
  const isOneSided = old.length * now.length === 0;
  const isOtherPlace = !isOneSided && Math.max(old.length, now.length) <= LONGEST_PLACE && areTwoPlaces(old, now);
  // One number or part for another is no slip, but one for a word that is none may be.
  const areBothNamed = isOtherPlace || (oldDesignates && newDesignates);
  const isEitherNamed = isOtherPlace || oldDesignates || newDesignates;
  const isTypo = !isOneSided && !areBothNamed && isSlip(old.join(""), now.join(""));
  const isLittle = !isEitherNamed && [...old, ...now].every((word) => LITTLE_WORDS.has(word));
  if (isTypo || isLittle) return { kind: "slip", old, now, designates: false };
  if (old.length === 1 && now.length === 1 && areNearlySpelt(old[0], now[0]))
    return { kind: "respelt", old, now, designates: areBothNamed };
  // A word in front of a title, as in "Annotated agenda", more often names another document than it was forgotten.
  const isPrefixed = isOneSided && start === 0 && [...old, ...now].join("").length > LONGEST_ARTICLE;
  return { kind: isOneSided && end === a.length ? "tail" : "words", old, now, designates: isEitherNamed || isPrefixed };
}

/** Parts a mistyped word at either end of a difference from the rest, such as a subtitle that follows it. */
function split(a: string[], b: string[], whole: Difference): Difference[] {
  const { start, end, newStart, newEnd } = whole;
  const [old, now] = [a.slice(start, end), b.slice(newStart, newEnd)];
  if (old.length * now.length <= 1 || isSlip(old.join(""), now.join(""))) return [whole];
  const cutAt = (inOld: number, inNew: number): Difference[] => [
    ...split(a, b, { start, end: inOld, newStart, newEnd: inNew }),
    ...split(a, b, { start: inOld, end, newStart: inNew, newEnd }),
  ];
  if (areNearlySpelt(a[start], b[newStart])) return cutAt(start + 1, newStart + 1);
  return areNearlySpelt(a[end - 1], b[newEnd - 1]) ? cutAt(end - 1, newEnd - 1) : [whole];
}

const LONGEST_TITLE = 120;

/** What turns one title into another, each given by its `plainWords`. */
export function titleEdits(old: string[], now: string[]): TitleEdit[] {
  if (old.join("") === now.join("")) return [];
  const [a, b] = [old.slice(0, LONGEST_TITLE), now.slice(0, LONGEST_TITLE)];
  return differencesBetween(a, b).flatMap((whole) => split(a, b, whole).map((part) => editAt(a, b, part)));
}

const MOST_SLIPS = 3;
/** The part of the longer title that may differ in two close ones. */
const CLOSE = 1 / 4;

/** Whether a shorter and a longer title, with so many words and so many that the other lacks, could be close or nearer. */
export function couldBeClose(shorter: number, longer: number, inShorter: number, inLonger: number): boolean {
  const most = Math.max(MOST_SLIPS, 1 + CLOSE * longer);
  return inShorter <= most && inLonger <= most + longer - shorter;
}

/** The same for titles given by the hashes of their words. Most pairs fail this. */
export function shareMostWords(a: number[], b: number[]): boolean {
  if (a.length > b.length) return shareMostWords(b, a);
  return couldBeClose(a.length, b.length, countLacking(a, b), countLacking(b, a));
}

/** How many of some words a title lacks. */
export function countLacking<Word>(words: Word[], title: Word[]): number {
  let count = 0;
  for (const word of words) if (!title.includes(word)) count++;
  return count;
}

/** Compares two titles, each given by its `plainWords`. */
export function titleLikeness(a: string[], b: string[], edits = titleEdits(a, b)): TitleLikeness {
  if (a.length === 0 || b.length === 0) return "unlike";
  if (edits.length === 0) return "equal";
  const real = edits.filter(({ kind }) => kind !== "slip");
  if (real.length === 0 && edits.length <= MOST_SLIPS) return "slip";

  const lost = real.reduce((count, { old }) => count + old.length, 0);
  const gained = real.reduce((count, { now }) => count + now.length, 0);
  const shared = a.length - lost;
  const isExtended = real.length === 1 && real[0].kind === "tail";
  const isFewWords = shared > 0 && Math.max(lost, gained) <= Math.max(1, CLOSE * Math.max(a.length, b.length));
  const isClose = isFewWords || real.every(({ kind }) => kind === "respelt");
  if ((isExtended || isClose) && real.some((one) => one.designates)) return "sibling";
  if (isExtended) return "extended";
  if (isClose) return "close";
  return shared * 2 > Math.min(a.length, b.length) ? "partly" : "unlike";
}
