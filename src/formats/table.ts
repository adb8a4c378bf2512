import type { Report } from "../diagnostics/diagnostic.ts";
import { partedEncodings } from "./encodings/given.ts";
import type { FormatOptions } from "./format-options.ts";
import { openFile } from "./open.ts";

/** A row of a table, with its cells by their column's head in lower case. Empty cells are absent. */
export interface TableRow {
  /** In a workbook, the sheet that the row is on. */
  sheet?: string;
  line: number;
  cells: Map<string, string>;
}

/**
 * Reads a CSV, TSV, xlsx or ods file as people save them. `columns` are the heads to look for. Of the setting
 * `encoding`, an entry that names this file holds; one for all files is meant for the records, so is only a clue.
 */
export async function readTable(
  path: string,
  options: Pick<FormatOptions, "encoding"> & { columns: readonly string[] },
  report: Report,
): Promise<TableRow[]> {
  const plain = (head: string): string => head.toLowerCase().replace(/[\s_-]+/g, " ");
  const columns = new Map(options.columns.map((column) => [plain(column), column]));
  const { forAll, forSome } = partedEncodings(options.encoding);
  const isHead = (head: string): boolean => columns.has(plain(head));
  const { batches } = await openFile(
    path,
    { onlyTables: true, encoding: forSome, likelyEncoding: forAll, isHead },
    report,
  );
  const rows: TableRow[] = [];
  for await (const batch of batches) {
    for (const { sheet, line = 0, fields } of batch) {
      const cells = new Map(
        fields.map((field) => [columns.get(plain(field.tag)) ?? field.tag.toLowerCase(), field.plain ?? field.value]),
      );
      rows.push({ sheet, line, cells });
    }
  }
  return rows;
}
