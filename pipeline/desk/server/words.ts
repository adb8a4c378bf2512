import { readFileSync } from "node:fs";
import { PLACES } from "../../../src/codes/places.ts";
import { packagePath } from "../../../src/files/package.ts";
import { placeName } from "../../../src/words/names.ts";
import { loadWords } from "../../../src/words/words.ts";
import { DeskRefusal } from "../refusal.ts";
import type { DeskWords } from "../views.ts";
import { FIELD_SHAPES } from "../work/field-values.ts";

const LANGUAGES = ["en", "fr", "es", "ar"];

/** The desk's words in a language, with the book's names for codes, places and indexes. */
export async function deskWords(language: string): Promise<DeskWords> {
  if (!LANGUAGES.includes(language)) throw new DeskRefusal("missing");
  const own = JSON.parse(readFileSync(packagePath("dist", "pipeline", "desk", "words", `${language}.json`), "utf8"));
  const words = await loadWords(language);
  const { direction, purposes, sectors, roles, parts } = words;
  const places = Object.fromEntries(PLACES.map((code) => [code, placeName(code, words)]));
  return { language, direction, sections: { ...own, purposes, sectors, roles, parts, places }, fields: FIELD_SHAPES };
}
