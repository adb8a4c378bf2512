import { areTied } from "./ties.ts";
import type { Token } from "./tokens.ts";
import { BREAK, BREAK_STRIDE, breaksOf, forcedBreaksOf } from "./word-breaks.ts";

/** What a line's ending in each way counts against a paragraph. The units are those of TeX's demerits. */
const DEMERITS = {
  justified: { punctuation: 30 ** 2, hyphen: 50 ** 2, hyphenInName: 400 ** 2 },
  ragged: { punctuation: 40 ** 2, hyphen: 110 ** 2, hyphenInName: 600 ** 2 },
};
/** For breaks that are taken only when some text fits no line otherwise: a hyphen in a title, a tie, any two letters. */
export const LAST_RESORT = { hyphen: 1e11, tie: 1e12, forced: 1e15 };
/** In ems. */
const HYPHEN_WIDTH = 0.34;

/** How the lines of a paragraph may end. */
export interface BreakRules {
  justify: boolean;
  hyphenate: boolean;
}

/**
 * The places where the lines of a paragraph may end. Number 0 is its start. A volume has millions of them, so they are
 * columns of numbers that every paragraph reuses, rather than an object each.
 */
export class Candidates {
  count = 0;
  /** The token that each lies in or after, the offset in its text, and the kind of break. */
  readonly token: Int32Array;
  readonly offset: Int32Array;
  readonly kind: Uint8Array;
  readonly demerits: Float64Array;
  /** The natural width of all text up to the end of a line that ends here, and up to the start of the next. */
  readonly end: Float64Array;
  readonly start: Float64Array;
  /** The same for the spaces alone. */
  readonly spacesToEnd: Float64Array;
  readonly spacesToStart: Float64Array;
  /** Of the best lines that lead up to each: their demerits, where the last starts, and how many end in a hyphen. */
  readonly total: Float64Array;
  readonly previous: Int32Array;
  readonly hyphensInARow: Int32Array;
  /** The width of all tokens passed so far, and of their spaces. */
  #width = 0;
  #spaces = 0;

  constructor(capacity: number) {
    this.token = new Int32Array(capacity);
    this.offset = new Int32Array(capacity);
    this.kind = new Uint8Array(capacity);
    this.demerits = new Float64Array(capacity);
    this.end = new Float64Array(capacity);
    this.start = new Float64Array(capacity);
    this.spacesToEnd = new Float64Array(capacity);
    this.spacesToStart = new Float64Array(capacity);
    this.total = new Float64Array(capacity);
    this.previous = new Int32Array(capacity);
    this.hyphensInARow = new Int32Array(capacity);
  }

  /** Finds the breaks of a paragraph; with `force`, those of last resort too. */
  collect(tokens: Token[], rules: BreakRules, force: boolean): void {
    this.count = 0;
    this.#width = 0;
    this.#spaces = 0;
    this.#add(0, 0, BREAK.space, 0, 0, 0);
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const { gap } = token;
      this.#addWithin(token, at, rules, force);
      this.#width += token.width;
      const length = token.end - token.start;
      const isLast = at === tokens.length - 1;
      if (isLast || (gap > 0 && !token.tied && !areTied(token.word, tokens[at + 1].word))) {
        this.#add(at, length, BREAK.space, 0, this.#width, gap);
      } else if (force && gap > 0) {
        this.#add(at, length, BREAK.space, LAST_RESORT.tie, this.#width, gap);
      } else if (force) {
        this.#add(at, length, BREAK.forced, LAST_RESORT.forced, this.#width, gap);
      }
      this.#width += gap;
      this.#spaces += gap;
    }
  }

  #addWithin({ word, run, style }: Token, at: number, { justify, hyphenate }: BreakRules, force: boolean): void {
    const takesHyphen = hyphenate && !run.unhyphenated;
    const language = takesHyphen || force ? run.language : undefined;
    const breaks = (force ? forcedBreaksOf : breaksOf)(word, language, run.literal === true);
    const demerits = justify ? DEMERITS.justified : DEMERITS.ragged;
    for (let next = 0; next < breaks.length; next += BREAK_STRIDE) {
      const offset = breaks[next];
      const width = this.#width + breaks[next + 1] * style.size;
      const kind = breaks[next + 2];
      if (kind === BREAK.space) {
        this.#add(at, offset, kind, 0, width, 0);
      } else if (kind === BREAK.punctuation) {
        this.#add(at, offset, kind, demerits.punctuation, width, 0);
      } else if (kind === BREAK.forced) {
        this.#add(at, offset, kind, LAST_RESORT.forced, width, 0);
      } else if (takesHyphen) {
        const cost = word.capitalised ? demerits.hyphenInName : demerits.hyphen;
        this.#add(at, offset, kind, cost, width, 0, HYPHEN_WIDTH * style.size);
      } else if (force) {
        this.#add(at, offset, kind, LAST_RESORT.hyphen, width, 0, HYPHEN_WIDTH * style.size);
      }
    }
  }

  /** `gap` is the space that the break swallows, and `hyphen` the width of what it adds. */
  #add(token: number, offset: number, kind: number, demerits: number, width: number, gap: number, hyphen = 0): void {
    const at = this.count++;
    this.token[at] = token;
    this.offset[at] = offset;
    this.kind[at] = kind;
    this.demerits[at] = demerits;
    this.end[at] = width + hyphen;
    this.start[at] = width + gap;
    this.spacesToEnd[at] = this.#spaces;
    this.spacesToStart[at] = this.#spaces + gap;
  }
}
