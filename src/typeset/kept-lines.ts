import { Kept } from "../collections/kept.ts";
import type { Blemish, Line, Page } from "./page.ts";
import type { Block, Paragraph } from "./text.ts";

type Report = (blemish: Blemish) => void;

/** About 20,000 records with their indexes. */
const MOST_BLOCKS = 300_000;
const MOST_PARAGRAPHS = 50_000;
const NO_PARAGRAPH: Paragraph = { style: "", runs: [] };
const NO_FRAGMENTS: Line["fragments"] = [];

/**
 * What one build leaves for the next of the blocks that it has set: their lines without the words, which is all that
 * the making of pages needs. A line has the same `serial` as long as its block is the same, so a page that has not
 * changed is known by its lines. Only one that has is given its words again.
 */
export class KeptLines {
  readonly #blocks = new Kept<{ lines: Line[][]; blemishes: Blemish[] | undefined }>(MOST_BLOCKS);
  readonly #paragraphs = new Kept<Line[]>(MOST_PARAGRAPHS);
  #serials = 0;

  /** The lines of each of a block's paragraphs: those that `set` gives, or without words if it has done so before. */
  ofBlock(block: Block, width: number, set: (report: Report) => Line[][], report: Report): Line[][] {
    const { role, level, anchor, bookmark, oneLine } = block;
    const content = block.key ?? JSON.stringify(block.paragraphs);
    const key = [width, role, level, anchor, bookmark, oneLine, content].join("\0");
    // The size of a logo is not known to the first of the passes that divide a book.
    const hasLogo = !block.key && block.paragraphs.some(({ logo }) => logo);
    const known = hasLogo ? undefined : this.#blocks.find(key);
    if (known) {
      known.blemishes?.forEach(report);
      return known.lines;
    }
    let blemishes: Blemish[] | undefined;
    const lines = set((blemish) => {
      blemishes ??= [];
      blemishes.push(blemish);
      report(blemish);
    });
    const bare = lines.map((own, paragraph) =>
      this.#numbered(own).map((line, at) => withoutWords(line, { width, paragraph, line: at })),
    );
    this.#blocks.keep(key, { lines: bare, blemishes });
    return lines;
  }

  /** The lines of a running head or a repeated heading, which are few and short, and are kept whole. */
  ofParagraph(paragraph: Paragraph, width: number, set: () => Line[]): Line[] {
    const key = `${width}\0${JSON.stringify(paragraph)}`;
    return this.#paragraphs.find(key) ?? this.#paragraphs.keep(key, this.#numbered(set()));
  }

  sweep(): void {
    this.#blocks.sweep();
    this.#paragraphs.sweep();
  }

  #numbered(lines: Line[]): Line[] {
    for (const line of lines) line.serial = ++this.#serials;
    return lines;
  }
}

function withoutWords(
  { style, height, baseline, endsWord, leader, logo, serial }: Line,
  standsFor: Line["standsFor"],
): Line {
  return {
    paragraph: NO_PARAGRAPH,
    style,
    fragments: NO_FRAGMENTS,
    height,
    baseline,
    endsWord,
    leader,
    logo,
    serial,
    standsFor,
  };
}

/** A page with the words of all its lines. */
export function withWords(page: Page, setBlock: (block: Block, width: number) => Line[][]): Page {
  const blocks = new Map<Block, Line[][]>();
  const lines = page.lines.map((placed) => {
    const { block, line } = placed;
    if (!block || !line.standsFor) return placed;
    const set = blocks.get(block) ?? setBlock(block, line.standsFor.width);
    blocks.set(block, set);
    return { ...placed, line: set[line.standsFor.paragraph][line.standsFor.line] };
  });
  return { ...page, lines };
}
