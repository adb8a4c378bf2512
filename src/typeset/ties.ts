import { MONTH } from "../codes/month-names.ts";

const ANYTHING = /(?:)/;
const NUMBER = /^[([]?(?:[A-Z./-]*\d|[ivxlc]+\b)/;
const DAY = /^[([]?\d\d?(?:[–-]\d\d?)?(?:er|st|nd|rd|th)?[,.)]?$/;
const MONTH_NAME = new RegExp(`^\\(?${MONTH}`, "iu");
const INITIALS = /^\(?(?:\p{Lu}\p{M}*\.-?)+$/u;

/** Pairs of words that no line's end may part: the word before the space, and the one after it. */
const TIES: [before: RegExp, after: RegExp][] = [
  [DAY, MONTH_NAME],
  [new RegExp(`${MONTH_NAME.source}\\.?$`, "iu"), DAY],
  // p. 23, no. 4, ISSN 0305-750X
  [/^\(?(?:(?:pp?|v|vols?|nos?|n|pt|t|figs?|ch|ص)\.|n[°º]|§|e?-?IS[SB]N:?|ردم[كد]|ص)$/i, NUMBER],
  // 86 p., 24 cm
  [/^[([]?[\divxlc][\d.,ivxlc]*[\])]?$/, /^(?:pp?\.|v\.|pages?|volumes?|leaves|[ck]m|mm|kg|ha|%|ص|سم)[.,;)]?$/],
  [INITIALS, /^(?:\p{Lu}\p{M}*\.-?)+[,;)]?$/u],
  // The last initial of a name in a list: Merrihew, Gennifer E.;
  [/^\p{Lu}\p{Ll}+$/u, /^\p{Lu}\.[,;]$/u],
  // Roma IT, a country after the comma that follows a name, and van Noordwijk
  [/^\p{Lu}\p{Ll}|^,$/u, /^[A-Z]{2}[.,:;]?$/],
  [/^(?:van|von|Ben|Ibn|Abd|Abu|Al|El)$/, /^\p{Lu}/u],
  // The second part of a call number, and p < .05
  [ANYTHING, /^\.[A-Z\d]/],
  [/^et$/, /^al\b/],
  [/^[«([¿¡]$/, ANYTHING],
  [ANYTHING, /^(?:[:;!?»%=/)\]؛،؟][.,]?$|-+$|[–—](?!\d))/],
];

/** Which of the ties a word can begin, and which it can end, a bit for each. */
export interface Ties {
  tiesToNext: number;
  tiesToPrevious: number;
}

/** Most words are like these, and need no other test. */
const NEVER_TIED = new RegExp(`^(?!${MONTH}|pages|volume|leaves|eis[sb]n|[ivxlc]{5})[a-z]{5}`, "u");
const UNTIED = allTiesOf("ordinary");

/** Found once for each different word, so that testing a space takes no regular expression. */
export function tiesOf(text: string): Ties {
  if (NEVER_TIED.test(text)) return UNTIED;
  return allTiesOf(text);
}

function allTiesOf(text: string): Ties {
  let tiesToNext = 0;
  let tiesToPrevious = 0;
  for (let at = 0; at < TIES.length; at++) {
    if (TIES[at][0].test(text)) tiesToNext |= 1 << at;
    if (TIES[at][1].test(text)) tiesToPrevious |= 1 << at;
  }
  return { tiesToNext, tiesToPrevious };
}

/** Whether two words that follow each other belong on one line. */
export function areTied(before: Ties, after: Ties): boolean {
  return (before.tiesToNext & after.tiesToPrevious) !== 0;
}
