import type { Report } from "../diagnostics/diagnostic.ts";
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { SourceRecord } from "./source-record.ts";

/** What a reader tells of the file that it reads. */
export class Reading {
  readonly file: string;
  readonly report: Report;
  /** How many records were lost to damage. */
  lost = 0;

  constructor(file: string, report: Report) {
    this.file = file;
    this.report = report;
  }

  /** A record that cannot be read. The reader goes on with the next. */
  lose(place: Omit<Place, "file">, message: string, hint: string): void {
    this.lost++;
    this.report({ severity: "error", code: "unreadable-record", file: this.file, ...place, message, hint });
  }

  /** Damage that was made good. */
  repair(place: Omit<Place, "file">, message: string, hint: string): void {
    this.report({ severity: "warning", code: "repaired-record", file: this.file, ...place, message, hint });
  }

  /** Ends the run because the file is past one of the stated limits. */
  refuse(limit: keyof typeof LIMIT_NAMES, place: Omit<Place, "file"> = {}): never {
    const message = `This is past the limit of ${LIMITS[limit].toLocaleString("en")} ${LIMIT_NAMES[limit]}.`;
    throw new Failure(message, "The file is probably damaged, or not in this format.", { file: this.file, ...place });
  }

  /** Refuses a record with an overlong field or too many repeats. */
  holdToLimits({ fields, line, offset }: SourceRecord): void {
    for (const field of fields) {
      if (field.value.length > LIMITS.field) this.refuse("field", { line: field.line ?? line, offset });
    }
    if (fields.length <= LIMITS.repeats) return;
    const counts = new Map<string, number>();
    for (const { tag } of fields) {
      counts.set(tag, (counts.get(tag) ?? 0) + 1);
      if ((counts.get(tag) as number) > LIMITS.repeats) this.refuse("repeats", { line, offset });
    }
  }
}

const LIMIT_NAMES = {
  field: "characters in a field",
  record: "bytes in a record",
  repeats: "repeats of a field",
  nesting: "levels of nesting",
  expansion: "characters that entities or strings may expand to",
  workbook: "bytes that a workbook may unpack to",
} as const;

/** Records as they are read. */
export type Records = Iterable<SourceRecord> | AsyncIterable<SourceRecord>;

/** The lines of a text that comes in pieces, with their numbers. */
export function* linesOf(texts: Iterable<string>, reading: Reading): Generator<[text: string, line: number]> {
  let rest = "";
  let line = 1;
  for (const text of texts) {
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    for (const one of lines) yield [one, line++];
    if (rest.length > LIMITS.record) reading.refuse("record", { line });
  }
  if (rest) yield [rest, line];
}

/** How many line ends a stretch of text has. */
export function countLines(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/**
 * A copy of a piece of text. V8 keeps a slice as a pointer into the whole, so one title would keep a chunk of the file
 * in memory for as long as its record. Joining the slice to a space makes V8 copy its characters.
 */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
