import { type BreakRules, Candidates, LAST_RESORT } from "./break-candidates.ts";
import type { Token } from "./tokens.ts";
import { BREAK } from "./word-breaks.ts";

/** Where a line ends: inside a token at `offset`, or after it if `offset` is its length. */
export interface LineEnd {
  token: number;
  offset: number;
  kind: number;
}

/** The widths that a paragraph's first line and the rest must fit, and how they may be made to. */
export interface Measure extends BreakRules {
  first: number;
  rest: number;
}

/** How far spaces may give, as a share of their width, and letters, as a share of theirs. */
export const GIVE = { stretch: 0.6, shrink: 0.22, letters: 0.015 } as const;
/** A ragged line that falls short by this share of its width is as bad as a justified one at the end of its give. */
const RAG = 0.22;
/** No justified line holds more text than this many times its width, however it is squeezed. */
const MOST_SQUEEZED = 1.12;

const LINE_PENALTY = 10;
const SECOND_HYPHEN_IN_A_ROW = 6000;
const MOST_HYPHENS_IN_A_ROW = 3;
const HYPHEN_BEFORE_LAST_LINE = 5000;
const LAST_WORD_BROKEN = 200_000;
/** For a last line that fills less than this share of the width. */
const SHORT_LAST_LINE = { share: 0.12, demerits: 1500 };
/** Lines looser than this ratio are not looked at once a way to their end is known that costs less than this. */
const TOLERANCE = { ratio: 2.5, demerits: 1e6 };
/** Past this ratio badness grows evenly, so that one hopeless line does not outweigh all else. */
const HOPELESS_RATIO = 6;

let candidates = new Candidates(1024);

/** Chooses the breaks that are best for the paragraph as a whole, after Knuth and Plass. */
export function chooseBreaks(tokens: Token[], measure: Measure): LineEnd[] {
  let natural = 0;
  let characters = 0;
  for (const { width, gap, start, end } of tokens) {
    natural += width + gap;
    characters += end - start;
  }
  const last = tokens.length - 1;
  if (natural <= measure.first)
    return [{ token: last, offset: tokens[last].end - tokens[last].start, kind: BREAK.space }];

  if (characters >= candidates.kind.length) candidates = new Candidates(characters * 2);
  candidates.collect(tokens, measure, false);
  if (!solve(measure, false)) {
    candidates.collect(tokens, measure, true);
    solve(measure, true);
  }
  const ends: LineEnd[] = [];
  for (let at = candidates.count - 1; at > 0; at = candidates.previous[at]) {
    ends.push({ token: candidates.token[at], offset: candidates.offset[at], kind: candidates.kind[at] });
  }
  return ends.reverse();
}

/** `ratio` is how much of its give a line uses. */
function lineDemerits(ratio: number): number {
  const bounded = Math.min(ratio, HOPELESS_RATIO);
  const badness = LINE_PENALTY + 100 * bounded * bounded * ratio;
  return badness * badness;
}

function lastLineDemerits(filledShare: number, isOneWord: boolean, afterHyphen: boolean): number {
  let demerits = filledShare < SHORT_LAST_LINE.share ? SHORT_LAST_LINE.demerits : 0;
  if (afterHyphen) demerits += HYPHEN_BEFORE_LAST_LINE;
  if (afterHyphen && isOneWord) demerits += LAST_WORD_BROKEN;
  return demerits;
}

/** Finds the best line to end at each break. False if some stretch of text fits no line, unless breaks are forced. */
function solve({ first, rest, justify }: Measure, force: boolean): boolean {
  const { count, kind, end, start, spacesToEnd, spacesToStart, demerits, total, previous, hyphensInARow } = candidates;
  const reach = Math.max(first, rest) * (justify ? MOST_SQUEEZED : 1);
  let earliest = 0;
  for (let to = 1; to < count; to++) {
    while (earliest < to - 1 && end[to] - start[earliest] > reach) earliest++;
    const isLast = to === count - 1;
    // A word's own hyphen looks like an added one at the end of a line, and counts as one.
    const endsInHyphen = kind[to] === BREAK.hyphen || kind[to] === BREAK.punctuation;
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
        ratio = slack / (justify ? spaces * GIVE.stretch + width * GIVE.letters : width * RAG);
        if (ratio > TOLERANCE.ratio && !force && best - total[from] < TOLERANCE.demerits) break;
      }
      const afterHyphen = kind[from] === BREAK.hyphen;
      let sum = total[from] + lineDemerits(ratio) + demerits[to];
      if (isLast) sum += lastLineDemerits(natural / width, spaces === 0, afterHyphen);
      if (afterHyphen && kind[to] === BREAK.hyphen) sum += SECOND_HYPHEN_IN_A_ROW;
      if (endsInHyphen && hyphensInARow[from] >= MOST_HYPHENS_IN_A_ROW) sum += force ? LAST_RESORT.hyphen : Infinity;
      if (sum < best) {
        best = sum;
        previous[to] = from;
      }
    }
    total[to] = best;
    hyphensInARow[to] = endsInHyphen && best < Infinity ? hyphensInARow[previous[to]] + 1 : 0;
  }
  return total[count - 1] < Infinity;
}
