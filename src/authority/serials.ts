import { describePlace, type Report } from "../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { isIssn, standardNumbersIn } from "../record/standard-numbers.ts";
import { printedTitle } from "../record/titles.ts";
import { type Authority, AuthorityHeadings } from "./headings.ts";
import { type AuthorityFile, type Columns, readRows, reportRow } from "./rows.ts";

const COLUMNS: Columns = {
  known: {
    title: ["key_title", "serial", "serial_title", "name", "journal"],
    issn: ["issns", "eissn"],
    variants: ["variant", "abbreviation", "other_titles"],
    see_also: [],
  },
  suffice: (columns) => columns.includes("title"),
  usual: "title,issn,variants,see_also",
};

/** The authority file of serials. */
export interface Serials {
  headings: AuthorityHeadings;
  /** By the digits of each ISSN that a serial has. */
  byIssn: Map<string, Authority>;
}

const issnsIn = (text: string | undefined): string[] => standardNumbersIn(text).map(({ digits }) => digits);
const hyphenated = (digits: string): string => digits.replace(/^.{4}/, "$&-");

/** Reads the authority file of serials. The first ISSN of a row is the one that is printed. */
export async function readSerials(file: AuthorityFile, report: Report): Promise<Serials> {
  const authorities: Authority[] = [];
  const byIssn = new Map<string, Authority>();
  for (const row of await readRows(file, COLUMNS, report)) {
    const heading = row.text("title");
    if (!heading) {
      reportRow(row, report, "This row has no title, and is not used.", "Enter the key title.");
      continue;
    }
    const authority: Authority = {
      heading,
      place: row.place,
      variants: row.list("variants"),
      seeAlso: row.list("see_also"),
    };
    authorities.push(authority);
    for (const typed of row.list("issn").flatMap(issnsIn)) {
      // A spreadsheet drops the zeros from an ISSN that has no hyphen.
      const digits = typed.padStart("00000000".length, "0");
      const other = byIssn.get(digits);
      if (!isIssn(digits)) {
        reportRow(row, report, `"${typed}" is not a valid ISSN, and is not used.`, "Compare it with the serial.");
      } else if (other && other.heading !== heading) {
        const message = `The ISSN ${hyphenated(digits)} also stands for another serial, at ${describePlace(other.place)}.`;
        report({
          severity: "error",
          code: "duplicate-authority-code",
          ...row.place,
          message,
          hint: "Correct one of them.",
        });
      } else {
        authority.code ??= hyphenated(digits);
        byIssn.set(digits, authority);
      }
    }
  }
  return { headings: new AuthorityHeadings(authorities, report), byIssn };
}

/** A record with its serial's established title, and its ISSN if it lacks one. The serial is known by either. */
export function withEstablishedSerial(
  record: DevsisRecord,
  { headings, byIssn }: Serials,
  report: Report,
): DevsisRecord {
  const { serialTitle, issn } = record;
  // A whole serial has its title in B230, and only its ISSN here.
  if (!serialTitle && (!issn || record.levels?.unit === "S")) return record;
  const byNumber = issnsIn(issn).flatMap((digits) => byIssn.get(digits) ?? [])[0];
  const byTitle = serialTitle
    ? (headings.authorityFor(serialTitle) ?? headings.authorityFor(printedTitle(serialTitle)))
    : undefined;
  const warn = (code: string, field: string, message: string, hint: string): DevsisRecord => {
    report(diagnosticFor(record, "warning", code, { field, message, hint, excerpt: serialTitle }));
    return record;
  };
  const serial = byTitle ?? byNumber;
  if (!serial) {
    if (!serialTitle) return record;
    const hint = "Correct the title, or add it to the file, as a title or as a variant.";
    return warn("unknown-serial", "B410", `The authority file has no serial "${serialTitle}".`, hint);
  }
  const title = headings.preferred(serial.heading) ?? serial.heading;
  const agrees = byNumber
    ? (headings.preferred(byNumber.heading) ?? byNumber.heading) === title
    : !issn || !serial.code;
  if (!agrees) {
    const fact = byNumber
      ? `${issn} is the ISSN of "${byNumber.heading}"`
      : `"${title}" has the ISSN ${serial.code}, not ${issn}`;
    return warn(
      "serial-mismatch",
      "B430",
      `In the authority file ${fact}, so the serial is left as typed.`,
      "Correct the record or the file.",
    );
  }
  const number = issn ?? serial.code;
  if (title === serialTitle && number === issn) return record;
  return { ...record, serialTitle: title, ...(number && { issn: number }) };
}
