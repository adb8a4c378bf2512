import { describePlace } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/printable.ts";
import { csvText } from "../formats/csv-write.ts";
import type { Mark } from "./marks.ts";
import { shortened } from "./notes.ts";

const fieldsOf = ({ spans }: Mark): string => [...new Set(spans.map(([, , tag]) => tag))].join(" ");
const commentOf = ({ comment, replies }: Mark): string =>
  [comment, ...replies.map((reply) => `Reply: ${reply}`)].filter(Boolean).join("\n");

/** A mark as JSON and CSV give it. What does not apply is null. */
function rowOf(mark: Mark) {
  const { kind, sheet, line, placed, records, source, words, author } = mark;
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
  };
}

export function marksAsJson(marks: readonly Mark[]): string {
  return `${JSON.stringify(marks.map(rowOf), null, 2)}\n`;
}

export function marksAsCsv(marks: readonly Mark[]): string {
  const columns = [
    "kind",
    "sheet",
    "sheetLine",
    "placed",
    "records",
    "field",
    "file",
    "line",
    "offset",
    "words",
    "comment",
    "author",
  ] as const;
  return csvText([
    columns,
    ...marks.map(rowOf).map((row) => columns.map((column) => [row[column] ?? ""].flat().join(" "))),
  ]);
}

/** The marks in columns, for a terminal. */
export function marksAsTable(marks: readonly Mark[]): string {
  const rows = marks.map((mark) => {
    const ids = mark.records.map(({ id }) => id);
    const records = ids.length > 3 ? `${ids.slice(0, 3).join(" ")} and ${ids.length - 3} more` : ids.join(" ");
    return [
      mark.line ? `${mark.sheet}:${mark.line}` : String(mark.sheet),
      mark.kind,
      mark.placed || !records ? records : `near ${records}`,
      fieldsOf(mark),
      mark.source ? describePlace(mark.source) : "",
      shortened(mark.words, 50),
      commentOf(mark).replaceAll("\n", " / "),
    ].map(printable);
  });
  const table = [["Sheet:line", "Mark", "Record", "Field", "Source", "Words", "Comment"], ...rows];
  const widths = table[0].map((_, column) => table.reduce((width, row) => Math.max(width, row[column].length), 0));
  return table
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
