import { isPlace } from "../codes/places.ts";
import { PURPOSES } from "../codes/purposes.ts";
import { SECTORS } from "../codes/sectors.ts";
import { type Filing, wordsKey } from "../filing/filing.ts";
import type { Arrangement } from "../record/arrangements.ts";
import type { DevsisRecord } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import { areaName, nameIn, placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";

/** The field that heads the main index in each arrangement. */
export const HEADING_FIELDS: Readonly<Record<Arrangement, string>> = {
  purpose: "C130",
  local: "C140",
  agris: "C120",
  sector: "C150",
  country: "C100",
};

/** The code, or failing that the name, that a record is printed under: of several, the first. */
export function headingOfRecord(record: DevsisRecord, arrangeBy: Arrangement, words: Words): string | undefined {
  switch (arrangeBy) {
    case "purpose":
      return codesIn(record.purpose?.toUpperCase()).find((code) => PURPOSES.includes(code));
    case "sector":
      return codesIn(record.sectors).find((code) => SECTORS.includes(code));
    case "agris":
      return codesIn(record.agrisCategories?.toUpperCase())[0];
    case "local":
      return record.localCategory?.normalize("NFC");
    case "country": {
      const [area] = record.primaryAreas ?? [];
      const code = area?.code?.toUpperCase() ?? "";
      return isPlace(code) ? code : area && areaName(area, words);
    }
  }
}

/** The words for a heading. A category that has no name in the settings stands for itself. */
export function headingName(
  heading: string,
  arrangeBy: Arrangement,
  words: Words,
  categories: Record<string, string> = {},
): string {
  if (arrangeBy === "country") return placeName(heading, words);
  const names = arrangeBy === "purpose" ? words.purposes : arrangeBy === "sector" ? words.sectors : categories;
  return nameIn(names, heading) ?? heading;
}

/** The order of headings: places by name, all else by code, and the unclassified last. */
export function compareHeadings(
  arrangeBy: Arrangement,
  words: Words,
  filing: Filing,
): (a?: string, b?: string) => number {
  const key = (heading: string): string => wordsKey(arrangeBy === "country" ? placeName(heading, words) : heading);
  return (a, b) => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return filing.compare(key(a), key(b)) || filing.breakTie(a, b);
  };
}
