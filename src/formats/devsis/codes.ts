import type { Area, DevsisRecord } from "../../record/record.ts";
import { codesIn } from "../../record/values.ts";

function capitalise<Key extends string>(holder: { [name in Key]?: string } | undefined, ...keys: Key[]): void {
  for (const key of keys) {
    const code = holder?.[key];
    if (holder && code && code.length <= 4) holder[key] = code.toUpperCase();
  }
}

/** One area to an occurrence: `C101: CU JM` is two. */
function separateAreas(areas: Area[]): Area[] {
  return areas.flatMap((area) => {
    const codes = codesIn(area.code);
    const list = codes.length > 1 && codes.every((code) => code.length <= 4) && Object.keys(area).length === 1;
    const separate = list ? codes.map((code) => ({ code })) : [area];
    for (const one of separate) capitalise(one, "code");
    return separate;
  });
}

/** Writes a record's codes in the letter case of the manual's lists, since either is allowed on a worksheet. */
export function regulariseCodes(record: DevsisRecord): void {
  capitalise(record, "status", "countryOfOrigin", "recordType", "purpose");
  capitalise(record.levels, "unit", "host");
  for (const place of [
    ...(record.publishers ?? []),
    record.patent,
    ...(record.meetings ?? []),
    ...(record.hostInstitutions ?? []),
  ])
    capitalise(place, "country");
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
