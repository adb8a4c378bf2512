/** Articles by language. One that ends in an apostrophe or a hyphen is joined to its noun. */
const ARTICLES: Record<string, string[]> = {
  af: ["die", "'n"],
  ar: ["al-", "el-"],
  ca: ["el", "la", "els", "les", "l'", "un", "una"],
  da: ["den", "det", "de", "en", "et"],
  de: ["der", "die", "das", "dem", "den", "des", "ein", "eine", "einem", "einen", "einer", "eines"],
  el: ["ο", "η", "το", "οι", "τα", "ένας", "μια", "ένα"],
  en: ["the", "a", "an"],
  es: ["el", "la", "lo", "los", "las", "un", "una", "unos", "unas"],
  fr: ["le", "la", "les", "l'", "un", "une"],
  hu: ["a", "az", "egy"],
  it: ["il", "lo", "la", "i", "gli", "le", "l'", "un", "uno", "una", "un'"],
  nl: ["de", "het", "een", "'t"],
  no: ["den", "det", "de", "en", "ei", "et"],
  pt: ["o", "a", "os", "as", "um", "uma", "uns", "umas"],
  sv: ["den", "det", "de", "en", "ett"],
};

const OPENING_MARKS = /^[\s"“«¿¡([]{0,4}/;

/** A text without the first of some short words that it starts with, if more follows. Case does not count. */
export function withoutPrefix(text: string, prefixes: readonly string[]): string {
  for (const prefix of prefixes) {
    if (comparable(text.slice(0, prefix.length)) !== comparable(prefix)) continue;
    const after = text.slice(prefix.length);
    const rest = after.trimStart();
    const isWholeWord = rest !== after || /['’-]$/.test(prefix);
    if (isWholeWord && rest) return rest;
  }
  return text;
}

function comparable(text: string): string {
  return text.toLowerCase().replace("’", "'");
}

/** A title without a leading article of the given language: "Die" goes from a German title and stays in an English one. */
export function withoutArticle(title: string, language = ""): string {
  return Object.hasOwn(ARTICLES, language)
    ? withoutPrefix(title.replace(OPENING_MARKS, ""), ARTICLES[language])
    : title;
}
