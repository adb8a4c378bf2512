import type { DocumentType } from "../../codes/document-types.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { type CalendarDate, readImprintDate } from "../../record/imprint-date.ts";
import type { DevsisRecord, RecordFields } from "../../record/record.ts";
import { loadWords, type Words } from "../../words/words.ts";
import {
  accessOf,
  dateNote,
  identifierOfKind,
  imprintOf,
  inOwnScript,
  isInSerial,
  joined,
  keywordsOf,
  kindOf,
  languagesOf,
  markedText,
  pagesOf,
  seriesNumber,
  volumeAndIssue,
} from "./citation.ts";
import { type Capacity, reportLosses } from "./losses.ts";
import { creditsOf, type Names } from "./names.ts";

const TYPES: Record<DocumentType, string> = {
  book: "book",
  chapter: "chapter",
  article: "article-journal",
  "newspaper-article": "article-newspaper",
  proceedings: "book",
  "conference-paper": "paper-conference",
  report: "report",
  thesis: "thesis",
  serial: "periodical",
  patent: "patent",
  legislation: "legislation",
  manuscript: "manuscript",
  map: "map",
  audiovisual: "motion_picture",
  dataset: "dataset",
  software: "software",
  "web-page": "webpage",
  other: "document",
};

const CAPACITY: Capacity = {
  format: "CSL-JSON",
  holds: `A110 A122 A130 B210 B220 B230 B310 B320 B330 B340 B410 B420 B430 B540 B611 B612 B620 B630 B641 B650 B660 B670
    B711 B712 B714 B720 B732 B733 B810 B820 C100 C110 C210 C310 E110 E130 E140 E150 E310 E320`,
  loses:
    'parallel titles, further meetings, "et al.", the dates of persons, affiliations, funders, sponsors, ' +
    "identifiers other than PubMed's, any original script but the title's, or which descriptors are primary",
};

function cslNames(...lists: Names[]): object[] | undefined {
  const names = lists.flatMap(({ persons, bodies }) => [
    ...persons.map(({ family, given, suffix }) => ({ family, given, suffix })),
    ...bodies.map((literal) => ({ literal })),
  ]);
  return names.length > 0 ? names : undefined;
}

const dateParts = ({ year, month, day }: CalendarDate): number[] => [year, month ?? [], day ?? []].flat();

const SEASON =
  /^(?:spring|summer|autumn|fall|winter|printemps|été|automne|hiver|primavera|verano|otoño|invierno)(?= \d{4}$)/i;

/** A date in parts, by which a style sorts and words it. pandoc loses them if `literal` stands beside them. */
function cslDate(text: string | undefined, year?: string): object | undefined {
  const date = readImprintDate(text, year);
  if (!date) {
    const literal = text ?? year;
    if (/^\d{4}$/.test(year ?? "")) return { "date-parts": [[Number(year)]] };
    return literal ? { literal } : undefined;
  }
  const { start, end, kind } = date;
  const ends = [dateParts(start)];
  // A year of 0 is CSL's open end.
  if (end) ends.push(end === "open" ? [0] : dateParts(end));
  // Processors ask that both ends of a span have the same parts.
  const precision = Math.min(...ends.map((parts) => parts.length));
  return {
    "date-parts": ends.map((parts) => parts.slice(0, precision)),
    season: SEASON.exec(text ?? "")?.[0],
    circa: kind === "supplied" || undefined,
  };
}

/** A record as an item of CSL-JSON, in which a variable that the record lacks is undefined. `words` name its areas. */
export function cslItem(record: RecordFields, words: Words): Record<string, unknown> {
  const inSerial = isInSerial(record);
  const { authors, editors, ofHost, others } = creditsOf(record);
  const { range, extent } = pagesOf(record);
  const { publishers, places } = imprintOf(record);
  const { doi, url, note } = accessOf(record);
  const [title] = record.titles ?? [];
  const [meeting] = record.meetings ?? [];
  const keywords = keywordsOf(record, words);
  const serial = markedText(record, "B410", record.serialTitle);
  return {
    id: record.id,
    type: TYPES[kindOf(record)],
    author: cslNames(authors),
    title: markedText(record, "B230", title) ?? "",
    "original-title": inOwnScript(record, "B230", title),
    editor: cslNames(editors, ofHost),
    contributor: cslNames(others),
    "container-title": inSerial ? serial : markedText(record, "B330", record.hostTitle),
    "collection-title": inSerial ? undefined : serial,
    "collection-number": seriesNumber(record),
    ...volumeAndIssue(inSerial ? record.serialVolume : record.hostVolume),
    edition: record.edition,
    publisher: joined(publishers),
    "publisher-place": joined(places),
    issued: cslDate(record.date, record.year),
    page: range,
    "number-of-pages": extent,
    dimensions: record.dimensions,
    number: joined([...(record.reportNumbers ?? []), record.patent?.number]),
    jurisdiction: record.patent?.country,
    ISBN: record.isbn,
    ISSN: record.issn,
    DOI: doi,
    PMID: identifierOfKind(record, "pmid"),
    PMCID: identifierOfKind(record, "pmcid"),
    "event-title": meeting?.name,
    "event-place": meeting?.city,
    "event-date": cslDate(meeting?.date),
    genre: record.degree,
    language: joined(languagesOf(record), ", "),
    "call-number": joined(record.holdings?.map(({ callNumber }) => callNumber)),
    URL: url,
    note: joined([dateNote(record), note, ...(record.notes ?? [])]),
    keyword: joined(keywords, keywords.some((term) => term.includes(",")) ? "; " : ", "),
    abstract: markedText(record, "C310", record.abstract),
  };
}

/** CSL-JSON, for reference managers and citation processors. */
export async function writeCsl(records: readonly DevsisRecord[], report: Report): Promise<string[]> {
  const words = await loadWords("en");
  reportLosses(records, CAPACITY, report);
  const items = records.map((record, at) => {
    // Every item must have an id.
    const item = { ...cslItem(record, words), id: record.id ?? `item-${at + 1}` };
    return `${at > 0 ? "," : ""}\n  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`;
  });
  return ["[", ...items, "\n]\n"];
}
