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

/**
 * A typed ' within a word is an apostrophe only in these. Any other may be a letter of a transliteration, as in
 * Qur'an or Sa'id, and only the cataloguer knows which way that curls.
 */
const APOSTROPHES = [
  // farmer's, 1980's, don't, nat'l, FY'70, and the Breton c'h
  /(?<=[\p{L}\d.)])'(?=(?:s|t|d|l|m|\d\d|re|ve|ll)(?![\p{L}\p{M}]))|(?<=c)'(?=h)/giu,
  // l'eau, O'Brien, N'Djamena, jusqu'à, dell'arte
  /(?<=(?<![\p{L}\p{M}'])(?:[cdjlmnost]|\p{L}*qu|aujourd|un|(?:a|da|de|ne|su)ll))'(?=\p{L})/giu,
  // l' eau, typed with a space
  /(?<=(?:^|\s)[dl])'(?= [aeéhiou])/giu,
];
/** farmers' and the '80s. These are looked for once the quotations are paired. */
const OUTER_APOSTROPHE = /(?<=\p{L}s)'(?![\p{L}\d])|(?<=^|\s)'(?=\d\ds?\b)/giu;

const DOUBLE_QUOTED = /(?<=^|[\s([{/:=–—'‘-])"(?=\S)([^"]+)"(?![\p{L}\d])/gu;
const SINGLE_QUOTED = /(?<=^|[\s([{/:–—“«„])'(?=[^\s'])([^']*[^\s'])'(?![\p{L}\d])/gu;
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
