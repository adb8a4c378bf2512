import { languageTag } from "../codes/languages.ts";
import { addTo } from "../collections/groups.ts";
import { memoised } from "../collections/memoised.ts";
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

/** How many characters of a text are looked at. */
const SAMPLE_LENGTH = 200;
/** A language needs this score. Each of its function words counts one, and the record's declaring it one and a half. */
const LEAST_SCORE = 2;
const DECLARED_SCORE = 1.5;
/** By so many function words a text overrules its record. */
const PLAIN_LEAD = 3;
const STARTS_IN_ARABIC = /^[^\p{L}]*\p{Script=Arabic}/u;
const IN_ARABIC_SCRIPT = ["ar", "fa", "ur", "ps"];

const LANGUAGES = Object.keys(FUNCTION_WORDS);
const languagesByWord = new Map<string, string[]>();
for (const language of LANGUAGES) {
  for (const word of FUNCTION_WORDS[language].split(" ")) addTo(languagesByWord, word, language);
}

/** How many function words of each language a text has. A record's titles and abstract are asked about several times. */
const functionWordsIn = memoised((sample: string): ReadonlyMap<string, number> => {
  const counts = new Map<string, number>();
  for (const word of sample.toLowerCase().split(/[ '’]/)) {
    for (const language of languagesByWord.get(word) ?? []) counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  return counts;
});

/** The language that a text's own words show, if they do: a declared one needs less evidence than another. */
function infer(text: string, declared: string[]): string | undefined {
  if (STARTS_IN_ARABIC.test(text)) return declared.find((tag) => IN_ARABIC_SCRIPT.includes(tag)) ?? "ar";
  let best = LEAST_SCORE;
  let leaders: string[] = [];
  for (const [language, count] of functionWordsIn(text.slice(0, SAMPLE_LENGTH))) {
    const score = declared.includes(language) ? count + DECLARED_SCORE : count;
    if (score > best) [best, leaders] = [score, []];
    if (score === best) leaders.push(language);
  }
  return leaders.length === 1 ? leaders[0] : declared.find((tag) => leaders.includes(tag));
}

const tagsIn = memoised((codes: string | undefined) => codesIn(codes).flatMap((code) => languageTag(code) ?? []));

const textLanguages = ({ languages }: RecordFields): string[] => tagsIn(languages);

/**
 * The language of an abstract or a note in a record whose language of analysis is `usual`. A Spanish catalogue may
 * quote an English blurb, so words that plainly show another language win.
 */
export function proseLanguage(text: string, usual: string | undefined): string | undefined {
  const shown = STARTS_IN_ARABIC.test(text) ? undefined : infer(text, []);
  if (!shown || shown === usual) return usual;
  const counts = functionWordsIn(text.slice(0, SAMPLE_LENGTH));
  const lead = (counts.get(shown) ?? 0) - (counts.get(usual ?? "") ?? 0);
  // A language whose words are not listed, such as Catalan, has many of its neighbours', but few of English.
  const canTell = usual === undefined || LANGUAGES.includes(usual) || shown === "en";
  return canTell && lead >= PLAIN_LEAD ? shown : usual;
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
