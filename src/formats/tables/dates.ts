/** How the names of the months start, in English, French and Spanish. */
const MONTHS = [
  "jan|ene",
  "feb|fev",
  "mar",
  "apr|avr|abr",
  "may|mai",
  "jun|juin",
  "jul|juil",
  "aug|aou|ago",
  "sep|set",
  "oct",
  "nov",
  "dec|dic",
].map((starts) => new RegExp(`^(?:${starts})`));
const DAY = 86_400_000;

function real(year: number, month: number, day: number): string[] {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1000 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? [date.toISOString().slice(0, 10)] : [];
}

/** The date that a spreadsheet counts as so many days from the end of 1899, if it lies between 1927 and 2119. */
export function dateOfSerial(days: number): string | undefined {
  return days >= 10_000 && days < 80_000
    ? new Date(Date.UTC(1899, 11, 30) + Math.floor(days) * DAY).toISOString().slice(0, 10)
    : undefined;
}

/** Every day that a typed date may mean, as YYYY-MM-DD: none if it is no date, two for 05/06/1982. */
export function daysMeant(typed: string): string[] {
  if (typed.length > 40) return [];
  if (/^\d{5}([.,]\d+)?$/.test(typed)) return [dateOfSerial(Number.parseInt(typed, 10)) ?? []].flat();
  const text = typed
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[t ]\d\d?:\d\d.*$/, "");
  const parts = (/^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+|[a-z]{3,}/g) ?? []) as string[];
  if (parts.length !== 3) return [];
  const years = (digits: string): number[] =>
    (digits.length === 2 ? [1900, 2000] : [0]).map((century) => century + Number(digits));
  const named = parts.findIndex((part) => /\D/.test(part));
  if (named >= 0) {
    const month = MONTHS.findIndex((pattern) => pattern.test(parts[named])) + 1;
    const numbers = parts.filter((_, at) => at !== named);
    const [day, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
    return years(year).flatMap((one) => real(one, month, Number(day)));
  }
  const [first, second, third] = parts.map(Number);
  if (parts[0].length === 4) return real(first, second, third);
  // Only the day ever comes first between full stops.
  const orders = text.includes(".")
    ? [[second, first]]
    : [
        [second, first],
        [first, second],
      ];
  return [...new Set(years(parts[2]).flatMap((year) => orders.flatMap(([month, day]) => real(year, month, day))))];
}
