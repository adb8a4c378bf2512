import { analysisLanguage } from "../../record/language.ts";
import type { HeadingInUse, Likeness } from "./headings.ts";
import { fold, oneSlipApart, sharing } from "./likeness.ts";

/** What the singular and the plural of an English, French or Spanish word share. Economics is not economic. */
function stem(word: string): string {
  if (word.length < 4 || /(?:ics|ss)$/.test(word)) return word;
  return word
    .replace(/aux$/, "al")
    .replace(/ies?$/, "y")
    .replace(/(?<=[^s])s$|(?<=[ae]u)x$/, "")
    .replace(/(?<=ss|[xzlnrd]|[cs]h)e$/, "");
}

/** "Migration" in an English record and "migración" in a Spanish one are for a thesaurus to join. */
function shareLanguage(...headings: HeadingInUse[]): boolean {
  const [a, b] = headings.map(({ first }) => analysisLanguage(first.record));
  return a === undefined || b === undefined || a === b;
}

/** Planning and planting, or imports and exports, are a letter or two apart; a misspelling is long and rare. */
function isMisspelling(a: HeadingInUse, b: HeadingInUse, [x, y]: [string, string]): boolean {
  if (Math.min(x.length, y.length) < 7 || x.slice(0, 2) !== y.slice(0, 2) || /\d/.test(x + y)) return false;
  const changesLetter = x.length === y.length && [...x].sort().join() !== [...y].sort().join();
  const isSpelling = x.replaceAll("z", "s") === y.replaceAll("z", "s");
  return isSpelling || !changesLetter || (x.length > 9 && Math.min(a.records.length, b.records.length) <= 2);
}

/** The descriptors that are probably one term. */
export function likeDescriptors(headings: HeadingInUse[]): Likeness[] {
  const terms = headings.map((heading) => ({ heading, words: fold(heading.text) }));
  const inflected = sharing(terms, ({ heading, words }) =>
    // An acronym has no plural: AID is not AIDS.
    /^\p{Lu}{2,5}$/u.test(heading.text) ? `${words}.` : words.split(" ").map(stem).join(""),
  ).flatMap(([first, ...others]) =>
    others.map((other): Likeness => {
      const sameLetters = first.words.replaceAll(" ", "") === other.words.replaceAll(" ", "");
      return {
        headings: [first.heading, other.heading],
        reason: sameLetters ? "the same letters" : "singular and plural",
      };
    }),
  );
  const misspelt = oneSlipApart(terms, ({ words }) => words)
    .filter(({ items: [a, b], words }) => isMisspelling(a.heading, b.heading, words))
    .map(({ items: [a, b] }): Likeness => ({ headings: [a.heading, b.heading], reason: "one letter apart" }));
  return [...inflected, ...misspelt].filter(({ headings }) => shareLanguage(...headings));
}
