import { LIMITS } from "../../limits.ts";
import { countLines, type Reading } from "../reader.ts";

/** One object of a JSON file, with its text and first line. */
export interface JsonObject {
  value: Record<string, unknown>;
  text: string;
  line: number;
}

/** An envelope's list is in the outermost object, or in one within that. */
export const DEEPEST_LIST = 2;

const NOT_A_RECORD = "This is not a record.";
const RECORD_HINT = "A record is an object: its fields stand between { and }.";
const CUT_SHORT_HINT = "Look for a missing bracket or quote, or see whether the file was cut short.";
const ONCE_IN_A_RECORD = [/[{,]\s*"A110"\s*:/, /[{,]\s*"B230"\s*:/];

/** Parses one record. If it cannot be, it is reported as lost. */
export function parseObject(text: string, line: number, reading: Reading): JsonObject | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? 0);
    reading.lose(
      { line: line + countLines(text, 0, position) },
      `The record that starts on line ${line} is not valid JSON.`,
      "Look for a missing comma, quote or bracket there.",
    );
    return undefined;
  }
  // Of a key that stands twice, JSON keeps only the last.
  if (ONCE_IN_A_RECORD.some((key) => text.split(key, 3).length > 2)) {
    reading.lose({ line }, "This record has A110 or B230 twice, so it may be two.", "Put }, { between two records.");
    return undefined;
  }
  if (typeof value === "object" && value && !Array.isArray(value)) {
    return { value: value as JsonObject["value"], text, line };
  }
  reading.lose({ line }, NOT_A_RECORD, RECORD_HINT);
  return undefined;
}

/** The next bracket or string, from `start` to just before `end`. Nothing if the text ends first. */
export function nextMark(text: string, from: number): { mark: string; start: number; end: number } | undefined {
  const marks = /["{}[\]]/g;
  marks.lastIndex = from;
  if (!marks.test(text)) return undefined;
  const start = marks.lastIndex - 1;
  const mark = text[start];
  if (mark !== '"') return { mark, start, end: start + 1 };
  // A string that a line end cuts short closes there, so that damage stays on its line.
  const stops = /["\n\\]/g;
  for (stops.lastIndex = start + 1; stops.test(text); stops.lastIndex++) {
    if (text[stops.lastIndex - 1] !== "\\") return { mark, start, end: stops.lastIndex };
  }
  return undefined;
}

/** Cuts whole objects out of JSON that comes in pieces, keeping no more text than the one at hand. */
class ObjectCutter {
  readonly #reading: Reading;
  /** The key under which an envelope holds the records, with its quotes. Without one, every outermost object is a record. */
  readonly #listKey?: string;
  #text = "";
  /** How far the text has been searched for marks. */
  #scanned = 0;
  /** Where the text that is not yet dealt with starts, and its line. */
  #start = 0;
  #line = 1;
  /** How many brackets are open in the record at hand, and around it. */
  #depth = 0;
  #outerDepth = 0;
  /** How many of those around it are objects. */
  #outerObjects = 0;
  /** The outer depth of the envelope's list of records, while that is open. */
  #listDepth?: number;
  #afterListKey = false;

  constructor(reading: Reading, listKey?: string) {
    this.#reading = reading;
    this.#listKey = listKey && JSON.stringify(listKey);
  }

  /** Takes the next piece, and gives the objects that it completes. */
  *add(piece: string): Generator<JsonObject> {
    this.#text += piece;
    for (let next = nextMark(this.#text, this.#scanned); next; next = nextMark(this.#text, this.#scanned)) {
      const { mark, start, end } = next;
      this.#scanned = end;
      if (this.#depth === 0) this.#takeOutside(mark, start, end);
      else if (mark === "{" || mark === "[") this.#depth++;
      else if (mark !== '"' && --this.#depth === 0) yield* this.#cutRecord(end);
      if (this.#depth + this.#outerDepth > LIMITS.nesting) this.#reading.refuse("nesting", { line: this.#line });
    }
    this.#text = this.#text.slice(this.#start);
    this.#scanned -= this.#start;
    this.#start = 0;
    this.#reading.holdMarkup(this.#text.length, { line: this.#line });
  }

  /** Reports what the end of the file leaves open. */
  finish(): void {
    if (this.#depth > 0) {
      const message = "This record is not closed, so it and any after it cannot be read.";
      this.#reading.lose({ line: this.#line }, message, CUT_SHORT_HINT);
      return;
    }
    this.#passOver(this.#text.length);
    if (!this.#listKey || this.#outerDepth === 0) return;
    this.#reading.report({
      severity: "error",
      code: "stray-text",
      file: this.#reading.file,
      line: this.#line,
      message: "The JSON ends before its last bracket, so records may be missing.",
      hint: CUT_SHORT_HINT,
    });
  }

  #takeOutside(mark: string, start: number, end: number): void {
    const inList = !this.#listKey || this.#listDepth !== undefined;
    const afterListKey = this.#afterListKey && this.#text.slice(this.#start, start).trim() === ":";
    if (mark === "{" && (inList || afterListKey)) {
      this.#passOver(start);
      this.#depth = 1;
    } else if (mark === "{" || mark === "[") {
      this.#outerDepth++;
      if (mark === "{") this.#outerObjects++;
      if (afterListKey) this.#listDepth = this.#outerDepth;
    } else if (mark !== '"') {
      if (this.#listDepth === this.#outerDepth) this.#listDepth = undefined;
      if (mark === "}") this.#outerObjects--;
      this.#outerDepth = Math.max(0, this.#outerDepth - 1);
    }
    this.#afterListKey =
      !inList && this.#outerObjects <= DEEPEST_LIST && this.#text.slice(start, end) === this.#listKey;
    // An envelope's own keys and values are no records, and nothing is wrong with them.
    if (this.#depth === 0 && (!inList || this.#listDepth === undefined) && this.#listKey) this.#advanceTo(end);
  }

  /** Goes past what stands between records, where only commas and the brackets of lists belong. */
  #passOver(end: number): void {
    const between = this.#text.slice(this.#start, end);
    const stray = between.search(this.#listKey ? /[^\s,:[\]]/ : /[^\s,[\]]/);
    if (stray >= 0) this.#reading.lose({ line: this.#line + countLines(between, 0, stray) }, NOT_A_RECORD, RECORD_HINT);
    this.#advanceTo(end);
  }

  *#cutRecord(end: number): Generator<JsonObject> {
    const text = this.#text.slice(this.#start, end);
    this.#reading.holdMarkup(text.length, { line: this.#line });
    const object = parseObject(text, this.#line, this.#reading);
    this.#advanceTo(end);
    if (object) yield object;
  }

  #advanceTo(end: number): void {
    this.#line += countLines(this.#text.slice(this.#start, end));
    this.#start = end;
  }
}

/**
 * The objects of an array, or of several one after another, or those that an envelope holds under `listKey`. Each is
 * parsed by itself, so that memory stays small and one fault loses one record.
 */
export function* jsonObjects(texts: Iterable<string>, reading: Reading, listKey?: string): Generator<JsonObject> {
  const cutter = new ObjectCutter(reading, listKey);
  for (const text of texts) yield* cutter.add(text);
  cutter.finish();
}
