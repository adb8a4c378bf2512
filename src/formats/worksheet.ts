import { lookUp } from "../record/fields.ts";
import { unescapeText } from "./devsis/escapes.ts";
import { detached, linesOf, type Reading } from "./reader.ts";
import type { SourceField, SourceRecord } from "./source-record.ts";

/** A tag, perhaps with the field's name in brackets as the manual's examples have it, and a colon. */
const WITH_COLON = /^([^\s:()]{1,120}?)\s{0,9}(?:\([^()]{1,80}\)\s{0,3})?:/;
/** The same with a tab for the colon, as when a worksheet is a table of two columns. */
const WITH_TAB = /^([A-Za-z]\w{1,20}) {0,9}(?:\([^()]{1,80}\) {0,3})?\t(?!\s*:)/;
const TAG = /^[A-Za-z]\d{3}$/;
/** What a word processor puts for a new line within a paragraph, and for a new page. */
const SOFT_RETURN = /[\v\f\u2028\u2029]/;
const END_OF_FILE = "\x1a";
const LINES_SAMPLED = 80;

/** The tag that a line starts with, and the text after it. */
function fieldOf(text: string): { tag: string; value: string } | undefined {
  // A line is trimmed, so a tag whose cell is empty has lost its tab.
  const tabbed = WITH_TAB.exec(TAG.test(text) && lookUp(text) ? `${text}\t` : text);
  const match = tabbed && (TAG.test(tabbed[1]) || lookUp(tabbed[1])) ? tabbed : WITH_COLON.exec(text);
  return match ? { tag: match[1], value: text.slice(match[0].length).trimStart() } : undefined;
}

const sampleLines = (sample: string): string[] =>
  sample.split("\n", LINES_SAMPLED).flatMap((line) => line.split(SOFT_RETURN));

/** Whether a text has lines that start with DEVSIS tags or mnemonics. */
export function looksLikeWorksheet(sample: string): boolean {
  const lines = sampleLines(sample).flatMap((line) => line.trim() || []);
  // The heads of a table, or one that has a record to a column.
  const isRowOfTable = (line: string): boolean => {
    const [, ...cells] = line.split(/\t+/);
    return !WITH_COLON.test(line) && (cells.length !== 1 || lookUp(cells[0]) !== undefined);
  };
  const tagged = lines.filter((line) => lookUp(fieldOf(line)?.tag ?? "") && !isRowOfTable(line)).length;
  return tagged >= Math.min(2, lines.length) && tagged > 0;
}

/** How a worksheet is spaced. */
interface Spacing {
  /** How many blank lines stand between the fields of one record: none, unless it is double-spaced. */
  withinRecord: number;
  /** If no wider gap shows between records, the tag that each starts with. */
  firstTag?: string;
}

function spacingOf(sample: string): Spacing {
  const tags: string[] = [];
  const gaps: number[] = [];
  let blanks = 0;
  for (const line of sample.split("\n")) {
    const tag = fieldOf(line.trim())?.tag;
    if (tag && lookUp(tag) && tags.push(tag) > 1) gaps.push(blanks);
    blanks = line.trim() ? 0 : blanks + 1;
  }
  // A soft return or a slip may leave a few fields of a double-spaced file without their blank line.
  const usual = gaps.toSorted((a, b) => a - b)[Math.floor(gaps.length / 4)];
  if (!usual || new Set(tags).size < 3) return { withinRecord: 0 };
  const restarts = gaps.filter((_, at) => tags[at + 1] === tags[0] && tags[at] !== tags[0]);
  const hasWiderGaps = restarts.some((gap) => gap > usual);
  return { withinRecord: usual, firstTag: hasWiderGaps ? undefined : tags[0] };
}

const keyOf = (tag: string): string | undefined => lookUp(tag)?.field.key;

/** Gathers the lines of a worksheet into records. */
class Worksheet {
  readonly #reading: Reading;
  readonly #spacing: Spacing;
  #fields: SourceField[] = [];
  #hasId = false;
  #size = 0;
  #blanks = 0;
  /** The least indent of the record's lines so far: only a deeper one continues a field. */
  #margin = 0;
  /** The first line of text that stands before any tag. */
  #strayLine: number | undefined;

  constructor(reading: Reading, spacing: Spacing) {
    this.#reading = reading;
    this.#spacing = spacing;
  }

  *add(raw: string, line: number): Generator<SourceRecord> {
    const text = raw.replaceAll("\u00a0", " ").trim();
    if (text === "" || text === END_OF_FILE) {
      if (++this.#blanks > this.#spacing.withinRecord) yield* this.finish();
      return;
    }
    this.#blanks = 0;
    const indent = raw.search(/\S/);
    if (this.#fields.length === 0 || indent < this.#margin) this.#margin = indent;
    const indented = indent > this.#margin;
    const isComment = !indented && text[0] === "#" && !/^#\s?#/.test(text);
    if (isComment) return;
    this.#size += text.length;
    this.#reading.holdMarkup(this.#size, { line });

    const field = fieldOf(text);
    const last = this.#fields.at(-1);
    if (field && !(last && continuesField(field.tag, indented))) {
      yield* this.#addField({ tag: unescapeText(field.tag), value: detached(field.value), line });
    } else if (last) {
      last.value = last.value ? `${last.value} ${detached(text)}` : detached(text);
      if (!indented && /^[A-E]\d{3}\b/.test(text)) {
        const message = `"${text.slice(0, 4)}" has no colon after it, so this line is read as part of ${last.tag}.`;
        this.#reportStray(line, message, "Add the colon, or indent the line.");
      }
    } else {
      this.#strayLine ??= line;
    }
  }

  *finish(): Generator<SourceRecord> {
    if (this.#fields.length > 0) {
      yield { fields: this.#fields, line: this.#fields[0].line };
    } else if (this.#strayLine) {
      const hint =
        'Start it with a tag such as "B230:", or remove the blank line above it. A line that starts with # is a comment.';
      this.#reading.lose({ line: this.#strayLine }, "This text has no field tag, so belongs to no record.", hint);
    }
    this.#fields = [];
    this.#hasId = false;
    this.#size = 0;
    this.#strayLine = undefined;
  }

  *#addField(field: SourceField): Generator<SourceRecord> {
    const previous = this.#fields.at(-1);
    const isId = keyOf(field.tag) === "id";
    const startsAgain = field.tag === this.#spacing.firstTag && (isId || previous?.tag !== field.tag);
    if (previous && startsAgain) {
      yield* this.finish();
    } else if (previous && isId && this.#hasId) {
      const message = "A second A110 follows without a blank line, and is taken to start a new record.";
      this.#reading.repair({ line: field.line }, message, "Put a blank line before it.");
      const number = keyOf(previous.tag) === "number" ? this.#fields.splice(-1) : [];
      yield* this.finish();
      this.#fields = number;
    }
    if (this.#strayLine) {
      const hint = 'Start it with a tag such as "B230:", or with # if it is a comment.';
      this.#reportStray(this.#strayLine, "This text has no field tag, and is not read.", hint);
      this.#strayLine = undefined;
    }
    this.#hasId ||= isId;
    this.#fields.push(field);
  }

  #reportStray(line: number, message: string, hint: string): void {
    this.#reading.report({ severity: "error", code: "stray-text", file: this.#reading.file, line, message, hint });
  }
}

/** Whether a word before a colon is only the text of the field above going on. */
function continuesField(word: string, indented: boolean): boolean {
  // A title may run on with "Date: ..." or the like, but hardly with a tag.
  if (indented) return !(TAG.test(word) && lookUp(word));
  return /^(existing|amended|https?)$/i.test(word);
}

/** Records in the manual's notation: a field to a line, indented lines that continue it, a blank line between records. */
export function* readWorksheet(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  const pieces = texts[Symbol.iterator]();
  const start: string = pieces.next().value ?? "";
  function* all(): Generator<string> {
    yield start;
    yield* { [Symbol.iterator]: () => pieces };
  }
  const worksheet = new Worksheet(reading, spacingOf(start));
  for (const [text, line] of linesOf(all(), reading)) {
    const parts = text.split(SOFT_RETURN);
    // A soft return at the end of a paragraph, or a new page at its start, is no blank line between records.
    for (const [at, part] of parts.entries())
      if (part.trim() || (at > 0 && at < parts.length - 1) || !text.trim()) yield* worksheet.add(part, line);
  }
  yield* worksheet.finish();
}
