/** The opening and closing marks for text typed between double quotes, then between single ones. */
type QuotationMarks = readonly [string, string, string, string];

const ENGLISH: QuotationMarks = ["“", "”", "‘", "’"];
const GUILLEMETS: QuotationMarks = ["«", "»", "‘", "’"];
const GERMAN: QuotationMarks = ["„", "“", "‚", "‘"];

/** Any other language has the English ones. */
const MARKS_BY_LANGUAGE: Record<string, QuotationMarks> = {
  ar: GUILLEMETS,
  ca: GUILLEMETS,
  cs: GERMAN,
  de: GERMAN,
  el: GUILLEMETS,
  es: GUILLEMETS,
  fa: GUILLEMETS,
  fr: GUILLEMETS,
  it: GUILLEMETS,
  ru: GUILLEMETS,
  sk: GERMAN,
  uk: GUILLEMETS,
};
const OTHER_SCRIPTS = ["ar", "el", "fa", "ru", "uk"];
const STARTS_IN_LATIN = /^\P{L}*\p{Script=Latin}/u;

/** What follows the apostrophe in farmer's, don't, nat'l and FY'70. */
const ENDINGS = ["s", "t", "d", "l", "m", "re", "ve", "ll", "\\d\\d"];
/** What stands before it in l'eau, O'Brien, N'Djamena, jusqu'à and dell'arte. */
const ELIDED = [..."cdjlmnost", "\\p{L}*qu", "aujourd", "un", "all", "dall", "dell", "nell", "sull"];

/**
 * A typed ' within a word is an apostrophe only in these. Any other may be a letter of a transliteration, as in
 * Qur'an or Sa'id, and only the cataloguer knows which way that curls. Each pattern starts with the mark and then
 * looks behind it, since a look behind every letter of a text is ten times slower.
 */
const APOSTROPHES = [
  new RegExp(`'(?<=[\\p{L}\\d.)]')(?=(?:${ENDINGS.join("|")})(?![\\p{L}\\p{M}]))`, "giu"),
  new RegExp(`'(?<=(?<![\\p{L}\\p{M}'])(?:${ELIDED.join("|")})')(?=[\\p{L}«“])`, "giu"),
  // l' eau, typed with a space
  /'(?<=(?:^|\s)[dl]')(?= [aeéhiou])/giu,
  // The Breton c'h
  /(?<=c)'(?=h)/g,
  // The '80s
  /'(?<=^'|\s')(?=\d\ds\b)/gi,
];
/** farmers' and '68. These are looked for once the quotations are paired. */
const OUTER_APOSTROPHE = /'(?:(?<=\p{L}s')(?![\p{L}\d])|(?<=^'|\s')(?=\d\d\b))/giu;

const DOUBLE_QUOTED = /"(?<=(?:^|[\s([{/:=>–—'‘-])")(?=\S)([^"]+)"(?![\p{L}\d])/gu;
const SINGLE_QUOTED = /'(?<=(?:^|[\s([{/:–—“«„])')(?=[^\s'])([^']*[^\s'])'(?![\p{L}\d])/gu;
/** How the names begin whose first letter is an ayn typed as an apostrophe: 'Abd, 'Ali, 'Umar. */
const STARTS_WITH_AYN = /^(?:Ab[db]|Al[iī]\b|Ala\b|[UO]mar|Uthm|Az[iī]z|[IĪ]s[aā]\b|Arab\b)/;

/** Curls the quotes and apostrophes of a text. A quote that has no partner, as in 5' or 3", is left as it is. */
export function withCurledQuotes(text: string, language: string): string {
  const isRomanized = OTHER_SCRIPTS.includes(language) && STARTS_IN_LATIN.test(text);
  const [open, close, innerOpen, innerClose] = isRomanized ? ENGLISH : (MARKS_BY_LANGUAGE[language] ?? ENGLISH);
  let curled = text.includes('"') ? text.replace(DOUBLE_QUOTED, `${open}$1${close}`) : text;
  if (!curled.includes("'")) return curled;
  for (const apostrophe of APOSTROPHES) curled = curled.replace(apostrophe, "’");
  return curled
    .replace(SINGLE_QUOTED, (whole, inside: string) =>
      STARTS_WITH_AYN.test(inside) ? whole : innerOpen + inside + innerClose,
    )
    .replace(OUTER_APOSTROPHE, "’");
}
