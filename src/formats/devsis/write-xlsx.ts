import type { Report } from "../../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../../record/diagnostics.ts";
import type { Outgoing } from "../outgoing.ts";
import { LONGEST_CELL, xlsxOf } from "../xlsx-write.ts";
import { cellsByTag, tableOf } from "./write-text.ts";

/** DEVSIS records in a workbook. It has the columns of the CSV, as text, which a spreadsheet leaves as it is. */
export function writeXlsx(records: readonly Outgoing[], report: Report): Iterable<Uint8Array> {
  const fitting = records.filter((record) => {
    const [field] = [...cellsByTag(record)].find(([, cells]) => cells.some((cell) => cell.length > LONGEST_CELL)) ?? [];
    if (!field) return true;
    const message = `This record is left out: a cell cannot hold more than ${LONGEST_CELL.toLocaleString("en")} characters.`;
    const hint = "Shorten the field, or convert to another format.";
    report(diagnosticFor(record, "error", "record-too-long", { field, message, hint }));
    return false;
  });
  return xlsxOf("Records", tableOf(fitting));
}
