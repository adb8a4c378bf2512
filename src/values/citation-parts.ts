// The small parts of a citation, in the forms of the DEVSIS manual.
import { folded, wordSet } from "./words.ts";

/** The abbreviations of cataloguers, whose stop is their own. With a capital, "Ports" and "Tab" are words. */
const ABBREVIATIONS =
  wordSet(`al app bibl ca cm col comp diagr diagrs ed eds etc facsim facsims fig figs fot graf il ill illus in
  izd min no nos pag pags port ports pp pt rev sess suppl tab ver vol vols`);
const ABBREVIATED_NAMES = wordSet("aufl co corp dept ed inc jr ltd no pt rev sr st suppl univ vol");
const LAST_WORD = /(?<![\p{L}\p{M}\d'’])[\p{L}\p{M}]+(?=\.$)/u;
const LONGEST_ABBREVIATION = 12;

/** Whether the final stop of a text belongs to its last word: an initial, an abbreviation or an ellipsis. */
function endsAbbreviated(text: string): boolean {
  const word = LAST_WORD.exec(text.slice(-LONGEST_ABBREVIATION))?.[0] ?? "";
  const key = folded(word);
  const isListed = ABBREVIATED_NAMES.has(key) || (ABBREVIATIONS.has(key) && word === word.toLowerCase());
  return key.length === 1 || isListed || text.endsWith("...");
}

/** Takes off the punctuation that leads to the next ISBD element, and mends a bracket that spanned several. */
export function withoutIsbd(text: string): string {
  let end = text.length;
  while (end > 0 && " ,;:/=+،؛".includes(text[end - 1])) end--;
  let bare = text.slice(0, end);
  // A stop before other punctuation is the word's own: "Janot, Ch.,", "Berkeley, Calif. :".
  if (bare.endsWith(".") && !/[,:;]/.test(text.slice(end)) && !endsAbbreviated(bare))
    bare = bare.slice(0, -1).trimEnd();
  const unclosed = bare.split("[").length - bare.split("]").length;
  if (unclosed > 0) return `${bare}]`;
  return unclosed < 0 ? `[${bare}` : bare;
}

/** `19-83` is an extract and `194 pages` a whole; the manual writes `p.19-83` and `194p.`. */
export function asPages(text: string): string {
  const bare = text.replace(/^(?:pp?\.? ?|pages |págs?\. ?)(?=\d)/i, "").replace(/ ?[-‐–—]+ ?/g, "-");
  if (/^[a-z]{3,6}\d{3,}$/.test(bare)) return `article ${bare}`;
  // The pages of article 12 are 12:1-12:20.
  if (/^(\d+):\d+-\1:\d+$/.test(bare)) return `p.${bare}`;
  const [, pages, volume] = /^(\d+-\d+) (vol\. ?\d+)$/i.exec(bare) ?? [];
  if (volume) return `${asPages(pages)} ${volume}`;
  const [first, last] = bare.split("-");
  if (first && first === last) return asPages(first);
  const total = /^(\d+) ?(?:pp?\.?|pages|págs?\.?|páginas)$/i.exec(bare);
  if (total) return `${total[1]}p.`;
  return /^[A-Z]{0,2}[\divxlc]+(?:[-,] ?[A-Z]{0,2}[\divxlc]+)*$/i.test(bare) ? `p.${bare}` : text;
}

/** The pages of a whole document, where a bare number is their count. */
export function asExtent(text: string): string {
  return /^(?:[ivxlc]+, ?)?\d+$/i.test(text) ? `${text}p.` : asPages(text);
}

/** `v.12` for `12` and for `Vol. 12`. */
export function asVolume(text: string): string {
  return text.replace(/^(?:vol(?:ume|umen)?\.? ?|v\.? ?)?(?=\d|[IVXLC]+$)/i, "v.");
}

/** A bare number says nothing in a citation: `2` is the `2nd ed.`. */
export function asEdition(text: string): string {
  if (/^(?:\d+(?:st|nd|rd|th)|first|second|third|fourth|fifth|revised)$/i.test(text)) return `${text} ed.`;
  if (!/^\d{1,3}$/.test(text)) return text;
  const ending = /1\d$/.test(text) ? undefined : ["th", "st", "nd", "rd"][Number(text) % 10];
  return `${text}${ending ?? "th"} ed.`;
}

/** The first ISBN in a text. */
export function isbnIn(text: string): string {
  return /(?<![\w/-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?![\w-])/i.exec(text)?.[0] ?? "";
}

/** The first ISSN in a text, with its hyphen. */
export function issnIn(text: string): string {
  return /(?<![\w/-])(\d{4})(?:-| [-–] |–)?(\d{3}[\dX])(?![\w-])/i.exec(text)?.slice(1).join("-").toUpperCase() ?? "";
}

const SMALL_WORDS = wordSet("a an and at for in of on the to with de del la las los el y et du des da do und der für");
/** Model-made: frequent acronyms that have a vowel. One without a vowel is known by that. */
const ACRONYMS = wordSet("acm acs aids dna fao hiv ids ieee iet iop isprs jama plos rna siam uk usa");

function staysInCapitals(word: string): boolean {
  const isAbbreviation = /^(?:ST|MT|PT)$/.test(word);
  return ACRONYMS.has(word.toLowerCase()) || (/^(?:[B-DF-HJ-NP-TV-XZ]{2,}|[IVX]{2,})$/.test(word) && !isAbbreviation);
}

/** `Gulf States` for `GULF STATES`. A text that has small letters stays as it is, and so does an acronym. */
export function titleCase(text: string): string {
  if (text !== text.toUpperCase()) return text;
  return text.replace(/[\p{L}'’]+/gu, (word, at) => {
    if (staysInCapitals(word)) return word;
    // The "A" of "SERIES A" is no article.
    const isSmall = at > 0 && at + word.length < text.length && SMALL_WORDS.has(folded(word));
    return isSmall ? word.toLowerCase() : word[0] + word.slice(1).toLowerCase();
  });
}

/** Marks the first characters of a title as printed but not filed. A count that ends inside a word is a slip. */
export function markNonfiling(title: string, count: number): string {
  if (!(count > 0) || count >= title.length) return title;
  // MARC counts an accent as a character of its own.
  const letters = title.normalize("NFD");
  const start = letters.slice(0, count);
  const whole = /[ '’-]$|^ال$/.test(start) && !/[<>]/.test(start) && letters[count] !== " ";
  return whole ? `<${start}>${letters.slice(count)}`.normalize("NFC") : title;
}
