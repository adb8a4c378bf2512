import { LineBreaker } from "linebreak";
import { graphemes } from "./graphemes.ts";
import { hyphenationPoints } from "./hyphenation.ts";
import type { Word } from "./word.ts";

/** The ways in which a line can end. */
export const BREAK = {
  /** At a space, or between words in a script that has no spaces. */
  space: 0,
  /** After a dash, a slash or the like; nothing is added. */
  punctuation: 1,
  /** At a syllable, with a hyphen added. */
  hyphen: 2,
  /** Anywhere, because the word is wider than the column. */
  forced: 3,
} as const;

/** A word's breaks are a flat list of triples: the offset in its text, the width before it in ems, and the kind. */
export const BREAK_STRIDE = 3;

type Breaks = { offset: number; kind: number }[];

const NONE: readonly number[] = [];
const PLAIN_WORD = /^[("“‘[]?([A-Za-zÀ-ÖØ-öø-ſ]+)[)"”’\].,;:?!]{0,3}$/;
const ADDRESS = /^\W{0,2}(?:https?:|ftp:|www\.|doi:|10\.\d{4})|\w@\w/i;
/** The scripts that put no spaces between words. */
export const UNSPACED = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]/u;
/** A code no longer than this, such as an ISBN or "no.18", is kept whole if it can be. */
const SHORT_CODE = 20;
/** A word shorter than this has no break, and one in capitals no longer than the second is taken for an acronym. */
const SHORTEST_BROKEN = 4;
const LONGEST_ACRONYM = 7;
/** A word with a digit is a code, and gets no hyphen. One longer than this is several words with no spaces between. */
const LONGEST_CODE = 60;
const ENDS_IN_IDEOGRAPH = /[\u2e80-\u9fff\uac00-\ud7af\uff00-\uffef]$/;
const SEGMENTER_WINDOW = 1000;
let segmenter: Intl.Segmenter | undefined;

/** Where a word may break. Its syllables are found only when they are first asked for, by giving its language. */
export function breaksOf(word: Word, language: string | undefined, literal: boolean): readonly number[] {
  if (word.breaks && (word.hasSyllables || !language)) return word.breaks;
  word.breaks = word.text.length < SHORTEST_BROKEN ? NONE : measure(word, find(word.text, language, literal));
  word.hasSyllables = Boolean(language);
  return word.breaks;
}

/** The same, and between any two letters as a last resort. */
export function forcedBreaksOf(word: Word, language: string | undefined, literal: boolean): readonly number[] {
  const found = literal ? afterPunctuation(word.text) : find(word.text, language, literal);
  const kinds = new Map(found.map(({ offset, kind }) => [offset, kind]));
  const breaks: Breaks = [];
  let offset = 0;
  for (const grapheme of graphemes(word.text)) {
    if (offset > 0) breaks.push({ offset, kind: kinds.get(offset) ?? BREAK.forced });
    offset += grapheme.length;
  }
  return measure(word, breaks);
}

function find(text: string, language: string | undefined, literal: boolean): Breaks {
  const plain = literal ? null : PLAIN_WORD.exec(text);
  if (plain) return syllables(plain[1], text.indexOf(plain[1]), language);
  if (literal || ADDRESS.test(text)) return text.length > SHORT_CODE ? afterPunctuation(text) : [];
  if (UNSPACED.test(text)) return betweenWords(text);

  const breaks: Breaks = [];
  const breaker = new LineBreaker(text);
  for (let start = 0; start < text.length; ) {
    const end = breaker.nextBreak()?.position ?? text.length;
    const piece = text.slice(start, end);
    if (!/\d/.test(text.length > LONGEST_CODE ? piece : text)) {
      for (const { 0: letters, index } of piece.matchAll(/[\p{L}\p{M}]+/gu)) {
        breaks.push(...syllables(letters, start + index, language));
      }
    }
    const ideographic = ENDS_IN_IDEOGRAPH.test(piece);
    if (end < text.length && (ideographic || mayBreakAt(text, end))) {
      // The shaper draws a soft hyphen that ends a fragment, so one in the text needs no other.
      breaks.push({ offset: end, kind: ideographic ? BREAK.space : BREAK.punctuation });
    }
    start = end;
  }
  return breaks;
}

/** A break leaves more than a letter or two on each side, starts no line with a dash, and parts no range of numbers. */
function mayBreakAt(text: string, offset: number): boolean {
  if (offset <= "al-".length || offset >= text.length - 1) return false;
  return !/[–—]/.test(text[offset]) && !/^\d[–-]\d/.test(text.slice(offset - 2, offset + 1));
}

function syllables(letters: string, start: number, language: string | undefined): Breaks {
  const acronym = letters.length <= LONGEST_ACRONYM && letters === letters.toUpperCase();
  if (!language || acronym) return [];
  return hyphenationPoints(letters, language).map((point) => ({ offset: start + point, kind: BREAK.hyphen }));
}

/** Breaks an address or a code after its punctuation, but not within a number such as 10.1000, nor after `https:`. */
function afterPunctuation(text: string): Breaks {
  return [...text.matchAll(/[/\-_.:?&=#,;]+(?=[^/-][^/])/g)]
    .map(({ 0: marks, index }) => ({ offset: index + marks.length, kind: BREAK.punctuation }))
    .filter(({ offset }) => offset > 2 && !/^[\d.,]+$/.test(text.slice(offset - 2, offset + 1)));
}

/** Thai and its neighbours put no spaces between words: a dictionary finds them. */
function betweenWords(text: string): Breaks {
  segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
  const breaks: Breaks = [];
  for (let start = 0; start < text.length; ) {
    const from = start;
    for (const { index, isWordLike } of segmenter.segment(text.slice(from, from + SEGMENTER_WINDOW))) {
      if (index === 0 || !isWordLike || /[([“‘]/.test(text[from + index - 1])) continue;
      start = from + index;
      breaks.push({ offset: start, kind: BREAK.space });
    }
    if (start === from || from + SEGMENTER_WINDOW >= text.length) start = from + SEGMENTER_WINDOW;
  }
  return breaks;
}

/** Adds the width before each break. It is near enough to choose by: the two halves are shaped anew once chosen. */
function measure({ glyphs, rtl }: Word, breaks: Breaks): readonly number[] {
  if (breaks.length === 0) return NONE;
  const measured = new Array<number>(breaks.length * BREAK_STRIDE);
  let filled = 0;
  let at = 0;
  let chars = 0;
  let width = 0;
  for (const { offset, kind } of breaks) {
    let partial = 0;
    for (; at < glyphs.length; at++) {
      const { text, advance } = glyphs[rtl ? glyphs.length - 1 - at : at];
      if (chars + text.length > offset) {
        partial = (advance * (offset - chars)) / text.length;
        break;
      }
      chars += text.length;
      width += advance;
    }
    measured[filled++] = offset;
    measured[filled++] = width + partial;
    measured[filled++] = kind;
  }
  return measured;
}
