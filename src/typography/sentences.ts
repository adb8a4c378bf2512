/** Ends a text of which only the first sentences are printed. */
export const CUT_MARK = "\u00a0[…]";

/** A stop with any closing quote or bracket, before a word that does not start with a small letter or a digit. */
const POSSIBLE_END = /[.?!؟…]["'”’»)\]]*(?=\s+[^\s\p{Ll}\d])|[。！？](?=.)/gu;

/** Words whose stop ends no sentence, in English, French, Spanish and Portuguese. */
const ABBREVIATIONS = new Set(
  [
    ["mr", "mrs", "ms", "dr", "dra", "prof", "sr", "sra", "mme", "jr", "st", "ste", "mt", "gen", "ing", "lic"],
    ["al", "cf", "vs", "viz", "approx", "ca", "fig", "no", "nos", "vol", "pp", "sp", "spp", "var", "cv"],
    ["co", "corp", "inc", "ltd", "dept", "univ", "govt"],
  ].flat(),
);
const LONGEST_ABBREVIATION = 8;

/** Whether the stop at `at` is that of an initial, of U.S. and the like, or of an abbreviation. */
export function endsAbbreviation(text: string, at: number): boolean {
  if (text[at] !== ".") return false;
  const word = /[\p{L}\p{M}\d]*$/u.exec(text.slice(Math.max(0, at - LONGEST_ABBREVIATION), at))?.[0] ?? "";
  return /^\p{L}$/u.test(word) || ABBREVIATIONS.has(word.toLowerCase());
}

/** How much of a text is the most whole sentences that fit in `most` characters. The first is kept, however long. */
export function lengthOfSentences(text: string, most: number): number {
  if (text.length <= most) return text.length;
  let kept: number | undefined;
  for (const { 0: stop, index } of text.matchAll(POSSIBLE_END)) {
    if (endsAbbreviation(text, index)) continue;
    const end = index + stop.length;
    if (end > most) return kept ?? end;
    kept = end;
  }
  return kept ?? text.length;
}
