import { filedName, splitUnfiled } from "../record/titles.ts";
import { withoutArticle, withoutPrefix } from "./articles.ts";

/** Sorts before a space, so that a surname comes before any longer name that begins with it. */
const DIVIDER = "\t";

const ARABIC = /[\u0600-\u06ff]/;
const APOSTROPHES_AND_INVISIBLES = /['’ʼʻʿʾ\p{Cf}]/gu;
const THOUSANDS_SEPARATOR = /(?<=\d)[,.](?=\d{3}(?!\d))/g;
const TATWEEL_AND_VOWEL_SIGNS = /[\u0640\u064b-\u065f\u0670]/g;
/** The article at the start of a word, but not in الله, nor where it would leave a single letter. */
const ARABIC_ARTICLE = /(?<=^| )ال(?!له(?: |$))(?=\p{L}{2})/gu;

/** Text as it files, word by word: punctuation divides words, but an apostrophe or a separator of thousands does not. */
export function wordsKey(text: string): string {
  const key = text
    .normalize("NFC")
    .replace(THOUSANDS_SEPARATOR, "")
    .replace(APOSTROPHES_AND_INVISIBLES, "")
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, " ")
    .trim();
  return ARABIC.test(key) ? arabicKey(key) : key;
}

/** Arabic files without its vowel signs and its article, and with all forms of alef as one letter. */
function arabicKey(key: string): string {
  return key
    .replace(TATWEEL_AND_VOWEL_SIGNS, "")
    .replace(ARABIC_ARTICLE, "")
    .replace(/[آأإٱ]/g, "ا");
}

/**
 * A name as it files: as entered, with whatever stands before its comma counting first. Words marked as unfiled do not
 * count, nor does a start that is one of `unfiledPrefixes`, such as "al-".
 */
export function nameKey(name: string, unfiledPrefixes: readonly string[] = []): string {
  const filed = withoutPrefix(filedName(name).replace(/^The (?=\p{Lu})/u, ""), unfiledPrefixes);
  return filed.split(/[,،]/).map(wordsKey).filter(Boolean).join(DIVIDER);
}

/** A title as it files: without its marked start, else without a leading article of its own language. */
export function titleKey(title: string, language: string | undefined): string {
  return wordsKey(splitUnfiled(title)?.filed ?? withoutArticle(title, language)) || wordsKey(title);
}

/** The alphabetical order of a language. */
export class Filing {
  /** Compares filing keys by their letters and numbers alone. */
  readonly compare: (a: string, b: string) => number;
  readonly #finely: (a: string, b: string) => number;
  readonly #letters = new Map<string, string>();

  constructor(language: string) {
    // A language that ICU lacks would otherwise file by the machine's locale.
    const locales = [language, "en"];
    this.compare = new Intl.Collator(locales, { sensitivity: "base", numeric: true }).compare;
    this.#finely = new Intl.Collator(locales, { numeric: true }).compare;
  }

  /** Breaks a tie by accents and case, and at last by character codes, so that the order is never left to chance. */
  breakTie(a: string, b: string): number {
    if (a === b) return 0;
    return this.#finely(a, b) || (a < b ? -1 : 1);
  }

  /** The letter that heads a key in an index: É goes under E, but in Spanish Ñ has its own. "" if there is none. */
  letterOf(key: string): string {
    const first = key ? String.fromCodePoint(key.codePointAt(0) as number) : "";
    let letter = this.#letters.get(first);
    if (letter === undefined) {
      letter = this.#findLetter(first);
      this.#letters.set(first, letter);
    }
    return letter;
  }

  #findLetter(char: string): string {
    if (/\p{Nd}/u.test(char)) return "0–9";
    if (!/\p{L}/u.test(char) || /[\p{Script=Han}\p{Script=Hangul}]/u.test(char)) return "";
    const capital = [...char.toUpperCase()][0];
    if (!/\p{Script=Latin}/u.test(char)) {
      const [bare] = capital.normalize("NFD");
      return this.compare(bare, char) === 0 ? bare : capital;
    }
    // Ø, Ł and Æ have no accent to take off, so ask the collator which letter's words they file among.
    const among = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].findLast((letter) => this.compare(letter, char) <= 0) ?? "A";
    return this.compare(char, `${among}zzz`) < 0 ? among : capital;
  }
}
