import { ROLE, ROLES } from "../codes/roles.ts";
import { bodyName } from "../record/bodies.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import { fieldOf } from "../record/fields.ts";
import { analysisLanguage, titleLanguage } from "../record/language.ts";
import type { Body, DevsisRecord, Institution } from "../record/record.ts";
import { printedTitle } from "../record/titles.ts";
import { codesIn } from "../record/values.ts";
import { directionOf } from "../typeset/bidi.ts";
import type { Paragraph } from "../typeset/text.ts";
import type { Correction, Entry } from "../volume/volume.ts";
import { areaName, languageName, nameIn, roleName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import type { Templates } from "./templates.ts";
import { Value, value } from "./value.ts";

/** What entries are composed with. */
export interface EntryContext {
  words: Words;
  templates: Templates;
  abstracts: boolean;
  /** An entry number, as a link if that entry is in this volume. */
  locator(number: string): Value;
}

/** A record's first title as it is printed. */
export function firstTitle(record: DevsisRecord, context?: EntryContext): Value | undefined {
  return titleValue(record, record.titles?.[0], "B230", context);
}

/** Any title of a record as it is printed. */
export function titleValue(
  record: DevsisRecord,
  text: string | undefined,
  tag: string,
  _context?: EntryContext,
): Value | undefined {
  return title(record, text, tag);
}

/** An entry of the main index. */
export function entryParagraphs(
  entry: Omit<Entry, "number"> & { number?: string },
  context: EntryContext,
): Paragraph[] {
  return context.templates("entry", entryVariables(entry, context));
}

/** The notice of a change to a published record and, unless it was deleted, the corrected entry. */
export function correctionParagraphs({ kind, number, record, links }: Correction, context: EntryContext): Paragraph[] {
  const notice = context.templates("correction", {
    number: code(number, "A100"),
    deleted: kind === "deleted",
    authors: record.authors?.map((author, at) => name(author, "B210", at)),
    title: firstTitle(record, context),
    id: code(record.id, "A110"),
  });
  return kind === "changed" ? [...notice, ...entryParagraphs({ record, links }, context)] : notice;
}

function title(record: DevsisRecord, text: string | undefined, tag: string, occurrence = 0): Value | undefined {
  return text ? new Value(printedTitle(text), { tag, occurrence, language: titleLanguage(record, text) }) : undefined;
}

/** A name. No language's patterns may hyphenate it. */
function name(text: string | undefined, tag: string, occurrence = 0): Value | undefined {
  return text ? new Value(text, { tag, occurrence }) : undefined;
}

function code(text: string | undefined, tag: string, occurrence = 0): Value | undefined {
  return text ? new Value(text, { tag, occurrence, literal: true }) : undefined;
}

/** "Roma IT", from the second and third subfields of a field. */
function place(where: { city?: string; country?: string }, field: string, occurrence = 0): Value | undefined {
  const text = [where.city, where.country?.toUpperCase()].filter(Boolean).join(" ");
  return name(text, field.slice(0, 3) + (where.city ? 2 : 3), occurrence);
}

function body(one: Body, field: string, occurrence: number, role: string | undefined): object {
  const tag = (subfield: number): string => field.slice(0, 3) + subfield;
  const named = name(bodyName(one), tag(one.name ? 1 : 4), occurrence);
  const [where, subBody] = [place(one, field, occurrence), name(one.subBody, tag(5), occurrence)];
  return { role: named || where || subBody ? role : undefined, name: named, place: where, subBody };
}

/** In the manual's order of roles, which puts the corporate author that an entry files under before its funders. */
function institutions(record: DevsisRecord, words: Words): object[] | undefined {
  const rank = ({ role = ROLE.corporateAuthor }: Institution): number => ROLES.indexOf(role.toUpperCase());
  return record.institutions
    ?.map((one, at) => ({ one, at }))
    .sort((a, b) => rank(a.one) - rank(b.one))
    .map(({ one, at }) => body(one, "B220", at, roleName(one, words)));
}

function host(record: DevsisRecord, words: Words): object | undefined {
  const { hostAuthors, hostInstitutions, hostTitle, hostTitleEn, hostVolume } = record;
  if (!hostAuthors && !hostInstitutions && !hostTitle && !hostTitleEn && !hostVolume) return undefined;
  return {
    authors: hostAuthors?.map((author, at) => name(author, "B310", at)),
    institutions: hostInstitutions?.map((one, at) => body(one, "B320", at, words.roles[ROLE.corporateAuthor])),
    title: title(record, hostTitle, "B330"),
    translation: value(hostTitleEn, { tag: "B350", language: "en" }),
    volume: code(hostVolume, "B340"),
  };
}

/** An article is cited by its periodical; anything else that has a serial title belongs to a series. */
function isArticle({ levels, hostTitle, publishers }: DevsisRecord): boolean {
  return !hostTitle && (levels?.unit ? levels.unit.toUpperCase() === "A" : !publishers);
}

/** The variables of entry.hbs. */
export function entryVariables(entry: Omit<Entry, "number"> & { number?: string }, context: EntryContext): object {
  const { record } = entry;
  const { words } = context;
  const language = analysisLanguage(record);
  const prose = (text: string | undefined, tag: string, occurrence = 0): Value | undefined =>
    value(text, { tag, occurrence, language });
  const spelled = (text: string | undefined, tag: string): Value | undefined =>
    value(text, { tag, language: words.language });
  const { serialTitle, serialVolume, patent } = record;
  const [publisher] = record.publishers ?? [];

  const translations = (
    [
      ["en", "B240", record.titleEn],
      ["fr", "B250", record.titleFr],
      ["es", "B270", record.titleEs],
      ["ar", "B260", record.titleAr],
    ] as const
  ).flatMap(([language, tag, text]) => (text ? new Value(printedTitle(text), { tag, occurrence: 0, language }) : []));
  const leadingTranslation = translations.find(({ facts }) => facts.language === words.language);
  const serial =
    serialTitle || serialVolume
      ? { title: title(record, serialTitle, "B410"), volume: code(serialVolume, "B420") }
      : undefined;
  const article = isArticle(record);

  return {
    number: code(entry.number, "A100"),
    publishedNumber: code(entry.publishedNumber, "A100"),
    id: code(record.id, "A110"),
    direction:
      words.direction === "rtl" ? (directionOf(leadingTranslation?.text ?? record.titles?.[0] ?? "") ?? "rtl") : "ltr",
    authors: record.authors?.map((author, at) => name(author, "B210", at)),
    institutions: institutions(record, words),
    title: firstTitle(record),
    parallelTitles: record.titles?.slice(1).map((text, at) => title(record, text, "B230", at + 1)),
    leadingTranslation,
    translations: translations.filter((translation) => translation !== leadingTranslation),
    host: host(record, words),
    periodical: article ? serial : undefined,
    series: article ? undefined : serial,
    edition: prose(record.edition, "B670"),
    publisher: publisher && { name: title(record, publisher.name, "B611"), place: place(publisher, "B610") },
    date: record.date ? name(record.date, "B620") : name(record.year, "B630"),
    pagination: name(record.collation?.pagination, "B641"),
    collationNotes: prose(record.collation?.notes, "B642"),
    reportNumbers: record.reportNumbers?.map((number, at) => code(number, "B650", at)),
    isbn: code(record.isbn, "B660"),
    issn: code(record.issn, "B430"),
    meetings: record.meetings?.map((one, at) => ({
      name: title(record, one.name, "B711", at),
      place: place(one, "B710", at),
      date: name(one.date, "B714", at),
    })),
    degree: name(record.degree, "B720"),
    patent: patent && {
      number: code(patent.number, "B732"),
      country: code(patent.country, "B733"),
      classification: code(patent.classification, "B731"),
    },
    projects: record.projects?.map((one, at) => ({
      name: title(record, one.name, "B741", at),
      number: code(one.number, "B742", at),
      value: code(one.value, "B743", at),
    })),
    languages: codesIn(record.languages).map((one) => spelled(languageName(one, words), "B540")),
    summaryLanguages: codesIn(record.summaryLanguages).map((one) => spelled(languageName(one, words), "B560")),
    availability: name(record.availability, "B810"),
    notes: record.notes?.map((note, at) => prose(note, "B820", at)),
    holdings: record.holdings?.map((one, at) => ({
      library: code(one.library, "A121", at),
      callNumber: code(one.callNumber, "A122", at),
    })),
    links: entry.links?.map(({ relator, number }) => ({
      relation: relator?.toUpperCase() === "T" ? words.labels.otherLanguage : words.labels.related,
      number: context.locator(number),
    })),
    abstract: context.abstracts ? prose(record.abstract, "C310") : undefined,
    descriptors: parseDescriptors(record.descriptors).map(({ term, primary }) => ({
      term: prose(term, "C210"),
      primary,
    })),
    areas: record.primaryAreas?.flatMap((area) => spelled(areaName(area, words), "C100") ?? []),
    sectors: codesIn(record.sectors).map((one) => spelled(nameIn(words.sectors, one) ?? one, "C150")),
    local: localFields(record),
  };
}

function localFields({ extra }: DevsisRecord): object | undefined {
  if (!extra) return undefined;
  const local = Object.entries(extra).filter(([tag]) => !fieldOf(tag));
  return Object.fromEntries(local.map(([tag, texts]) => [tag, texts.map((text, at) => name(text, tag, at))]));
}
