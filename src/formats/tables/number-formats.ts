import { attributesOf, type XmlToken } from "../office/tokens.ts";
import { dateOfCell, yearTakenForDay } from "./dates.ts";
import { plainNumber } from "./sheet.ts";

/** The formats of dates that Excel knows by number, as far as they matter here. From 27 on they are East Asian. */
const BUILT_IN_FORMATS = new Map([
  ...[14, 15, 16, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map((id) => [String(id), "y-m-d"] as const),
  ["17", "y-m"],
]);

/** The number format of each style that a cell of an Excel workbook may have. */
export function numberFormats(styles: Iterable<XmlToken>): string[] {
  const known = new Map<string | undefined, string>(BUILT_IN_FORMATS);
  const formats: string[] = [];
  let inCellStyles = false;
  for (const token of styles) {
    if (token.name === "cellXfs" && token.kind !== "text") inCellStyles = token.kind === "start";
    if (token.kind !== "start") continue;
    const { numFmtId, formatCode = "" } = attributesOf(token);
    if (token.name === "numFmt") known.set(numFmtId, formatCode);
    else if (token.name === "xf" && inCellStyles) formats.push(known.get(numFmtId) ?? "");
  }
  return formats;
}

/** A date as YYYY-MM-DD, cut to the month or the year if its cell shows no more. */
export function dateAsShown(date: string, shows: { day: boolean; month: boolean }): string {
  if (shows.day || yearTakenForDay(date)) return date;
  return date.slice(0, shows.month ? "YYYY-MM".length : "YYYY".length);
}

/** A number as its cell shows it, where that carries meaning: as a date, or with zeros before it or after its point. */
export function numberAsShown(text: string, format: string, from1904: boolean): string {
  if (!text) return text;
  const number = Number(text);
  const [, whole, decimals = ""] = /^(0+)(?:\.(0+))?$/.exec(format) ?? [];
  if (whole && number >= 0 && (whole.length > 1 || !Number.isInteger(number))) {
    const shown = number.toFixed(Math.min(decimals.length, 20));
    // The class 020.10 keeps its zeros, but no digit is ever rounded away.
    if (Number(shown) === number) return shown.replace(/^\d+/, (digits) => digits.padStart(whole.length, "0"));
  }
  const letters = format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
  const date = /[dy]/i.test(letters) ? dateOfCell(number, from1904) : undefined;
  return date ? dateAsShown(date, { day: /d/i.test(letters), month: /m/i.test(letters) }) : plainNumber(text);
}
