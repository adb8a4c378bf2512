// Programs disagree on most of RIS's tags. These follow Zotero's reading, which depends on the type of the record.
import type { DocumentType } from "../../codes/document-types.ts";
import { ROLE } from "../../codes/roles.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { isoText, readImprintDate } from "../../record/imprint-date.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { printedTitle } from "../../record/titles.ts";
import { loadWords, type Words } from "../../words/words.ts";
import {
  accessOf,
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
  translatedTitles,
  volumeAndIssue,
} from "./citation.ts";
import { type Capacity, reportLosses } from "./losses.ts";
import { creditsOf, inRole, invertedName, type Names } from "./names.ts";

type Tags = Record<string, string | (string | undefined)[] | undefined>;

const TYPES: Record<DocumentType, string> = {
  book: "BOOK",
  chapter: "CHAP",
  article: "JOUR",
  "newspaper-article": "NEWS",
  proceedings: "BOOK",
  "conference-paper": "CONF",
  report: "RPRT",
  thesis: "THES",
  serial: "SER",
  patent: "PAT",
  legislation: "STAT",
  manuscript: "MANSCPT",
  map: "MAP",
  audiovisual: "VIDEO",
  dataset: "DATA",
  software: "COMP",
  "web-page": "ELEC",
  other: "GEN",
};

const CAPACITY: Capacity = {
  format: "RIS",
  holds: `A100 A110 A122 A130 B210 B220 B230 B240 B250 B260 B270 B310 B320 B330 B340 B410 B420 B430 B540 B611 B612 B620
    B630 B641 B650 B660 B670 B711 B712 B714 B720 B732 B810 B820 C100 C110 C210 C310 E110 E140 E310 E320`,
  loses:
    'the places of institutions, the commas in their names, their roles as funder or sponsor, "et al.", ' +
    "the dates of persons, any original script but the title's, or which descriptors are primary",
};

/** Zotero takes whatever follows a comma for forenames, and EndNote knows a body by a final comma. */
function risNames({ persons, bodies }: Names): string[] {
  return [...persons.map(invertedName), ...bodies.map((name) => `${name.replace(/, ?/g, " ").trim()},`)];
}

/** `YYYY/MM/DD/other`, where "other" is the date as the record has it, if the numbers say less. */
function risDate({ date, year }: DevsisRecord): string | undefined {
  if (date === undefined || date === year) return undefined;
  const read = readImprintDate(date, year);
  // Readers take the year from DA where there is one, so that of a span must be the same as PY.
  const agrees = read && (year === undefined || String(read.start.year) === year);
  const [yyyy = "", mm = "", dd = ""] = agrees ? isoText(read.start).split("-") : [year];
  const saysAll = agrees && read.isWhole && !read.end && read.kind === "published";
  return [yyyy, mm, dd, saysAll ? "" : date.replaceAll("/", "-")].join("/");
}

/** The editors, the document that a record is in, its series and its meeting, whose tags depend on its type. */
function contextOf(record: DevsisRecord, type: string): Tags {
  const { editors, ofHost } = creditsOf(record);
  const [own, hosts] = [risNames(editors), risNames(ofHost)];
  const host = markedText(record, "B330", record.hostTitle);
  const serial = markedText(record, "B410", record.serialTitle);
  const [meeting] = record.meetings ?? [];
  const number = seriesNumber(record);
  if (type === "CONF") {
    const [proceedings, series] = isInSerial(record) ? [serial] : [host, serial];
    return { A2: [...own, ...hosts], T2: meeting?.name, C1: meeting?.city, C3: proceedings, T3: series, SV: number };
  }
  if (type === "CHAP") return { A2: [...own, ...hosts], T2: host, T3: serial, SV: number };
  if (isInSerial(record)) return { A2: [...own, ...hosts], T2: serial };
  // For a whole work, T2 is its series or the collection that it is a volume of, and A2 the editors of that.
  const series = host ? { T2: host, T3: serial } : { T2: serial };
  return { [type === "BOOK" ? "A3" : "ED"]: own, A2: hosts, ...series, M1: number };
}

/** Zotero reads SN as the one kind of number that a type has, so the others become notes. */
function numbersOf({ isbn, issn, reportNumbers = [], patent }: DevsisRecord, type: string): [string[], string[]] {
  const numbers = { ISBN: [isbn], ISSN: [issn], Report: reportNumbers, Patent: [patent?.number] };
  const wanted = { JOUR: "ISSN", NEWS: "ISSN", SER: "ISSN", RPRT: "Report", PAT: "Patent" }[type] ?? "ISBN";
  const [own, notes]: string[][] = [[], []];
  for (const [kind, texts] of Object.entries(numbers)) {
    const text = joined(texts);
    if (text && kind === wanted) own.push(text);
    else if (text) notes.push(`${kind}: ${text}`);
  }
  return [own, notes];
}

/** bibutils would add the subtitle of a translated title to the title itself. */
const hasSubtitle = (title: string): boolean => /[:?] /.test(title);

function tagsOf(record: DevsisRecord, words: Words): Tags {
  const type = TYPES[kindOf(record)];
  const { volume, issue } = volumeAndIssue(isInSerial(record) ? record.serialVolume : record.hostVolume);
  const { range, extent } = pagesOf(record);
  const [, first = range, last] = /^(\w+)-(\w+)$/.exec(range ?? "") ?? [];
  const [title, ...parallel] = record.titles ?? [];
  const { publishers, places } = imprintOf(record);
  const { doi, url, note } = accessOf(record);
  const [numbers, otherNumbers] = numbersOf(record, type);
  const meetings = (record.meetings ?? []).slice(type === "CONF" ? 1 : 0);
  const otherTitles = [...parallel.map(printedTitle), ...translatedTitles(record).map(([, text]) => text)];
  const { authors, others } = creditsOf(record);
  return {
    TY: type,
    ID: record.id,
    AN: record.number,
    AU: risNames(authors),
    AD: inRole(record, ROLE.affiliation),
    TI: markedText(record, "B230", title),
    TT: otherTitles.filter((text) => !hasSubtitle(text)),
    OP: inOwnScript(record, "B230", title),
    ...contextOf(record, type),
    VL: volume,
    IS: issue,
    ET: record.edition,
    CY: joined(places),
    PB: joined(publishers),
    PY: record.year,
    DA: risDate(record),
    SP: first ?? extent,
    EP: last,
    SN: numbers,
    DO: doi,
    M3: record.degree,
    LA: languagesOf(record).join(", "),
    CN: record.holdings?.map(({ callNumber }) => callNumber),
    UR: url,
    N1: [
      ...otherTitles.filter(hasSubtitle).map((text) => `Other title: ${text}`),
      note,
      ...(record.notes ?? []),
      ...meetings.map(({ name, city, date }) => `Meeting: ${joined([name, city, date], ", ")}`),
      ...others.bodies.map((name) => `Institution: ${name}`),
      ...otherNumbers,
    ],
    KW: keywordsOf(record, words),
    AB: markedText(record, "C310", record.abstract),
  };
}

/** RIS, for reference managers. */
export async function writeRis(records: readonly DevsisRecord[], report: Report): Promise<string[]> {
  const words = await loadWords("en");
  reportLosses(records, CAPACITY, report);
  return records.map((record) => {
    const lines = Object.entries(tagsOf(record, words)).flatMap(([tag, values]) =>
      [values]
        .flat()
        .flatMap((value) => (value ? `${tag}  - ${value.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")}\r\n` : [])),
    );
    return `${lines.join("")}ER  - \r\n\r\n`;
  });
}
