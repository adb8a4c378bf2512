import type { AuthorityList } from "../../../src/authority/list.ts";
import { shortened } from "../../../src/diagnostics/wording.ts";
import { writeWholeFile } from "../../../src/files/whole-file.ts";
import { csvText } from "../../../src/formats/csv-write.ts";
import { LONGEST_CELL, xlsxOf } from "../../../src/formats/xlsx-write.ts";
import type { OutputResult } from "../output.ts";

const HEADS = ["list", "heading", "code", "uses", "in_file", "variants", "see", "see_also", "accepted_as", "records"];

function rowsOf({ name, headings }: AuthorityList): string[][] {
  const cell = (texts: string[] = []): string => texts.join(" ## ");
  return headings.map(({ heading, code = "", uses, inFile, variants, see, seeAlso, accepted = "", records }) => [
    ...[name, heading, code, String(uses), inFile ? "yes" : "no"],
    ...[cell(variants), cell(see), cell(seeAlso), accepted, cell(records)],
  ]);
}

/** A term that thousands of records propose has more identifiers than a cell can hold. */
const fitted = (row: string[]): string[] => row.map((cell) => shortened(cell, LONGEST_CELL));

/** Writes authority lists as one table. */
export async function writeListsTable(
  lists: AuthorityList[],
  form: "csv" | "xlsx",
  out: string,
): Promise<OutputResult> {
  const rows = [HEADS, ...lists.flatMap(rowsOf)];
  const chunks = form === "csv" ? [csvText(rows)] : xlsxOf("Authority lists", rows.map(fitted));
  await writeWholeFile(out, (write) => {
    for (const chunk of chunks) write(chunk);
  });
  return { written: [{ file: out }], diagnostics: [] };
}
