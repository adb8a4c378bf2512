import type { Word } from "./word.ts";

/** When a cache holds this many words it starts afresh. The common words are soon shaped again. */
const MOST_WORDS = 2 ** 17;
/** A slot is 32 bytes: the word's length, its characters, and eight for its width. */
const SLOT = 32;
const CHARACTERS = 23;
const FREE = 0;
/** In place of a length, for a word that is longer than a slot or goes beyond Latin-1. */
const NOT_HELD = 255;

/** Text comes in more internal kinds of string than V8 keeps a fast look-up for, so hot loops call this directly. */
export const { charCodeAt } = String.prototype;

/**
 * Remembers shaped words. Waiting for memory in this look-up is the largest cost of setting a page, so it is a hash
 * table of its own: a word is not cut out of its text first, and all that the look-up reads lies in one slot.
 */
export class WordCache {
  /** The width in ems of the word last returned. */
  width = Number.NaN;
  readonly #shape: (text: string) => Word;
  #slots = new Uint8Array(256 * SLOT);
  #widths = new Float64Array(this.#slots.buffer);
  #hashes = new Int32Array(256);
  #words = new Array<Word | undefined>(256).fill(undefined);
  #count = 0;

  constructor(shape: (text: string) => Word) {
    this.#shape = shape;
  }

  /** The word from `start` to `end` of a text, which is not empty. */
  get(text: string, start = 0, end = text.length): Word {
    let hash = 0x811c9dc5 | 0;
    let bits = 0;
    for (let at = start; at < end; at++) {
      const code = charCodeAt.call(text, at);
      hash = Math.imul(hash ^ code, 0x01000193);
      bits |= code;
    }
    hash ^= hash >>> 15;
    const length = bits > 0xff || end - start > CHARACTERS ? NOT_HELD : end - start;
    const slots = this.#slots;
    const mask = this.#hashes.length - 1;
    for (let slot = hash & mask; slots[slot * SLOT] !== FREE; slot = (slot + 1) & mask) {
      const word = this.#words[slot] as Word;
      if (slots[slot * SLOT] !== length) continue;
      if (length === NOT_HELD) {
        if (this.#hashes[slot] !== hash || word.text !== text.slice(start, end)) continue;
      } else {
        let same = 0;
        while (same < length && slots[slot * SLOT + 1 + same] === charCodeAt.call(text, start + same)) same++;
        if (same < length) continue;
      }
      this.width = this.#widths[slot * 4 + 3];
      return word;
    }
    return this.#add(text.slice(start, end), length, hash);
  }

  #add(text: string, length: number, hash: number): Word {
    const word = this.#shape(text);
    if (this.#count * 2 >= this.#hashes.length) this.#makeRoom();
    const slot = this.#take(hash, word);
    const slots = this.#slots;
    slots[slot * SLOT] = length;
    for (let at = 0; at < length && length !== NOT_HELD; at++) slots[slot * SLOT + 1 + at] = charCodeAt.call(text, at);
    this.#widths[slot * 4 + 3] = word.width;
    this.width = word.width;
    return word;
  }

  /** Gives a word the first free slot for its hash. */
  #take(hash: number, word: Word): number {
    const mask = this.#hashes.length - 1;
    let slot = hash & mask;
    while (this.#slots[slot * SLOT] !== FREE) slot = (slot + 1) & mask;
    this.#hashes[slot] = hash;
    this.#words[slot] = word;
    this.#count++;
    return slot;
  }

  #makeRoom(): void {
    const [from, hashes, words] = [new Int32Array(this.#slots.buffer), this.#hashes, this.#words];
    const full = this.#count >= MOST_WORDS;
    const size = full ? hashes.length : Math.min(hashes.length * 4, MOST_WORDS * 2);
    this.#slots = new Uint8Array(size * SLOT);
    this.#widths = new Float64Array(this.#slots.buffer);
    this.#hashes = new Int32Array(size);
    this.#words = new Array<Word | undefined>(size).fill(undefined);
    this.#count = 0;
    const to = new Int32Array(this.#slots.buffer);
    for (let old = 0; old < hashes.length && !full; old++) {
      if (words[old] === undefined) continue;
      const slot = this.#take(hashes[old], words[old] as Word);
      for (let at = 0; at < SLOT / 4; at++) to[(slot * SLOT) / 4 + at] = from[(old * SLOT) / 4 + at];
    }
  }
}
