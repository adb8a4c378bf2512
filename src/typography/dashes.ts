import { MONTH } from "../codes/month-names.ts";

/** Two numbers joined by a hyphen, which are no part of a longer code such as 54-82-00005 or E/1980-81/4. */
const JOINED_NUMBERS = /(?<![\p{L}\d/_#-]|\d[.,])(\d+)-(\d+)(?![\p{L}\d/_-]|[.,]\d{3}|\.\d)/gu;
const AFTER_PAGES = /(?:\b(?:pp?|p[aá]gs?|pages?|ff?|leaves)\.?|ص\.?) ?$/i;
const AFTER_CODE_LABEL = /\b(?:issn|isbn|n[o°º]s?|number|box|tel|fax|code)[.:]* ?$/i;
const BEFORE_MONTH = new RegExp(`^ (?:de )?${MONTH}`, "iu");
const AFTER_MONTH = new RegExp(`\\b${MONTH}\\.? $`, "iu");
/** How many characters beside a pair of numbers are looked at for those words. */
const CONTEXT = 16;
const YEAR = /^(?:1\d|20)\d\d$/;
/** The years of a life that began before 1000, after a name or a doubt: `Bukhārī, 810-870`, `817 or 818-889`. */
const EARLY_LIFE = /^\d{3}-(?:\d{3}|10\d\d)$/;
const AFTER_NAME = /(?:[\p{L}.)][,،]|\d (?:or|او)) $/u;
/** In a date or a count of pages, also Jan-Feb, xi-xiv and S12-S19. */
const ANY_RANGE = /(?<![\p{L}\d-])(\p{L}{1,9}\.?|\p{L}?\d+)-(\p{L}{1,9}|\p{L}?\d+)(?![\p{L}\d-])/gu;
const PAGE_NUMBER = /^(?:\p{L}?\d+|[ivxlc]+|[IVXLC]+)$/u;
/** A month or a year. In `1850 p.` that is a count of pages. */
const IN_A_DATE = new RegExp(`(?<!\\p{L})${MONTH}|(?<!\\d)(?:1[3-9]|20)\\d\\d(?!\\d| ?p)`, "iu");
const OPEN_RANGE = /(?<=(?:^|[\s([])(?:1\d|20)\d\d)-(?=$|[)\].,;])/g;

/** 1980-1985 and 1980-85 are, but not 1982-03, which is a month. */
function isYearRange(first: string, last: string): boolean {
  if (!YEAR.test(first)) return false;
  if (last.length === first.length) return YEAR.test(last) && last > first;
  const crossesCentury = first.endsWith("99") && last === "00";
  return last.length <= 2 && (last > first.slice(-last.length) || crossesCentury);
}

function withRangesInProse(text: string): string {
  return text.replace(JOINED_NUMBERS, (whole, first: string, last: string, at: number) => {
    const before = text.slice(Math.max(0, at - CONTEXT), at);
    const after = text.slice(at + whole.length, at + whole.length + CONTEXT);
    const isRange =
      isYearRange(first, last) ||
      (EARLY_LIFE.test(whole) && AFTER_NAME.test(before) && Number(last) > Number(first)) ||
      AFTER_PAGES.test(before) ||
      (last.length <= 2 && (BEFORE_MONTH.test(after) || AFTER_MONTH.test(before)));
    return isRange && !AFTER_CODE_LABEL.test(before) ? `${first}–${last}` : whole;
  });
}

/** A month written as 1982-03 is no range. Words make one only in a date: Spring-Summer 1981, but a CD-ROM. */
function withEveryRange(text: string): string {
  const isDate = IN_A_DATE.test(text);
  return text.replace(ANY_RANGE, (whole, first: string, last: string) => {
    const isMonth = YEAR.test(first) && /^0\d$/.test(last) && !isYearRange(first, last);
    const areNumbers = PAGE_NUMBER.test(first) && PAGE_NUMBER.test(last);
    return (areNumbers || isDate) && !isMonth ? `${first}–${last}` : whole;
  });
}

/** Gives ranges an en dash, and `--` or a hyphen between spaces a dash. `ranges` says that the text is a date or pages. */
export function withDashes(text: string, ranges: boolean): string {
  const dashed = text
    .replace(/(?<=\S )--?(?= \S)|(?<=\d)--(?=\d)/g, "–")
    .replace(/(?<![-\s(])---?(?!-)/g, "—")
    .replace(OPEN_RANGE, "–");
  return ranges ? withEveryRange(dashed) : withRangesInProse(dashed);
}
