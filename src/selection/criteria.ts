import { areasOf, yearOf } from "../classes/record-values.ts";
import { sectorsOf } from "../classes/sectors.ts";
import { languageTag } from "../codes/languages.ts";
import { liesWithin } from "../codes/places.ts";
import { purposeGroup } from "../codes/purposes.ts";
import { headingKey } from "../filing/heading-key.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import type { DevsisRecord } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import { classTest, everyClassOf } from "./by-class.ts";
import type { Lexicon } from "./lexicon.ts";

/** What records may be selected by, in codes or names. A record must meet every criterion, each by any of its values. */
export interface Criteria {
  sectors?: string[];
  /** Headings of any scheme, each with all below it. */
  classes?: string[];
  /** Countries and regions that a document is about. */
  places?: string[];
  purposes?: string[];
  descriptors?: string[];
  languages?: string[];
  years?: string[];
  /** Countries and regions that a record comes from. */
  origins?: string[];
  /** Administrative divisions. */
  divisions?: string[];
  naturalRegions?: string[];
  /** Systems that a record is also reported to. */
  otherSystems?: string[];
}

export type Criterion = keyof Criteria;

/** Tells whether one of a record's values is a wanted one. */
type Test = (value: string) => boolean;

interface Definition {
  /** For a message. */
  noun: string;
  valuesOf(record: DevsisRecord, lexicon: Lexicon): string[];
  testFor(wanted: string, lexicon: Lexicon): Test;
}

/** A sector's code as it is compared: a spreadsheet turns 010 into 10. */
export function sectorKey(code: string): string {
  return /^\d{1,2}$/.test(code) ? code.padStart(3, "0") : code.toUpperCase();
}

function sameKey(wanted: string, keyOf: (text: string) => string = headingKey): Test {
  const key = keyOf(wanted);
  return (value) => keyOf(value) === key;
}

function withinPlace(wanted: string): Test {
  const isNamed = sameKey(wanted);
  return (value) => isNamed(value) || liesWithin(value, wanted);
}

/** A range is written 1978-1982, and either end may be left open. */
function withinYears(range: string): Test {
  const [first, last = first] = range.split("-");
  return (year) => year >= first && (last === "" || year <= last);
}

const termsIn = (field: string | undefined): string[] => parseDescriptors(field).map(({ term }) => term);

export const CRITERIA: Readonly<Record<Criterion, Definition>> = {
  sectors: {
    noun: "sectors",
    valuesOf: (record, lexicon) => [...sectorsOf(record, lexicon), ...codesIn(record.localSectors)].map(sectorKey),
    testFor: (wanted) => sameKey(wanted, sectorKey),
  },
  classes: { noun: "classes", valuesOf: everyClassOf, testFor: classTest },
  places: { noun: "places", valuesOf: areasOf, testFor: withinPlace },
  purposes: {
    noun: "purposes",
    valuesOf: ({ purpose }) => codesIn(purpose?.toUpperCase()),
    testFor: (wanted) => (value) => value === wanted || purposeGroup(value) === wanted,
  },
  languages: {
    noun: "languages",
    valuesOf: ({ languages }) => codesIn(languages),
    testFor: (wanted) => sameKey(wanted, (code) => languageTag(code) ?? code),
  },
  years: { noun: "years", valuesOf: (record) => [yearOf(record) ?? []].flat(), testFor: withinYears },
  descriptors: {
    noun: "descriptors",
    valuesOf: ({ descriptors }) => termsIn(descriptors),
    testFor: (wanted, { preferred }) => sameKey(wanted, (term) => headingKey(preferred(term) ?? term)),
  },
  origins: {
    noun: "countries of origin",
    valuesOf: ({ countryOfOrigin }) => codesIn(countryOfOrigin?.toUpperCase()),
    testFor: withinPlace,
  },
  divisions: {
    noun: "administrative divisions",
    valuesOf: ({ divisions = [] }) => divisions,
    testFor: (wanted) => sameKey(wanted),
  },
  naturalRegions: {
    noun: "natural regions",
    valuesOf: ({ naturalRegions }) => termsIn(naturalRegions),
    testFor: (wanted) => sameKey(wanted),
  },
  otherSystems: {
    noun: "other systems",
    valuesOf: ({ otherSystems = [] }) => otherSystems,
    testFor: (wanted) => sameKey(wanted),
  },
};

/** The criteria that have values. */
export function criteriaIn(criteria: Criteria): Criterion[] {
  return (Object.keys(CRITERIA) as Criterion[]).filter((criterion) => criteria[criterion]?.length);
}

/** Tells whether one of a record's values is among the alternatives of a criterion. */
export function anyOf(criterion: Criterion, wanted: string[], lexicon: Lexicon): Test {
  const tests = wanted.map((one) => CRITERIA[criterion].testFor(one, lexicon));
  return (value) => tests.some((test) => test(value));
}

/** Tells whether a record meets all the criteria, which `resolveRequest` has turned into codes. */
export function matcher(criteria: Criteria, lexicon: Lexicon): (record: DevsisRecord) => boolean {
  const tests = criteriaIn(criteria).map((criterion) => {
    const isWanted = anyOf(criterion, criteria[criterion] ?? [], lexicon);
    return (record: DevsisRecord): boolean => CRITERIA[criterion].valuesOf(record, lexicon).some(isWanted);
  });
  return (record) => tests.every((test) => test(record));
}
