import type { FoldedCitation } from "./folded-citation.ts";
import { bitsSet, hashOfText } from "./sketch.ts";
import { unsharedWords } from "./title-likeness.ts";

/** The words of a run's titles, which tell what is usual in them in any language. */
export class RunTitles {
  readonly #citations: readonly FoldedCitation[];
  #counts?: Map<number, number>;

  constructor(citations: readonly FoldedCitation[]) {
    this.#citations = citations;
  }

  /** Whether another title is at most so many words from one of them: the two are then of a series. */
  hasSibling(own: FoldedCitation, mostApart: number): boolean {
    const { words, lowBits, highBits } = own.sketch;
    return this.#citations.some(
      ({ sketch }) =>
        bitsSet(sketch.lowBits ^ lowBits) + bitsSet(sketch.highBits ^ highBits) <= mostApart &&
        sketch.whole !== own.sketch.whole &&
        unsharedWords(sketch.words, words) <= mostApart,
    );
  }

  /** Whether any title but one of them has a word. */
  hasElsewhere(word: string, own: FoldedCitation): boolean {
    if (!this.#counts) {
      this.#counts = new Map();
      for (const { sketch } of this.#citations) {
        for (const hash of sketch.words) this.#counts.set(hash, (this.#counts.get(hash) ?? 0) + 1);
      }
    }
    return (this.#counts.get(hashOfText(word)) ?? 0) > own.words.filter((one) => one === word).length;
  }
}
