import { languageTag } from "../codes/languages.ts";
import type { RecordFields } from "./record.ts";
import { codesIn } from "./values.ts";

/** Frequent short words. One that several languages share counts for each. */
const FUNCTION_WORDS: Record<string, string> = {
  en: "the of and in to for on with is are by from that this its at an as a",
  fr: "le la les de des du et en dans pour sur au aux une un est par que qui l d à ses",
  es: "el la los las de del y en para por con una un que se al sobre su sus es a",
  pt: "o os a as de do da dos das e em no na nos nas para por com uma um que ao sobre se à",
  de: "der die das und in von für mit den im zur zum des ein eine ist auf über",
  nl: "de het een en van in op voor met ten naar te",
  it: "il lo la le gli di del della delle dei e in per con una un che nel nella l",
};

const LANGUAGES = Object.keys(FUNCTION_WORDS);
const SAMPLE_LENGTH = 200;
const ARABIC = /^[^\p{L}]*\p{Script=Arabic}/u;
const NO_FUNCTION_WORD = -1;

/** Adds a letter to a short word held as a number, five bits to a letter of either case: a to z, à and ü. */
function withLetter(word: number, code: number): number {
  const small = code | 0x20;
  const letter = small >= 0x61 && small <= 0x7a ? small - 0x60 : small === 0xe0 ? 27 : small === 0xfc ? 28 : 0;
  return letter === 0 || word < 0 || word >= 2 ** 20 ? NO_FUNCTION_WORD : word * 32 + letter;
}

/** For each function word, the places in LANGUAGES of those that have it. */
const languagesByWord = new Map<number, number[]>();
LANGUAGES.forEach((language, at) => {
  for (const letters of FUNCTION_WORDS[language].split(" ")) {
    const word = [...letters].reduce((sum, letter) => withLetter(sum, letter.charCodeAt(0)), 0);
    languagesByWord.set(word, [...(languagesByWord.get(word) ?? []), at]);
  }
});

/** How many function words of each language the start of a text has. */
function scores(text: string): number[] {
  const found = LANGUAGES.map(() => 0);
  const length = Math.min(text.length, SAMPLE_LENGTH);
  for (let at = 0, word = 0; at <= length; at++) {
    const code = at < length ? String.prototype.charCodeAt.call(text, at) : 0x20;
    if (code !== 0x20 && code !== 0x27 && code !== 0x2019) {
      word = withLetter(word, code);
      continue;
    }
    const languages = word > 0 ? languagesByWord.get(word) : undefined;
    if (languages) for (const language of languages) found[language]++;
    word = 0;
  }
  return found;
}

/** The language that a text's own words show, if they do: a declared one needs less evidence than another. */
function infer(text: string, declared: string[]): string | undefined {
  if (ARABIC.test(text)) return declared.find((tag) => ["ar", "fa", "ur", "ps"].includes(tag)) ?? "ar";
  const found = scores(text).map((score, at) => (score > 0 && declared.includes(LANGUAGES[at]) ? score + 1.5 : score));
  const best = Math.max(...found);
  if (best < 2) return undefined;
  const leaders = LANGUAGES.filter((_, at) => found[at] === best);
  return leaders.length === 1 ? leaders[0] : declared.find((tag) => leaders.includes(tag));
}

const tagsByField = new Map<string | undefined, string[]>();

function textLanguages({ languages }: RecordFields): string[] {
  let tags = tagsByField.get(languages);
  if (!tags) {
    tags = codesIn(languages).flatMap((code) => languageTag(code) ?? []);
    tagsByField.set(languages, tags);
  }
  return tags;
}

/**
 * The language of a record's abstract, descriptors and notes, as a BCP 47 tag: B550 if given; else what the abstract
 * shows; else that of its only translated title, which the manual asks for in this language; else the title's.
 */
export function analysisLanguage(record: RecordFields): string | undefined {
  const given = record.analysisLanguage && languageTag(record.analysisLanguage);
  if (given) return given;
  const declared = textLanguages(record);
  const shown = record.abstract && infer(record.abstract, declared);
  if (shown) return shown;
  const translations = { en: record.titleEn, fr: record.titleFr, es: record.titleEs, ar: record.titleAr };
  const translated = Object.entries(translations).filter(([, title]) => title);
  return translated.length === 1 ? translated[0][0] : titleLanguage(record, record.titles?.[0] ?? "");
}

/** The language of one of a record's titles: what its words show, else the only language of the document's text. */
export function titleLanguage(record: RecordFields, title: string): string | undefined {
  const declared = textLanguages(record);
  const parallel = (record.titles?.indexOf(title) ?? 0) > 0;
  return infer(title, declared) ?? (declared.length === 1 && !parallel ? declared[0] : undefined);
}
