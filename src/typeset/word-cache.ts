import type { Word } from "./shaper.ts";

/** When a cache holds this many words it starts afresh. The common words are soon shaped again. */
const MOST_WORDS = 2 ** 17;

/**
 * Remembers shaped words. It is a hash table of its own because a Map would need each word cut out of its text
 * first, and that look-up was the largest cost of setting a page.
 */
export class WordCache {
  readonly #shape: (text: string) => Word;
  #hashes = new Int32Array(256);
  #words = new Array<Word | undefined>(256).fill(undefined);
  #count = 0;

  constructor(shape: (text: string) => Word) {
    this.#shape = shape;
  }

  /** The word from `start` to `end` of a text. */
  get(text: string, start = 0, end = text.length): Word {
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    hash = (hash ^ (hash >>> 15)) | 0x40000000;
    const hashes = this.#hashes;
    const mask = hashes.length - 1;
    for (let slot = hash & mask; hashes[slot] !== 0; slot = (slot + 1) & mask) {
      if (hashes[slot] !== hash) continue;
      const word = this.#words[slot] as Word;
      const known = word.text;
      if (known.length !== end - start) continue;
      let same = 0;
      while (same < known.length && known.charCodeAt(same) === text.charCodeAt(start + same)) same++;
      if (same === known.length) return word;
    }
    const word = this.#shape(text.slice(start, end));
    if (this.#count * 2 >= hashes.length) this.#makeRoom();
    this.#insert(hash, word);
    return word;
  }

  #insert(hash: number, word: Word): void {
    const mask = this.#hashes.length - 1;
    let slot = hash & mask;
    while (this.#hashes[slot] !== 0) slot = (slot + 1) & mask;
    this.#hashes[slot] = hash;
    this.#words[slot] = word;
    this.#count++;
  }

  #makeRoom(): void {
    const [hashes, words] = [this.#hashes, this.#words];
    const full = this.#count >= MOST_WORDS;
    this.#hashes = new Int32Array(full ? hashes.length : hashes.length * 2);
    this.#words = new Array<Word | undefined>(this.#hashes.length).fill(undefined);
    this.#count = 0;
    if (full) return;
    for (let slot = 0; slot < hashes.length; slot++) {
      if (hashes[slot] !== 0) this.#insert(hashes[slot], words[slot] as Word);
    }
  }
}
