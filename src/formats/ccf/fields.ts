import { ROLE } from "../../codes/roles.ts";
import { bodyName } from "../../record/bodies.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import type { Body, DevsisRecord, Institution } from "../../record/record.ts";
import { printedTitle } from "../../record/titles.ts";
import { codesIn } from "../../record/values.ts";
import { areaName } from "../../words/names.ts";
import type { Words } from "../../words/words.ts";
import { kindOf, pagesOf } from "../exports/citation.ts";
import { ccfLanguage, MATERIALS, ROLE_CODES } from "./codes.ts";

/** A CCF field to write. A subfield without text is left out, and so is a field that has no other. */
export type Datafield = [tag: string, indicators: string, subfields: Record<string, string | string[] | undefined>];

function each<Item>(items: readonly Item[] | undefined, make: (item: Item) => Datafield): Datafield[] {
  return (items ?? []).map(make);
}

function person(name: string): Datafield {
  const [A, B, ...C] = name.split(", ");
  return ["300", "00", { A, B, C: C.join(", ") }];
}

const body = (one: Body): Datafield[2] => ({ A: bodyName(one), B: one.subBody, D: one.city, E: one.country });

function institution(one: Institution): Datafield {
  if (one.role === ROLE.affiliation) return ["330", "00", body(one)];
  return ["310", "00", { ...body(one), F: ROLE_CODES.get(one.role ?? "") }];
}

function translated(titles: Record<string, string | undefined>): Datafield[] {
  return Object.entries(titles).flatMap(([L, A]): Datafield[] => (A ? [["200", "03", { A, L }]] : []));
}

/** A part of a book has the book's imprint, which the CCF gives in the book's segment. */
function imprint({ isbn, edition, publishers, date, year }: DevsisRecord): Datafield[] {
  const [publisher] = publishers ?? [];
  const isYear = /^\d{4}$/.test(year ?? "");
  return [
    ["100", "00", { A: isbn }],
    ["260", "00", { A: edition }],
    ["400", "00", { A: publisher?.city, B: publisher && (publisher.name ?? "?"), D: publisher?.country }],
    ["440", "10", { A: isYear ? `${year}0000` : undefined, B: isYear && date === year ? undefined : date }],
  ];
}

/** What the CCF has only notes for. Subfield 9 names the DEVSIS field, which is read from the copy. */
function asNotes({ degree, patent, projects, availability }: DevsisRecord, { labels }: Words): Datafield[] {
  const note = (tag: string, label: string, parts: (string | undefined)[]): Datafield => {
    const text = parts.filter(Boolean).join(", ");
    return ["500", "00", text ? { A: `${label}: ${text}`, 9: tag } : {}];
  };
  return [
    note("B720", labels.degree, [degree]),
    note("B730", labels.patent, [patent?.country, patent?.number, patent?.classification]),
    ...each(projects, ({ name, number, value }) => note("B740", labels.project, [name, number, value])),
    note("B810", labels.availability, [availability]),
  ];
}

function subjects(record: DevsisRecord, words: Words): Datafield[] {
  const descriptors = parseDescriptors(record.descriptors);
  const terms = (wanted: boolean): string[] => descriptors.flatMap((one) => (one.primary === wanted ? one.term : []));
  const areas = [record.primaryAreas ?? [], record.secondaryAreas ?? []].flat();
  const scheme = (tag: string, name: string, A: string[]): Datafield => [
    tag,
    "00",
    A.length > 0 ? { A, B: `DEVSIS ${name}` } : {},
  ];
  return [
    ["600", "00", { A: record.abstract }],
    scheme("610", "purpose", codesIn(record.purpose)),
    scheme("610", "sector", codesIn(record.sectors)),
    scheme("620", "primary", terms(true)),
    scheme("620", "secondary", terms(false)),
    scheme(
      "620",
      "area",
      areas.flatMap((area) => areaName(area, words) ?? []),
    ),
  ];
}

function unit(record: DevsisRecord, words: Words, withImprint: boolean): Datafield[] {
  const [title, ...parallel] = (record.titles ?? []).map(printedTitle);
  const { range } = pagesOf(record);
  const { hostTitle, serialTitle, serialVolume, collation } = record;
  return [
    ["031", "00", { A: record.analysisLanguage && ccfLanguage(record.analysisLanguage) }],
    ["040", "00", { A: codesIn(record.languages).map(ccfLanguage) }],
    ["041", "00", { A: codesIn(record.summaryLanguages).map(ccfLanguage) }],
    ["060", "00", { A: MATERIALS.get(kindOf(record)) }],
    ["101", "00", { A: serialTitle ? undefined : record.issn }],
    ...each(record.reportNumbers, (A) => ["120", "00", { A }]),
    ["200", "00", { A: title }],
    ...translated({ eng: record.titleEn, fre: record.titleFr, ara: record.titleAr, spa: record.titleEs }),
    ...each(parallel, (A) => ["210", "00", { A }]),
    ...each(record.authors, person),
    ...each(record.institutions, institution),
    ...each(record.meetings, ({ name, city, country, date }) => [
      "320",
      "00",
      { A: name, E: country, G: city, I: date },
    ]),
    ...(withImprint ? imprint(record) : []),
    ["460", "00", { A: range ? undefined : collation?.pagination, B: collation?.notes }],
    ["490", "00", { A: hostTitle ? record.hostVolume : serialVolume, B: range }],
    ...each(record.notes, (A) => ["500", "00", { A }]),
    ...asNotes(record, words),
    ...subjects(record, words),
  ];
}

/** The level of a record's target item, for its label. */
export function levelOf(record: DevsisRecord): string {
  const given = record.levels?.unit?.toLowerCase() ?? "";
  return /^[amcs]$/.test(given) ? given : ["article", "chapter", "paper"].includes(kindOf(record)) ? "a" : "m";
}

/** A record as segments: the documentary unit, its generic document, its serial, and each record that it links to. */
export function segmentsFor(record: DevsisRecord, words: Words): Datafield[][] {
  const { hostTitle, serialTitle, issn } = record;
  const level = levelOf(record);
  const inBook = hostTitle !== undefined && level === "a";
  const above = (own: string, lower: number): Datafield[] => [
    ["015", "00", { A: own }],
    ["080", "00", { A: "02", B: String(lower) }],
  ];
  const host: Datafield[] = [
    ...above(level === "a" && !/^c/i.test(record.levels?.host ?? "") ? "m" : "c", 0),
    ["200", "00", { A: printedTitle(hostTitle ?? "") }],
    ...translated({ eng: record.hostTitleEn }),
    ...each(record.hostAuthors, person),
    ...each(record.hostInstitutions, institution),
    ...(inBook ? imprint(record) : []),
    ["490", "00", { A: record.serialVolume }],
  ];
  const serial: Datafield[] = [
    ...above("s", hostTitle ? 1 : 0),
    ["101", "00", { A: issn }],
    ["200", "00", { A: printedTitle(serialTitle ?? "") }],
  ];
  const links = (record.related ?? []).flatMap(({ id, relator }): Datafield[][] => {
    const link: Datafield = ["085", "00", { A: relator === "T" ? "33" : "99", B: "0" }];
    return id ? [[["010", "00", { A: id }], ["015", "00", { A: level }], link]] : [];
  });
  return [unit(record, words, !inBook), ...(hostTitle ? [host] : []), ...(serialTitle ? [serial] : []), ...links];
}
