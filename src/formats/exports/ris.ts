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
  article: "JOUR",
  chapter: "CHAP",
  paper: "CPAPER",
  thesis: "THES",
  patent: "PAT",
  report: "RPRT",
  serial: "SER",
  book: "BOOK",
};
const HELD =
  "A100 A110 A122 A130 B210 B220 B230 B240 B250 B260 B270 B310 B320 B330 B340 B410 B420 B430 B540 B611 B612 B620 B630 B641 B650 B660 B670 B711 B720 B732 B810 B820 C100 C110 C210 C310";

/** RIS, for reference managers. */
export async function writeRis(records: readonly DevsisRecord[], report: Report): Promise<string[]> {
  const words = await loadWords("en");
  reportLosses(
    records,
    "RIS",
    HELD,
    "the places of institutions, their roles as funder or sponsor, or which descriptors are primary",
    report,
  );
  return records.map((record) => {
    const kind = kindOf(record);
    const { volume, issue } = volumeAndIssue(record.serialVolume ?? record.hostVolume);
    const { range, extent } = pagesOf(record);
    const [, first = range, last] = /^(\w+)-(\w+)$/.exec(range ?? "") ?? [];
    const [title, ...parallel] = (record.titles ?? []).map(printedTitle);
    // A final comma keeps a reference manager from taking a body for a person.
    const bodies = (names: string[] = []): string[] => names.map((name) => `${name.replaceAll(",", ",,")},`);
    const address = /^https?:\S+$/.test(record.availability ?? "");
    const fields: Record<string, string | (string | undefined)[] | undefined> = {
      TY: TYPES[kind],
      ID: record.id,
      AN: record.number,
      AU: [
        ...(record.authors ?? []),
        ...bodies([...inRole(record, ROLE.corporateAuthor), ...inRole(record, ROLE.patentHolder)]),
      ],
      AD: inRole(record, ROLE.affiliation),
      TI: title,
      TT: [...parallel, record.titleEn, record.titleFr, record.titleEs, record.titleAr],
      A2: [...(record.hostAuthors ?? []), ...bodies(record.hostInstitutions?.map(fullName))],
      T2: kind === "article" ? record.serialTitle : record.hostTitle,
      T3: kind === "article" ? undefined : record.serialTitle,
      C3: record.meetings?.map(({ name }) => name),
      VL: volume,
      IS: issue,
      ET: record.edition,
      CY: record.publishers?.[0].city,
      PB: inRole(record, ROLE.degreeGranter)[0] ?? record.publishers?.[0].name,
      PY: record.year,
      DA: record.date === record.year ? undefined : record.date,
      SP: first ?? extent,
      EP: last,
      SN: [...(record.reportNumbers ?? []), record.patent?.number, record.isbn, record.issn],
      M3: record.degree,
      LA: languagesOf(record).join(", "),
      CN: record.holdings?.map(({ callNumber }) => callNumber),
      UR: address ? record.availability : undefined,
      N1: [address ? undefined : record.availability, ...(record.notes ?? [])],
      KW: keywordsOf(record, words),
      AB: record.abstract,
    };
    const lines = Object.entries(fields).flatMap(([tag, values]) =>
      [values]
        .flat()
        .flatMap((value) => (value ? `${tag}  - ${value.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")}\r\n` : [])),
    );
    return `${lines.join("")}ER  - \r\n\r\n`;
  });
}
