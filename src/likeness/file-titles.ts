import { addTo, groupBy } from "../collections/groups.ts";
import type { FoldedCitation } from "./folded-citation.ts";
import { hashOfText } from "./sketch.ts";

/** The titles of one file, which tell what is usual in them in any language. */
export class FileTitles {
  readonly #citations: readonly FoldedCitation[];
  /** The titles that have each word, and each title's letters, by the hash. */
  #byWord?: Map<number, FoldedCitation[]>;
  #byLetters?: Map<number, FoldedCitation[]>;

  constructor(citations: readonly FoldedCitation[]) {
    this.#citations = citations;
  }

  #having(word: number): FoldedCitation[] {
    if (!this.#byWord) {
      this.#byWord = new Map();
      for (const one of this.#citations) for (const own of one.sketch.words) addTo(this.#byWord, own, one);
    }
    return this.#byWord.get(word) ?? [];
  }

  /** Whether any title but one of them has a word. */
  hasElsewhere(word: string, own: FoldedCitation): boolean {
    return this.#having(hashOfText(word)).some((other) => other !== own);
  }

  /** Whether another record has the very title of one of them, or of a document. */
  hasNamesake(own: FoldedCitation, cited: FoldedCitation): boolean {
    this.#byLetters ??= groupBy(this.#citations, ({ sketch }) => sketch.whole);
    return [own, cited].some(({ sketch }) => this.#byLetters?.get(sketch.whole)?.some((other) => other !== own));
  }

  /** Whether another title has all the words that one of them shares with a document's; if `atStart`, at its start. */
  hasSibling(own: FoldedCitation, cited: FoldedCitation, atStart: boolean): boolean {
    const shared = own.sketch.words.filter((word) => cited.sketch.words.includes(word));
    const [rarest = []] = shared.map((word) => this.#having(word)).sort((a, b) => a.length - b.length);
    const start = atStart ? own.sketch.words.slice(0, cited.sketch.words.length) : [];
    const isAsLike = ({ sketch: { words } }: FoldedCitation): boolean =>
      shared.every((word) => words.includes(word)) && start.every((word, at) => word === words[at]);
    return rarest.some((other) => other !== own && isAsLike(other));
  }
}
