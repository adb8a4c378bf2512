import { describePlace } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/printable.ts";
import { shortened } from "../diagnostics/wording.ts";
import { csvText } from "../formats/csv-write.ts";
import type { Mark } from "./marks.ts";

const fieldsOf = ({ spans }: Mark): string => [...new Set(spans.map(([, , tag]) => tag))].join(" ");
const commentOf = ({ comment, replies }: Mark): string =>
  [comment, ...replies.map((reply) => `Reply: ${reply}`)].filter(Boolean).join("\n");

/** A mark as JSON and CSV give it. What does not apply is null. */
function rowOf(mark: Mark) {
  const { kind, sheet, line, placed, records, source, words, author, copy } = mark;
  return {
    kind,
    sheet,
    sheetLine: line || null,
    placed,
    record: records.length === 1 ? records[0].id : null,
    records: records.map(({ id }) => id),
    field: fieldsOf(mark) || null,
    file: source?.file ?? null,
    line: source?.line ?? null,
    offset: source?.offset ?? null,
    words,
    comment: commentOf(mark),
    author,
    pdf: copy,
  };
}

function asJson(marks: readonly Mark[]): string {
  return `${JSON.stringify(marks.map(rowOf), null, 2)}\n`;
}

// biome-ignore format: one list
const COLUMNS = [
  "kind", "sheet", "sheetLine", "placed", "records", "field", "file", "line", "offset", "words", "comment", "author",
] as const;

const areOfSeveralCopies = (marks: readonly Mark[]): boolean => marks.some(({ copy }) => copy !== undefined);

function asCsv(marks: readonly Mark[]): string {
  const columns = areOfSeveralCopies(marks) ? [...COLUMNS, "pdf" as const] : COLUMNS;
  const rows = marks.map(rowOf).map((row) => columns.map((column) => [row[column] ?? ""].flat().join(" ")));
  return csvText([columns, ...rows]);
}

const SHOWN = { records: 3, letters: 50 };

function recordsInWords({ records, placed }: Mark): string {
  const shown = records.slice(0, SHOWN.records).map(({ id }) => id);
  const more = records.length - shown.length;
  const words = shown.join(" ") + (more > 0 ? ` and ${more} more` : "");
  return placed || !words ? words : `near ${words}`;
}

/** The marks in columns, for a terminal. */
function asTable(marks: readonly Mark[]): string {
  const heads = ["Sheet:line", "Mark", "Record", "Field", "Source", "Words", "Comment"];
  const rows = marks.map((mark) => [
    ...(mark.copy ? [mark.copy] : []),
    mark.line ? `${mark.sheet}:${mark.line}` : String(mark.sheet),
    mark.kind,
    recordsInWords(mark),
    fieldsOf(mark),
    mark.source ? describePlace(mark.source) : "",
    shortened(mark.words, SHOWN.letters),
    commentOf(mark).replaceAll("\n", " / "),
  ]);
  const table = [areOfSeveralCopies(marks) ? ["PDF", ...heads] : heads, ...rows.map((row) => row.map(printable))];
  const widths = table[0].map((_, column) => table.reduce((width, row) => Math.max(width, row[column].length), 0));
  const padded = table.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  "));
  return padded.map((line) => `${line.trimEnd()}\n`).join("");
}

/** The forms in which marks can be listed. */
export const MARK_LISTS = { table: asTable, csv: asCsv, json: asJson };
