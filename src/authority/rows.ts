import { addTo } from "../collections/groups.ts";
import { Failure, type Place, type Report } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { isNoData } from "../formats/devsis/notation.ts";
import type { FormatOptions } from "../formats/format-options.ts";
import { readTable } from "../formats/table.ts";

/** An authority file, and the setting `encoding`, which may name that file's. */
export interface AuthorityFile extends Pick<FormatOptions, "encoding"> {
  file: string;
}

/** A row of an authority file. */
export interface AuthorityRow {
  place: Place;
  /** The text in a column, if there is any. */
  text(column: string): string | undefined;
  /** The repeats in a column. */
  list(column: string, separator?: RegExp): string[];
  /** The columns that are not among those named. */
  others: string[];
}

/** The columns of a kind of file, each with the other heads that it may have. */
export interface Columns {
  known: Record<string, string[]>;
  /** Whether a head that is none of these still has a place in the file. */
  accepts?(head: string): boolean;
  /** Whether a file with these columns has the one that it cannot do without. */
  suffice(columns: string[]): boolean;
  /** The head row, for a message. */
  usual: string;
}

const plain = (head: string): string => head.toLowerCase().replace(/[\s_]+/g, "_");
/** A head as it is compared. */
export const bareHead = (head: string): string => head.toLowerCase().replace(/[\s_-]+/g, "");

/** Reads an authority file in any tabular form. A column that would be ignored is reported if it looks misspelt. */
export async function readRows(
  { file, encoding }: AuthorityFile,
  columns: Columns,
  report: Report,
): Promise<AuthorityRow[]> {
  const heads = Object.entries(columns.known).flatMap(([name, others]) =>
    [name, ...others].map((head) => [head, name]),
  );
  const names = new Map(heads.map(([head, name]) => [bareHead(head), name]));
  const wanted = heads.flatMap(([head]) => [head, head.replaceAll("_", " ")]);
  const table = await readTable(file, { columns: wanted, encoding }, report);

  const nameOf = new Map<string, string>();
  for (const { cells } of table)
    for (const head of cells.keys()) if (!nameOf.has(head)) nameOf.set(head, names.get(bareHead(head)) ?? plain(head));
  const found = [...new Set(nameOf.values())];
  if (table.length > 0 && !columns.suffice(found)) {
    const message = `This authority file has no column for its headings; it has: ${found.slice(0, 12).join(", ")}.`;
    throw new Failure(message, `Its first row should be: ${columns.usual}.`, { file });
  }
  const others = found.filter((name) => !Object.hasOwn(columns.known, name));
  for (const head of others.filter((head) => head && !columns.accepts?.(head))) {
    const meant = names.get(bareHead(nearest(head, names.keys()) as string)) as string;
    if (found.includes(meant) || bareHead(meant).slice(0, 2) !== bareHead(head).slice(0, 2)) continue;
    const message = `The column "${head}" is not read.`;
    report({ severity: "warning", code: "authority-row", file, message, hint: `Did you mean "${meant}"?` });
  }

  return table.map(({ sheet, line, cells }) => {
    const values = new Map<string, string[]>();
    for (const [head, cell] of cells) {
      const [name, value] = [nameOf.get(head) as string, cell.replace(/[\s\p{Cc}]+/gu, " ").trim()];
      if (value && !isNoData(value)) addTo(values, name, value);
    }
    return {
      place: { file, ...(sheet && { sheet }), line },
      others,
      text: (column) => values.get(column)?.[0],
      list: (column, separator = /# ?#/) =>
        (values.get(column) ?? []).flatMap((value) => value.split(separator)).flatMap((item) => item.trim() || []),
    };
  });
}

/** Reports a row that cannot be used as it stands. */
export function reportRow(row: Pick<AuthorityRow, "place">, report: Report, message: string, hint: string): void {
  report({ severity: "warning", code: "authority-row", ...row.place, message, hint });
}
