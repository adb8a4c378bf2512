import type { Token } from "./tokens.ts";
import { BREAK, BREAK_STRIDE, breaksOf, forcedBreaksOf } from "./word-breaks.ts";

/** Where a line ends: inside a token at `offset`, or after it if `offset` is its length. */
export interface LineEnd {
  token: number;
  offset: number;
  kind: number;
}

/** The widths that a paragraph's lines must fit, and how they may be made to. */
export interface Measure {
  first: number;
  rest: number;
  justify: boolean;
  hyphenate: boolean;
}

/** How far spaces may give, as a share of their width, and letters, as a share of theirs. */
export const GIVE = { stretch: 0.6, shrink: 0.22, letters: 0.015 } as const;

const LINE_PENALTY = 10;
const JUSTIFIED_DEMERITS = [0, 30 ** 2, 50 ** 2, 1e15];
const RAGGED_DEMERITS = [0, 40 ** 2, 110 ** 2, 1e15];
const HYPHENS_IN_A_ROW = 6000;
const HYPHEN_BEFORE_LAST_LINE = 5000;
const LAST_WORD_BROKEN = 200_000;
const SHORT_LAST_LINE = 1500;
/** Lines looser than this are looked at only when there is no other way to reach a break. */
const TOLERANCE = 2.5;
const HYPHEN_WIDTH = 0.34;
const NO_BREAK_BEFORE = /^[:;!?»%=/][.,]?$/;

/** The possible breaks of a paragraph, in arrays that every paragraph reuses. Break 0 is its start. */
class Candidates {
  count = 0;
  token = new Int32Array(0);
  offset = new Int32Array(0);
  kind = new Uint8Array(0);
  /** The natural width of all text up to the end of a line that ends here, and up to the start of the next. */
  end = new Float64Array(0);
  start = new Float64Array(0);
  /** The same for the spaces alone. */
  spacesToEnd = new Float64Array(0);
  spacesToStart = new Float64Array(0);
  demerits = new Float64Array(0);
  previous = new Int32Array(0);

  reset(capacity: number): void {
    this.count = 0;
    if (capacity <= this.kind.length) return;
    const size = capacity * 2;
    [this.token, this.offset, this.previous] = [0, 1, 2].map(() => new Int32Array(size));
    [this.end, this.start, this.spacesToEnd, this.spacesToStart, this.demerits] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(size),
    );
    this.kind = new Uint8Array(size);
  }

  add(token: number, offset: number, kind: number, width: number, spaces: number, added: number, gap: number): void {
    const at = this.count++;
    this.token[at] = token;
    this.offset[at] = offset;
    this.kind[at] = kind;
    this.end[at] = width + added;
    this.start[at] = width + gap;
    this.spacesToEnd[at] = spaces;
    this.spacesToStart[at] = spaces + gap;
  }
}

const candidates = new Candidates();

/** Chooses the breaks that are best for the paragraph as a whole, after Knuth and Plass. */
export function chooseBreaks(tokens: Token[], measure: Measure): LineEnd[] {
  let natural = 0;
  let characters = 1;
  for (const { width, gap, start, end } of tokens) {
    natural += width + gap;
    characters += end - start;
  }
  const last = tokens.length - 1;
  if (natural <= measure.first)
    return [{ token: last, offset: tokens[last].end - tokens[last].start, kind: BREAK.space }];

  candidates.reset(characters);
  collect(tokens, measure.hyphenate, false);
  if (!solve(measure, false)) {
    candidates.reset(characters);
    collect(tokens, true, true);
    solve(measure, true);
  }
  const ends: LineEnd[] = [];
  for (let at = candidates.count - 1; at > 0; at = candidates.previous[at]) {
    ends.push({ token: candidates.token[at], offset: candidates.offset[at], kind: candidates.kind[at] });
  }
  return ends.reverse();
}

function collect(tokens: Token[], hyphenate: boolean, force: boolean): void {
  let width = 0;
  let spaces = 0;
  candidates.add(0, 0, BREAK.space, 0, 0, 0, 0);
  for (let at = 0; at < tokens.length; at++) {
    const { word, run, style, gap, start, end } = tokens[at];
    const literal = run.literal === true;
    const breaks = force
      ? forcedBreaksOf(word, run.language, literal)
      : (word.breaks ?? breaksOf(word, run.language, literal));
    for (let next = 0; next < breaks.length; next += BREAK_STRIDE) {
      const kind = breaks[next + 2];
      if (kind === BREAK.hyphen && !hyphenate) continue;
      const added = kind === BREAK.hyphen ? HYPHEN_WIDTH * style.size : 0;
      candidates.add(at, breaks[next], kind, width + breaks[next + 1] * style.size, spaces, added, 0);
    }
    width += tokens[at].width;
    const following = at + 1 < tokens.length ? tokens[at + 1] : undefined;
    const free =
      !following ||
      (gap > 0 &&
        !(end - start === 1 && word.text === "«") &&
        !(following.end - following.start <= 2 && NO_BREAK_BEFORE.test(following.word.text)));
    if (free || force) candidates.add(at, end - start, free ? BREAK.space : BREAK.forced, width, spaces, 0, gap);
    width += gap;
    spaces += gap;
  }
}

/** Finds the best line to end at each break. False if some stretch of text fits no line, unless breaks are forced. */
function solve({ first, rest, justify }: Measure, force: boolean): boolean {
  const { count, kind, end, start, spacesToEnd, spacesToStart, demerits, previous } = candidates;
  const breakDemerits = justify ? JUSTIFIED_DEMERITS : RAGGED_DEMERITS;
  const reach = Math.max(first, rest) * (justify ? 1.12 : 1);
  demerits[0] = 0;
  for (let to = 1, earliest = 0; to < count; to++) {
    while (earliest < to - 1 && end[to] - start[earliest] > reach) earliest++;
    const isLast = to === count - 1;
    let best = Infinity;
    for (let from = earliest; from < to; from++) {
      const width = from === 0 ? first : rest;
      const natural = end[to] - start[from];
      const spaces = spacesToEnd[to] - spacesToStart[from];
      const slack = width - natural;
      let ratio = 0;
      if (slack < 0) {
        ratio = justify ? -slack / (spaces * GIVE.shrink + natural * GIVE.letters) : Infinity;
        // A single letter wider than the column has to go somewhere.
        if (ratio > 1 && !(force && from === to - 1)) continue;
        ratio = Math.min(ratio, 1);
      } else if (!isLast) {
        ratio = slack / (justify ? spaces * GIVE.stretch + width * GIVE.letters : width * 0.22);
        if (ratio > TOLERANCE && !force && best - demerits[from] < 1e6) break;
      }
      const badness = LINE_PENALTY + 100 * (ratio < 6 ? ratio * ratio * ratio : 36 * ratio);
      let total = demerits[from] + badness * badness + breakDemerits[kind[to]];
      if (kind[from] === BREAK.hyphen) {
        total += isLast ? HYPHEN_BEFORE_LAST_LINE : kind[to] === BREAK.hyphen ? HYPHENS_IN_A_ROW : 0;
      }
      if (isLast && natural < width * 0.12) total += SHORT_LAST_LINE;
      if (isLast && spaces === 0 && kind[from] === BREAK.hyphen) total += LAST_WORD_BROKEN;
      if (total < best) {
        best = total;
        previous[to] = from;
      }
    }
    demerits[to] = best;
  }
  return demerits[count - 1] < Infinity;
}
