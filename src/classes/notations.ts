// Class numbers are compared by their keys: texts that sort as the scheme files, and begin with the key of each class
// above them. Dewey's 338.17 is "33817", and so comes before 338.2, "3382".
import type { NumberedScheme } from "../record/arrangements.ts";
import type { RecordFields } from "../record/record.ts";
import { codesIn } from "../record/values.ts";

/** How one scheme writes its class numbers. */
export interface Notation {
  /** For a message. */
  example: string;
  /** The keys of the classes in a cataloguer's number, without prefixes, cutters and auxiliaries. */
  keysIn(number: string): string[];
  /** The keys of a class and of those above it, from the top down. */
  levelsOf(key: string): string[];
  /** A key as it is printed. */
  codeOf(key: string): string;
  /** The keys of the two ends of a range as an editor types it; none if it is not of this scheme. */
  ends(first: string, last: string): [string, string] | undefined;
}

const beginnings = (text: string): string[] => Array.from(text, (_, at) => text.slice(0, at + 1));
const withoutDots = (number: string): string => number.replaceAll(".", "");

const DEWEY_NUMBER = /^\d{3}(\.\d+)?$/;
const DEWEY_DIGITS = 3;

const DEWEY: Notation = {
  example: "630 or 633-635",
  keysIn(number) {
    // Slashes and primes show where a number may be shortened: 338/.17.
    const [found] = /(?<![\d.])\d{3}(?!\d)([.,]\d+)?/.exec(number.replace(/[/'′’]/g, "")) ?? [];
    return found ? [found.replace(/\D/g, "")] : [];
  },
  // A zero only fills a place, so 330 and 297.0 add no level. But 301 to 309 are a division, as 331 to 339 are.
  levelsOf: (key) =>
    beginnings(key).filter((start, at) => at === 0 || !start.endsWith("0") || (at === 1 && key[2] !== "0")),
  codeOf(key) {
    const [whole, decimals] = [key.slice(0, DEWEY_DIGITS), key.slice(DEWEY_DIGITS)];
    return decimals ? `${whole}.${decimals}` : whole.padEnd(DEWEY_DIGITS, "0");
  },
  ends(first, last) {
    if (!DEWEY_NUMBER.test(first) || !DEWEY_NUMBER.test(last)) return undefined;
    let [from, to] = [withoutDots(first), withoutDots(last)];
    // 630 and 630-639 both mean the whole division 63, and 600 the whole of 6.
    const filler = to.endsWith("9") ? "9" : "0";
    while (from.length > 1 && from.length === to.length && from.endsWith("0") && to.endsWith(filler)) {
      [from, to] = [from.slice(0, -1), to.slice(0, -1)];
    }
    return [from, to];
  },
};

/** Digits in threes. What follows a shorter group, as in 37.01, is an auxiliary. */
const UDC_MAIN_NUMBER = /^(\d{3}\.)*\d{1,3}(?!\d)/;
const UDC_AUXILIARIES = /\([^)]*\)|"[^"]*"|[[\]]/g;

const UDC: Notation = {
  example: "63 or 633-635",
  keysIn: (number) =>
    number
      .replace(UDC_AUXILIARIES, "")
      .split(/[:+]/)
      .flatMap((part) => UDC_MAIN_NUMBER.exec(part.trim().replace(/^[A-Z]{1,3} ?/, ""))?.[0] ?? [])
      .map(withoutDots),
  // 630 is forestry, a class of its own; 621.0 only leads to 621.03.
  levelsOf: (key) => beginnings(key).filter((start) => start.length <= 3 || !start.endsWith("0")),
  codeOf: (key) => key.replace(/\d{3}(?=\d)/g, "$&."),
  ends(first, last) {
    const isNumber = (text: string): boolean => UDC_MAIN_NUMBER.exec(text)?.[0] === text;
    return isNumber(first) && isNumber(last) ? [withoutDots(first), withoutDots(last)] : undefined;
  },
};

/** No class begins with I, O, W, X or Y, and only history and law have subclasses of three letters. */
const LCC_NUMBER = /^([DK][A-Z]{2}|[A-HJ-NP-VZ][A-Z]?) ?(?:(\d{1,4})(?!\d)(\.\d+)?|$)/;

function lccKey(number: string): string | undefined {
  const [, letters, whole, decimals = ""] = LCC_NUMBER.exec(number.trim().toUpperCase()) ?? [];
  return whole ? `${letters} ${whole.padStart(4, "0")}${decimals}` : letters;
}

const LCC: Notation = {
  example: "S or HD1401-2210",
  keysIn: (number) => [lccKey(number) ?? []].flat(),
  levelsOf(key) {
    const [letters, number] = key.split(/[ .]/);
    return number ? [...beginnings(letters), `${letters} ${number}`] : beginnings(letters);
  },
  codeOf: (key) => key.replace(/ 0{0,3}/, ""),
  ends(first, last) {
    const [letters] = first.match(/^[a-z]*/i) as [string];
    const typed = [first, /^\d/.test(last) ? letters + last : last];
    if (!typed.every((end) => /^[a-z]+ ?[\d.]*$/i.test(end))) return undefined;
    const [from, to] = typed.map(lccKey);
    return from && to ? [from, to] : undefined;
  },
};

const AGRIS_CATEGORY = /^[A-Z](\d\d)?$/;

const AGRIS: Notation = {
  example: "F or E10-E16",
  keysIn: (number) => codesIn(number.toUpperCase()),
  levelsOf: (key) => (AGRIS_CATEGORY.test(key) ? [...new Set([key[0], key])] : [key]),
  codeOf: (key) => key,
  ends(first, last) {
    const [from, to] = [first.toUpperCase(), last.toUpperCase()];
    return AGRIS_CATEGORY.test(from) && AGRIS_CATEGORY.test(to) ? [from, to] : undefined;
  },
};

export const NOTATIONS: Readonly<Record<NumberedScheme, Notation>> = { dewey: DEWEY, udc: UDC, lcc: LCC, agris: AGRIS };

/** Whether a name is that of a scheme with class numbers. */
export function isNumbered(scheme: string): scheme is NumberedScheme {
  return Object.hasOwn(NOTATIONS, scheme);
}

/** What a record says of its place in a scheme (E210), the chief class first. */
export function classMarksOf(record: RecordFields, scheme: string): string[] {
  return record.classes?.flatMap((mark) => (mark.scheme?.toLowerCase() === scheme && mark.code) || []) ?? [];
}

/** The keys of a record's classes in a scheme, the chief one first. */
export function classKeysOf(record: RecordFields, scheme: NumberedScheme): string[] {
  const numbers = scheme === "agris" ? [record.agrisCategories ?? ""] : classMarksOf(record, scheme);
  return [...new Set(numbers.flatMap(NOTATIONS[scheme].keysIn))];
}
