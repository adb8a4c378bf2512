import { isDay } from "../../record/days.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { isIsbn, isIssn, standardNumbersIn } from "../../record/standard-numbers.ts";
import { quoted, type Raise } from "../finding.ts";

/** The record's own number has its form, and the ISBN and ISSN their check digits. */
export function checkNumbers({ id, isbn, issn }: DevsisRecord, raise: Raise): void {
  if (id !== undefined && !/^[A-Za-z0-9]{2}-\d\d-\d{5}$/.test(id)) {
    const hint = "Give the centre's code, the year and five digits, as in 54-82-00001.";
    raise("invalid-id", "A110", `${quoted(id)} is not of the form XX-YY-NNNNN.`, hint, id);
  }
  const hint = "Compare it with the document: a digit is wrong, missing or out of place.";
  if (isbn !== undefined && !standardNumbersIn(isbn).every(({ digits }) => isIsbn(digits))) {
    raise("invalid-isbn", "B660", `${quoted(isbn)} is not a valid ISBN.`, hint, isbn);
  }
  if (issn !== undefined && !standardNumbersIn(issn).every(({ digits }) => isIssn(digits))) {
    raise("invalid-issn", "B430", `${quoted(issn)} is not a valid ISSN.`, hint, issn);
  }
}

const MONTHS_IN_YEAR = 12;
/** Four digits, and perhaps two more that are neither the month of a whole date nor the day before a month's name. */
const YEAR_OR_SPAN = /(?<!\d)(\d{4})(?!\d)(?:[-/–](\d\d)(?![\d/-]| \p{L}))?/gu;

/** The years in a free-form date. The end of a span such as 1979-81 takes the century of its start. */
function yearsIn(date: string): number[] {
  const years: number[] = [];
  for (const [, full, short] of date.matchAll(YEAR_OR_SPAN)) {
    const start = Number(full);
    years.push(start);
    if (short && Number(short) > MONTHS_IN_YEAR) {
      const end = start - (start % 100) + Number(short);
      years.push(end < start ? end + 100 : end);
    }
  }
  return years;
}

/** The Hijra and Buddhist calendars are over five centuries from the Gregorian, and no imprint spans three. */
const LONGEST_SPAN = 300;

/** A date in two calendars has a latest year in each, centuries apart. 1910-11 may be a span or a month. */
function isLatestYear(year: number, date: string): boolean {
  const years = yearsIn(date);
  if (years.length === 0) return true;
  if (years.some((other) => other > year && other - year < LONGEST_SPAN)) return false;
  const endsSpan = (start: number): boolean =>
    year > start && year - start < 100 && date.replace("/", "-").endsWith(`${start}-${String(year).slice(2)}`);
  return years.some((other) => other === year || endsSpan(other));
}

/** The year agrees with the date of imprint, and the dates of input and change exist. */
export function checkDates({ date, year, dateInput, dateChanged }: DevsisRecord, raise: Raise): void {
  if (year !== undefined && !/^\d{4}$/.test(year)) {
    raise(
      "invalid-year",
      "B630",
      `${quoted(year)} is not a year.`,
      "Enter four digits; the rest belongs in the date (B620).",
    );
  } else if (year !== undefined && date !== undefined && date !== year && !isLatestYear(Number(year), date)) {
    const message = `The year is ${year}, but the date (B620) is ${quoted(date)}.`;
    raise("year-mismatch", "B630", message, "Correct one of them: the year (B630) is the latest in the date.", date);
  }
  const real = (tag: string, text: string | undefined): void => {
    if (text === undefined || isDay(text)) return;
    raise("invalid-date", tag, `${quoted(text)} is not a real date.`, "Enter it as YYYY-MM-DD, as in 1982-01-25.");
  };
  real("D120", dateInput);
  real("D140", dateChanged);
}
