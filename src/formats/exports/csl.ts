import { ROLE } from "../../codes/roles.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { printedTitle } from "../../record/titles.ts";
import { loadWords } from "../../words/words.ts";
import {
  fullName,
  inRole,
  type Kind,
  keywordsOf,
  kindOf,
  languagesOf,
  pagesOf,
  reportLosses,
  volumeAndIssue,
} from "./citation.ts";

const TYPES: Record<Kind, string> = {
  article: "article-journal",
  chapter: "chapter",
  paper: "paper-conference",
  thesis: "thesis",
  patent: "patent",
  report: "report",
  serial: "periodical",
  book: "book",
};
const HELD =
  "A110 A122 A130 B210 B220 B230 B310 B320 B330 B340 B410 B420 B430 B540 B611 B612 B630 B641 B650 B660 B670 B711 B712 B720 B732 B810 B820 C100 C110 C210 C310";

function person(name: string): object {
  const [family, given, ...rest] = name.split(", ");
  return { family, given, suffix: rest.join(", ") || undefined };
}

function names(persons: string[] = [], bodies: string[] = []): object[] | undefined {
  const all = [...persons.map(person), ...bodies.map((literal) => ({ literal }))];
  return all.length > 0 ? all : undefined;
}

/** CSL-JSON, for reference managers and citation processors. */
export async function writeCsl(records: readonly DevsisRecord[], report: Report): Promise<string[]> {
  const words = await loadWords("en");
  const partly =
    "parallel titles, further meetings, institutions other than authors and degree-granting ones, or which descriptors are primary";
  reportLosses(records, "CSL-JSON", HELD, partly, report);
  const items = records.map((record, at) => {
    const kind = kindOf(record);
    const article = kind === "article";
    const { range, extent } = pagesOf(record);
    const address = /^https?:\S+$/.test(record.availability ?? "");
    const joined = (texts: (string | undefined)[] = [], separator = "; "): string | undefined =>
      texts.filter(Boolean).join(separator) || undefined;
    const item = {
      id: record.id,
      type: TYPES[kind],
      author: names(record.authors, [...inRole(record, ROLE.corporateAuthor), ...inRole(record, ROLE.patentHolder)]),
      title: printedTitle(record.titles?.[0] ?? ""),
      editor: names(record.hostAuthors, record.hostInstitutions?.map(fullName)),
      "container-title": article ? record.serialTitle : record.hostTitle,
      "collection-title": article ? undefined : record.serialTitle,
      "collection-number": article ? undefined : record.serialVolume?.replace(/^no\./, ""),
      ...volumeAndIssue(article ? record.serialVolume : record.hostVolume),
      edition: record.edition,
      publisher: inRole(record, ROLE.degreeGranter)[0] ?? record.publishers?.[0].name,
      "publisher-place": record.publishers?.[0].city,
      issued: /^\d{4}$/.test(record.year ?? "") ? { "date-parts": [[Number(record.year)]] } : undefined,
      page: range,
      "number-of-pages": extent,
      number: joined([...(record.reportNumbers ?? []), record.patent?.number]),
      ISBN: record.isbn,
      ISSN: record.issn,
      "event-title": record.meetings?.[0].name,
      "event-place": record.meetings?.[0].city,
      genre: record.degree,
      language: joined(languagesOf(record), ", "),
      "call-number": joined(record.holdings?.map(({ callNumber }) => callNumber)),
      URL: address ? record.availability : undefined,
      note: joined([address ? undefined : record.availability, ...(record.notes ?? [])]),
      keyword: joined(keywordsOf(record, words), ", "),
      abstract: record.abstract,
    };
    return `${at > 0 ? "," : ""}\n  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`;
  });
  return ["[", ...items, "\n]\n"];
}
