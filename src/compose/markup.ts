import { directionOf } from "../typeset/bidi.ts";
import type { Direction, Paragraph, Run } from "../typeset/text.ts";
import type { Words } from "../words/words.ts";
import { addressesIn } from "./addresses.ts";
import { ENCLOSURES, type MarkupPiece, type Separator, type Tag } from "./elements.ts";
import type { Value } from "./value.ts";

/** For a paragraph that runs against the direction of the volume. */
const FOREIGN_PUNCTUATION = {
  ltr: { stop: ". ", comma: ", ", semicolon: "; ", colon: ": " },
  rtl: { stop: ". ", comma: "، ", semicolon: "؛ ", colon: ": " },
};

const NOWHERE = { literal: undefined, link: undefined, value: undefined, offset: undefined };
const ENDS_SENTENCE = /[.?!…؟。,;:،؛]["”’»]?\s*$/;
const ENDS_CLAUSE = /[?!؟,;:،؛]\s*$/;

/** Turns markup into paragraphs. Throws a SyntaxError if it has text outside them. */
export function readMarkup(pieces: readonly MarkupPiece[], values: readonly Value[], words: Words): Paragraph[] {
  const reader = new MarkupReader(words);
  for (const piece of pieces) {
    if (typeof piece === "string") reader.text(piece);
    else if (typeof piece === "number") reader.value(values[piece]);
    else reader.tag(piece);
  }
  return reader.finish();
}

class MarkupReader {
  readonly #words: Words;
  readonly #paragraphs: Paragraph[] = [];
  #paragraph: Paragraph | undefined;
  #automaticDirection = false;
  /** The label of a paragraph that turned out empty goes to the next one. */
  #label: Run[] | undefined;
  #runs: Run[] = [];
  #styles = "";
  #outerStyles: string[] = [];
  #pending: Separator | undefined;
  #pendingStyles = "";
  #phrase: Run["phrase"];
  #enclosures: { marks: [string, string]; state: "waiting" | "open" | "own" }[] = [];

  constructor(words: Words) {
    this.#words = words;
  }

  tag({ name, closing, style, dir }: Tag): void {
    switch (name) {
      case "p":
        this.#endParagraph();
        if (!closing) this.#beginParagraph(style ?? "base", dir);
        break;
      case "b":
      case "i":
      case "span":
        if (closing) {
          this.#styles = this.#outerStyles.pop() ?? "";
        } else {
          const added = name === "span" ? (style ?? "") : name === "b" ? "bold" : "italic";
          this.#outerStyles.push(this.#styles);
          this.#styles = this.#styles ? `${this.#styles} ${added}` : added;
        }
        break;
      case "label":
      case "tail":
        this.#pending = undefined;
        if (!this.#paragraph) break;
        this.#runs = closing ? this.#paragraph.runs : [];
        if (!closing) this.#paragraph[name] = this.#runs;
        break;
      case "logo":
        if (this.#paragraph) this.#paragraph.logo = true;
        break;
      case "parens":
      case "brackets":
        this.#enclose(ENCLOSURES[name], closing);
        break;
      case "stop":
      case "comma":
      case "semicolon":
      case "colon":
      case "space":
        this.#separate(name);
        break;
      default:
        throw new SyntaxError(`<${name}> is not an element`);
    }
  }

  text(text: string): void {
    if (text.trim() === "" && (!this.#paragraph || this.#pending)) return;
    this.#beforeText(text);
    // A label keeps the volume's direction up to the next stop, even in a paragraph that runs the other way.
    const { direction, language } = this.#words;
    if (this.#direction() !== direction && directionOf(text) === direction) this.#phrase ??= { direction };
    this.#add(text, this.#styles, language);
  }

  value(value: Value | undefined): void {
    if (!value) throw new SyntaxError("<#> is not an element");
    const { text, facts } = value;
    const { language, literal, link } = facts;
    const styles = this.#styles;
    this.#beforeText(text);
    let offset = 0;
    if (!link) {
      for (const { start, end, url } of addressesIn(text)) {
        if (start > offset) this.#add(text.slice(offset, start), styles, language, { literal, value, offset });
        this.#add(text.slice(start, end), styles, language, { literal: true, link: { url }, value, offset: start });
        offset = end;
      }
    }
    if (offset < text.length) this.#add(text.slice(offset), styles, language, { literal, link, value, offset });
    if (value.callout) this.#add(`\u200a${value.callout}`, "callout");
  }

  finish(): Paragraph[] {
    this.#endParagraph();
    if (this.#label) this.#paragraphs.push({ style: "base", runs: [], label: this.#label });
    return this.#paragraphs;
  }

  /** Every run gets every key, in one order, which lets V8 compile the typesetter for a single shape. */
  #add(text: string, styles: string, language?: string, from: Partial<Run> = NOWHERE): void {
    const { literal, link, value, offset } = from;
    this.#runs.push({ text, styles, language, literal, link, value, offset, phrase: this.#phrase });
  }

  #direction(): Direction {
    return this.#phrase?.direction ?? this.#paragraph?.direction ?? this.#words.direction;
  }

  #beginParagraph(style: string, dir: string | undefined): void {
    const direction = dir === "ltr" || dir === "rtl" ? dir : undefined;
    this.#paragraph = { style, runs: [], label: this.#label, tail: undefined, direction };
    this.#runs = this.#paragraph.runs;
    this.#automaticDirection = dir === "auto";
    this.#label = undefined;
  }

  #endParagraph(): void {
    const paragraph = this.#paragraph;
    if (!paragraph) return;
    if (this.#pending === "stop") this.#punctuate(true);
    if (paragraph.label?.length === 0) paragraph.label = undefined;
    if (paragraph.logo || paragraph.tail?.length || paragraph.runs.some(({ text }) => text.trim()))
      this.#paragraphs.push(paragraph);
    else this.#label = paragraph.label;
    this.#paragraph = undefined;
    this.#pending = undefined;
    this.#phrase = undefined;
    this.#enclosures.length = 0;
  }

  /** Of separators that meet because the fields between them are missing, a stop wins, else the last that is a mark. */
  #separate(separator: Separator): void {
    if (this.#pending === "stop" || (separator === "space" && this.#pending)) return;
    if (this.#enclosures.at(-1)?.state === "waiting") return;
    this.#pending = separator;
    this.#pendingStyles = this.#styles;
  }

  #enclose(marks: [string, string], closing: boolean): void {
    if (!closing) {
      this.#separate("space");
      this.#enclosures.push({ marks, state: "waiting" });
      return;
    }
    const state = this.#enclosures.pop()?.state;
    if (state !== "waiting") this.#pending = undefined;
    if (state === "open") this.#add(marks[1], this.#styles);
  }

  #beforeText(text: string): void {
    if (!this.#paragraph) throw new SyntaxError("some text stands outside any <p>");
    if (this.#automaticDirection) this.#paragraph.direction ??= directionOf(text);
    if (this.#pending) this.#punctuate(false);
    for (const enclosure of this.#enclosures) {
      if (enclosure.state !== "waiting") continue;
      const [open, close] = enclosure.marks;
      enclosure.state = text.startsWith(open) && text.endsWith(close) ? "own" : "open";
      if (enclosure.state === "open") this.#add(open, this.#styles);
    }
  }

  /** Prints the pending separator, unless nothing stands before it or what does has its own punctuation. */
  #punctuate(final: boolean): void {
    const separator = this.#pending as Separator;
    this.#pending = undefined;
    if (separator === "stop") this.#phrase = undefined;
    const last = this.#runs[this.#runs.length - 1];
    if (!last) return;
    const ending = (last.styles === "callout" ? this.#runs[this.#runs.length - 2] : last).text.slice(-4);
    const direction = this.#direction();
    const marks = direction === this.#words.direction ? this.#words.punctuation : FOREIGN_PUNCTUATION[direction];
    const redundant = separator === "space" || (separator === "stop" ? ENDS_SENTENCE : ENDS_CLAUSE).test(ending);
    const mark = redundant ? " " : marks[separator];
    const text = final ? mark.trimEnd() : mark;
    if (text) this.#add(text, this.#pendingStyles, last.language);
  }
}
