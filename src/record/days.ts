import { Failure } from "../diagnostics/diagnostic.ts";

/** Whether a text is a real day of the calendar, written YYYY-MM-DD. */
export function isDay(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** The date of a volume: the one given, else that of SOURCE_DATE_EPOCH, else today's; both of these in UTC. */
export function volumeDate(given?: string): string {
  if (given !== undefined) {
    if (isDay(given)) return given;
    throw new Failure(`"${given}" is not a date.`, "Write it as year, month and day: --date 1982-03-31.");
  }
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (epoch && !/^\d{1,11}$/.test(epoch)) {
    throw new Failure(`SOURCE_DATE_EPOCH is "${epoch}".`, "Set it to a number of seconds since 1970, or unset it.");
  }
  return new Date(epoch ? Number(epoch) * 1000 : Date.now()).toISOString().slice(0, 10);
}
