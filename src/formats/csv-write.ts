import { escapedCharacter } from "./devsis/escapes.ts";

/** Control characters but for tabs and line ends. Shown in a terminal, a file could give it orders with them. */
const CONTROLS = /[^\P{Cc}\t\r\n]|\r(?!\n)/gu;

/** One row of CSV. A cell that a spreadsheet would run as a formula gets an apostrophe, which our reader takes off. */
export function csvRow(cells: readonly string[]): string {
  const written = cells.map((given) => {
    const cell = given.replace(CONTROLS, escapedCharacter);
    const safe = /^'*\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
    return /[",;|\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  });
  return `${written.join(",")}\r\n`;
}

/** Excel reads a file as UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = "\ufeff";

/** A table as CSV that opens correctly in Excel. */
export function csvText(rows: readonly (readonly string[])[]): string {
  return BYTE_ORDER_MARK + rows.map(csvRow).join("");
}
