import { codeAt } from "./code-at.ts";
import type { Word } from "./word.ts";

/** When a cache holds this many words it starts afresh. The common words are soon shaped again. */
const MOST_WORDS = 2 ** 16;
/** So does one this large whose words do not recur, such as that of the records' identifiers. */
const UNREPEATED = { words: 2 ** 13, share: 0.01 };
const FIRST_SIZE = 256;
const FNV = { offset: 0x811c9dc5 | 0, prime: 0x01000193 };

/**
 * Remembers shaped words, up to a bound. It is a hash table of its own, so that a word need not be cut out of its text
 * to be looked up. With a `Map` the look-up alone took a ninth of a build.
 */
export class WordCache {
  readonly #shape: (text: string) => Word;
  /** A hash is never 0, which marks a free slot. At most half of the slots are taken. */
  #hashes = new Int32Array(FIRST_SIZE);
  #words = new Array<Word | undefined>(FIRST_SIZE).fill(undefined);
  #count = 0;
  #found = 0;

  constructor(shape: (text: string) => Word) {
    this.#shape = shape;
  }

  /** The word from `start` to `end` of a text. */
  get(text: string, start = 0, end = text.length): Word {
    let hash = FNV.offset;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ codeAt(text, at), FNV.prime);
    hash = hash ^ (hash >>> 15) || 1;
    const hashes = this.#hashes;
    const mask = hashes.length - 1;
    for (let slot = hash & mask; hashes[slot] !== 0; slot = (slot + 1) & mask) {
      if (hashes[slot] !== hash) continue;
      const word = this.#words[slot] as Word;
      if (word.text.length !== end - start || !text.startsWith(word.text, start)) continue;
      this.#found++;
      return word;
    }
    if (this.#count * 2 >= hashes.length) this.#makeRoom();
    return this.#add(this.#shape(text.slice(start, end)), hash);
  }

  #add(word: Word, hash: number): Word {
    const mask = this.#hashes.length - 1;
    let slot = hash & mask;
    while (this.#hashes[slot] !== 0) slot = (slot + 1) & mask;
    this.#hashes[slot] = hash;
    this.#words[slot] = word;
    this.#count++;
    return word;
  }

  #makeRoom(): void {
    const hashes = this.#hashes;
    const isUnrepeated = this.#count >= UNREPEATED.words && this.#found < this.#count * UNREPEATED.share;
    const kept = this.#count < MOST_WORDS && !isUnrepeated ? this.#words : [];
    const size = kept.length > 0 ? Math.min(hashes.length * 4, MOST_WORDS * 2) : hashes.length;
    this.#hashes = new Int32Array(size);
    this.#words = new Array<Word | undefined>(size).fill(undefined);
    this.#count = 0;
    for (let slot = 0; slot < kept.length; slot++) if (hashes[slot] !== 0) this.#add(kept[slot] as Word, hashes[slot]);
  }
}
