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

const languagesByWord = new Map<string, string[]>();
for (const [language, words] of Object.entries(FUNCTION_WORDS)) {
  for (const word of words.split(" ")) languagesByWord.set(word, [...(languagesByWord.get(word) ?? []), language]);
}

const SAMPLE_LENGTH = 240;
const ARABIC = /^[^\p{L}]*\p{Script=Arabic}/u;

/** How well a text fits each language, by its function words. */
function scores(text: string): Map<string, number> {
  const found = new Map<string, number>();
  for (const word of text.slice(0, SAMPLE_LENGTH).toLowerCase().split(/[ '’]/)) {
    const languages = word.length <= 5 ? languagesByWord.get(word) : undefined;
    if (languages) for (const language of languages) found.set(language, (found.get(language) ?? 0) + 1);
  }
  return found;
}

/** The language that a text's own words show, if they do: a declared one needs less evidence than another. */
function infer(text: string, declared: string[]): string | undefined {
  if (ARABIC.test(text)) return declared.find((tag) => ["ar", "fa", "ur", "ps"].includes(tag)) ?? "ar";
  const found = scores(text);
  const ranked = [...found].map(([tag, score]) => ({ tag, score: score + (declared.includes(tag) ? 1.5 : 0) }));
  const [best, second] = ranked.sort((a, b) => b.score - a.score);
  if (!best || best.score < 2) return undefined;
  if (!second || best.score > second.score) return best.tag;
  return declared.find((tag) => ranked.some((one) => one.tag === tag && one.score === best.score));
}

function textLanguages(record: RecordFields): string[] {
  return codesIn(record.languages).flatMap((code) => languageTag(code) ?? []);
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
