/** A calendar other than the Gregorian: how a year of it is written, and the Gregorian year in which that one starts. */
interface Calendar {
  year: RegExp;
  start(year: number): number;
  /** Whether its years begin on another day, and so lie in two Gregorian ones. */
  straddles?: boolean;
}

const LUNAR_YEAR = 0.970224;
const HIJRA = 621.5774;
const after = (offset: number) => (year: number) => year + offset;

const CALENDARS: Calendar[] = [
  { year: /\b(1[2-4]\d\d) ?(?:S\.?H\b|A\.?P\b|H\.?S\b|(?:هـ?\.? ?)?ش)/, start: after(621), straddles: true },
  {
    year: /\b(1[0-4]\d\d) ?(?:A\.? ?H\b|H\b|هـ?|[Hh]ijri)|\bA\.? ?H\.? ?(1[0-4]\d\d)\b/,
    start: (year) => Math.floor(year * LUNAR_YEAR + HIJRA),
    straddles: true,
  },
  { year: /\b(19\d\d|20\d\d) ?(?:E\.C\.?|EC\b|ዓ)/, start: after(7), straddles: true },
  { year: /\b(19\d\d|20\d\d) ?(?:B\.S\.?|BS\b|V\.S\.)/, start: after(-57), straddles: true },
  // Years of the Buddhist and Hebrew eras are told by their size alone.
  { year: /^\D*(2[45]\d\d)\D*$/, start: after(-543) },
  { year: /^\D*(5[67]\d\d)\D*$/, start: after(-3761), straddles: true },
  { year: /(?:昭和|Sh[oō]wa) ?(\d\d?)(?!\d)/i, start: after(1925) },
  { year: /(?:平成|Heisei) ?(\d\d?)(?!\d)/i, start: after(1988) },
  { year: /(?:令和|Reiwa) ?(\d\d?)(?!\d)/i, start: after(2018) },
  { year: /(?:民國|民国|Min ?guo) ?(\d{1,3})(?!\d)/i, start: after(1911) },
];

/** A text with Arabic and Persian digits as European ones. */
export function europeanDigits(text: string): string {
  // Both runs of digits start at a multiple of sixteen.
  return text.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

const ROMAN_DIGITS: Record<string, number> = { M: 1000, D: 500, C: 100, L: 50, X: 10, V: 5, I: 1 };

/** The year of an old imprint: "M.DCC.LXX.". */
function romanYear(text: string): number | undefined {
  if (!/^M[. ]*[MDC][MDCLXVI. ]*$/.test(text)) return undefined;
  const values = Array.from(text.replace(/[. ]/g, ""), (digit) => ROMAN_DIGITS[digit]);
  return values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0);
}

/** The Gregorian year or years of a date in another calendar, unless the date gives them itself. */
export function gregorianYears(date: string): number[] | undefined {
  const text = europeanDigits(date);
  const roman = romanYear(text);
  if (roman) return [roman];
  for (const { year, start, straddles } of CALENDARS) {
    const found = year.exec(text);
    if (!found) continue;
    if (/(?<!\d)(?:1[6-9]|20)\d\d(?!\d)/.test(text.replace(found[0], ""))) return undefined;
    const first = start(Number(found[1] ?? found[2]));
    return straddles ? [first, first + 1] : [first];
  }
  return undefined;
}
