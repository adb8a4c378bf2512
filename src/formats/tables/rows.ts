import { lookUp } from "../../record/fields.ts";
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";

/** A row of a table, and the line or row number that it starts on. */
export interface Row {
  line: number;
  cells: string[];
  /** In a workbook, set on the first row of each sheet, which has heads of its own. */
  startsSheet?: boolean;
}

/** How many rows may stand above the heads. */
const SEARCHED = 12;

const tidy = (cell: string): string =>
  (/[\u00a0\n]/.test(cell) ? cell.replaceAll("\u00a0", " ").replace(/[ \t]{0,9}\n\s*/g, " ") : cell).trim();

/** A head without a remark beside its tag: `B230 (title)` and `B230 Title` are B230. */
const headOf = (cell: string): string => /^([A-E]\d{3})(?:\s*[:(-]|\s+\p{L})/iu.exec(cell)?.[1] ?? cell;

/** The head row: the first with the most known names, or if none has two, the first that is about as wide as any. */
function findHeads(rows: Row[], isKnown: (head: string) => boolean): number {
  const known = rows.map(({ cells }) => cells.filter((cell) => isKnown(headOf(cell))).length);
  const widths = rows.map(({ cells }) => cells.filter(Boolean).length);
  const most = Math.max(...known);
  const wide = widths.findIndex((width) => width >= Math.max(...widths) * 0.7);
  return most >= 2 || (most === 1 && known.indexOf(1) <= wide) ? known.indexOf(most) : wide;
}

/** Turns the rows of a table into records, each cell a field named by its column's head. */
export async function* tableRecords(
  batches: AsyncIterable<Row[]> | Iterable<Row[]>,
  reading: Reading,
  isKnown: (head: string) => boolean = (head) => lookUp(head) !== undefined,
): AsyncGenerator<SourceRecord> {
  let heads: string[] | undefined;
  let waiting: Row[] = [];
  const recordOf = ({ line, cells }: Row): SourceRecord[] => {
    const own = heads as string[];
    if (cells.every((cell, at) => cell === own[at] || !cell) && cells.filter(Boolean).length > 1) return [];
    if (cells.slice(own.length).some(Boolean)) {
      reading.lose(
        { line },
        `This row has ${cells.length} cells, but there are only ${own.length} columns.`,
        "Put quotes around any cell that holds the separator.",
      );
      return [];
    }
    const fields = cells.flatMap((value, at): SourceField[] =>
      value ? [{ tag: own[at] || `column ${at + 1}`, value }] : [],
    );
    return [{ fields, line }];
  };
  const settle = (): SourceRecord[] => {
    if (waiting.length === 0) return [];
    const at = findHeads(waiting, isKnown);
    heads = waiting[at].cells.map(headOf);
    const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
    // Sorting a sheet together with its heads leaves records above them. A title is narrower, even with a comma in it.
    const least = Math.max(Math.min(3, filled(waiting[at])), 2, filled(waiting[at]) / 4);
    for (const row of waiting.slice(0, at).filter((row) => filled(row) >= least)) {
      const message = `This row stands above the column heads, which are on line ${waiting[at].line}.`;
      reading.lose({ line: row.line }, message, "Move the heads to the top, or remove the row if it is no record.");
    }
    const below = waiting.slice(at + 1);
    waiting = [];
    return below.flatMap(recordOf);
  };

  for await (const rows of batches) {
    for (const { line, cells, startsSheet } of rows) {
      if (startsSheet) {
        yield* settle();
        heads = undefined;
      }
      const row = { line, cells: cells.map(tidy) };
      if (!row.cells.some((cell) => cell && cell !== "\x1a")) continue;
      if (heads) yield* recordOf(row);
      else if (waiting.push(row) >= SEARCHED) yield* settle();
    }
  }
  yield* settle();
}
