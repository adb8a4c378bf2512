// Numbers are compared far faster than texts. Registers store these: see SIGNATURE_VERSION before changing them.
import { ARTICLES, isPlainText, plainWords } from "./spelling.ts";

/** A title as hashes of its `plainWords`. */
export interface Sketch {
  words: number[];
  /** One of 64 bits is set for each word. */
  lowBits: number;
  highBits: number;
  /** Of its letters, without spaces or a leading article: all, the first few and the last few. */
  whole: number;
  start: number;
  end: number;
}

/** An edit at one end of a title leaves this many letters at the other as they were. */
const END_LENGTH = 14;
const MOST_LETTERS = 1024;

/** FNV-1a's constants. */
const [SEED, PRIME] = [0x811c9dc5 | 0, 0x01000193];

/** A hash with one more number in it. */
export function mixed(hash: number, next: number): number {
  return Math.imul(hash ^ next, PRIME);
}

export function hashOfText(text = ""): number {
  let hash = SEED;
  for (let at = 0; at < text.length; at++) hash = mixed(hash, text.charCodeAt(at));
  return hash;
}

export function bitsSet(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

const ARTICLE_HASHES = new Set(Array.from(ARTICLES, hashOfText));

/** The letters of the title in hand. */
const letters = new Uint16Array(MOST_LETTERS);

function hashOfLetters(from: number, to: number): number {
  let hash = SEED;
  for (let at = from; at < to; at++) hash = mixed(hash, letters[at]);
  return hash;
}

const [NEITHER, LETTER, DIGIT] = [0, 1, 2];
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const KINDS = Uint8Array.from(ASCII, (sign) => (/[a-z]/i.test(sign) ? LETTER : /\d/.test(sign) ? DIGIT : NEITHER));
const LOWER_CASE = Uint8Array.from(ASCII, (sign) => sign.toLowerCase().charCodeAt(0));

export function sketchOf(title = ""): Sketch {
  const text = isPlainText(title) ? title : plainWords(title).join(" ");
  const length = Math.min(text.length, MOST_LETTERS);
  const words: number[] = [];
  let count = 0;
  let firstLength = 0;
  let word = SEED;
  let previous = NEITHER;
  for (let at = 0; at <= length; at++) {
    const code = at < length ? text.charCodeAt(at) : 0;
    const kind = code < KINDS.length ? KINDS[code] : LETTER;
    if (kind !== previous && previous !== NEITHER) {
      firstLength ||= count;
      words.push(word);
      word = SEED;
    }
    previous = kind;
    if (kind === NEITHER) continue;
    letters[count] = code < KINDS.length ? LOWER_CASE[code] : code;
    word = mixed(word, letters[count++]);
  }
  const from = words.length > 1 && ARTICLE_HASHES.has(words[0]) ? firstLength : 0;
  let lowBits = 0;
  let highBits = 0;
  for (const hash of words) {
    if (hash < 0) highBits |= 1 << (hash >> 8);
    else lowBits |= 1 << (hash >> 8);
  }
  return {
    words,
    lowBits,
    highBits,
    whole: hashOfLetters(from, count),
    start: hashOfLetters(from, Math.min(count, from + END_LENGTH)),
    end: hashOfLetters(Math.max(from, count - END_LENGTH), count),
  };
}
