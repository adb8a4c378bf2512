import { languageTag } from "../../codes/languages.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import { analysisLanguage, titleLanguage } from "../../record/language.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { printedTitle } from "../../record/titles.ts";
import { codesIn } from "../../record/values.ts";
import type { Words } from "../../words/words.ts";
import {
  areaNames,
  inOwnScript,
  isInSerial,
  isPart,
  joined,
  kindOf,
  pagesOf,
  translatedTitles,
} from "../exports/citation.ts";
import { ccfLanguage, ccfScript, MATERIALS } from "./codes.ts";
import { type Datafield, each, UNKNOWN } from "./datafield.ts";
import { dateOfPublication } from "./dates.ts";
import { institutionField, meetingField, personFields } from "./names.ts";

/** The codes of sections 4.12 and 4.13: "this segment is the higher", "in another language" and "unspecified". */
const LINKS = { higher: "02", otherLanguage: "33", unspecified: "99" };

const tagsIn = (codes: string | undefined): (string | undefined)[] => codesIn(codes).map(languageTag);

const translation = (language: string, A: string | undefined): Datafield[] =>
  A ? [["200", "03", { A, L: ccfLanguage(language) }]] : [];

/** Parallel titles whose words do not show their language are taken to follow the order of B540, if it has as many. */
function parallelLanguage(record: DevsisRecord, at: number): string | undefined {
  const { titles = [] } = record;
  const languages = tagsIn(record.languages);
  const shown = titles.map((title) => titleLanguage(record, title));
  const inOrder = languages.length === titles.length && shown.every((tag, own) => !tag || tag === languages[own]);
  return shown[at] ?? (inOrder ? languages[at] : undefined);
}

function titles(record: DevsisRecord): Datafield[] {
  const [title, ...parallel] = record.titles ?? [];
  const inScript = inOwnScript(record, "B230", title);
  return [
    ["200", "00", { A: printedTitle(title ?? UNKNOWN), B: record.responsibility }],
    ["200", "01", inScript ? { A: inScript, S: ccfScript(inScript) } : {}],
    ...translatedTitles(record).flatMap(([language, text]) => translation(language, text)),
    ...each(parallel, (text, at) => [
      "210",
      "00",
      { A: printedTitle(text), L: ccfLanguage(parallelLanguage(record, at + 1)) },
    ]),
  ];
}

/** Field 031 is mandatory where the record is in another language than the document. */
function languages(record: DevsisRecord): Datafield[] {
  const ofText = tagsIn(record.languages);
  const ofRecord = analysisLanguage(record);
  const isStated =
    ofRecord && (record.analysisLanguage || ofText.some((tag) => tag !== ofRecord) || ofText.length === 0);
  return [
    ["031", "00", { A: isStated ? ccfLanguage(ofRecord) : undefined }],
    ["040", "00", { A: (ofText.length > 0 ? ofText : [undefined]).map(ccfLanguage) }],
    ["041", "00", { A: tagsIn(record.summaryLanguages).map(ccfLanguage) }],
  ];
}

/** A part of a book has the book's imprint, which the CCF gives in the book's segment. Only an article needs no 400. */
function imprint(record: DevsisRecord): Datafield[] {
  const { publishers = isInSerial(record) ? [] : [{}] } = record;
  return [
    ["100", "00", { A: record.isbn }],
    ["260", "00", { A: record.edition }],
    ...each(publishers, ({ city = UNKNOWN, name = UNKNOWN, country }) => [
      "400",
      "00",
      { A: city, B: name, D: country },
    ]),
    dateOfPublication(record),
  ];
}

/** Field 490 is mandatory for whatever is part of something else. */
function partStatement(record: DevsisRecord): Datafield {
  const { hostTitle, serialTitle } = record;
  const { range } = pagesOf(record);
  const volume = hostTitle ? record.hostVolume : record.serialVolume;
  const isDue = isPart(record) || hostTitle || serialTitle;
  return ["490", "00", { A: volume ?? (isDue && !range ? UNKNOWN : undefined), B: range }];
}

/** What the CCF has only notes for. Subfield 9 names the DEVSIS field, which is read from the copy. */
function asNotes({ degree, patent, projects, availability }: DevsisRecord, { labels }: Words): Datafield[] {
  const note = (tag: string, label: string, parts: (string | undefined)[]): Datafield => {
    const text = joined(parts, ", ");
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
  const inScheme = (tag: string, B: string, A: string[]): Datafield => [tag, "00", A.length > 0 ? { A, B } : {}];
  return [
    ["600", "00", { A: record.abstract }],
    inScheme("610", "DEVSIS purpose", codesIn(record.purpose)),
    inScheme("610", "DEVSIS sector", codesIn(record.sectors)),
    ...each(record.classes, ({ scheme = UNKNOWN, code }) => inScheme("610", scheme.toUpperCase(), code ? [code] : [])),
    inScheme("620", "DEVSIS primary", terms(true)),
    inScheme("620", "DEVSIS secondary", terms(false)),
    inScheme("620", "DEVSIS area", areaNames(record, words)),
  ];
}

function unit(record: DevsisRecord, words: Words, withImprint: boolean): Datafield[] {
  const { serialTitle, collation, doi } = record;
  const extent = pagesOf(record).range ? undefined : collation?.pagination;
  return [
    ...languages(record),
    ["060", "00", { A: MATERIALS[kindOf(record)] }],
    ["101", "00", { A: serialTitle ? undefined : record.issn }],
    ...each(record.reportNumbers, (A) => ["120", "00", { A }]),
    ["120", "00", doi ? { A: doi, B: "DOI" } : {}],
    ...titles(record),
    ...personFields(record.authors),
    ...each(record.institutions, institutionField),
    ...each(record.meetings, meetingField),
    ...(withImprint ? imprint(record) : []),
    ["460", "00", { A: extent, B: collation?.notes, C: record.dimensions }],
    partStatement(record),
    ...each(record.notes, (A) => ["500", "00", { A }]),
    ...asNotes(record, words),
    ...subjects(record, words),
  ];
}

/** The level of a record's target item, for its label. */
export function levelOf(record: DevsisRecord): string {
  const given = record.levels?.unit?.toLowerCase() ?? "";
  if (/^[amcs]$/.test(given)) return given;
  return isPart(record) ? "a" : "m";
}

/** A record as segments: the documentary unit, its generic document, its serial, and each record that it links to. */
export function segmentsFor(record: DevsisRecord, words: Words): Datafield[][] {
  const { hostTitle, serialTitle, issn } = record;
  const level = levelOf(record);
  const inBook = hostTitle !== undefined && level === "a";
  const above = (own: string, lowerSegment: number): Datafield[] => [
    ["015", "00", { A: own }],
    ["080", "00", { A: LINKS.higher, B: String(lowerSegment) }],
  ];
  const host: Datafield[] = [
    ...above(level === "a" && !/^c/i.test(record.levels?.host ?? "") ? "m" : "c", 0),
    ["200", "00", { A: printedTitle(hostTitle ?? "") }],
    ...translation("en", record.hostTitleEn),
    ...personFields(record.hostAuthors),
    ...each(record.hostInstitutions, institutionField),
    ...(inBook ? imprint(record) : []),
    ["490", "00", { A: record.serialVolume }],
  ];
  const serial: Datafield[] = [
    ...above("s", hostTitle ? 1 : 0),
    ["101", "00", { A: issn }],
    ["200", "00", { A: printedTitle(serialTitle ?? "") }],
  ];
  const links = (record.related ?? []).flatMap(({ id, relator }): Datafield[][] => {
    const link: Datafield = ["085", "00", { A: relator === "T" ? LINKS.otherLanguage : LINKS.unspecified, B: "0" }];
    return id ? [[["010", "00", { A: id }], ["015", "00", { A: level }], link]] : [];
  });
  return [unit(record, words, !inBook), ...(hostTitle ? [host] : []), ...(serialTitle ? [serial] : []), ...links];
}
