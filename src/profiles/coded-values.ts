import { languageCode, languageTag } from "../codes/languages.ts";
import { isCountry, isPlace, REASSIGNED } from "../codes/places.ts";
import { countryOfThreeLetters } from "../codes/three-letter-countries.ts";
import { dateOfSerial } from "../formats/tables/dates.ts";
import type { Area, RecordFields } from "../record/record.ts";
import { isoDate } from "../values/date-parts.ts";
import { latestYear } from "../values/dates.ts";
import { languageNamed } from "../values/languages.ts";
import { doiIn } from "../values/links.ts";
import { placeNamed, uncodedPlaceNamed } from "../values/places.ts";
import { documentTypeNamed } from "../values/type-names.ts";
import type { ProfileDefinition } from "./definition.ts";

/** Turns a source's text into what a field holds: none where the text says "unknown", undefined where it is not understood. */
export type Coder = (text: string) => string[] | undefined;

/**
 * A date that a spreadsheet has turned into its count of days, as a date again. Any other text stays as it is, and so
 * does 20016 among `years`, which is more likely a slip than a day of 1954.
 */
export function withoutDayCount(text: string, years = false): string {
  if (years && /^(?:19|20)/.test(text)) return text;
  return (/^[1-6]\d{4}$/.test(text) && dateOfSerial(Number(text))) || text;
}

const NO_LANGUAGE = /^(?:und|mul|zxx|mis|other|unknown|unspecified|auto|undetermined|undefined|n\/a|\P{L}*)$/iu;

/** The language of "English (US)", or of "русский [Russian]". */
function withRemark(text: string): string | undefined {
  const [, name, remark] = /^(.*?) ?[([](.*)[)\]]$/.exec(text) ?? [];
  return remark && (languageNamed(name) ?? languageNamed(remark));
}

function languageCoder({ languageCodes }: ProfileDefinition): Coder {
  const one = (text: string): string | undefined => {
    const code = /^([a-z]{2,3})(?:[-_][a-z\d]{2,4})*$/i.exec(text)?.[1];
    const tag = code && languageCodes === "devsis" ? languageTag(code) : code;
    return (tag && languageCode(tag)) || languageCode(languageNamed(text) ?? withRemark(text) ?? "");
  };
  return (text) => {
    if (NO_LANGUAGE.test(text)) return [];
    const isCodes = /^[a-z]{2,3}(?: [a-z]{2,3})+$/i.test(text) && !/ (?:and|et) /.test(text);
    const parts = text.split(isCodes ? " " : /[,;/|،；，]+| (?:and|et|y) /).map((part) => part.trim());
    const codes = parts.filter((part) => !NO_LANGUAGE.test(part)).map(one);
    return codes.includes(undefined) ? undefined : (codes as string[]);
  };
}

/** The code for a place given by code or by name. */
function placeCode(text: string, { countryCodes }: ProfileDefinition): string | undefined {
  const code = text.toUpperCase();
  if (!isPlace(code)) return placeNamed(text) ?? (text === code ? countryOfThreeLetters(code) : undefined);
  return countryCodes === "1974" ? (REASSIGNED[code] ?? code) : code;
}

/** A geographic area: its code, or its name if it has none. */
export function toArea(text: string, profile: ProfileDefinition): Area {
  const code = placeCode(text, profile);
  return code ? { code } : { nameEn: uncodedPlaceNamed(text) ?? text };
}

/** The coder for a field or subfield, by its key in the record, if it holds codes that sources write in other ways. */
export function coderFor(key: string, profile: ProfileDefinition): { kind: string; code: Coder } | undefined {
  if (key === "languages" || key === "analysisLanguage" || key === "summaryLanguages") {
    return { kind: "language", code: languageCoder(profile) };
  }
  if (key === "country" || key === "countryOfOrigin") {
    const code: Coder = (text) => {
      const found = placeCode(text, profile);
      return found && isCountry(found) ? [found] : undefined;
    };
    return { kind: "country", code };
  }
  if (key === "doi") return { kind: "DOI", code: (text) => [doiIn(text) ?? []].flat() };
  if (key === "documentType") return { kind: "type", code: (text) => [documentTypeNamed(text) ?? []].flat() };
  if (key === "year") return { kind: "year", code: (text) => [latestYear(withoutDayCount(text, true)) ?? []].flat() };
  if (key === "dateInput" || key === "dateChanged")
    return { kind: "date", code: (text) => [isoDate(withoutDayCount(text)) ?? []].flat() };
  return undefined;
}

/** Gives the codes of a native record the meaning that they had in the first edition of ISO 3166. */
export function restoreReassigned(record: RecordFields): void {
  const restore = (codes: string): string =>
    codes.replace(/\b[a-z]{2}\b/gi, (code) => REASSIGNED[code.toUpperCase()] ?? code);
  if (record.countryOfOrigin) record.countryOfOrigin = restore(record.countryOfOrigin);
  for (const area of [record.primaryAreas ?? [], record.secondaryAreas ?? []].flat()) area.code &&= restore(area.code);
  for (const table of record.tables ?? []) table.areas &&= restore(table.areas);
  const { institutions, hostInstitutions, meetings, publishers, patent } = record;
  for (const part of [institutions, hostInstitutions, meetings, publishers, patent].flat()) {
    if (part) part.country &&= restore(part.country);
  }
}
