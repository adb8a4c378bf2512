// What a record says of its subject, in the forms that schemes, outlines and selections compare.
import { isPlace, PLACES } from "../codes/places.ts";
import { titleLetters } from "../record/comparison.ts";
import type { Area, RecordFields } from "../record/record.ts";
import { placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import { classMarksOf } from "./notations.ts";

/** Stands between the names in the path of a collection. */
export const PATH_SIGN = " > ";

/** The names in the path of a collection, from the top down. */
export function namesInPath(path: string): string[] {
  return path.split(/\s+>\s+/).flatMap((name) => name.trim().normalize("NFC") || []);
}

/** The paths of the collections or groups that a record is in. */
export function collectionsOf(record: RecordFields): string[] {
  return classMarksOf(record, "collection").flatMap((path) => namesInPath(path).join(PATH_SIGN) || []);
}

/** The year of imprint, in four digits. */
export function yearOf({ year, date }: RecordFields): string | undefined {
  return year?.match(/\d{4}/)?.[0] ?? date?.match(/\b\d{4}\b/g)?.at(-1);
}

/** The code of each area of a record, or its name if it has no code. The primary areas come first. */
export function areasOf({ primaryAreas = [], secondaryAreas = [] }: RecordFields): string[] {
  const nameOf = (area: Area): string | undefined => area.nameEn ?? area.nameFr ?? area.nameEs ?? area.nameAr;
  return [...primaryAreas, ...secondaryAreas].flatMap((area) => area.code?.toUpperCase() ?? nameOf(area) ?? []);
}

/** The codes for a place that an editor gives by its code, or by its name in one of these languages. */
export function placeCodes(typed: string, languages: Words[]): string[] {
  if (isPlace(typed.toUpperCase())) return [typed.toUpperCase()];
  const letters = titleLetters(typed);
  return PLACES.filter((code) => languages.some((words) => titleLetters(placeName(code, words)) === letters));
}

/** In small letters and without accents. */
export function plainLetters(word: string): string {
  return word.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
}
