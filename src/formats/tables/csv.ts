import { countLines, type Reading } from "../reader.ts";
import { findDelimiter } from "./delimiter.ts";
import type { Row } from "./sheet.ts";

const QUOTE_HINT = 'Close the quote, and write a quote inside a cell as "".';

/** The cells of one row, and where the next row starts. */
interface ScannedRow {
  cells: string[];
  end: number;
  /** Whether a cell ran on from an unclosed quote to one in a later row. */
  isRunaway: boolean;
}

/** The apostrophe that keeps a cell from running as a formula is no part of its text, nor is the ="" around a code. */
function withoutGuard(cell: string): string {
  if (cell[0] === "'") return /^'+\s*[=+\-@]/.test(cell) ? cell.slice(1) : cell;
  return cell[0] === "=" ? (/^="([\w ./-]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}

/** A copy of a cell that keeps no piece of the file in memory, and takes one byte a character where it can. */
const compact = (cell: string): string => cell && Buffer.from(cell).toString();

/** Where the quote that opens at `start` closes; -1 if it does not. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The row at `start`, unless the text ends within it. Quotes that do not enclose a whole cell are part of its text. */
function scanRow(text: string, start: number, delimiter: string): ScannedRow | undefined {
  const row: ScannedRow = { cells: [], end: start, isRunaway: false };
  for (let at = start; at < text.length; at++) {
    let quoted: string | undefined;
    if (text[at] === '"') {
      const close = closingQuote(text, at);
      if (close < 0) return undefined;
      quoted = text.slice(at + 1, close).replaceAll('""', '"');
      at = close + 1;
    }
    const from = at;
    while (at < text.length && text[at] !== delimiter && text[at] !== "\n") at++;
    const bare = text.slice(from, at);
    if (quoted !== undefined && bare) {
      row.cells.push(`"${quoted}"${bare}`);
      row.isRunaway ||= quoted.includes("\n");
    } else row.cells.push(quoted ?? bare);
    row.end = at + 1;
    if (text[at] === "\n") return row;
  }
  return undefined;
}

/** The cells of a text that is known to be sound CSV, such as a table that comes with devindex. */
export function csvCells(text: string): string[][] {
  const rows: string[][] = [];
  for (let row = scanRow(text, 0, ","); row; row = scanRow(text, row.end, ",")) rows.push(row.cells);
  return rows;
}

function* withLastLineEnd(texts: Iterable<string>): Generator<string> {
  yield* texts;
  yield "\n";
}

/** The rows of a CSV or TSV file, in batches. */
export async function* csvRows(texts: Iterable<string>, reading: Reading): AsyncGenerator<Row[]> {
  let separator: ReturnType<typeof findDelimiter>;
  let rest = "";
  let line = 1;
  for (const piece of withLastLineEnd(texts)) {
    separator ??= findDelimiter(piece) ?? { delimiter: ",", declared: false };
    const { delimiter, declared } = separator;
    const text = rest + piece;
    const rows: Row[] = [];
    let start = 0;
    for (let row = scanRow(text, start, delimiter); row; row = scanRow(text, start, delimiter)) {
      reading.holdMarkup(row.end - start, { line });
      const next = line + countLines(text, start, row.end);
      if (row.isRunaway) {
        const message = `A quote opens in this row and is not closed in it, so lines ${line} to ${next - 1} cannot be read.`;
        reading.lose({ line }, message, QUOTE_HINT);
      } else if (line > 1 || !declared)
        rows.push({ line, cells: row.cells.map((cell) => compact(withoutGuard(cell))) });
      [start, line] = [row.end, next];
    }
    yield rows;
    rest = text.slice(start);
    reading.holdMarkup(rest.length, { line });
  }
  const message = "A quote opens in this row and never closes, so it and all rows after it cannot be read.";
  if (rest) reading.lose({ line }, message, QUOTE_HINT);
}
