import { groupBy } from "../collections/groups.ts";
import type { FoldedCitation } from "./folded-citation.ts";
import { bitsSet, hashOfText, mixed } from "./sketch.ts";
import { unsharedWords } from "./title-likeness.ts";

const openingOf = ([first, second = 0]: number[]): number => mixed(first, second);

function counted(hashes: number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const hash of hashes) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  return counts;
}

/** The titles of one file, which tell what is usual in them in any language. */
export class FileTitles {
  readonly #citations: readonly FoldedCitation[];
  #wordCounts?: Map<number, number>;
  #titleCounts?: Map<number, number>;
  #byOpening?: Map<number, FoldedCitation[]>;

  constructor(citations: readonly FoldedCitation[]) {
    this.#citations = citations;
  }

  /** Whether another record has the very title of one of them. */
  hasNamesake(own: FoldedCitation): boolean {
    this.#titleCounts ??= counted(this.#citations.map(({ sketch }) => sketch.whole));
    return (this.#titleCounts.get(own.sketch.whole) ?? 0) > 1;
  }

  /** Whether another record's title also starts with some words, given by their hashes, and goes on. */
  hasOtherExtension(start: number[], own: FoldedCitation): boolean {
    this.#byOpening ??= groupBy(this.#citations, ({ sketch }) => openingOf(sketch.words));
    return (this.#byOpening.get(openingOf(start)) ?? []).some(
      (other) =>
        other !== own &&
        other.sketch.words.length > start.length &&
        start.every((word, at) => other.sketch.words[at] === word),
    );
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
    this.#wordCounts ??= counted(this.#citations.flatMap(({ sketch }) => sketch.words));
    return (this.#wordCounts.get(hashOfText(word)) ?? 0) > own.words.filter((one) => one === word).length;
  }
}
