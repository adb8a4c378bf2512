// The words of a text, and when two of them are one word mistyped.
import { decodeHTML } from "entities";

export const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

// These lists are model-made, in English, French, Spanish and Portuguese, without accents.
export const ARTICLES = setOf("the a an le la les l un une el los las o os");
export const LITTLE_WORDS =
  setOf(`the a an and of in on for to at by le la les l un une de des du d et en dans pour sur au aux el
  los las del y para por o os e do da em`);
const ORDINAL_ENDINGS = setOf("st nd rd th");

/** Words that are a letter or two from another of their kind, so that the difference is no slip. */
const NEAR_MISSES = [
  ["micro", "macro"],
  ["rice", "mice"],
  ["goat", "boat"],
  ["east", "west"],
  ["north", "south"],
  ["import", "export"],
  ["male", "female"],
  ["intra", "inter"],
];

/** The first release read the brackets of a tag in BibTeX as TeX prints them. */
const MARKUP = /[<¡]\/?[a-z]+[>¿]/gi;
const NOT_PLAIN = /[^ -%'-;=-~]/;
/** In Chinese and Japanese each character is a word. */
const WORD = /\p{Script=Han}|\p{N}+|(?:(?!\p{Script=Han})[\p{L}\p{M}])+/gu;
/** Latin accents and ligature ties, Arabic vowel signs, the marks that romanize hamza and ayn, and what was unreadable. */
const ACCENTS = /[\u0300-\u036f\u064b-\u0652]|\ufffd|[\ufe20-\ufe2f]|[\u02b9-\u02bf]/g;

const LIGATURES: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe" };

/** Whether a text is ASCII, with no tag or entity. */
export const isPlainText = (text: string): boolean => !NOT_PLAIN.test(text);

/** A text's words without case, accents, punctuation or markup. */
export function plainWords(text: string | undefined): string[] {
  if (!text) return [];
  // The plain pattern is several times faster.
  if (isPlainText(text)) return text.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
  const lower = (text.includes("&") ? decodeHTML(text) : text).replace(MARKUP, "").toLowerCase();
  const folded = lower.normalize("NFKD").replace(ACCENTS, "").toLowerCase();
  return folded.replace(/[ßæœ]/g, (letter) => LIGATURES[letter]).match(WORD) ?? [];
}

/** Whether so many letters added, dropped, changed or swapped, or fewer, turn the rest of one word into the other's. */
export function areWithin(edits: number, a: string, b: string, fromA = 0, fromB = 0): boolean {
  if (Math.abs(a.length - fromA - (b.length - fromB)) > edits) return false;
  let i = fromA;
  let j = fromB;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length || j >= b.length) return true;
  if (edits === 0) return false;
  const left = edits - 1;
  return (
    areWithin(left, a, b, i + 1, j + 1) ||
    areWithin(left, a, b, i + 1, j) ||
    areWithin(left, a, b, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && areWithin(left, a, b, i + 2, j + 2))
  );
}

export const SHORTEST_SLIP = 4;

export const sortedLetters = (word: string): string => [...word].sort().join("");

/** Whether two words are one, but for a letter that is added, dropped, changed or swapped. "US" and "UK" are two. */
export function isSlip(a: string, b: string): boolean {
  if (a === b) return true;
  if (!areWithin(1, a, b) || /\d/.test(a + b)) return false;
  if (Math.max(a.length, b.length) < SHORTEST_SLIP && !LITTLE_WORDS.has(a) && !LITTLE_WORDS.has(b))
    return ORDINAL_ENDINGS.has(a) !== ORDINAL_ENDINGS.has(b) || sortedLetters(a) === sortedLetters(b);
  return !isNearMiss(a, b);
}

export function isNearMiss(a: string, b: string): boolean {
  return NEAR_MISSES.some(([x, y]) => (a.startsWith(x) && b.startsWith(y)) || (a.startsWith(y) && b.startsWith(x)));
}
