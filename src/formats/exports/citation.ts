// What the exports to other programs all ask of a record.
import { DOCUMENT_TYPES, type DocumentType } from "../../codes/document-types.ts";
import { languageTag } from "../../codes/languages.ts";
import { ROLE } from "../../codes/roles.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import { emphasisIn, withMarks } from "../../record/emphasis.ts";
import { readImprintDate } from "../../record/imprint-date.ts";
import type { RecordFields } from "../../record/record.ts";
import { printedTitle } from "../../record/titles.ts";
import { codesIn } from "../../record/values.ts";
import { areaName } from "../../words/names.ts";
import type { Words } from "../../words/words.ts";
import { inRole } from "./names.ts";

/** The type that a record states in E140, or else the one that its fields show. */
export function kindOf(record: RecordFields): DocumentType {
  const stated = DOCUMENT_TYPES.find((type) => type === record.documentType);
  if (stated) return stated;
  if (record.patent) return "patent";
  if (record.degree) return "thesis";
  if (isInSerial(record)) return "article";
  if (isPart(record)) return record.meetings ? "conference-paper" : "chapter";
  if (record.levels?.unit === "S") return "serial";
  return record.reportNumbers ? "report" : "book";
}

const PARTS: (string | undefined)[] = ["article", "newspaper-article", "chapter"];

/** Whether a document was published within another. */
export function isPart({ levels, hostTitle, serialTitle, publishers, documentType }: RecordFields): boolean {
  if (levels?.unit) return levels.unit === "A";
  return PARTS.includes(documentType) || Boolean(hostTitle || (serialTitle && !publishers));
}

/** Whether a record's serial is the periodical that it appeared in, and not a series. */
export function isInSerial(record: RecordFields): boolean {
  return isPart(record) && !record.hostTitle && record.serialTitle !== undefined;
}

/** The volume and the issue in `v.29(20)` or `no.12`; anything else is all volume. */
export function volumeAndIssue(text = ""): { volume?: string; issue?: string } {
  const [, volume, issue] = /^v\.([^()]+)(?:\(([^()]+)\))?$/.exec(text) ?? /^()no\.(.+)$/.exec(text) ?? ["", text];
  return { volume: volume || undefined, issue };
}

/** A document's number in its series, without the word for it. */
export function seriesNumber(record: RecordFields): string | undefined {
  return isInSerial(record) ? undefined : record.serialVolume?.replace(/^no\. ?/, "");
}

/** The pages of a part, as `4-7`, or else the extent of a whole. */
export function pagesOf({ collation }: RecordFields): { range?: string; extent?: string } {
  const text = collation?.pagination;
  return text?.startsWith("p.") ? { range: text.slice(2).trim() } : { extent: text?.replace(/(?<=\d) ?p\.$/, "") };
}

/** The texts that there are, as one. */
export function joined(texts: readonly (string | undefined)[] = [], separator = "; "): string | undefined {
  return [...new Set(texts.filter(Boolean))].join(separator) || undefined;
}

/** Who published a document, and where. For a thesis that is the university. */
export function imprintOf(record: RecordFields): Record<"publishers" | "places", (string | undefined)[]> {
  const { publishers = [] } = record;
  const [university] = inRole(record, ROLE.degreeGranter);
  return {
    publishers: university ? [university] : publishers.map(({ name }) => name),
    places: publishers.map(({ city }) => city),
  };
}

/** A note for a date that says more than its numbers can, such as one in two calendars. */
export function dateNote({ date, year }: RecordFields): string | undefined {
  return year && date && date !== year && !readImprintDate(date, year)?.isWhole ? `Dated ${date}` : undefined;
}

/** A DOI, a web address, and whatever else says where the document is to be had. */
export function accessOf({ doi, availability = "" }: RecordFields): { doi?: string; url?: string; note?: string } {
  const [, linked] = /^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi: ?)?(10\.\d{4,9}\/\S+)$/i.exec(availability) ?? [];
  const [url] = /https?:\/\/\S+[^\s.,;]/.exec(availability) ?? [];
  const isAddress = /^https?:\S+$/.test(availability);
  return {
    doi: doi ?? linked?.replace(/%[23][\da-f]/gi, decodeURIComponent),
    url: isAddress ? availability : url,
    note: isAddress || linked ? undefined : availability || undefined,
  };
}

/** One of the other identifiers, by its kind: `pmid`, `hdl`. */
export function identifierOfKind({ otherIdentifiers = [] }: RecordFields, kind: string): string | undefined {
  return otherIdentifiers.find((one) => one.startsWith(`${kind}:`))?.slice(kind.length + 1);
}

/** A text of a field as it is printed, with the marks `<i>`, `<sub>` and `<sup>` for its emphasis. */
export function markedText(record: RecordFields, tag: string, text: string | undefined): string | undefined {
  const printed = text && printedTitle(text);
  return printed && record.emphasis ? withMarks(printed, emphasisIn(record, tag, printed)) : printed;
}

/** A text of a field in its own script, if the record has it. */
export function inOwnScript(
  { originalScript = [] }: RecordFields,
  tag: string,
  romanized?: string,
): string | undefined {
  const isSame = (text: string | undefined): boolean =>
    text === undefined || romanized === undefined || text === romanized;
  return originalScript.find((one) => one.tag === tag && isSame(one.romanized))?.text;
}

/** The names of the primary areas, then of the secondary ones. */
export function areaNames({ primaryAreas = [], secondaryAreas = [] }: RecordFields, words: Words): string[] {
  return primaryAreas.concat(secondaryAreas).flatMap((area) => areaName(area, words) ?? []);
}

/** The descriptors, then any areas that are not among them. */
export function keywordsOf(record: RecordFields, words: Words): string[] {
  return [...new Set([...parseDescriptors(record.descriptors).map(({ term }) => term), ...areaNames(record, words)])];
}

/** The languages of the text as BCP 47 tags. */
export function languagesOf(record: RecordFields): string[] {
  return codesIn(record.languages).map((code) => languageTag(code) ?? code);
}

/** The title's translations, by BCP 47 tag. */
export function translatedTitles(record: RecordFields): [language: string, title: string][] {
  const titles = { en: record.titleEn, fr: record.titleFr, ar: record.titleAr, es: record.titleEs };
  return Object.entries(titles).flatMap(([language, title]) => (title ? [[language, printedTitle(title)]] : []));
}

/** The numbers that a record has in a scheme: `dewey`, `udc`, `lcc`. */
export function classesIn({ classes = [] }: RecordFields, scheme: string): string[] {
  return classes.flatMap((mark) => (mark.scheme === scheme && mark.code ? mark.code : []));
}
