import { languageTag } from "../codes/languages.ts";
import { liesWithin } from "../codes/places.ts";
import { purposeGroup } from "../codes/purposes.ts";
import { headingKey } from "../filing/heading-key.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import type { DevsisRecord } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import type { Selection } from "../volume/volume.ts";

/** A criterion that a record meets or fails by itself; its issue is the register's to say. */
export type Criterion = Exclude<keyof Selection, "issues">;

/** Leads a descriptor to the thesaurus's term for it. */
export type Preferred = (term: string) => string | undefined;

/** A sector's code as it is compared: a spreadsheet turns 010 into 10. */
export function sectorKey(code: string): string {
  return /^\d{1,2}$/.test(code) ? code.padStart(3, "0") : code.toUpperCase();
}

/** The values that a record has for a criterion. */
export function valuesOf(record: DevsisRecord, criterion: Criterion): string[] {
  switch (criterion) {
    case "sectors":
      return codesIn(record.sectors).concat(codesIn(record.localSectors)).map(sectorKey);
    case "places":
      return [...(record.primaryAreas ?? []), ...(record.secondaryAreas ?? [])].flatMap(
        ({ code, nameEn, nameFr, nameEs, nameAr }) => code?.toUpperCase() ?? nameEn ?? nameFr ?? nameEs ?? nameAr ?? [],
      );
    case "purposes":
      return codesIn(record.purpose?.toUpperCase());
    case "descriptors":
      return parseDescriptors(record.descriptors).map(({ term }) => term);
    case "languages":
      return codesIn(record.languages);
    case "years":
      return record.year?.match(/\d{4}/)?.slice(0, 1) ?? record.date?.match(/\b\d{4}\b/g)?.slice(-1) ?? [];
  }
}

/** Tells whether one of a record's values is among the alternatives of a criterion. */
export function alternatives(
  criterion: Criterion,
  wanted: string[],
  preferred?: Preferred,
): (value: string) => boolean {
  const among = (key: (value: string) => string): ((value: string) => boolean) => {
    const keys = new Set(wanted.map(key));
    return (value) => keys.has(key(value));
  };
  switch (criterion) {
    case "sectors":
      return among(sectorKey);
    case "places": {
      const named = among(headingKey);
      return (value) => named(value) || wanted.some((area) => liesWithin(value, area));
    }
    case "purposes":
      return (value) => wanted.includes(value) || wanted.includes(purposeGroup(value));
    case "descriptors":
      return among((term) => headingKey(preferred?.(term) ?? term));
    case "languages":
      return among((code) => languageTag(code) ?? code);
    case "years": {
      const ranges = wanted.map((range) => range.split("-"));
      return (year) => ranges.some(([first, last = first]) => year >= first && year <= (last || "9999"));
    }
  }
}

/** The criteria that a selection states. */
export function criteriaIn(selection: Selection): Criterion[] {
  const all: Criterion[] = ["sectors", "places", "purposes", "languages", "years", "descriptors"];
  return all.filter((criterion) => selection[criterion]?.length);
}

/** Tells whether a record meets all the criteria, each by any of its alternatives. */
export function matcher(selection: Selection, preferred?: Preferred): (record: DevsisRecord) => boolean {
  const tests = criteriaIn(selection).map((criterion) => {
    const isWanted = alternatives(criterion, selection[criterion] ?? [], preferred);
    return (record: DevsisRecord): boolean => valuesOf(record, criterion).some(isWanted);
  });
  return (record) => tests.every((test) => test(record));
}
