import type { Part } from "../compose/part.ts";
import { type Block, plainText } from "../typeset/text.ts";
import { blockHtml, type PageContext } from "./paragraph.ts";
import { attribute, escaped, identifier } from "./syntax.ts";

/**
 * A browser lays out only the batches near its window, which is what keeps a long issue quick. Each is about this
 * many lines, an entry counting for `ENTRY_LINES`.
 */
const BATCH_LINES = 160;
const ENTRY_LINES = 8;
/** The lengths, in lines, that stand in for a batch until it is laid out. */
export const BATCH_SIZES = [4, 8, 16, 32, 64, 128, 176, 256, 512, 1024, 4096];

/** Nests the blocks of a part, which come as a flat sequence with levels. */
export class Nesting {
  /** Links to the letter heads of an index. */
  readonly letters: string[] = [];
  readonly #html: string[] = [];
  readonly #id: string;
  readonly #context: PageContext;
  /** The levels of the open sections. */
  readonly #sections: number[] = [];
  /** The element of the open batch, where it starts, how many lines it has, and how many of its list items are open. */
  #batch: "div" | "ul" | "ol" | undefined;
  #batchStart = 0;
  #lines = 0;
  #items = 0;

  constructor(id: string, context: PageContext) {
    this.#id = id;
    this.#context = context;
  }

  add(block: Block, kind: Part["kind"]): void {
    const id = attribute("id", block.anchor && identifier(block.anchor));
    const html = blockHtml(block, this.#context);
    if (block.role === "heading") {
      this.#beginSection(block, kind === "index" ? this.#letter(block) : id, html);
    } else if (block.role === "item") {
      this.#item(block.level ?? 0, id, html);
    } else if (kind === "entries") {
      this.#joinBatch("div", ENTRY_LINES);
      this.#html.push(`<article${id}>\n${html}</article>\n`);
    } else if (block.role === "text" && block.paragraphs[0]?.label) {
      if (!this.#batch) this.#html.push("<ol>\n");
      this.#batch = "ol";
      this.#html.push(`<li>${html}</li>\n`);
    } else {
      this.#endBatch();
      this.#html.push(block.role === "entry" ? `<div class="specimen">\n${html}</div>\n` : html);
    }
  }

  finish(): string[] {
    this.#endSections(0);
    return this.#html;
  }

  #letter({ paragraphs }: Block): string {
    const id = `${this.#id}-letter-${this.letters.length + 1}`;
    this.letters.push(`<a href="#${id}"><bdi>${escaped(plainText(paragraphs[0]?.runs).trim())}</bdi></a>`);
    return attribute("id", id);
  }

  #beginSection({ level = 2 }: Block, id: string, heading: string): void {
    this.#endSections(level);
    this.#sections.push(level);
    this.#html.push(`<section${id}>\n${heading}`);
  }

  #endSections(level: number): void {
    this.#endBatch();
    while (this.#sections.length > 0 && (this.#sections.at(-1) as number) >= level) {
      this.#sections.pop();
      this.#html.push("</section>\n");
    }
  }

  #item(level: number, id: string, html: string): void {
    if (level === 0) this.#joinBatch("ul", 1);
    else this.#lines++;
    const deeper = level > 0 && level >= this.#items;
    if (!deeper) this.#endItems(level);
    this.#html.push(`${deeper ? "<ul>" : ""}<li${id}>${html}`);
    this.#items++;
  }

  /** Ends the open items at a level and below it, but not the list that holds those at that level. */
  #endItems(level: number): void {
    for (; this.#items > level; this.#items--) this.#html.push(this.#items > level + 1 ? "</li></ul>" : "</li>");
  }

  #joinBatch(element: "div" | "ul", lines: number): void {
    if (this.#lines >= BATCH_LINES) this.#endBatch();
    if (!this.#batch) this.#batchStart = this.#html.push("") - 1;
    this.#batch = element;
    this.#lines += lines;
  }

  #endBatch(): void {
    this.#endItems(0);
    if (this.#lines > 0) {
      const size = BATCH_SIZES.find((lines) => lines >= this.#lines) ?? BATCH_SIZES.at(-1);
      this.#html[this.#batchStart] = `<${this.#batch} class="batch lines-${size}">\n`;
    }
    if (this.#batch) this.#html.push(`</${this.#batch}>\n`);
    this.#batch = undefined;
    this.#lines = 0;
  }
}
