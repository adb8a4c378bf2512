// The table in which an editor reviews suggestions. The column `code` holds what will be accepted.
import { cellText } from "../classes/cells.ts";
import { Failure, type Place, type Report } from "../diagnostics/diagnostic.ts";
import { readTable } from "../formats/table.ts";
import type { ReadSettings } from "../settings/subjects/reading.ts";
import type { RecordSuggestions } from "./suggestions.ts";

const RANKS = [1, 2, 3];
const COLUMNS = [
  "record",
  "field",
  "code",
  "sure",
  "title",
  ...RANKS.flatMap((n) => [`suggestion ${n}`, `reason ${n}`]),
];

/** A code that an editor has chosen for a record. */
export interface ChosenCode {
  /** Its A110 or its permanent number. */
  record: string;
  /** `sector`, `purpose` or `local`; by default the field that the command was given. */
  field?: string;
  /** A code or its caption; up to three codes for sectors; or `none`, which ends the suggestions for this record. */
  code: string;
}

/** A row of the table that has a code. */
export interface ReviewedRow extends ChosenCode {
  title?: string;
  /** The first suggestion, with its caption. */
  suggested?: string;
  place?: Place;
}

/** A spreadsheet would turn the heading 1.10 into 1.1, and 3-4 into a date. With its caption it stays text. */
const LOOKS_LIKE_NUMBER = /^[\d.,/-]+$/;

/** The rows of the table, with its heads. */
export function reviewRows(suggested: readonly RecordSuggestions[]): string[][] {
  const rows = suggested.map(({ record, field, sure, title, suggestions }) => {
    const { code = "", label = "" } = suggestions[0] ?? {};
    const offered = RANKS.flatMap((n) => [suggestions[n - 1]?.label ?? "", suggestions[n - 1]?.reason ?? ""]);
    return [
      record,
      field,
      field === "local" && LOOKS_LIKE_NUMBER.test(code) ? label : code,
      sure ? "yes" : "no",
      title,
      ...offered,
    ];
  });
  return [COLUMNS, ...rows];
}

/** Reads the table as it was saved. A row whose code is empty is left for later. */
export async function readReviewTable(
  file: string,
  { encoding }: ReadSettings,
  report: Report,
): Promise<ReviewedRow[]> {
  const table = await readTable(file, { columns: COLUMNS, encoding }, report);
  const hint =
    "Keep the columns `record` and `code` of the table that classify wrote, and put the codes to accept in the second.";
  const rows = table.flatMap((row) => {
    const [record, field, code, title, suggested] = ["record", "field", "code", "title", "suggestion 1"].map((column) =>
      cellText(row, column),
    );
    const place = { file, sheet: row.sheet, line: row.line };
    if (!code) return [];
    if (!record) throw new Failure("This row has a code, but names no record.", hint, place);
    return { record, field: field?.toLowerCase(), code, title, suggested, place };
  });
  if (rows.length === 0) throw new Failure("No row of this table has a code to accept.", hint, { file });
  return rows;
}
