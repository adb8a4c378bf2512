import { isAscii, isUtf8 } from "node:buffer";
import { CHUNK, type Input } from "../input.ts";

/** What a file has outside ASCII. */
export interface NonAsciiWords {
  /** How many words are valid as UTF-8, and some of them. */
  valid: Words;
  /** The same for those that are not. */
  invalid: Words;
  /** Whether it changes to another set of characters as MARC-8 does, with an escape and a bracket or letter. */
  hasEscapes: boolean;
}

interface Words {
  count: number;
  /** Different ones, as their bytes in Latin-1. */
  examples: Set<string>;
}

/** Enough different words to tell an encoding by. After them, only those with a byte that few have had are kept. */
const EXAMPLES = 200;
const EXAMPLES_OF_A_BYTE = 4;
const ESCAPE = 0x1b;
/** Longer words are cut. It is even, so that a Chinese sentence is cut between its characters. */
const LONGEST_WORD = 60;

/** Letters and bytes outside ASCII. The second byte of a Chinese character may be one of the signs from @ to ~. */
export const WORD_BYTES = /(?:[\x80-\xff][@-~]?|[A-Za-z])+/g;

/** Pieces of a text file that end between words where they can, and else between characters, were it UTF-8. */
export function* wholeWords(input: Input): Generator<Buffer> {
  for (let position = 0; position < input.size; ) {
    const bytes = input.read(position, CHUNK);
    const end = bytes.length < CHUNK ? CHUNK : endOfWords(bytes) || CHUNK;
    yield bytes.subarray(0, end);
    position += end;
  }
}

/** How many of some bytes can be decoded without knowing those that follow. */
export function endOfWords(bytes: Buffer): number {
  const afterSign = bytes.findLastIndex((byte) => byte < "@".charCodeAt(0)) + 1;
  if (afterSign > 0) return afterSign;
  const isContinuation = (byte: number): boolean => byte >> 6 === 0b10;
  return Math.max(
    0,
    bytes.findLastIndex((byte) => !isContinuation(byte)),
  );
}

const isAsciiLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
const continuesWord = (byte: number, before: number): boolean =>
  byte >= 0x80 || isAsciiLetter(byte) || (before >= 0x80 && byte >= 0x40 && byte < 0x7f);

/** The words, as `WORD_BYTES` has them, that have a byte outside ASCII. */
function* wordsOf(piece: Buffer): Generator<Buffer> {
  for (let end = 0; end < piece.length; end++) {
    if (piece[end] < 0x80) continue;
    let start = end;
    while (start > 0 && isAsciiLetter(piece[start - 1])) start--;
    do end++;
    while (end < piece.length && continuesWord(piece[end], piece[end - 1]));
    yield piece.subarray(start, end);
  }
}

/** Looks through a whole file: its one Arabic title may come after a thousand French ones. */
export function nonAsciiWords(pieces: Iterable<Buffer>): NonAsciiWords {
  const valid: Words = { count: 0, examples: new Set() };
  const invalid: Words = { count: 0, examples: new Set() };
  const examplesOfByte = new Uint32Array(256);
  const isScarce = (byte: number): boolean => byte >= 0x80 && examplesOfByte[byte] < EXAMPLES_OF_A_BYTE;
  let hasEscapes = false;
  for (const piece of pieces) {
    const escapeAt = piece.indexOf(ESCAPE);
    hasEscapes ||= escapeAt >= 0 && "($,)bgp".includes(String.fromCharCode(piece[escapeAt + 1]));
    if (isAscii(piece) || (valid.count >= EXAMPLES && isUtf8(piece))) continue;
    for (const word of wordsOf(piece)) {
      if (isUtf8(word)) {
        valid.count++;
        if (valid.examples.size < EXAMPLES && word.length <= LONGEST_WORD) valid.examples.add(word.toString("latin1"));
        continue;
      }
      invalid.count++;
      const example = word.subarray(0, LONGEST_WORD);
      if (invalid.examples.size >= EXAMPLES && !example.some(isScarce)) continue;
      const text = example.toString("latin1");
      if (!invalid.examples.has(text)) for (const byte of example) examplesOfByte[byte]++;
      invalid.examples.add(text);
    }
  }
  return { valid, invalid, hasEscapes };
}

export function bytesOfWords({ examples }: Words): Buffer[] {
  return Array.from(examples, (word) => Buffer.from(word, "latin1"));
}
