import { extname } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import { openFile } from "./open.ts";

/** A row of a table, with its cells by their column's head in lower case. Empty cells are absent. */
export interface TableRow {
  line: number;
  cells: Map<string, string>;
}

/** Reads a CSV, TSV or .xlsx file as people save them. `columns` are the heads to look for. */
export async function readTable(
  path: string,
  options: { encoding?: string; columns: readonly string[] },
  report: Report,
): Promise<TableRow[]> {
  const plain = (head: string): string => head.toLowerCase().replace(/[\s_-]+/g, " ");
  const columns = new Map(options.columns.map((column) => [plain(column), column]));
  const format = extname(path).toLowerCase() === ".xlsx" ? "xlsx" : "csv";
  const { batches } = await openFile(
    path,
    { encoding: options.encoding, format, isHead: (head) => columns.has(plain(head)) },
    report,
  );
  const rows: TableRow[] = [];
  for await (const batch of batches) {
    for (const { line = 0, fields } of batch) {
      rows.push({
        line,
        cells: new Map(fields.map(({ tag, value }) => [columns.get(plain(tag)) ?? tag.toLowerCase(), value])),
      });
    }
  }
  return rows;
}
