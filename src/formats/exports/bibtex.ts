import type { DocumentType } from "../../codes/document-types.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { type ImprintDate, isoText, readImprintDate } from "../../record/imprint-date.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { loadWords, type Words } from "../../words/words.ts";
import { bibtexList, bibtexNames, styled, tex } from "./bibtex-text.ts";
import {
  accessOf,
  dateNote,
  identifierOfKind,
  imprintOf,
  inOwnScript,
  isInSerial,
  isPart,
  joined,
  keywordsOf,
  kindOf,
  languagesOf,
  pagesOf,
  seriesNumber,
  volumeAndIssue,
} from "./citation.ts";
import { type Capacity, reportLosses } from "./losses.ts";
import { creditsOf, isCutShort } from "./names.ts";

/** The types that every BibTeX style knows. Any other document is `misc`. */
const TYPES: Partial<Record<DocumentType, string>> = {
  book: "book",
  chapter: "incollection",
  article: "article",
  "newspaper-article": "article",
  proceedings: "proceedings",
  "conference-paper": "inproceedings",
  report: "techreport",
  thesis: "phdthesis",
  manuscript: "unpublished",
};
const PUBLISHER_FIELDS: Record<string, string> = {
  techreport: "institution",
  phdthesis: "school",
  mastersthesis: "school",
};
const MASTERS_DEGREE = /^(?:M\.? ?(?:A|Sc?|Phil|Ed)\b|Ma[sîe]|Mestr)/i;
const MONTH_MACROS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const CAPACITY: Capacity = {
  format: "BibTeX",
  holds: `A110 A130 B210 B220 B230 B310 B320 B330 B340 B410 B420 B430 B540 B611 B612 B620 B630 B641 B650 B660 B670 B711
    B712 B714 B720 B732 B810 B820 C100 C110 C210 C310 E110 E140 E150 E310 E320`,
  loses:
    "parallel titles, further meetings, the dates of persons, affiliations, funders, sponsors, " +
    "identifiers other than PubMed's, any original script but the title's, or which descriptors are primary",
};

/** biblatex's form, for a date that says more than `year` and `month` can. */
function wholeDate(date: ImprintDate | undefined): string | undefined {
  if (!date?.end) return date?.start.day ? isoText(date.start) : undefined;
  return `${isoText(date.start)}/${date.end === "open" ? "" : isoText(date.end)}`;
}

/** What a document is in. The collection that a whole book is a volume of is its series, as BibTeX has it. */
function containersOf(record: DevsisRecord, type: string): Record<string, string | undefined> {
  const host = styled(record, "B330", record.hostTitle);
  const serial = styled(record, "B410", record.serialTitle, tex);
  if (isInSerial(record)) return { [type === "inproceedings" ? "booktitle" : "journal"]: serial };
  return isPart(record) ? { booktitle: host, series: serial } : { series: joined([host, serial]) };
}

function fieldsOf(record: DevsisRecord, type: string, words: Words): Record<string, string | undefined> {
  const inSerial = isInSerial(record);
  const { authors, editors, ofHost, others } = creditsOf(record);
  const { volume, issue } = volumeAndIssue(inSerial ? record.serialVolume : record.hostVolume);
  const { range, extent } = pagesOf(record);
  const { publishers, places } = imprintOf(record);
  const { doi, url, note } = accessOf(record);
  const [title] = record.titles ?? [];
  const [meeting] = record.meetings ?? [];
  const numbers = [...(record.reportNumbers ?? []), record.patent?.number];
  const cutShort = isCutShort(record.authors);
  const author = bibtexNames([authors], cutShort);
  const date = readImprintDate(record.date, record.year);
  // These are read letter for letter, and need only keep their braces from ending the field.
  const verbatim = (text: string | undefined): string | undefined =>
    text?.replace(/[{}\\\s\p{Cc}]/gu, encodeURIComponent);
  return {
    author,
    editor: bibtexNames([editors, ofHost], isCutShort(record.hostAuthors) || (cutShort && !author)),
    title: styled(record, "B230", title),
    origtitle: tex(inOwnScript(record, "B230", title)),
    ...containersOf(record, type),
    volume: tex(volume),
    number: tex(joined([issue, ...numbers, seriesNumber(record)])),
    edition: tex(record.edition),
    type: tex(record.degree),
    eventtitle: styled(record, "B711", meeting?.name),
    venue: tex(meeting?.city),
    eventdate: wholeDate(readImprintDate(meeting?.date)),
    [PUBLISHER_FIELDS[type] ?? "publisher"]: bibtexList(publishers),
    organization: bibtexList(others.bodies),
    address: bibtexList(places),
    year: tex(record.year ?? record.date),
    date: wholeDate(date),
    pages: tex(range)?.replace(/(?<=\w)-(?=\w)/g, "--"),
    pagetotal: tex(extent),
    isbn: tex(record.isbn),
    issn: tex(record.issn),
    doi: verbatim(doi),
    pmid: tex(identifierOfKind(record, "pmid")),
    url: verbatim(url),
    language: tex(joined(languagesOf(record), ", ")),
    note: tex(joined([dateNote(record), note, ...(record.notes ?? [])])),
    keywords: joined(
      keywordsOf(record, words).map((term) => (/[,;]/.test(term) ? `{${tex(term)}}` : tex(term))),
      ", ",
    ),
    abstract: styled(record, "C310", record.abstract, tex),
  };
}

/** Makes keys of records' identifiers. A key has few signs, and is unique whatever its letter case. */
function keyMaker(): (record: DevsisRecord) => string {
  const counts = new Map<string, number>();
  return ({ id = "record" }) => {
    const key = id.replace(/[^\w./-]+/g, "-");
    const count = (counts.get(key.toLowerCase()) ?? 0) + 1;
    counts.set(key.toLowerCase(), count);
    return count > 1 ? `${key}:${count}` : key;
  };
}

/** BibTeX in UTF-8, with a few fields of biblatex that BibTeX itself passes over. */
export async function writeBibtex(records: readonly DevsisRecord[], report: Report): Promise<string[]> {
  const words = await loadWords("en");
  reportLosses(records, CAPACITY, report);
  const keyOf = keyMaker();
  return records.map((record) => {
    const kind = kindOf(record);
    const type =
      kind === "thesis" && MASTERS_DEGREE.test(record.degree ?? "") ? "mastersthesis" : (TYPES[kind] ?? "misc");
    const fields = Object.entries(fieldsOf(record, type, words));
    const lines = fields.flatMap(([name, text]) => (text ? `  ${name} = {${text}},\n` : []));
    const { year, month } = readImprintDate(record.date, record.year)?.start ?? {};
    if (month && String(year) === record.year) lines.push(`  month = ${MONTH_MACROS[month - 1]},\n`);
    return `@${type}{${keyOf(record)},\n${lines.join("")}}\n\n`;
  });
}
