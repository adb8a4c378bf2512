import { directionOf } from "../typeset/bidi.ts";
import type { Direction, Paragraph, Run } from "../typeset/text.ts";
import { withPrintersMarks } from "../typography/marks.ts";
import type { Words } from "../words/words.ts";
import { ENCLOSURES, type Tag } from "./elements.ts";
import type { FilledTemplate } from "./placeholders.ts";
import { endsSentence, SEPARATORS, type Separator, separatorText } from "./punctuation.ts";
import { stretchesOf } from "./stretches.ts";
import type { Value } from "./value.ts";

/** What markup is read with. */
export interface MarkupContext {
  /** The words that the template was given. An entry's may run against the page. */
  words: Words;
  pageDirection: Direction;
  printersMarks: boolean;
}

const STYLE_OF_ELEMENT: Record<string, string> = { b: "bold", i: "italic" };
/** A template's words before a colon are a label, and stay on one line, if they are no longer than this. */
const LONGEST_LABEL = 30;

/** Turns markup into paragraphs. Throws a SyntaxError if it has text outside them. */
export function readMarkup(sections: FilledTemplate[], context: MarkupContext): Paragraph[] {
  const reader = new MarkupReader(context);
  for (const { pieces, values } of sections) {
    for (const piece of pieces) {
      if (typeof piece === "string") reader.text(piece);
      else if (typeof piece === "number") reader.value(values[piece]);
      else reader.tag(piece);
    }
  }
  return reader.finish();
}

/** A pair of brackets. It waits for some text, and prints nothing if that brings its own. */
interface Enclosure {
  marks: [open: string, close: string];
  state: "waiting" | "open" | "textHasOwn";
}

class MarkupReader {
  readonly #context: MarkupContext;
  readonly #paragraphs: Paragraph[] = [];
  #paragraph: Paragraph | undefined;
  #automaticDirection = false;
  /** A paragraph that had nothing but a label. The next one takes its place. */
  #emptied: Paragraph | undefined;
  #runs: Run[] = [];
  #styles = "";
  #outerStyles: string[] = [];
  /** The separator to print if more text follows. */
  #pending: Separator | undefined;
  #pendingStyles = "";
  #phrase: Run["phrase"];
  #enclosures: Enclosure[] = [];

  constructor(context: MarkupContext) {
    this.#context = context;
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
          this.#outerStyles.push(this.#styles);
          this.#styles = this.#stylesWith(STYLE_OF_ELEMENT[name] ?? style ?? "");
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
      default:
        if (!Object.hasOwn(SEPARATORS, name)) throw new SyntaxError(`<${name}> is not an element`);
        this.#separate(name as Separator);
    }
  }

  text(text: string): void {
    if (text.trim() === "" && (!this.#paragraph || this.#pending)) return;
    this.#beforeText(text);
    const { words, printersMarks } = this.#context;
    const { direction, language } = words;
    // A label keeps its own direction up to the next stop, even in a paragraph that runs the other way.
    if (this.#direction() !== direction && directionOf(text) === direction) this.#phrase ??= { direction };
    this.#add(printersMarks ? withPrintersMarks(text, language) : text, this.#styles, language);
  }

  value(given: Value | undefined): void {
    if (!given) throw new SyntaxError("<#> is not an element");
    const { words, printersMarks } = this.#context;
    const value = printersMarks ? given.withMarks(words.language) : given;
    const { text, facts } = value;
    if (facts.appended) this.#pending = "space";
    this.#beforeText(text);
    const stretches = stretchesOf(value);
    if (!stretches) this.#add(text, this.#styles, facts.language, value);
    for (const { start, end, styles, link } of stretches ?? []) {
      const run = this.#add(text.slice(start, end), this.#stylesWith(styles.join(" ")), facts.language, value);
      run.offset = start;
      if (link) Object.assign(run, { link, literal: true });
    }
  }

  finish(): Paragraph[] {
    this.#endParagraph();
    if (this.#emptied) this.#paragraphs.push({ style: "base", runs: [], label: this.#emptied.label });
    return this.#paragraphs;
  }

  /** Every run gets every key, in one order, which lets V8 compile the typesetter for a single shape. */
  #add(text: string, styles: string, language?: string, value?: Value): Run {
    const facts = value?.facts;
    const run: Run = {
      text,
      styles,
      language,
      literal: facts?.literal,
      unhyphenated: facts?.unhyphenated,
      tied: facts?.tied,
      link: facts?.link,
      value,
      offset: 0,
      phrase: this.#phrase,
    };
    this.#runs.push(run);
    return run;
  }

  #stylesWith(added: string): string {
    return this.#styles && added ? `${this.#styles} ${added}` : this.#styles + added;
  }

  #direction(): Direction {
    return this.#phrase?.direction ?? this.#paragraph?.direction ?? this.#context.words.direction;
  }

  #beginParagraph(style: string, dir: string | undefined): void {
    const { words, pageDirection } = this.#context;
    this.#paragraph = {
      style,
      runs: [],
      label: this.#emptied?.label,
      tail: undefined,
      direction: dir === "ltr" || dir === "rtl" ? dir : undefined,
      side: words.direction === pageDirection ? undefined : words.direction,
      spacedAs: this.#emptied?.spacedAs ?? this.#emptied?.style,
    };
    this.#runs = this.#paragraph.runs;
    this.#automaticDirection = dir === "auto";
    this.#emptied = undefined;
  }

  #endParagraph(): void {
    const paragraph = this.#paragraph;
    if (!paragraph) return;
    if (endsSentence(this.#pending)) {
      const stop = this.#punctuate("stop");
      if (stop) stop.text = stop.text.trimEnd();
      if (stop?.text === "") this.#runs.pop();
    }
    paragraph.direction ??= paragraph.side;
    if (paragraph.label?.length === 0) paragraph.label = undefined;
    const hasContent = paragraph.logo || paragraph.tail?.length || paragraph.runs.some(({ text }) => text.trim());
    if (hasContent) this.#paragraphs.push(paragraph);
    else if (paragraph.label) this.#emptied = paragraph;
    this.#paragraph = undefined;
    this.#pending = undefined;
    this.#phrase = undefined;
    this.#enclosures.length = 0;
  }

  #separate(separator: Separator): void {
    const isWeaker = this.#pending !== undefined && SEPARATORS[separator] < SEPARATORS[this.#pending];
    const repeatsStop = separator === this.#pending && endsSentence(separator);
    if (isWeaker || repeatsStop || this.#enclosures.at(-1)?.state === "waiting") return;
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
    if (this.#pending) this.#punctuate(this.#pending);
    for (const enclosure of this.#enclosures) {
      if (enclosure.state !== "waiting") continue;
      const [open, close] = enclosure.marks;
      enclosure.state = text.startsWith(open) && text.endsWith(close) ? "textHasOwn" : "open";
      if (enclosure.state === "open") this.#add(open, this.#styles);
    }
  }

  /** Prints a separator, unless nothing stands before it. */
  #punctuate(separator: Separator): Run | undefined {
    this.#pending = undefined;
    if (endsSentence(separator)) this.#phrase = undefined;
    const last = this.#runs.at(-1);
    if (!last) return undefined;
    const text = separatorText(separator, last.text, this.#direction(), this.#context.words);
    const run = this.#add(text, this.#pendingStyles, last.language);
    if (separator === "colon" && !last.value) {
      run.tied = true;
      last.tied = last.text.length <= LONGEST_LABEL;
    }
    return run;
  }
}
