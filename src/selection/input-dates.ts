import { Failure } from "../diagnostics/diagnostic.ts";
import { isDay } from "../record/days.ts";
import type { DevsisRecord } from "../record/record.ts";

/** The first and last day, month or year of input (D120) that an issue takes. */
export interface DateRange {
  from?: string;
  until?: string;
}

/** These fill up a year or a month: 1982-03 runs from 1982-03-01 to 1982-03-31. */
const [FIRST_DAY, LAST_DAY] = ["0000-01-01", "9999-12-31"];

const filledUp = (text: string, filler: string): string => text + filler.slice(text.length);

function bound(text: string | undefined, flag: string, filler: string): string {
  if (text === undefined) return filler;
  if (/^\d{4}(-\d\d){0,2}$/.test(text) && isDay(filledUp(text, FIRST_DAY))) return filledUp(text, filler);
  throw new Failure(`${flag} ${text} is not a date.`, "Write a day, a month or a year: 1982-03-31, 1982-03 or 1982.");
}

/** Tells whether a record was input within a range, ends included: undefined if its D120 does not say. */
export function inputWithin({ from, until }: DateRange): (record: DevsisRecord) => boolean | undefined {
  if (from === undefined && until === undefined) return () => true;
  const [first, last] = [bound(from, "--from", FIRST_DAY), bound(until, "--until", LAST_DAY)];
  if (first > last) throw new Failure(`--from ${from} is after --until ${until}.`, "Swap them.");
  return ({ dateInput = "" }) => {
    const day = dateInput.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
    return isDay(day) ? day >= first && day <= last : undefined;
  };
}
