import type { Page, PlacedLine, Rule } from "../typeset/page.ts";
import type { Panel } from "../typeset/spread.ts";
import type { Block, Link, Paragraph } from "../typeset/text.ts";
import type { GlyphCodes } from "./glyph-codes.ts";
import type { PageEvent, PaintedPage } from "./painted-page.ts";
import type { PdfOptions } from "./pdf-options.ts";
import { cropMarksOf, slugOf } from "./press-sheet.ts";
import { asciiString, decimal } from "./syntax.ts";
import { TextWriter } from "./text-writer.ts";

/** How far a link reaches from its baseline, in ems. */
const LINK_BOX = { above: 0.85, below: 0.25 };
/** In points. */
const ROOM_ABOVE_TARGET = 2;
/** From one dot of a leader to the next, in dots. */
const DOT_PITCH = 5.5;

/** Turns pages into content streams, and notes their paragraphs and links on the way. */
export class Painter {
  readonly #options: PdfOptions;
  readonly #text: TextWriter;
  /** How far the trimmed page lies from the corner of the medium. */
  readonly #slug: number;
  #events: PageEvent[] = [];
  /** How many stretches of the page's content have been marked as a paragraph's or a link's. */
  #markCount = 0;
  #paragraph: Paragraph | undefined;
  #paragraphLanguage: string | undefined;
  /** The marked content that is open: none, an artifact, a paragraph's own text, or a link's. */
  #marked: "artifact" | "text" | "link" | undefined;
  #spanLanguage: string | undefined;

  constructor(options: PdfOptions, codes: GlyphCodes) {
    this.#options = options;
    this.#text = new TextWriter(codes);
    this.#slug = slugOf(options);
  }

  /** Paints some pages on one sheet. Several must be in a file without links and tags. */
  paint({ width, height, folds }: { width: number; height: number; folds?: number[] }, panels: Panel[]): PaintedPage {
    const text = this.#text;
    const slug = decimal(this.#slug);
    this.#events = [];
    this.#markCount = 0;
    text.raw(slug ? `1 0 0 1 ${slug} ${slug} cm 0 g 0 G` : "0 g 0 G");
    if (this.#options.press && this.#options.cropMarks) {
      this.#page({ width, height, lines: [], rules: cropMarksOf({ width, height }, folds) });
    }
    for (const { page, matrix } of panels) {
      if (matrix) text.raw(`q ${matrix.map(decimal).join(" ")} cm`);
      this.#page(page);
      if (matrix) text.raw("Q");
    }
    return { width, height, content: text.take(), events: JSON.stringify(this.#events) };
  }

  #page({ rules, lines, height }: Page): void {
    const text = this.#text;
    if (rules.length > 0) {
      this.#markArtifact("/Artifact BMC");
      this.#strokes(rules, height);
      this.#unmark();
    }
    text.begin();
    for (const placed of lines) this.#line(placed, height);
    this.#unmark();
    text.raw("ET");
  }

  #strokes(rules: Rule[], height: number): void {
    const text = this.#text;
    text.raw("q");
    for (const [at, { x1, y1, x2, y2, thickness, dotted }] of rules.entries()) {
      if (thickness !== rules[at - 1]?.thickness || dotted !== rules[at - 1].dotted) text.raw(pen(thickness, dotted));
      text.stroke(x1, height - y1, x2, height - y2);
    }
    text.raw("Q");
  }

  #line(placed: PlacedLine, height: number): void {
    const { line, x, y, block } = placed;
    const { links, tags, anchorsElsewhere } = this.#options;
    const { fragments } = line;
    const text = this.#text;
    const baseline = height - y - line.baseline;
    if (block) this.#enter(placed, block, height);
    if (line.logo) this.#logo(placed, baseline);
    if (fragments.length === 0) return;

    text.moveTo(x + fragments[0].x, baseline);
    for (let at = 0; at < fragments.length; at++) {
      const fragment = fragments[at];
      const { run } = fragment;
      if (at === 0 || run !== fragments[at - 1].run) {
        const wanted = links && block ? run.link : undefined;
        const link = wanted && ("url" in wanted || !anchorsElsewhere?.has(wanted.anchor)) ? wanted : undefined;
        if (link && (at === 0 || link !== fragments[at - 1].run.link)) this.#link(placed, at, baseline);
        if (tags && !block) this.#markArtifact("/Artifact<</Type/Pagination>>BDC");
        if (tags && block && !link && this.#marked !== "text") this.#markText(tagOf(block));
        if (tags && block) this.#speak(run.language);
      }
      text.show(fragment, x);
    }
    const last = fragments[fragments.length - 1];
    if (tags && line.endsWord && !last.word.rtl) text.endWord(x + last.x + last.width);
  }

  /** Notes the block and the paragraph that start with a line. */
  #enter({ line: { paragraph }, x, y, starts }: PlacedLine, block: Block, height: number): void {
    const { tags, metadata } = this.#options;
    const { role, level, anchor = null, bookmark = null } = block;
    if (starts === "block" && (anchor ?? bookmark) !== null) {
      const top = height - y + this.#slug + ROOM_ABOVE_TARGET;
      this.#events.push(["target", decimal(x + this.#slug), decimal(top), anchor, bookmark, level ?? 1]);
    }
    if (!tags) return;
    if (starts) this.#unmark();
    if (paragraph !== this.#paragraph) this.#paragraphLanguage = languageOf(paragraph) ?? metadata.language;
    this.#paragraph = paragraph;
    if (starts === "block") this.#events.push(["block", role, level ?? (role === "heading" ? 1 : 0)]);
    if (starts) this.#events.push(["paragraph", this.#paragraphLanguage as string, paragraph.logo === true]);
  }

  /** Notes the fragments of one link, from the one at `first` on. */
  #link({ line: { fragments }, x }: PlacedLine, first: number, baseline: number): void {
    const { run, style } = fragments[first];
    const link = run.link as Link;
    let last = first;
    while (last + 1 < fragments.length && fragments[last + 1].run.link === link) last++;
    const left = x + fragments[first].x;
    const right = x + fragments[last].x + fragments[last].width;
    // Whole points are near enough for a pointer, and far quicker to write.
    const bottom = Math.round(baseline - style.size * LINK_BOX.below);
    const top = Math.round(baseline + style.size * LINK_BOX.above);
    const box = `${Math.floor(left)} ${bottom} ${Math.ceil(right)} ${top}`;
    // A screen reader says the last of these.
    this.#events.push(
      "url" in link ? ["url", box, link.url, link.url] : ["link", box, link.anchor, link.description ?? run.text],
    );
    if (this.#options.tags) this.#mark("link", `/Link<</MCID ${this.#markCount++}>>BDC`);
  }

  #logo({ line, x }: PlacedLine, bottom: number): void {
    const { logo, height } = line;
    if (!logo) return;
    this.#unmark();
    this.#text.raw("ET");
    if (this.#options.tags) {
      this.#events.push(["logo", [x + logo.x, bottom, x + logo.x + logo.width, bottom + height]]);
      this.#markText("Figure");
    }
    this.#text.raw(
      `q ${decimal(logo.width)} 0 0 ${decimal(height)} ${decimal(x + logo.x)} ${decimal(bottom)} cm/Logo Do Q`,
    );
    this.#unmark();
    this.#text.raw("100 Tz 0 Ts");
    this.#text.begin();
  }

  #markText(tag: string): void {
    this.#events.push(["text"]);
    this.#mark("text", `/${tag}<</MCID ${this.#markCount++}>>BDC`);
  }

  #markArtifact(operator: string): void {
    if (this.#options.tags && this.#marked !== "artifact") this.#mark("artifact", operator);
  }

  #mark(owner: "artifact" | "text" | "link", operator: string): void {
    this.#unmark();
    this.#text.raw(operator);
    this.#marked = owner;
  }

  #unmark(): void {
    if (!this.#marked) return;
    this.#speak(undefined);
    this.#text.raw("EMC");
    this.#marked = undefined;
  }

  /** Marks text whose language is not its paragraph's. */
  #speak(language: string | undefined): void {
    const foreign = language === this.#paragraphLanguage ? undefined : language;
    if (foreign === this.#spanLanguage) return;
    if (this.#spanLanguage) this.#text.raw("EMC");
    if (foreign) this.#text.raw(`/Span<</Lang${asciiString(foreign)}>>BDC`);
    this.#spanLanguage = foreign;
  }
}

/** What a block's text is marked as. The structure tree says more, such as a heading's rank. */
function tagOf({ role }: Block): string {
  return role === "item" ? "LBody" : "P";
}

/** The language of a paragraph, if all its text has the same. */
function languageOf({ runs }: Paragraph): string | undefined {
  const language = runs[0]?.language;
  return runs.every((run) => run.language === language) ? language : undefined;
}

function pen(thickness: number, dotted = false): string {
  return `${decimal(thickness)} w ${dotted ? `1 J[0 ${decimal(thickness * DOT_PITCH)}]0 d` : "0 J[]0 d"}`;
}
