import { printedDate } from "./dates.ts";
import { namesPlace } from "./place-names.ts";

/** A final stop that belongs to the last word: an initial, an ellipsis or a cataloguer's abbreviation. */
const ABBREVIATED =
  /(?:(?<![\p{L}\p{M}\d'’])(?:\p{L}\p{M}*|al|app|bibl|ca|cm|co|col|comp|corp|dept|diagrs?|eds?|etc|facsims?|figs?|ill|illus|inc|jr|ltd|min|nos?|ports?|pp|pt|rev|sess|sr|st|suppl|univ|ver|vols?|aufl|éd|izd)|\.\.)\.$/iu;

/** Takes off the punctuation that leads to the next ISBD element, and mends a bracket that spanned several. */
function withoutIsbd(text: string): string {
  let end = text.length;
  while (end > 0 && " ,;:/=+،".includes(text[end - 1])) end--;
  let bare = text.slice(0, end);
  if (bare.endsWith(".") && !ABBREVIATED.test(bare.slice(-12))) bare = bare.slice(0, -1).trimEnd();
  const unclosed = bare.split("[").length - bare.split("]").length;
  return unclosed > 0 ? `${bare}]` : unclosed < 0 ? `[${bare}` : bare;
}

const PARTICLE = /^(?:van|von|de[lrn]?|della|d[aiu]|d[ao]s|l[ae]|[ae]l|ben|bin|ibn|te[nr])$/i;
const INITIALS = /^(?:\p{Lu}\p{Ll}?\.-?)+$/u;

/** `S. Widyastuti` and `Garkin I.N.` show by their initials which is the family name. Other names stay as entered. */
function familyNameFirst(name: string): string {
  if (name.includes(",")) return name;
  const words = name.split(" ");
  const first = words.findIndex((word) => !INITIALS.test(word));
  const last = words.findLastIndex((word) => !INITIALS.test(word));
  if (first < 0) return name;
  const family = words.slice(first, last + 1).join(" ");
  if (first > 0 && last === words.length - 1) return `${family}, ${words.slice(0, first).join(" ")}`;
  if (first > 0 || last === words.length - 1) return name;
  if (PARTICLE.test(words[0]) && last > 0) return `${family}, ${words.slice(last + 1).join(" ")}`;
  return `${words[0].replace(/\.$/, "")}, ${words.slice(1).join(" ")}`;
}

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }));
const INLINE_TAG = /<\/?(?:a|b|i|u|em|strong|span|font|sub|sup|inf|sc|italic|bold)(?: [^<>]{0,300})?>/gi;
const BLOCK_TAG = /<\/?(?:p|br|div|ul|ol|li|h\d|jats:\w+)(?: [^<>]{0,300})?\/?>/gi;

function withoutHtml(text: string): string {
  return text
    .replace(INLINE_TAG, "")
    .replace(BLOCK_TAG, " ")
    .replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,4}));/gi, (entity, decimal, hex, name) => {
      if (name) return ENTITIES.get(name) ?? entity;
      return String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex, 16));
    })
    .trim();
}

/** `19-83` is an extract and `194 pages` a whole; the manual writes `p.19-83` and `194p.`. */
function asPages(text: string): string {
  const bare = text.replace(/^(?:pp?\.? ?)(?=\d)/i, "").replace(/ ?[-–—]+ ?/g, "-");
  const total = /^(\d+) ?(?:pp?\.?|pages)$/i.exec(bare);
  if (total) return `${total[1]}p.`;
  return /^[A-Z]{0,2}[\divxlc]+(?:[-,] ?[A-Z]{0,2}[\divxlc]+)*$/i.test(bare) ? `p.${bare}` : text;
}

/** A bare number says nothing in a citation: `2` is the `2nd ed.`. */
function asEdition(text: string): string {
  if (!/^\d{1,3}$/.test(text)) return /^(?:\d+(?:st|nd|rd|th)|first|second|third)$/i.test(text) ? `${text} ed.` : text;
  const ending = /1\d$/.test(text) ? undefined : ["th", "st", "nd", "rd"][Number(text) % 10];
  return `${text}${ending ?? "th"} ed.`;
}

const SMALL_WORDS = new Set("and of the de del la las los el y et du des".split(" "));

function titleCase(text: string): string {
  if (text !== text.toUpperCase()) return text;
  return text
    .toLowerCase()
    .replace(/[\p{L}'’]+/gu, (word, at) =>
      at > 0 && SMALL_WORDS.has(word) ? word : word[0].toUpperCase() + word.slice(1),
    );
}

/** What a rule's `as` can name. An empty result drops the value. */
export const CONVERSIONS: Record<string, (text: string, language?: string) => string> = {
  date: printedDate,
  doi: (text) => {
    const doi = /\b10\.\d{4,9}\/\S+/.exec(text);
    return doi ? `https://doi.org/${doi[0]}` : "";
  },
  edition: asEdition,
  html: withoutHtml,
  isbd: withoutIsbd,
  isbn: (text) => /(?<![\w/-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?![\w-])/i.exec(text)?.[0] ?? "",
  issn: (text) => /(?<![\w/-])(\d{4})-?(\d{3}[\dX])(?![\w-])/i.exec(text)?.slice(1).join("-").toUpperCase() ?? "",
  pages: asPages,
  person: familyNameFirst,
  place: (term) => (namesPlace(term) ? term : ""),
  topic: (term) => (namesPlace(term) ? "" : term),
  "title-case": titleCase,
  upper: (text) => text.toUpperCase(),
};

/** Marks the first characters of a title as printed but not filed. A count that ends inside a word is a slip. */
export function markNonfiling(title: string, count: number): string {
  if (!(count > 0) || count >= title.length) return title;
  // MARC counts an accent as a character of its own.
  const letters = title.normalize("NFD");
  const start = letters.slice(0, count);
  const whole = /[ '’-]$|^ال$/.test(start) && !/[<>]/.test(start) && letters[count] !== " ";
  return whole ? `<${start}>${letters.slice(count)}`.normalize("NFC") : title;
}
