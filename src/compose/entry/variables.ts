import { languageTag } from "../../codes/languages.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import { fieldOf } from "../../record/fields.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { codesIn } from "../../record/values.ts";
import { CUT_MARK, lengthOfSentences } from "../../typography/sentences.ts";
import { areaName, languageName, nameIn } from "../../words/names.ts";
import type { Words } from "../../words/words.ts";
import type { Value } from "../value.ts";
import { cslCitation } from "./csl.ts";
import { availabilityWithDoi, availabilityWithoutDoi, printedDoi, printedId } from "./identifiers.ts";
import { isbdVariables } from "./isbd.ts";
import { asCorporateAuthors, bodyList, personList, roleList } from "./names.ts";
import { notes, otherScript, running } from "./other-script.ts";
import type { PrintedFields } from "./printed-fields.ts";
import { wordsForText } from "./script.ts";
import { translations } from "./translations.ts";

function host(fields: PrintedFields): object | undefined {
  const { hostAuthors, hostInstitutions, hostTitle, hostTitleEn, hostVolume } = fields.record;
  if (!hostAuthors && !hostInstitutions && !hostTitle && !hostTitleEn && !hostVolume) return undefined;
  return {
    authors: personList(fields, hostAuthors, "B310"),
    institutions: bodyList(fields, asCorporateAuthors(hostInstitutions), "B320"),
    roles: roleList(fields, asCorporateAuthors(hostInstitutions), "B320"),
    title: fields.title(hostTitle, "B330"),
    translation: fields.title(hostTitleEn, "B350", 0, "en"),
    volume: fields.code(hostVolume, "B340"),
  };
}

/** An article is cited by its periodical; anything else that has a serial title belongs to a series. */
function isArticle({ levels, hostTitle, publishers }: DevsisRecord): boolean {
  return !hostTitle && (levels?.unit ? levels.unit.toUpperCase() === "A" : !publishers);
}

function serial(fields: PrintedFields): object | undefined {
  const { serialTitle, serialVolume } = fields.record;
  if (!serialTitle && !serialVolume) return undefined;
  return { title: fields.title(serialTitle, "B410"), volume: fields.code(serialVolume, "B420") };
}

function publishers(fields: PrintedFields): object[] | undefined {
  return fields.record.publishers?.map((publisher, at) => ({
    name: fields.title(publisher.name, "B611", at),
    place: fields.place(publisher, "B610", at),
    city: fields.name(publisher.city, "B612", at),
  }));
}

/** The languages of the text go without saying if there is only the volume's own. */
function textLanguages(fields: PrintedFields): (Value | undefined)[] {
  const codes = codesIn(fields.record.languages);
  const [own] = fields.context.words.language.split("-");
  if (codes.length === 1 && languageTag(codes[0]) === own) return [];
  return codes.map((code) => fields.spelled(languageName(code, fields.words), "B540"));
}

function abstract(fields: PrintedFields): Value | undefined {
  const { abstracts, entrySettings: settings } = fields.context;
  const whole = abstracts ? fields.prose(fields.record.abstract, "C310") : undefined;
  if (!whole || settings.abstractLength === undefined) return whole;
  const length = lengthOfSentences(whole.text, settings.abstractLength);
  return length < whole.text.length ? whole.cutAt(length, CUT_MARK) : whole;
}

/** The areas stand in one paragraph with the descriptors, so they are named in the script of those. */
function subjectWords({ record, context, words }: PrintedFields): Words {
  return wordsForText(record.descriptors ?? "", context) ?? words;
}

function areas(fields: PrintedFields): Value[] | undefined {
  const words = subjectWords(fields);
  return fields.record.primaryAreas?.flatMap((area) => fields.spelled(areaName(area, words), "C100", words) ?? []);
}

function localFields(fields: PrintedFields): object {
  const local = Object.entries(fields.record.extra ?? {}).filter(([tag]) => !fieldOf(tag));
  return Object.fromEntries(local.map(([tag, texts]) => [tag, texts.map((text, at) => fields.name(text, tag, at))]));
}

/** How each variable of an entry is made. Only those that its template names are. */
const MAKERS: Record<string, (fields: PrintedFields, record: DevsisRecord) => unknown> = {
  number: (fields) => fields.code(fields.entry.number, "A100"),
  publishedNumber: (fields) => fields.code(fields.entry.publishedNumber, "A100"),
  id: (_, record) => printedId(record),
  direction: ({ words }) => words.direction,
  authors: (fields, { authors }) => personList(fields, authors, "B210"),
  institutions: (fields, { institutions }) => bodyList(fields, institutions, "B220"),
  roles: (fields, { institutions }) => roleList(fields, institutions, "B220"),
  title: (fields, { titles }) => fields.title(titles?.[0], "B230"),
  parallelTitles: (fields, { titles }) => titles?.slice(1).map((text, at) => fields.title(text, "B230", at + 1)),
  leadingTranslation: (fields) => translations(fields, true)[0],
  translations: (fields) => translations(fields, false),
  ownTranslations: (fields) => running("with", fields, translations(fields, false)),
  responsibility: (fields, { responsibility }) => fields.title(responsibility, "E120"),
  host,
  periodical: (fields, record) => (isArticle(record) ? serial(fields) : undefined),
  series: (fields, record) => (isArticle(record) ? undefined : serial(fields)),
  edition: (fields, { edition }) => fields.prose(edition, "B670"),
  publisher: (fields) => publishers(fields)?.[0],
  publishers,
  date: (fields, { date, year }) => fields.extent(date, "B620") ?? fields.extent(year, "B630"),
  pagination: (fields, { collation }) => fields.extent(collation?.pagination, "B641"),
  collationNotes: (fields, { collation }) => fields.prose(collation?.notes, "B642"),
  dimensions: (fields, { dimensions }) => fields.extent(dimensions, "E130"),
  reportNumbers: (fields, { reportNumbers }) => reportNumbers?.map((number, at) => fields.code(number, "B650", at)),
  isbn: (fields, { isbn }) => fields.code(isbn, "B660"),
  issn: (fields, { issn }) => fields.code(issn, "B430"),
  doi: (_, record) => printedDoi(record),
  meetings: (fields, { meetings }) =>
    meetings?.map((meeting, at) => ({
      name: fields.title(meeting.name, "B711", at),
      place: fields.place(meeting, "B710", at),
      date: fields.extent(meeting.date, "B714", at),
    })),
  meetingLabel: ({ words }, { meetings = [] }) => (meetings.length > 1 ? words.labels.meetings : words.labels.meeting),
  degree: (fields, { degree }) => fields.name(degree, "B720"),
  patent: (fields, { patent }) =>
    patent && {
      number: fields.code(patent.number, "B732"),
      country: fields.code(patent.country, "B733"),
      classification: fields.code(patent.classification, "B731"),
    },
  projects: (fields, { projects }) =>
    projects?.map((project, at) => ({
      name: fields.title(project.name, "B741", at),
      number: fields.code(project.number, "B742", at),
      value: fields.code(project.value, "B743", at),
    })),
  projectLabel: ({ words }, { projects = [] }) => (projects.length > 1 ? words.labels.projects : words.labels.project),
  languages: textLanguages,
  summaryLanguages: (fields, { summaryLanguages }) =>
    codesIn(summaryLanguages).map((code) => fields.spelled(languageName(code, fields.words), "B560")),
  availability: (fields, record) => fields.name(availabilityWithDoi(record), "B810"),
  otherAvailability: (fields, record) => fields.name(availabilityWithoutDoi(record), "B810"),
  notes,
  ownNotes: (fields) => running("with", fields, notes(fields)),
  holdings: (fields, { holdings }) =>
    holdings?.map(({ library, callNumber }, at) => ({
      library: fields.code(library, "A121", at),
      callNumber: fields.code(callNumber, "A122", at),
    })),
  links: ({ entry, words, context }) =>
    entry.links?.map(({ relator, number }) => ({
      relation: relator?.toUpperCase() === "T" ? words.labels.otherLanguage : words.labels.related,
      number: context.locator(number),
    })),
  otherScript,
  abstract,
  descriptors: (fields, { descriptors }) =>
    parseDescriptors(descriptors).map(({ term, primary }) => ({ term: fields.prose(term, "C210"), primary })),
  areas,
  areaLabel: (fields) => subjectWords(fields).labels.areas,
  sectors: (fields, { sectors }) =>
    codesIn(sectors).map((code) => fields.spelled(nameIn(fields.words.sectors, code) ?? code, "C150")),
  local: localFields,
  isbd: isbdVariables,
  citation: cslCitation,
};

/** One variable of an entry's template. */
export function entryVariable(name: string, fields: PrintedFields): unknown {
  return MAKERS[name]?.(fields, fields.record);
}
