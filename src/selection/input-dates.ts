import { Failure } from "../diagnostics/diagnostic.ts";
import { isDay } from "../record/days.ts";
import type { DevsisRecord } from "../record/record.ts";

/** The first and last day, month or year of input (D120) that an issue takes. */
export interface DateRange {
  from?: string;
  until?: string;
}

function bound(text: string | undefined, flag: string, rest: string): string | undefined {
  if (text === undefined) return undefined;
  if (/^\d{4}(-\d\d){0,2}$/.test(text) && isDay(text + "-01-01".slice(text.length - 4)))
    return text + rest.slice(text.length - 4);
  throw new Failure(`${flag} ${text} is not a date.`, "Write a day, a month or a year: 1982-03-31, 1982-03 or 1982.");
}

/** Tells whether a record was input within a range, ends included: undefined if its D120 does not say. */
export function inputWithin({ from, until }: DateRange): (record: DevsisRecord) => boolean | undefined {
  if (from === undefined && until === undefined) return () => true;
  const [first = "0000-01-01", last = "9999-12-31"] = [
    bound(from, "--from", "-01-01"),
    bound(until, "--until", "-12-31"),
  ];
  if (first > last) throw new Failure(`--from ${from} is after --until ${until}.`, "Swap them.");
  return ({ dateInput = "" }) => {
    const day = dateInput.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
    return isDay(day) ? day >= first && day <= last : undefined;
  };
}
