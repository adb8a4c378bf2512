import { isDay } from "./days.ts";

/** A Gregorian day, month or year. */
export interface CalendarDate {
  year: number;
  month?: number;
  day?: number;
}

/** What a free-form date, such as B620 or a meeting's, says to a program. */
export interface ImprintDate {
  start: CalendarDate;
  /** Of a span. It is `open` for a serial that goes on: `1976-`. */
  end?: CalendarDate | "open";
  /** `supplied` is the cataloguer's estimate: `(1980)`. */
  kind: "published" | "supplied" | "copyright";
  /** Whether that is all that the text says. Of "Spring 1988" it is not. */
  isWhole: boolean;
}

/** A smaller year is of the Hijra or Persian calendar, and a greater one of the Buddhist or Hebrew. */
const [FIRST_YEAR, LAST_YEAR] = [1455, 2200];
const MONTH_LANGUAGES = ["en", "fr", "es", "pt", "de", "it", "nl", "ar", "ar-SY", "ar-TN", "ar-MA", "es-UY"];
const SHORTEST_ABBREVIATION = 3;
const JOINING_WORDS = new Set(["de", "del", "of"]);

const bare = (word: string): string => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

let monthNames: [name: string, month: number][] | undefined;

/** The month that a word names or abbreviates. "Jui" could be juin or juillet, and so names none. */
function monthNamed(word: string): number | undefined {
  monthNames ??= MONTH_LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: "long", calendar: "gregory", timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, at): [string, number] => [bare(format.format(Date.UTC(2000, at))), at + 1]);
  });
  const meant = monthNames.filter(([name]) => word.length >= SHORTEST_ABBREVIATION && name.startsWith(word));
  return meant.every(([, month]) => month === meant[0][1]) ? meant[0]?.[1] : undefined;
}

/** A date as ISO 8601 has it: `1980`, `1980-07` or `1980-07-30`. */
export function isoText({ year, month, day }: CalendarDate): string {
  return [year, month, day].flatMap((part) => (part ? String(part).padStart(2, "0") : [])).join("-");
}

function isReal(date: Partial<CalendarDate>): date is CalendarDate {
  const { year = 0, month, day } = date;
  const isGregorian = year >= FIRST_YEAR && year <= LAST_YEAR;
  return isGregorian && !(day && !month) && isDay(isoText({ year, month: month ?? 1, day: day ?? 1 }));
}

/** One end of a span, which may lack what the other end has. Undefined if it has a word that is no part of a date. */
function readEnd(text: string): Partial<CalendarDate> | undefined {
  const iso = /^(\d{4})-(\d\d)(?:-(\d\d))?$/.exec(text.trim());
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: iso[3] ? Number(iso[3]) : undefined };
  // Only a day above 12 shows which of the two comes first.
  const [, day, month, year] = (/^(1[3-9]|[23]\d)[/.](\d\d?)[/.](\d{4})$/.exec(text) ?? []).map(Number);
  if (year) return { year, month, day };
  const date: Partial<CalendarDate> = {};
  for (const word of text.split(/[\s.,]+|(?<=\p{L})\/(?=\d{4}$)/u).filter((one) => one && !JOINING_WORDS.has(one))) {
    let [part, value]: [keyof CalendarDate, number | undefined] = ["month", monthNamed(word)];
    if (/^\d{4}$/.test(word)) [part, value] = ["year", Number(word)];
    else if (/^\d\d?(?:st|nd|rd|th|er)?$/.test(word)) [part, value] = ["day", Number.parseInt(word, 10)];
    if (!value || date[part]) return undefined;
    date[part] = value;
  }
  return date;
}

/** `2010-11` is November, unless the record's year shows that it ends in 2011. */
function withWholeYears(text: string, year: string | undefined): string {
  const [, first, last] = /^(\d{4})[-/](\d\d)$/.exec(text) ?? [];
  if (!first) return text;
  const sameCentury = Number(first.slice(0, 2) + last);
  const end = sameCentury > Number(first) ? sameCentury : sameCentury + 100;
  return Number(last) > 12 || String(end) === year ? `${first}/${end}` : `${first}-${last}`;
}

function readSpan(text: string): Pick<ImprintDate, "start" | "end"> | undefined {
  const single = readEnd(text);
  if (single) return isReal(single) ? { start: single } : undefined;
  const ends = text.split(text.includes("/") ? "/" : "-").map(readEnd);
  const [first, last] = ends;
  if (ends.length !== 2 || !first || !last) return undefined;
  if (Object.keys(last).length === 0) return isReal(first) ? { start: first, end: "open" } : undefined;
  // "1-15 Feb 1976" says once what both ends share, and so does "Feb 1-15, 1976".
  const start = { year: last.year, month: first.day && last.month, ...first };
  const end = { year: first.year, month: last.day && first.month, ...last };
  return isReal(start) && isReal(end) && isoText(start) <= isoText(end) ? { start, end } : undefined;
}

/** Reads a date as the manual has it written, with the help of the record's year. Undefined if no Gregorian year shows. */
export function readImprintDate(date: string | undefined, year?: string): ImprintDate | undefined {
  const given = bare(date ?? year ?? "")
    .replace(/[٠-٩]/g, (digit) => String(digit.charCodeAt(0) - "٠".charCodeAt(0)))
    .replace(/\p{Pd}/gu, "-");
  let kind: ImprintDate["kind"] = "published";
  if (/^(?:[([]|ca\.? |circa )|[?\]]$/.test(given)) kind = "supplied";
  else if (/^(?:c|©|cop\.) ?\d{4}/.test(given)) kind = "copyright";
  const text = given.replace(/[()[\]<>?]/g, "").replace(/^(?:ca\.?|circa|cop\.|c|©) ?(?=\d{4})/, "");
  const span = readSpan(withWholeYears(text.trim(), year));
  if (span) return { ...span, kind, isWhole: true };

  const years = [...(given.match(/(?<!\d)\d{4}(?!\d)/g) ?? []), year].map((one) => ({ year: Number(one) }));
  const gregorian = years.filter(isReal);
  const start = gregorian.find((one) => String(one.year) === year) ?? gregorian[0];
  return start && { start, kind, isWhole: false };
}
