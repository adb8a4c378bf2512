import { readFileSync } from "node:fs";
import { memoised } from "../collections/memoised.ts";
import { packagePath } from "../files/package.ts";
import { csvCells } from "../formats/tables/csv.ts";

type Row = Record<string, string>;

/** The rows of a file in schemes/, by the heads of its columns. It is not read until it is needed. */
export const shippedTable = memoised((name: string): Row[] => {
  const [heads, ...rows] = csvCells(
    readFileSync(packagePath("schemes", `${name}.csv`), "utf8").replaceAll("\r\n", "\n"),
  );
  return rows.map((cells) => Object.fromEntries(heads.map((head, at) => [head, cells[at]])));
});
