import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { packagePath } from "../files/package.ts";

type Row = Record<string, string>;

const tables = new Map<string, Row[]>();

/** The rows of a file in schemes/, by the heads of its columns. Neither it nor its parser is loaded until it is needed. */
export function shippedTable(name: string): Row[] {
  let rows = tables.get(name);
  if (!rows) {
    const { parse } = createRequire(import.meta.url)("csv-parse/sync") as typeof import("csv-parse/sync");
    rows = parse<Row>(readFileSync(packagePath("schemes", `${name}.csv`)), { columns: true });
    tables.set(name, rows);
  }
  return rows;
}

/** The items of a cell that holds several, with `##` between them. */
export function itemsIn(cell: string | undefined): string[] {
  return cell?.split(/# ?#|\n/).flatMap((item) => item.trim() || []) ?? [];
}
