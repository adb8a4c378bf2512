import { groupBy } from "../collections/groups.ts";
import { Failure, type Place, type Report } from "../diagnostics/diagnostic.ts";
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
    const hint = limit === "workbook" || limit === "archive" ? UNPACK_HINT : PAST_LIMIT_HINT;
    throw new Failure(message, hint, { file: this.file, ...place });
  }

  /** Refuses a record that takes up too much of its file, before a reader gathers any more of it. */
  holdMarkup(length: number, place: Omit<Place, "file">): void {
    if (length <= LIMITS.markup) return;
    const [text, markup] = [LIMITS.record, LIMITS.markup].map((limit) => limit.toLocaleString("en"));
    const message = `This is past the limit of ${text} bytes in a record, or ${markup} characters with its markup.`;
    throw new Failure(message, PAST_LIMIT_HINT, { file: this.file, ...place });
  }

  /** Refuses a record that is too large, or has an overlong field or too many repeats. It is the same for all formats. */
  holdToLimits({ fields, sheet, line, offset }: SourceRecord): void {
    const place = { sheet, line, offset };
    const bytes = fields.reduce((sum, { value }) => sum + Buffer.byteLength(value), 0);
    if (bytes > LIMITS.record) this.refuse("record", place);
    // A character beyond U+FFFF counts twice in a string's length.
    const overlong = fields.find(({ value }) => value.length > LIMITS.field && [...value].length > LIMITS.field);
    if (overlong) this.refuse("field", { ...place, line: overlong.line ?? line });
    if (fields.length <= LIMITS.repeats) return;
    for (const repeats of groupBy(fields, ({ tag }) => tag).values())
      if (repeats.length > LIMITS.repeats) this.refuse("repeats", place);
  }
}

const PAST_LIMIT_HINT = "The file is probably damaged, or not in this format.";
const UNPACK_HINT = "Unpack an archive yourself; save a workbook as CSV, and a Word file as plain text.";

const LIMIT_NAMES = {
  field: "characters in a field",
  record: "bytes in a record",
  repeats: "repeats of a field",
  nesting: "levels of nesting",
  expansion: "characters that entities or strings may expand to",
  workbook: "bytes that a workbook may unpack to",
  archive: "bytes that an archive may unpack to",
  archiveNesting: "archives within each other",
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
    reading.holdMarkup(rest.length, { line });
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
