import { LIMITS } from "../limits.ts";
import { fieldsOfJson } from "./devsis/json.ts";
import { countLines, linesOf, type Reading } from "./reader.ts";
import type { SourceRecord } from "./source-record.ts";

/** One object of a JSON file, with its text and first line. */
export interface JsonObject {
  value: Record<string, unknown>;
  text: string;
  line: number;
}

/** Where the string that opens at `start` closes. One that a line end cuts short closes there, so that damage stays on its line. */
function endOfString(text: string, start: number): number {
  const ends = /["\n\\]/g;
  for (ends.lastIndex = start + 1; ends.test(text); ends.lastIndex++) {
    if (text[ends.lastIndex - 1] !== "\\") return ends.lastIndex - 1;
  }
  return -1;
}

const ONCE_IN_A_RECORD = [/[{,]\s*"A110"\s*:/, /[{,]\s*"B230"\s*:/];

function parsed(text: string, line: number, reading: Reading): JsonObject[] {
  try {
    const value: unknown = JSON.parse(text);
    // Of a key that stands twice, JSON keeps only the last.
    if (ONCE_IN_A_RECORD.some((key) => text.split(key, 3).length > 2)) {
      reading.lose({ line }, "This record has A110 or B230 twice, so it may be two.", "Put }, { between two records.");
      return [];
    }
    if (typeof value === "object" && value && !Array.isArray(value))
      return [{ value: value as JsonObject["value"], text, line }];
    reading.lose({ line }, "This is not a record.", "A record is an object: its fields stand between { and }.");
  } catch (error) {
    const position = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? 0);
    const hint = "Look for a missing comma, quote or bracket there.";
    reading.lose(
      { line: line + countLines(text, 0, position) },
      `The record that starts on line ${line} is not valid JSON.`,
      hint,
    );
  }
  return [];
}

/** The objects of an array, or of several one after another, each parsed by itself so that one fault loses one record. */
export function* jsonObjects(texts: Iterable<string>, reading: Reading): Generator<JsonObject> {
  const marks = /["{}[\]]/g;
  let [rest, line, at, depth] = ["", 1, 0, 0];
  for (const text of texts) {
    rest += text;
    let start = 0;
    const skipTo = (end: number): void => {
      const between = rest.slice(start, end);
      const stray = between.search(/[^\s,[\]]/);
      if (stray >= 0)
        reading.lose(
          { line: line + countLines(between, 0, stray) },
          "This is not a record.",
          "A record is an object: its fields stand between { and }.",
        );
      line += countLines(between);
      start = end;
    };
    for (; ; at++) {
      marks.lastIndex = at;
      at = marks.test(rest) ? marks.lastIndex - 1 : rest.length;
      const mark = rest[at];
      const end = mark === '"' ? endOfString(rest, at) : at;
      if (mark === undefined || end < 0) break;
      at = end;
      if (mark === "{" && depth === 0) skipTo(at);
      if (mark === "{" || (mark === "[" && depth > 0)) depth++;
      else if (mark !== '"' && mark !== "[" && depth > 0 && --depth === 0) {
        const whole = rest.slice(start, at + 1);
        if (whole.length > LIMITS.record) reading.refuse("record", { line });
        yield* parsed(whole, line, reading);
        line += countLines(whole);
        start = at + 1;
      }
      if (depth > LIMITS.nesting || (depth === 0 && mark === "[" && /\[{65}/.test(rest.slice(at, at + 65))))
        reading.refuse("nesting", { line });
    }
    rest = rest.slice(start);
    at -= start;
    if (rest.length > LIMITS.record) reading.refuse("record", { line });
  }
  const stray = rest.search(/[^\s,[\]]/);
  if (stray < 0) return;
  const message =
    depth > 0 ? "This record is not closed, so it and any after it cannot be read." : "This is not a record.";
  reading.lose(
    { line: line + countLines(rest, 0, stray) },
    message,
    "Look for a missing bracket or quote, or see whether the file was cut short.",
  );
}

function sourceRecord({ value, text, line }: JsonObject): SourceRecord {
  const fields = fieldsOfJson(value);
  if (!text.includes("\n")) return { fields, line };
  let [position, current] = [0, line];
  for (const [at, field] of fields.entries()) {
    const found = field.tag === fields[at - 1]?.tag ? -1 : text.indexOf(`"${field.tag}"`, position);
    if (found >= 0) [position, current] = [found, current + countLines(text, position, found)];
    field.line = current;
  }
  return { fields, line };
}

/** DEVSIS records in a JSON array. */
export function* readJson(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const object of jsonObjects(texts, reading)) yield sourceRecord(object);
}

/** DEVSIS records in JSON, one to a line. */
export function* readJsonLines(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const [text, line] of linesOf(texts, reading)) {
    if (!text.trim()) continue;
    // Only a line with many brackets can be nested deeply.
    if (text.split(/[[{]/, LIMITS.nesting + 1).length > LIMITS.nesting) refuseDeepNesting(text, line, reading);
    yield* parsed(text, line, reading).map(sourceRecord);
  }
}

function refuseDeepNesting(text: string, line: number, reading: Reading): void {
  for (let at = 0, depth = 0; at >= 0 && at < text.length; at++) {
    if (text[at] === '"') at = endOfString(text, at) < 0 ? text.length : endOfString(text, at);
    else if ("[{".includes(text[at]) && ++depth > LIMITS.nesting) reading.refuse("nesting", { line });
    else if ("]}".includes(text[at])) depth--;
  }
}
