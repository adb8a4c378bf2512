import type { Report } from "../../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../../record/diagnostics.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { plainYear } from "../../values/dates.ts";
import { dateOfSerial, daysMeant } from "../tables/dates.ts";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Writes D120 and D140 as YYYY-MM-DD however they were typed, unless that would be a guess. */
export function regulariseDates(record: DevsisRecord, report: Report): void {
  for (const [key, field] of [
    ["dateInput", "D120"],
    ["dateChanged", "D140"],
  ] as const) {
    const typed = record[key];
    if (!typed || /^\d{4}-\d\d-\d\d$/.test(typed)) continue;
    const readings = daysMeant(typed);
    if (readings.length === 1) [record[key]] = readings;
    if (readings.length < 2) continue;
    const message = `The date "${typed}" may be ${readings.join(" or ")}.`;
    report(
      diagnosticFor(record, "warning", "unsure-value", {
        field,
        message,
        hint: "Write it as YYYY-MM-DD.",
        excerpt: typed,
      }),
    );
  }
}

/** Gives back the leading zeros that a spreadsheet took from codes, and reports what it changed beyond repair. */
export function undoSpreadsheet(record: DevsisRecord, report: Report): void {
  const padded = (text: string, length: number): string =>
    /^\d+(\.0+)?$/.test(text) ? text.replace(/\..*/, "").padStart(length, "0") : text;
  if (record.sectors) {
    const wholeCodes = Math.ceil(record.sectors.replace(/\..*/, "").length / 3) * 3;
    record.sectors = padded(record.sectors, wholeCodes).replace(/(?<!\w)\d0(?!\w)/g, "0$&");
  }
  if (record.number) record.number = padded(record.number, 6);
  if (record.year) record.year = plainYear(record.year);
  if (record.date) record.date = plainYear(record.date);
  for (const link of record.related ?? []) if (link.number) link.number = padded(link.number, 6);
  for (const body of [...(record.institutions ?? []), ...(record.hostInstitutions ?? [])])
    if (body.code) body.code = padded(body.code, 6);

  const hint = "Format the column as text, and type the value again.";
  const serial = record.date && /^\d{5}$/.test(record.date) ? dateOfSerial(Number(record.date)) : undefined;
  if (serial) {
    const [year, month, day] = serial.split("-").map(Number);
    const date = `${day} ${MONTHS[month - 1]} ${year}`;
    const message = `A spreadsheet has turned the date into the number ${record.date}. It is printed as "${date}", though the day may not have been given.`;
    report(diagnosticFor(record, "warning", "unsure-value", { field: "B620", message, hint }));
    record.date = date;
  }
  if (record.isbn && /^\d[.,]\d+E\+\d+$/i.test(record.isbn)) {
    const message = `A spreadsheet has turned the ISBN into the number ${record.isbn}, and its last digits are lost.`;
    report(diagnosticFor(record, "error", "unsure-value", { field: "B660", message, hint, excerpt: record.isbn }));
  }
}
