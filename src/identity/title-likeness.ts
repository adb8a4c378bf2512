import { differencesBetween } from "../collections/differences.ts";
import { placeNamed, uncodedPlaceNamed } from "../values/places.ts";
import { ARTICLES, areWithin, isNearMiss, isSlip, LITTLE_WORDS, plainWords, SHORTEST_SLIP, setOf } from "./spelling.ts";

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
  february march april may june july august september october november december`);
/** Titles that come again every year or number. */
const RECURRING = setOf(`annual yearly quarterly monthly biennial semiannual yearbook bulletin newsletter editorial
  annuel annuelle annuaire trimestriel anual anuario trimestral boletin memoria`);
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

/** Whether a title is one that comes again every year or number, and does not say which. */
export function isRecurring(words: readonly string[]): boolean {
  const isDated = words.some((word) => /^\d/.test(word));
  return !isDated && words.some((word) => RECURRING.has(word));
}

/** Whether some words are others with a slip in each. One number or part for another is none. */
function areSlips(old: string[], now: string[]): boolean {
  if (old.length === 0 || now.length === 0) return false;
  if (old.length === now.length && old.every((word, at) => isSlip(word, now[at]))) return true;
  return isSlip(old.join(""), now.join(""));
}

/** Iran is not Iraq with a slip in it, but Kenia is Kenya. */
function areTwoPlaces(...sides: string[][]): boolean {
  const places = sides.map((words) => words.join(" ")).map((name) => placeNamed(name) ?? uncodedPlaceNamed(name));
  return places.every(Boolean) && places[0] !== places[1];
}

const FEW_LETTERS = 2;
const LONG_WORD = 7;

function areFewLettersApart(a: string, b: string): boolean {
  return a.length > 2 * FEW_LETTERS && areWithin(FEW_LETTERS, a, b);
}

const MOST_SLIPS = 3;
const LONGEST_TITLE = 120;
/** The part of the longer title that may differ in two close ones. */
const CLOSE = 1 / 4;

/** How many words of a shorter title one of this many words may lack, if the two are close or nearer. */
export function mostWordsLacking(words: number): number {
  return Math.max(MOST_SLIPS, 1 + CLOSE * words);
}

/** Whether two titles, given by the hashes of their words, could be close or nearer. Most pairs fail this. */
export function shareMostWords(a: number[], b: number[]): boolean {
  const short = a.length < b.length ? a : b;
  const long = short === a ? b : a;
  let spare = mostWordsLacking(long.length);
  for (const word of short) if (!long.includes(word) && --spare < 0) return false;
  return true;
}

/** Whether one title, given by the hashes of its words, is the other with a word put in. */
export function areOneWordLonger(a: number[], b: number[]): boolean {
  return Math.abs(a.length - b.length) === 1 && unsharedWords(a, b) === 1;
}

/** How many words only one of two titles has. */
export function unsharedWords(a: number[], b: number[]): number {
  let apart = 0;
  for (const word of a) if (!b.includes(word)) apart++;
  for (const word of b) if (!a.includes(word)) apart++;
  return apart;
}

/** Whether two titles are one but for a few letters in each of one or two words, whatever those words then mean. */
export function areNearlySpelt(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  const differing = a.filter((word, at) => word !== b[at]).length;
  if (differing > 2 || (differing === a.length && !areFewLettersApart(a.join(""), b.join("")))) return false;
  return a.every(
    (word, at) =>
      word === b[at] ||
      (areWithin(word.length < LONG_WORD ? FEW_LETTERS : FEW_LETTERS + 1, word, b[at]) && !/\d/.test(word + b[at])),
  );
}

/**
 * Whether nearly spelt titles differ only by misspelling. Where two slips part two words, just one must be `isInUse`:
 * "east" and "west" both are, and of two that neither is, nothing is known.
 */
export function areMisspelt(a: string[], b: string[], isInUse: (word: string) => boolean): boolean {
  return a.every((word, at) => {
    const other = b[at];
    if (word === other) return true;
    if ((designates(a, at) && designates(b, at)) || areTwoPlaces([word], [other])) return false;
    if (isSlip(word, other)) return true;
    const isAcronymLike = word.length === other.length && word.length < SHORTEST_SLIP;
    if (isAcronymLike && !LITTLE_WORDS.has(word) && !LITTLE_WORDS.has(other)) return false;
    return areWithin(FEW_LETTERS, word, other) && !isNearMiss(word, other) && isInUse(word) !== isInUse(other);
  });
}

/** Compares two titles, each given by its `plainWords`. */
export function titleLikeness(first: string[], second: string[]): TitleLikeness {
  if (first.length === 0 || second.length === 0) return "unlike";
  if (first.join("") === second.join("")) return "equal";
  const [a, b] = [first.slice(0, LONGEST_TITLE), second.slice(0, LONGEST_TITLE)];
  const changes = differencesBetween(a, b).map(({ start, end, newStart, newEnd }) => {
    const [old, now] = [a.slice(start, end), b.slice(newStart, newEnd)];
    const oldDesignates = old.some((_, at) => designates(a, start + at));
    const newDesignates = now.some((_, at) => designates(b, newStart + at));
    const isLittle = [...old, ...now].every((word) => LITTLE_WORDS.has(word));
    const isTypo = areSlips(old, now) && !areTwoPlaces(old, now);
    const slip = isTypo ? !(oldDesignates && newDesignates) : isLittle && !oldDesignates && !newDesignates;
    return { old, now, slip, designates: oldDesignates || newDesignates, atEnd: end === a.length };
  });
  const real = changes.filter(({ slip }) => !slip);
  if (real.length === 0 && changes.length <= MOST_SLIPS) return "slip";

  const lost = real.reduce((count, { old }) => count + old.length, 0);
  const gained = real.reduce((count, { now }) => count + now.length, 0);
  const shared = a.length - lost;
  const isExtended = real.length === 1 && real[0].atEnd && lost * gained === 0;
  const isFewWords = shared > 0 && Math.max(lost, gained) <= Math.max(1, CLOSE * Math.max(a.length, b.length));
  const isClose = isFewWords || real.every(({ old, now }) => areFewLettersApart(old.join(""), now.join("")));
  if ((isExtended || isClose) && real.some((one) => one.designates || areTwoPlaces(one.old, one.now))) return "sibling";
  if (isExtended) return "extended";
  if (isClose) return "close";
  return shared * 2 > Math.min(a.length, b.length) ? "partly" : "unlike";
}
