// The syntax of a .bib file: entries, their fields and @string abbreviations. Values stay TeX here.
import { LIMITS } from "../../limits.ts";
import { countLines, type Reading } from "../reader.ts";

/** An entry as its file has it. */
export interface BibEntry {
  type: string;
  key: string;
  line: number;
  fields: { name: string; tex: string }[];
}

/** The entries of a file, and the text of its @comment blocks, in which JabRef keeps its groups. */
export interface BibFile {
  entries: BibEntry[];
  comments: string[];
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** Outside entries, a line that starts with % is a comment. */
const BLOCK = /^[^\S\n]*%.*|@[^\S\n]*([A-Za-z][\w-]*)\s*([{(])/gm;
/** An entry that starts a line ends the one before it, so that one missing brace loses one entry. */
const NEXT_ENTRY = /\n[^\S\n]*@[^\S\n]*[A-Za-z]+[^\S\n]*[{(]\s*[^\s,={}]*\s*[,=]/g;
const GAP = /(?:\s+|%.*)*/y;
const KEY = /([^,={}\n]*?)[^\S\n]*(?:\s*,|(?=\s*[})]))/y;
const FIELD_NAME = /([^\s=,{}"#][^\n=,{}"#]*)\s*=/y;
const BARE_VALUE = /[^\s,#{}()"]+/y;
const MARKS = /\\[\s\S]|[{}"]/g;
/** A backslash may also end a path, as in {C:\papers\}. */
const MARKS_WITHOUT_ESCAPES = /[{}"]/g;
/** Abbreviations may make an entry this many times longer before they count against the limit of expansion. */
const FREE_GROWTH = 10;

/** Reads one block: an entry or a @string. Its methods give undefined where the text is not BibTeX. */
class BlockReader {
  at = 0;
  readonly undefinedNames: string[] = [];
  private expanded = 0;
  private readonly text: string;
  private readonly file: FileReader;

  constructor(text: string, file: FileReader) {
    this.text = text;
    this.file = file;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private takeSign(sign: string): boolean {
    this.take(GAP);
    if (this.text[this.at] !== sign) return false;
    this.at++;
    return true;
  }

  key(): string {
    this.take(GAP);
    return this.take(KEY)?.[1] ?? "";
  }

  fields(closing: string, marks: RegExp): BibEntry["fields"] | undefined {
    const fields: BibEntry["fields"] = [];
    for (;;) {
      while (this.takeSign(","));
      if (this.takeSign(closing)) return fields;
      const name = this.take(FIELD_NAME)?.[1].trim().toLowerCase();
      const tex = name === undefined ? undefined : this.value(marks);
      if (name === undefined || tex === undefined) return undefined;
      fields.push({ name, tex });
    }
  }

  private value(marks: RegExp): string | undefined {
    let tex = "";
    do {
      this.take(GAP);
      const opening = this.text[this.at];
      const part = opening === "{" || opening === '"' ? this.delimited(opening, marks) : this.bare();
      if (part === undefined) return undefined;
      tex += part;
    } while (this.takeSign("#"));
    return tex;
  }

  private bare(): string | undefined {
    const name = this.take(BARE_VALUE)?.[0];
    if (name === undefined) return this.text[this.at] === "," ? "" : undefined;
    const meaning = this.file.strings.get(name.toLowerCase());
    if (meaning === undefined) {
      if (!/^\d/.test(name)) this.undefinedNames.push(name);
      return name;
    }
    const allowed = FREE_GROWTH * this.at;
    const before = Math.max(0, this.expanded - allowed);
    this.expanded += meaning.length;
    this.file.grow(Math.max(0, this.expanded - allowed) - before);
    return meaning;
  }

  private delimited(opening: string, marks: RegExp): string | undefined {
    const start = this.at + 1;
    const outermost = opening === "{" ? 1 : 0;
    let depth = outermost;
    marks.lastIndex = start;
    for (let found = marks.exec(this.text); found; found = marks.exec(this.text)) {
      if (found[0] === "{") depth++;
      if (found[0] === "}") depth--;
      // The entry's own braces are the first level.
      if (depth >= LIMITS.nesting) this.file.refuse("nesting");
      if (depth < 0) return undefined;
      if (depth === 0 && found[0] === (opening === "{" ? "}" : '"')) {
        this.at = marks.lastIndex;
        return this.text.slice(start, found.index);
      }
    }
    return undefined;
  }
}

class FileReader {
  readonly strings = new Map(MONTHS.map((month) => [month.toLowerCase(), month]));
  readonly file: BibFile = { entries: [], comments: [] };
  private line = 1;
  private grown = 0;
  private nextEntry = -1;
  private readonly reported = new Set<string>();
  private readonly text: string;
  private readonly reading: Reading;

  constructor(text: string, reading: Reading) {
    this.text = text;
    this.reading = reading;
    for (const month of "january february march april june july august september sept october november december".split(
      " ",
    )) {
      this.strings.set(month, this.strings.get(month.slice(0, 3)) as string);
    }
  }

  refuse(limit: "nesting" | "expansion"): never {
    return this.reading.refuse(limit, { line: this.line });
  }

  grow(characters: number): void {
    this.grown += characters;
    if (this.grown > LIMITS.expansion) this.refuse("expansion");
  }

  read(): BibFile {
    const blocks = new RegExp(BLOCK);
    let counted = 0;
    for (let found = blocks.exec(this.text); found; found = blocks.exec(this.text)) {
      const type = found[1]?.toLowerCase();
      if (!type) continue;
      this.line += countLines(this.text, counted, found.index);
      counted = found.index;
      const start = blocks.lastIndex;
      const isText = type === "comment" || type === "preamble";
      blocks.lastIndex = isText ? this.comment(start, found[2]) : this.block(type, start, found[2] === "{" ? "}" : ")");
    }
    return this.file;
  }

  /** Gives the end of a comment, or its start if it is never closed. */
  private comment(start: number, opening: string): number {
    let depth = 1;
    const signs = opening === "{" ? /[{}]/g : /[()]/g;
    signs.lastIndex = start;
    for (let found = signs.exec(this.text); found; found = signs.exec(this.text)) {
      depth += found[0] === opening ? 1 : -1;
      if (depth > LIMITS.nesting) break;
      if (depth > 0) continue;
      this.file.comments.push(this.text.slice(start, found.index));
      return signs.lastIndex;
    }
    return start;
  }

  private endOfBlock(start: number): number {
    if (this.nextEntry < start) {
      NEXT_ENTRY.lastIndex = start;
      this.nextEntry = NEXT_ENTRY.exec(this.text)?.index ?? this.text.length;
    }
    return this.nextEntry;
  }

  /** Reads an entry or a @string, and gives the place at which to go on. */
  private block(type: string, start: number, closing: string): number {
    const end = this.endOfBlock(start);
    const text = this.text.slice(start, end);
    let key = "";
    for (const marks of [MARKS, MARKS_WITHOUT_ESCAPES]) {
      const block = new BlockReader(text, this);
      key = type === "string" ? "" : block.key();
      const fields = block.fields(closing, marks);
      // A brace too many ends an entry early, and leaves its other fields outside.
      if (!fields || /^\s*,?\s*[\w-]+\s*=\s*[{"\d]/.test(text.slice(block.at, block.at + 200))) continue;
      this.reading.holdMarkup(block.at, { line: this.line });
      if (type === "string") for (const { name, tex } of fields) this.strings.set(name, tex);
      else this.file.entries.push({ type, key, line: this.line, fields });
      for (const name of block.undefinedNames) this.reportUndefined(name);
      return start + block.at;
    }
    const hint = "Look for a missing brace, quote or comma in it.";
    if (type === "string")
      this.reading.repair({ line: this.line }, "This @string is not valid BibTeX, and is not used.", hint);
    else this.reading.lose({ line: this.line }, `The entry "${key.slice(0, 60)}" is not valid BibTeX.`, hint);
    return end;
  }

  private reportUndefined(name: string): void {
    if (this.reported.has(name)) return;
    this.reported.add(name);
    const message = `Unresolved @string reference "${name.slice(0, 60)}": its name is printed in its place.`;
    this.reading.repair({ line: this.line }, message, "Define it with @string.");
  }
}

/** Reads the blocks of a .bib file. An entry that is not valid is reported, and the next is read. */
export function parseBibFile(text: string, reading: Reading): BibFile {
  return new FileReader(text, reading).read();
}

/** Divides TeX at a separator, but not within braces. */
export function splitOutsideBraces(tex: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const found of tex.matchAll(new RegExp(`\\\\[\\s\\S]|[{}]|(${separator.source})`, "gi"))) {
    if (found[0] === "{") depth++;
    else if (found[0] === "}") depth--;
    else if (found[1] !== undefined && depth === 0) {
      parts.push(tex.slice(start, found.index).trim());
      start = found.index + found[0].length;
    }
  }
  return [...parts, tex.slice(start).trim()].filter(Boolean);
}

/** Whether TeX is one group, as `{World Bank}` is and `{\"O}zt{\"u}rk` is not. */
export function isOneGroup(tex: string): boolean {
  if (!tex.startsWith("{") || !tex.endsWith("}")) return false;
  let depth = 0;
  for (const found of tex.matchAll(/\\[\s\S]|[{}]/g)) {
    if (found[0] === "{") depth++;
    if (found[0] === "}" && --depth === 0) return found.index === tex.length - 1;
  }
  return false;
}
