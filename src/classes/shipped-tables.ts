import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { memoised } from "../collections/memoised.ts";
import { packagePath } from "../files/package.ts";

type Row = Record<string, string>;

/** The rows of a file in schemes/, by the heads of its columns. Neither it nor its parser is loaded until it is needed. */
export const shippedTable = memoised((name: string): Row[] => {
  const { parse } = createRequire(import.meta.url)("csv-parse/sync") as typeof import("csv-parse/sync");
  return parse<Row>(readFileSync(packagePath("schemes", `${name}.csv`)), { columns: true });
});
