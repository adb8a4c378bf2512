// How unlike real text some words are. A cost is roughly in bits, so a reading that costs 10 more is a thousand times
// less likely. ASCII costs nothing, since every encoding reads it alike.
import { SPELLINGS, type Spelling } from "./spelling.ts";

const COSTS = {
  /** A sign where such signs stand, as a quotation mark at the end of a word. */
  usualSign: 4,
  apostrophe: 1,
  /** A sign that is only possible there, as a dash between two letters. */
  oddSign: 9,
  /** A letter that the language lacks. */
  foreignLetter: 13,
  /** A character that has no place in a word, or means nothing. */
  nonsense: 22,
  /** A word in another language than most of the file. */
  otherLanguage: 3,
  unlikelySpelling: 8,
  /** An accented letter straight after two others. */
  runOfAccents: 5,
  /** A capital after a small letter, or two scripts in one word. */
  misshapen: 11,
  /** A word of one letter, or in capitals. */
  unusualWord: 2,
};

/** The cost of a Chinese, Japanese or Korean character, which only its encoding can tell. Nothing for any other. */
export type WideCost = (character: string) => number | undefined;

/** Where each sign is usual, in a word that stands between spaces. */
const USUAL_SIGNS = [
  /^[“‘«¿¡„\u00a0]+(?=[\p{L}]|$)/u,
  /(?<=\p{L}|^)[”’»…®™\u00a0،؛؟]+$/u,
  /^\u00a0*([–—°ºª£€©§•±½¼¾×·№\u00a0])\1*\u00a0*$/,
  /(?<=^[nm]o?)[°ºª]$|^[°º](?=[CFNSEW]$)/i,
];
/** Women’s, l’eau, O’Neill, jusqu’à. */
const APOSTROPHE = /(?<=\p{L})’(?=(s|t|ll|re|ve)$)|(?<=^[cdjlo]|qu|ll)’(?=[aeiouhàâéèêî]|(?<=^o’)\p{L})/giu;
const ODD_SIGNS = /^[…–—’‘´“”«»·\u00a0\u00ad°ºª²³µ،\u200c\u200e\u200f]$/;
const MIXED_CASE =
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|\p{Lu}{2}(?![a-zß])\p{Ll}|(?![A-Z])\p{Lu}\p{Lu}\p{Ll}/gu;
const WORDS_OF_ONE_LETTER = "àèéивсو";
const OTHER_SCRIPT = /[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u;
const LETTERS = /(?:(?![ºªµˆˇƒ])[\p{L}\p{M}])+/gu;
/** GBK has these for Chinese in Latin letters, and so keeps them in French and Spanish names too. */
const PINYIN = /[àáèéêìíòóùúü]/g;
const NOT_ASCII = /[^\0-\x7f]/gu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** What a run of letters costs in any language. */
function costOfShape(word: string): number {
  let cost = 0;
  cost += COSTS.misshapen * count(word, MIXED_CASE);
  if ((word.length === 1 && !WORDS_OF_ONE_LETTER.includes(word)) || !/\p{Ll}|\p{Lo}/u.test(word))
    cost += COSTS.unusualWord;
  if (OTHER_SCRIPT.test(word)) return cost + COSTS.misshapen * count(word, /\p{sc=Latin}+/gu);
  return cost + COSTS.runOfAccents * count(word, /(?<=[^a-z]{2})[^a-z]/gi);
}

/** The cost of a letter by its rank in the language: 1.5 for the commonest, and one more each time the rank doubles. */
function costOfLetters(word: string, { letters, unlikely }: Spelling): number {
  const small = word.replaceAll("İ", "ı").toLowerCase();
  let cost = unlikely?.test(small) ? COSTS.unlikelySpelling : 0;
  for (const letter of small.match(NOT_ASCII) ?? []) {
    const rank = letters.indexOf(letter);
    cost += rank < 0 ? COSTS.foreignLetter : 1.5 + Math.log2(rank + 2);
  }
  return cost;
}

/** The cost of all but the letters of an alphabet, and the words that those make. */
function withoutSigns(token: string, wideCost?: WideCost): { cost: number; words: string[] } {
  let cost = 0;
  // MARC has these around words that do not file.
  let rest = token.replace(/^\x88|^\x89|\x89$/g, "");
  if (wideCost) {
    const plain = token.replace(PINYIN, "a");
    cost += COSTS.misshapen * count(plain, /(?<![A-Za-z])[A-Za-z][^\0-\x7f]|[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/g);
    rest = rest.replace(NOT_ASCII, (character) => {
      if (character.match(PINYIN)) return character;
      cost += wideCost(character) ?? COSTS.nonsense;
      return " ";
    });
  }
  cost += COSTS.apostrophe * count(rest, APOSTROPHE);
  rest = rest.replace(APOSTROPHE, " ").replace(/[@[-`{-~]$/, "");
  for (const signs of USUAL_SIGNS) {
    rest = rest.replace(signs, (found) => {
      cost += COSTS.usualSign * found.length;
      return " ";
    });
  }
  for (const sign of rest.replace(LETTERS, "").match(NOT_ASCII) ?? [])
    cost += ODD_SIGNS.test(sign) ? COSTS.oddSign : COSTS.nonsense;
  return { cost, words: (rest.match(LETTERS) ?? []).filter((word) => count(word, NOT_ASCII) > 0) };
}

/** The cost of some words, taken to be mostly in the one language that suits them best. */
export function costOf(tokens: readonly string[], wideCost?: WideCost): number {
  const spellings = Object.values(SPELLINGS);
  const byLanguage = spellings.map(({ rarity }) => rarity);
  let shared = 0;
  for (const token of tokens) {
    const { cost, words } = withoutSigns(token, wideCost);
    shared += cost;
    for (const word of words) {
      shared += costOfShape(word);
      const costs = spellings.map((spelling) => costOfLetters(word, spelling));
      const asForeign = COSTS.otherLanguage + Math.min(...costs.map((own, at) => own + spellings[at].rarity / 2));
      for (const [at, own] of costs.entries()) byLanguage[at] += Math.min(own, asForeign);
    }
  }
  return shared + Math.min(...byLanguage);
}
