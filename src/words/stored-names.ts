import { languageTag } from "../codes/languages.ts";
import { isPlace } from "../codes/places.ts";
import type { DevsisRecord } from "../record/record.ts";
import { codesIn, textsOf } from "../record/values.ts";
import type { StoredNames } from "../volume/volume.ts";
import { languageTagName, placeName } from "./names.ts";
import type { Words } from "./words.ts";

const PLACE_TAGS = ["A160", "B223", "B323", "B613", "B713", "B733", "C101", "C111", "C513"];
const LANGUAGE_TAGS = ["B540", "B550", "B560"];

function codesUnder(tags: string[], records: readonly DevsisRecord[]): string[] {
  const texts = new Set(records.flatMap((record) => tags.flatMap((tag) => textsOf(record, tag))));
  return [...new Set([...texts].flatMap(codesIn))].sort();
}

/** The names of the places and languages in some records, in the language of each of some words. */
export function namesToStore(records: readonly DevsisRecord[], everyWords: readonly Words[]): StoredNames {
  const places = codesUnder(PLACE_TAGS, records)
    .map((code) => code.toUpperCase())
    .filter(isPlace);
  const languages = codesUnder(LANGUAGE_TAGS, records).flatMap((code) => languageTag(code) ?? []);
  const namesIn = (words: Words): StoredNames[string] => ({
    places: Object.fromEntries(places.map((code) => [code, placeName(code, words)])),
    languages: Object.fromEntries(languages.map((tag) => [tag, languageTagName(tag, words)])),
  });
  return Object.fromEntries(everyWords.map((words) => [words.language, namesIn(words)]));
}

/** Words with stored names in place of Node's. A name in a words file still comes first, as all house style does. */
export function withStoredNames(words: Words, names: StoredNames | undefined): Words {
  const stored = names?.[words.language];
  if (!stored) return words;
  return {
    ...words,
    places: { ...stored.places, ...words.places },
    languages: { ...stored.languages, ...words.languages },
  };
}
