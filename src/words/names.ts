import { languageTag } from "../codes/languages.ts";
import { isPlace } from "../codes/places.ts";
import { memoised } from "../collections/memoised.ts";
import type { Area, Institution } from "../record/record.ts";
import type { Words } from "./words.ts";

/** For each language, ICU's names of one type by their codes. */
const icuNames = (type: "region" | "language") =>
  memoised((language: string) => {
    const names = new Intl.DisplayNames([language, "en"], { type, fallback: "none" });
    return memoised((code: string) => names.of(code));
  });
const [regionNames, languageNames] = [icuNames("region"), icuNames("language")];

/** The name under a code in one of the lists of a words file. */
export function nameIn(names: Record<string, string>, code: string | undefined): string | undefined {
  return code !== undefined && Object.hasOwn(names, code) ? names[code] : undefined;
}

/** The name of a country or region. The words come before ICU, which turns SU into Russia. An unknown code stands for itself. */
export function placeName(code: string, words: Words): string {
  const capitals = code.toUpperCase();
  const current = capitals.length < 4 && isPlace(capitals);
  return nameIn(words.places, capitals) ?? (current ? regionNames(words.language)(capitals) : undefined) ?? code;
}

/** The name of an area: by its code if that is known, else as the record gives it, in the volume's language if it can. */
export function areaName(area: Area, words: Words): string | undefined {
  const { code, nameEn: en, nameFr: fr, nameEs: es, nameAr: ar } = area;
  const byCode = code && placeName(code, words);
  if (byCode !== code) return byCode;
  return { en, fr, es, ar }[words.language] ?? en ?? fr ?? es ?? ar ?? code;
}

/** The name of a language, by its code in a record. An unknown code stands for itself. */
export function languageName(code: string, words: Words): string {
  const tag = languageTag(code);
  return tag ? languageTagName(tag, words) : code;
}

/** The name of a language, by its BCP 47 tag. */
export function languageTagName(tag: string, words: Words): string {
  return nameIn(words.languages, tag) ?? languageNames(words.language)(tag) ?? tag;
}

/** An institution's role spelled out. */
export function roleName({ role, roleExpanded }: Institution, words: Words): string | undefined {
  return nameIn(words.roles, role?.toUpperCase()) ?? roleExpanded;
}
