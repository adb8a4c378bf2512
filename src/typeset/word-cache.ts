import type { Word } from "./word.ts";

/** When a cache holds this many words it starts afresh. The common words are soon shaped again. */
const MOST_WORDS = 2 ** 17;

/** Remembers shaped words, up to a bound. */
export class WordCache {
  readonly #shape: (text: string) => Word;
  readonly #words = new Map<string, Word>();

  constructor(shape: (text: string) => Word) {
    this.#shape = shape;
  }

  get(text: string): Word {
    let word = this.#words.get(text);
    if (!word) {
      if (this.#words.size >= MOST_WORDS) this.#words.clear();
      word = this.#shape(text);
      this.#words.set(text, word);
    }
    return word;
  }
}
