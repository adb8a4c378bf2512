import type { TableRow } from "../formats/table.ts";

/** A cell's text on one line; nothing if it is blank. */
export function cellText({ cells }: TableRow, column: string): string | undefined {
  const text = cells.get(column)?.replace(/[\s\p{Cc}]+/gu, " ");
  return text?.trim().normalize("NFC") || undefined;
}

/** The items of a cell that holds several, with `##` between them. */
export function itemsIn(cell: string | undefined): string[] {
  return cell?.split(/# ?#|\n/).flatMap((item) => item.trim() || []) ?? [];
}
