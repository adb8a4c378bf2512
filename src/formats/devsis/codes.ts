import type { Area, DevsisRecord } from "../../record/record.ts";
import { codesIn } from "../../record/values.ts";

/** A longer text is a name or a slip, and keeps its letter case. */
const LONGEST_CODE = 4;

function capitalise<Key extends string>(holder: { [name in Key]?: string } | undefined, ...keys: Key[]): void {
  for (const key of keys) {
    const code = holder?.[key];
    if (holder && code && code.length <= LONGEST_CODE) holder[key] = code.toUpperCase();
  }
}

/** One area to an occurrence: `C101: CU JM` is two. */
function separateAreas(areas: Area[]): Area[] {
  return areas.flatMap((area) => {
    const codes = codesIn(area.code);
    const list =
      codes.length > 1 && codes.every((code) => code.length <= LONGEST_CODE) && Object.keys(area).length === 1;
    const separate = list ? codes.map((code) => ({ code })) : [area];
    for (const one of separate) capitalise(one, "code");
    return separate;
  });
}

/** Codes that a fixed field holds without spaces, as the manual's Annex 10 has them: 010030160 is three sectors. */
const RUN_TOGETHER = {
  sectors: { whole: /^(?:\d{3}){2,}$/, one: /\d{3}/g },
  agrisCategories: { whole: /^(?:[A-Z]\d\d){2,}$/i, one: /[A-Z]\d\d/gi },
  languages: { whole: /^(?:[A-Z][a-z]){2,}$/, one: /[A-Z][a-z]/g },
  summaryLanguages: { whole: /^(?:[A-Z][a-z]){2,}$/, one: /[A-Z][a-z]/g },
};

function separateCodes(record: DevsisRecord): void {
  for (const key of Object.keys(RUN_TOGETHER) as (keyof typeof RUN_TOGETHER)[]) {
    const { whole, one } = RUN_TOGETHER[key];
    if (whole.test(record[key] ?? "")) record[key] = record[key]?.match(one)?.join(" ");
  }
}

/** Writes a record's codes in the letter case of the manual's lists, since either is allowed on a worksheet. */
export function regulariseCodes(record: DevsisRecord): void {
  separateCodes(record);
  capitalise(record, "status", "countryOfOrigin", "recordType", "purpose");
  capitalise(record.levels, "unit", "host");
  const { publishers = [], patent, meetings = [], hostInstitutions = [] } = record;
  for (const place of [...publishers, patent, ...meetings, ...hostInstitutions]) capitalise(place, "country");
  for (const institution of record.institutions ?? []) capitalise(institution, "country", "role");
  for (const holder of [record, ...(record.related ?? [])]) {
    if (holder.id && /^\w\w-\d\d-\d{5}$/.test(holder.id)) holder.id = holder.id.toUpperCase();
  }
  for (const link of record.related ?? []) capitalise(link, "relator");
  for (const key of ["languages", "analysisLanguage", "summaryLanguages"] as const) {
    const codes = record[key];
    if (codes && !/^[A-Z][a-z]$/.test(codes)) {
      record[key] = codes.replace(
        /(?<=^|[\s,;])[A-Za-z]{2,3}(?=$|[\s,;])/g,
        (code) => code[0].toUpperCase() + code.slice(1).toLowerCase(),
      );
    }
  }
  for (const key of ["primaryAreas", "secondaryAreas"] as const) {
    const areas = record[key];
    if (areas) record[key] = separateAreas(areas);
  }
}
