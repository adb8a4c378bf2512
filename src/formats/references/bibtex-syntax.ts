// The syntax of a .bib file: entries, their fields and @string abbreviations. Values stay TeX here.
import { LIMITS } from "../../limits.ts";
import { countLines, type Reading } from "../reader.ts";
import { type BibField, BlockReader } from "./bibtex-block.ts";

/** An entry as its file has it. */
export interface BibEntry {
  type: string;
  key: string;
  line: number;
  fields: BibField[];
}

/** The entries of a file, and the text of its @comment blocks, in which JabRef keeps its groups. */
export interface BibFile {
  entries: BibEntry[];
  comments: string[];
}

const MONTHS = "January February March April May June July August September Sept October November December".split(" ");
/** Every file has the months as abbreviations, in full and in three letters. */
const MONTH_STRINGS = MONTHS.flatMap((name) =>
  [name, name.slice(0, 3)].map((key) => [key.toLowerCase(), name.slice(0, 3)] as const),
);
/** Outside entries, a line that starts with % is a comment. */
const BLOCK = /^[^\S\n]*%.*|@[^\S\n]*([A-Za-z][\w-]*)\s*([{(])/gm;
/** An entry that starts a line ends the one before it, so that one missing brace loses one entry. */
const NEXT_ENTRY = /\n[^\S\n]*@[^\S\n]*[A-Za-z]+[^\S\n]*[{(]\s*[^\s,={}]*\s*[,=]/g;
const MARKS = /\\[\s\S]|[{}"]/g;
/** A backslash may also end a path, as in {C:\papers\}. */
const MARKS_WITHOUT_ESCAPES = /[{}"]/g;
class FileReader {
  readonly strings = new Map(MONTH_STRINGS);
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
