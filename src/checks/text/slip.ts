import type { CheckCode } from "../definitions.ts";

/** A fault in one text, with the words around it as they stand there. */
export interface Slip {
  code: CheckCode;
  message: string;
  hint: string;
  excerpt: string;
}

const REACH = 40;

/** The word that holds a position, with the punctuation attached to it. */
export function wordAt(text: string, at: number): string {
  let [start, end] = [at, at + 1];
  while (start > 0 && at - start < REACH && !/\s/.test(text[start - 1])) start--;
  while (end < text.length && end - at < REACH && !/\s/.test(text[end])) end++;
  return text.slice(start, end);
}

/** The word at a position and its neighbour on each side, which tell it from others like it in a long text. */
export function wordsAround(text: string, at: number): string {
  let [start, end] = [at, at + 1];
  for (let spaces = 0; start > 0 && at - start < REACH; start--) if (text[start - 1] === " " && ++spaces === 2) break;
  for (let spaces = 0; end < text.length && end - at < REACH; end++) if (text[end] === " " && ++spaces === 2) break;
  return text.slice(start, end).trim();
}
