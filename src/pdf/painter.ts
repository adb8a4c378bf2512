import type { Rule } from "../typeset/page.ts";
import type { Panel } from "../typeset/spread.ts";
import type { Link } from "../typeset/text.ts";
import type { Navigation } from "./navigation.ts";
import type { PdfFile } from "./pdfkit-adapter.ts";
import {
  languageOf,
  linkDescription,
  type PrintedBlock,
  type PrintedLine,
  type PrintedPage,
  type PrintedParagraph,
} from "./printed-page.ts";
import type { StructureTree } from "./structure.ts";
import { asciiString, decimal, textString } from "./syntax.ts";
import { TextWriter } from "./text-writer.ts";

/** What a painter writes to, and whether it writes links. */
export interface Canvas {
  file: PdfFile;
  navigation: Navigation;
  structure?: StructureTree;
  language: string;
  links: boolean;
  /** How far the trimmed page lies from the corner of the medium. */
  slug: number;
}

/** How far a link reaches from its baseline, in ems. */
const LINK_BOX = { above: 0.85, below: 0.25 };
/** In points. */
const ROOM_ABOVE_TARGET = 2;
/** From one dot of a leader to the next, in dots. */
const DOT_PITCH = 5.5;

/** Turns pages into content streams, tagging their text and making their links on the way. */
export class Painter {
  readonly #canvas: Canvas;
  readonly #text: TextWriter;
  #block: PrintedBlock | undefined;
  #paragraph: PrintedParagraph | undefined;
  #paragraphLanguage: string | undefined;
  /** The marked content that is open: none, an artifact, a paragraph's own text, or a link's. */
  #marked: "artifact" | PrintedParagraph | Link | undefined;
  #spanLanguage: string | undefined;
  #annotations: number[] = [];

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
    this.#text = new TextWriter(canvas.file);
  }

  /** The content of a page of the file, and the numbers of its annotations. */
  paint(panels: Panel<PrintedPage>[], id: number): { content: Buffer; annotations: number[] } {
    const { slug } = this.#canvas;
    const text = this.#text;
    this.#annotations = [];
    text.raw(slug ? `1 0 0 1 ${decimal(slug)} ${decimal(slug)} cm 0 g 0 G` : "0 g 0 G");
    for (const { page, matrix } of panels) {
      if (matrix) text.raw(`q ${matrix.map(decimal).join(" ")} cm`);
      this.#page(page, id);
      if (matrix) text.raw("Q");
    }
    return { content: text.take(), annotations: this.#annotations };
  }

  #page({ rules, lines, height }: PrintedPage, id: number): void {
    const text = this.#text;
    if (rules.length > 0) {
      this.#mark("artifact", "/Artifact BMC");
      text.raw(`q\n${rules.map((rule) => stroke(rule, height)).join("")}Q`);
      this.#unmark();
    }
    text.begin();
    for (const placed of lines) this.#line(placed, height, id);
    this.#unmark();
    text.raw("ET");
  }

  #line(placed: PrintedLine, height: number, page: number): void {
    const { line, x, y, block } = placed;
    const { navigation, structure, links, slug, language } = this.#canvas;
    const { fragments, paragraph } = line;
    const text = this.#text;
    const baseline = height - y - line.baseline;
    if (block && block !== this.#block) navigation.reach(block, page, x + slug, height - y + slug + ROOM_ABOVE_TARGET);
    this.#block = block ?? this.#block;
    if (structure && block && paragraph !== this.#paragraph) {
      this.#paragraph = paragraph;
      this.#paragraphLanguage = languageOf(paragraph) ?? language;
      structure.enter(block, paragraph, this.#paragraphLanguage);
    }
    if (line.logo) this.#logo(placed, baseline);
    if (fragments.length === 0) return;

    text.moveTo(x + fragments[0].x, baseline);
    for (let at = 0; at < fragments.length; at++) {
      const fragment = fragments[at];
      const wanted = links && block ? fragment.run.link : undefined;
      const link = wanted && navigation.canFollow(wanted) ? wanted : undefined;
      if (link && link !== fragments[at - 1]?.run.link) this.#link(placed, at, baseline);
      if (structure && !link) {
        if (!block) this.#mark("artifact", "/Artifact<</Type/Pagination>>BDC");
        else if (this.#marked !== paragraph) this.#mark(paragraph, structure.mark());
      }
      if (structure && block) this.#speak(fragment.run.language);
      text.show(fragment, placed);
    }
    const last = fragments[fragments.length - 1];
    if (structure && line.endsWord && !last.word.rtl) text.endWord(x + last.x + last.width);
  }

  /** Annotates the fragments of one link, from the one at `first` on. */
  #link({ line: { fragments }, x }: PrintedLine, first: number, baseline: number): void {
    const { file, navigation, structure } = this.#canvas;
    const { run, style } = fragments[first];
    const link = run.link as Link;
    let last = first;
    while (fragments[last + 1]?.run.link === link) last++;
    const [left, right] = [x + fragments[first].x, x + fragments[last].x + fragments[last].width];
    // Whole points are near enough for a pointer, and far quicker to write.
    const bottom = Math.round(baseline - style.size * LINK_BOX.below);
    const top = Math.round(baseline + style.size * LINK_BOX.above);
    const box = `${Math.floor(left)} ${bottom} ${Math.ceil(right)} ${top}`;
    const id = file.reserve();
    const tagged = structure?.link(id);
    if (tagged) {
      this.#unmark();
      this.#mark(link, tagged.operator);
    }
    const key = tagged ? `/StructParent ${tagged.key}` : "";
    const target = `${navigation.action(link)}/Contents${textString(linkDescription(run))}`;
    file.put(id, `<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[${box}]${target}${key}>>`);
    this.#annotations.push(id);
  }

  #logo({ line, x }: PrintedLine, bottom: number): void {
    const { logo, paragraph, height } = line;
    if (!logo) return;
    this.#unmark();
    this.#text.raw("ET");
    this.#canvas.structure?.describeLogo([x + logo.x, bottom, x + logo.x + logo.width, bottom + height]);
    this.#mark(paragraph, this.#canvas.structure?.mark() ?? "");
    this.#text.raw(
      `q ${decimal(logo.width)} 0 0 ${decimal(height)} ${decimal(x + logo.x)} ${decimal(bottom)} cm/Logo Do Q`,
    );
    this.#unmark();
    this.#text.raw("100 Tz 0 Ts");
    this.#text.begin();
  }

  #mark(owner: "artifact" | PrintedParagraph | Link, operator: string): void {
    if (!this.#canvas.structure || this.#marked === owner) return;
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

function stroke({ x1, y1, x2, y2, thickness, dotted }: Rule, height: number): string {
  const pen = dotted ? `1 J[0 ${decimal(thickness * DOT_PITCH)}]0 d` : "0 J[]0 d";
  return `${decimal(thickness)} w ${pen} ${decimal(x1)} ${decimal(height - y1)} m ${decimal(x2)} ${decimal(height - y2)} l S\n`;
}
