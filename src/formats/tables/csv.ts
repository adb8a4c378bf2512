import { finished } from "node:stream/promises";
import { type CsvError, Parser } from "csv-parse";
import { LIMITS } from "../../limits.ts";
import type { Reading } from "../reader.ts";
import { findDelimiter } from "./delimiter.ts";
import type { Row } from "./rows.ts";

const QUOTE_HINT = 'Close the quote, and write a quote inside a cell as "".';

/** Whether a cell ran on from an unclosed quote to one in a later row. The parser then leaves the quote in its text. */
function isRunaway(cell: string, raw: string): boolean {
  return cell.startsWith('"') && cell.includes("\n") && !raw.includes(`"${cell.replaceAll('"', '""')}"`);
}

/** The rows of a CSV or TSV file, in batches. */
export async function* csvRows(texts: Iterable<string>, reading: Reading): AsyncGenerator<Row[]> {
  let parser: Parser | undefined;
  let rows: Row[] = [];
  let line = 1;
  let fault: CsvError | undefined;
  for (const text of texts) {
    if (!parser) {
      const { delimiter, declared } = findDelimiter(text) ?? { delimiter: ",", declared: false };
      if (declared) line = 2;
      parser = new Parser({
        delimiter,
        from_line: line,
        record_delimiter: "\n",
        relax_column_count: true,
        relax_quotes: true,
        max_record_size: LIMITS.record,
        raw: true,
        on_record: (parsed: unknown, { lines }) => {
          const { record: cells, raw } = parsed as { record: string[]; raw: string };
          if (lines > line && cells.some((cell) => isRunaway(cell, raw))) {
            const message = `A quote opens in this row and is not closed in it, so lines ${line} to ${lines} cannot be read.`;
            reading.lose({ line }, message, QUOTE_HINT);
          } else {
            // The apostrophe that keeps a cell from running as a formula is no part of its text.
            rows.push({ line, cells: cells.map((cell) => (/^'+\s*[=+\-@]/.test(cell) ? cell.slice(1) : cell)) });
          }
          line = lines + 1;
          return null;
        },
      });
      parser.on("error", (error: CsvError) => {
        fault = error;
      });
      parser.resume();
    }
    await new Promise((resolve) => parser?.write(text, resolve));
    yield rows;
    rows = [];
    if (parser.errored) break;
  }
  if (!parser) return;
  await finished(parser.end()).catch(() => {});
  yield rows;
  if (fault?.code === "CSV_MAX_RECORD_SIZE") reading.refuse("record", { line });
  if (fault) {
    reading.lose(
      { line },
      "A quote opens in this row and never closes, so it and all rows after it cannot be read.",
      QUOTE_HINT,
    );
  }
}
