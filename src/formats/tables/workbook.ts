// Which sheets of a workbook hold records. Beside them there are often notes, lists of codes and old copies.
import { Failure } from "../../diagnostics/diagnostic.ts";
import type { FormatOptions } from "../format-options.ts";
import type { Reading } from "../reader.ts";
import type { SourceRecord } from "../source-record.ts";
import { filledCells, findHeads, type IsHead, isDevsisHead, isTag, ROWS_SEARCHED } from "./heads.ts";
import { TableReader, tidyRows } from "./rows.ts";
import type { Row, WorkbookSheet } from "./sheet.ts";

/** A sheet that is not empty, with what its heads show. */
interface HeadedSheet extends WorkbookSheet {
  heads: string[];
  known: number;
  /** The rows below its heads. */
  body: Row[];
}

/** So many known heads, or heads shared with the main sheet, make a sheet of records. A list of codes has fewer. */
const ENOUGH_HEADS = 3;

const plain = (text: string): string => text.trim().normalize().toLowerCase();

function headed(sheet: WorkbookSheet, isHead: IsHead): HeadedSheet[] {
  const rows = tidyRows(sheet.rows);
  if (rows.length === 0) return [];
  const { names, known, last } = findHeads(rows.slice(0, ROWS_SEARCHED), isHead);
  return [{ ...sheet, rows, heads: names.filter(Boolean), known, body: rows.slice(last + 1) }];
}

/** The sheet with the most known heads, or if none has two, with the most cells. */
function mainSheet(sheets: HeadedSheet[]): HeadedSheet | undefined {
  const known = (sheet: HeadedSheet): number => (sheet.known >= 2 ? sheet.known : 0);
  const cells = ({ body }: HeadedSheet): number => body.reduce((sum, row) => sum + filledCells(row), 0);
  return sheets.toSorted((a, b) => known(b) - known(a) || cells(b) - cells(a))[0];
}

function hasHeadsOfRecords({ heads, known }: HeadedSheet, main: HeadedSheet, { holdsRecords }: FormatOptions): boolean {
  const mainHeads = new Set(main.heads.map(plain));
  const shared = heads.filter((head) => mainHeads.has(plain(head))).length;
  if (shared >= Math.min(ENOUGH_HEADS, mainHeads.size) || heads.filter(isTag).length >= 2) return true;
  return holdsRecords ? holdsRecords(heads) : known >= ENOUGH_HEADS;
}

/** Whether most rows have a year, a cell of several words and something else, as those of a sheet without heads would. */
function looksLikeRecords({ rows }: HeadedSheet): boolean {
  const isLikeRecord = (row: Row): boolean =>
    filledCells(row) >= 3 &&
    row.cells.some((cell) => /^(1[5-9]|20)\d\d(-\d\d){0,2}$/.test(cell)) &&
    row.cells.some((cell) => cell.split(" ", 3).length === 3);
  return rows.filter(isLikeRecord).length * 2 >= rows.length;
}

function reportSkipped(sheet: HeadedSheet, reason: string, mayHoldRecords: boolean, { file, report }: Reading): void {
  const rows = `${sheet.rows.length.toLocaleString("en")} ${sheet.rows.length === 1 ? "row" : "rows"}`;
  report({
    severity: mayHoldRecords ? "error" : "warning",
    code: "skipped-sheet",
    file,
    sheet: sheet.name,
    message: `The sheet "${sheet.name}", of ${rows}, is not read: ${reason}.`,
    hint: "To choose the sheets yourself, give --sheets NAME for each, or the setting `sheets`.",
  });
}

/** The sheets to read. Any other is reported, unless the user has named the sheets and it has no heads of records. */
function chooseSheets(sheets: HeadedSheet[], reading: Reading, options: FormatOptions): HeadedSheet[] {
  const names = options.sheets?.map(plain) ?? [];
  const named = sheets.filter(({ name }) => names.includes(plain(name)));
  const main = mainSheet(named.length > 0 ? named : sheets.filter(({ hidden }) => !hidden));
  const holdsRecords = (sheet: HeadedSheet): boolean =>
    !!main && (sheet === main || hasHeadsOfRecords(sheet, main, options));
  const chosen = named.length > 0 ? named : sheets.filter((sheet) => !sheet.hidden && holdsRecords(sheet));
  for (const sheet of sheets.filter((one) => !chosen.includes(one))) {
    if (named.length > 0) {
      if (holdsRecords(sheet)) reportSkipped(sheet, "it is not among the sheets named", false, reading);
    } else if (sheet.hidden) {
      reportSkipped(sheet, "it is hidden", false, reading);
    } else if (looksLikeRecords(sheet)) {
      reportSkipped(sheet, "its rows look like records, but it has no heads to say so", true, reading);
    } else {
      reportSkipped(sheet, "it has no heads of records, such as Author and Title", false, reading);
    }
  }
  return chosen;
}

/** The records of a workbook, sheet by sheet. Each sheet has heads of its own. */
export function* workbookRecords(
  sheets: WorkbookSheet[],
  reading: Reading,
  options: FormatOptions,
): Generator<SourceRecord> {
  if (sheets.length === 0)
    throw new Failure("This workbook has no sheets, or is damaged.", "Save it again, or as CSV.", {
      file: reading.file,
    });
  const { isHead = isDevsisHead } = options;
  const filled = sheets.flatMap((sheet) => headed(sheet, isHead));
  for (const { name, rows } of chooseSheets(filled, reading, options)) {
    const table = new TableReader(reading, isHead, name);
    yield* table.add(rows);
    yield* table.finish();
  }
}
