import { type CalendarDate, type ImprintDate, isoText, readImprintDate } from "../../record/imprint-date.ts";
import type { RecordFields } from "../../record/record.ts";
import { type Datafield, UNKNOWN } from "./datafield.ts";

const DIGITS = 8;
/** The first indicator of field 440. */
const KINDS: Record<ImprintDate["kind"], string> = { published: "1", copyright: "3", supplied: "4" };
const UNSPECIFIED = "0";
/** A decade or a century: `198?`, `(19--)`. */
const PART_OF_YEAR = /^[([]?([12]\d\d?)[-?xu]{1,3}[)\]]?$/i;

/** A reader words a formal date in English, so one in another language is also given as it stands. */
const OTHER_THAN_ENGLISH = /(?<!\p{L})(?!Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\p{L}{3}/u;

const packed = (date: CalendarDate): string => isoText(date).replaceAll("-", "").padEnd(DIGITS, "0");

/** A date in the form of ISO 2014: `19800730`, `19790000-19810000`. An open end is blank. */
export function formalDate({ start, end }: ImprintDate): string {
  if (!end) return packed(start);
  return `${packed(start)}-${end === "open" ? " ".repeat(DIGITS) : packed(end)}`;
}

/** Field 440. Subfield A is for Gregorian dates only, and B for one that A cannot give whole. */
export function dateOfPublication({ date, year }: RecordFields): Datafield {
  const text = date ?? year;
  const [, known] = PART_OF_YEAR.exec(text ?? "") ?? [];
  if (known) return ["440", `${KINDS.supplied}0`, { A: known.padEnd(4, UNKNOWN).padEnd(DIGITS, "0") }];
  const read = readImprintDate(date, year);
  const saysMore = !read?.isWhole || OTHER_THAN_ENGLISH.test(text ?? "");
  if (read) return ["440", `${KINDS[read.kind]}0`, { A: formalDate(read), B: saysMore ? text : undefined }];
  return ["440", `${/\d/.test(text ?? "") ? KINDS.published : UNSPECIFIED}0`, { B: text ?? UNKNOWN }];
}
