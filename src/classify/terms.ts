import { itemsIn } from "../classes/cells.ts";
import { plainLetters } from "../classes/record-values.ts";
import { shippedTable } from "../classes/shipped-tables.ts";
import { memoised } from "../collections/memoised.ts";

/** A word as it stands in a text, and the form in which it is compared. */
export interface Term {
  text: string;
  form: string;
}

const WORD = /[\p{L}\p{M}][\p{L}\p{M}\p{N}]+/gu;

/** Endings of plurals in English, French and Spanish. A final e goes too, so that "bosque" and "ciudades" both lose theirs. */
const ENDINGS: [RegExp, string][] = [
  [/(?<=..)ies$/, "y"],
  [/(?<=..)ie$/, "y"],
  [/(?<=..)eaux$/, "eau"],
  [/(?<=..)aux$/, "al"],
  [/(?<=..[^s])s$/, ""],
  [/(?<=....)e$/, ""],
];

/** AIDS is not the plural of aid. */
const NO_PLURALS = new Set(["aids", "news"]);

/** Parts texts into words, without those that say nothing of a subject. It keeps each word that it has seen. */
export function termReader(): (text: string | undefined) => Term[] {
  const common = new Set(shippedTable("words/common").flatMap(({ words }) => itemsIn(words).map(plainLetters)));
  const termOf = memoised((word: string): Term | undefined => {
    const plain = plainLetters(word);
    if (common.has(plain)) return undefined;
    if (NO_PLURALS.has(plain)) return { text: word.toLowerCase(), form: plain };
    const form = ENDINGS.reduce((stem, [ending, singular]) => stem.replace(ending, singular), plain);
    return { text: word.toLowerCase(), form };
  });
  return (text) => (text?.match(WORD) ?? []).map(termOf).filter((term) => term !== undefined);
}
