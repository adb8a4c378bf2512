import type { Word } from "./shaper.ts";

/** When a cache holds this many words it starts afresh. The common words are soon shaped again. */
const MOST_WORDS = 2 ** 17;
/** A slot is sixteen 16-bit units: the word's length, its first characters, and four for its width. */
const SLOT = 16;
const CHARACTERS = 11;
const LONGEST_LENGTH = 0xffff;

/** Text comes in more internal kinds of string than V8 keeps a fast look-up for, so hot loops call this directly. */
export const { charCodeAt } = String.prototype;

function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ charCodeAt.call(text, at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Remembers shaped words. Waiting for memory in this look-up is the largest cost of setting a page, so it is a hash
 * table of its own: a word is not cut out of its text first, and all that the look-up reads lies in one slot.
 */
export class WordCache {
  /** The width in ems of the word last returned. */
  width = 0.5;
  readonly #shape: (text: string) => Word;
  #keys = new Uint16Array(256 * SLOT);
  #widths = new Float64Array(this.#keys.buffer);
  #words = new Array<Word | undefined>(256).fill(undefined);
  #hashes = new Int32Array(256);
  #count = 0;

  constructor(shape: (text: string) => Word) {
    this.#shape = shape;
  }

  /** The word from `start` to `end` of a text, which is not empty. */
  get(text: string, start = 0, end = text.length): Word {
    const keys = this.#keys;
    const mask = this.#words.length - 1;
    const length = Math.min(end - start, LONGEST_LENGTH);
    const held = Math.min(length, CHARACTERS);
    const hash = hashOf(text, start, end);
    for (let slot = hash & mask; keys[slot * SLOT] !== 0; slot = (slot + 1) & mask) {
      const word = this.#words[slot] as Word;
      if (keys[slot * SLOT] !== length) continue;
      let same = 0;
      while (same < held && keys[slot * SLOT + 1 + same] === charCodeAt.call(text, start + same)) same++;
      if (same < held || (length > CHARACTERS && word.text !== text.slice(start, end))) continue;
      this.width = this.#widths[slot * 4 + 3];
      return word;
    }
    return this.#add(text.slice(start, end), hash);
  }

  #add(text: string, hash: number): Word {
    const word = this.#shape(text);
    if (this.#count * 2 >= this.#words.length) this.#makeRoom();
    const slot = this.#take(hash, word);
    const keys = this.#keys;
    const { length } = text;
    keys[slot * SLOT] = Math.min(length, LONGEST_LENGTH);
    for (let at = 0; at < length && at < CHARACTERS; at++) keys[slot * SLOT + 1 + at] = charCodeAt.call(text, at);
    this.#widths[slot * 4 + 3] = word.width;
    this.width = word.width;
    return word;
  }

  /** Gives a word the first free slot for its hash. */
  #take(hash: number, word: Word): number {
    const mask = this.#words.length - 1;
    let slot = hash & mask;
    while (this.#keys[slot * SLOT] !== 0) slot = (slot + 1) & mask;
    this.#hashes[slot] = hash;
    this.#words[slot] = word;
    this.#count++;
    return slot;
  }

  #makeRoom(): void {
    const [keys, hashes, words] = [this.#keys, this.#hashes, this.#words];
    const full = this.#count >= MOST_WORDS;
    const size = full ? words.length : Math.min(words.length * 4, MOST_WORDS * 2);
    this.#keys = new Uint16Array(size * SLOT);
    this.#widths = new Float64Array(this.#keys.buffer);
    this.#hashes = new Int32Array(size);
    this.#words = new Array<Word | undefined>(size).fill(undefined);
    this.#count = 0;
    for (let old = 0; old < words.length && !full; old++) {
      if (keys[old * SLOT] === 0) continue;
      const slot = this.#take(hashes[old], words[old] as Word);
      for (let at = 0; at < SLOT; at++) this.#keys[slot * SLOT + at] = keys[old * SLOT + at];
    }
  }
}
