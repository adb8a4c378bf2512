import { finished } from "node:stream/promises";
import { type CsvError, Parser } from "csv-parse";
import { LIMITS } from "../../limits.ts";
import type { Reading } from "../reader.ts";
import { findDelimiter } from "./delimiter.ts";
import type { Row } from "./sheet.ts";

const QUOTE_HINT = 'Close the quote, and write a quote inside a cell as "".';

/** Whether a cell ran on from an unclosed quote to one in a later row. The parser then leaves the quote in its text. */
function isRunaway(cell: string, raw: string): boolean {
  return cell.startsWith('"') && cell.includes("\n") && !raw.includes(`"${cell.replaceAll('"', '""')}"`);
}

/** The apostrophe that keeps a cell from running as a formula is no part of its text, nor is the ="" around a code. */
function withoutGuard(cell: string): string {
  if (/^'+\s*[=+\-@]/.test(cell)) return cell.slice(1);
  return /^="([\w ./-]*)"$/.exec(cell)?.[1] ?? cell;
}

/** A parser that puts the rows of a file in `rows`, and knows the line that the next starts on. */
function rowParser(start: string, reading: Reading): { parser: Parser; rows: Row[]; line(): number } {
  const { delimiter, declared } = findDelimiter(start) ?? { delimiter: ",", declared: false };
  const rows: Row[] = [];
  let line = declared ? 2 : 1;
  const parser = new Parser({
    delimiter,
    from_line: line,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: LIMITS.markup,
    raw: true,
    on_record: (parsed: unknown, { lines }) => {
      const { record: cells, raw } = parsed as { record: string[]; raw: string };
      if (lines > line && cells.some((cell) => isRunaway(cell, raw))) {
        const message = `A quote opens in this row and is not closed in it, so lines ${line} to ${lines} cannot be read.`;
        reading.lose({ line }, message, QUOTE_HINT);
      } else {
        rows.push({ line, cells: cells.map(withoutGuard) });
      }
      line = lines + 1;
      return null;
    },
  });
  // A fault is taken from `errored`, but a stream throws it unless something listens.
  parser.on("error", () => {}).resume();
  return { parser, rows, line: () => line };
}

/** The rows of a CSV or TSV file, in batches. */
export async function* csvRows(texts: Iterable<string>, reading: Reading): AsyncGenerator<Row[]> {
  let parsing: ReturnType<typeof rowParser> | undefined;
  for (const text of texts) {
    parsing ??= rowParser(text, reading);
    const { parser, rows } = parsing;
    await new Promise((resolve) => parser.write(text, resolve));
    yield rows.splice(0);
    if (parser.errored) break;
  }
  if (!parsing) return;
  const { parser, rows, line } = parsing;
  await finished(parser.end()).catch(() => {});
  yield rows;
  if (!parser.errored) return;
  if ((parser.errored as CsvError).code === "CSV_MAX_RECORD_SIZE") reading.holdMarkup(Infinity, { line: line() });
  const message = "A quote opens in this row and never closes, so it and all rows after it cannot be read.";
  reading.lose({ line: line() }, message, QUOTE_HINT);
}
