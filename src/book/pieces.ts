import type { ComposedBlock, Part } from "../compose/part.ts";
import type { Words } from "../words/words.ts";
import type { BookBreak } from "./breaks.ts";

/** As much of a part as lies in one volume. */
export interface PartPiece extends Part {
  /** Whether the part starts in an earlier volume, and whether it goes on in a later one. */
  continued: boolean;
  continues: boolean;
}

/** The parts of a book, shared out among the volumes that lie between some breaks. */
export function piecesBetween(breaks: BookBreak[], parts: Part[], words: Words): PartPiece[][] {
  const readers = parts.map((part) => new BlockReader(part));
  return breaks.slice(1).map((end, volume) => {
    const start = breaks[volume];
    return parts.flatMap((part, at): PartPiece[] => {
      const from = at === start.part ? start.block : 0;
      const to = at === end.part ? end.block : Number.POSITIVE_INFINITY;
      if (at < start.part || at > end.part || to === 0) return [];
      function* blocks(): Generator<ComposedBlock> {
        for (const heading of readers[at].headingsOver(from)) yield repeated(heading, words);
        yield* readers[at].read(to);
      }
      const piece = { ...part, blocks: { [Symbol.iterator]: blocks }, continued: from > 0, continues: at === end.part };
      return [piece.continued ? { ...piece, ...titleAgain(part, volume + 1, words) } : piece];
    });
  });
}

/** The title of a part and its line in the contents, for a later volume. */
function titleAgain({ opening, contents }: Part, volume: number, words: Words): Pick<Part, "opening" | "contents"> {
  const [title, ...headings] = contents;
  const anchor = `${title.anchor}-volume-${volume}`;
  return {
    opening: opening.map((block, at) => (at === 0 ? { ...repeated(block, words), anchor } : block)),
    contents: [{ ...title, anchor }, ...headings],
  };
}

/** A heading as it stands again at the start of a later volume. Links still lead to its first place. */
function repeated(block: ComposedBlock, words: Words): ComposedBlock {
  const again = { ...block, anchor: undefined, keepWithNext: true };
  if (block.continued) return { ...again, paragraphs: block.continued() };
  const mark = { text: ` (${words.labels.continued})`, styles: "", language: words.language };
  const marked = block.paragraphs.slice(0, 1).map((first) => ({ ...first, runs: [...first.runs, mark] }));
  return { ...again, paragraphs: marked };
}

function isUnder(block: ComposedBlock, above: ComposedBlock): boolean {
  if (block.role !== above.role) return above.role === "heading";
  return (block.level ?? 0) > (above.level ?? 0);
}

/** Reads a part's blocks on from where the last volume stopped, since to skip a block is to compose it. */
class BlockReader {
  readonly #part: Part;
  #blocks: Iterator<ComposedBlock> | undefined;
  /** The block that is to be read next, its place, and the headings that it stands under. */
  #next: ComposedBlock | undefined;
  #at = 0;
  #over: ComposedBlock[] = [];

  constructor(part: Part) {
    this.#part = part;
  }

  /** Goes to a block, and gives the headings that it stands under. */
  headingsOver(at: number): ComposedBlock[] {
    if (!this.#blocks || this.#at > at) {
      this.#blocks = this.#part.blocks[Symbol.iterator]();
      this.#next = this.#blocks.next().value;
      this.#at = 0;
      this.#over = [];
    }
    while (this.#next && this.#at < at) this.#advance(this.#next);
    return this.#over;
  }

  /** The blocks from the current one up to another, which is left out. */
  *read(to: number): Generator<ComposedBlock> {
    while (this.#next && this.#at < to) {
      const block = this.#next;
      this.#advance(block);
      yield block;
    }
  }

  #advance(passed: ComposedBlock): void {
    const next: ComposedBlock | undefined = this.#blocks?.next().value;
    this.#over = next ? [...this.#over, passed].filter((above) => isUnder(next, above)) : [];
    this.#next = next;
    this.#at++;
  }
}
