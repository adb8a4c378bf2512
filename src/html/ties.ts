// Where no line may end, by the typesetter's rules. The spaces there stay plain ones, for copying and searching.
import type { Run } from "../typeset/text.ts";
import { areTied, type Ties } from "../typeset/ties.ts";
import { escaped } from "./syntax.ts";

/** A longer stretch might not fit a phone's line, where a browser would let it run off the screen. */
const LONGEST_TIED = 28;
/** A range, an ISSN or the like. */
const JOINED_NUMBERS = /\d[-–]\d/;
const MAY_BREAK = /[ –-]/;

/** A stretch of a paragraph's text, which is that of all its runs. */
export interface TiedStretch {
  start: number;
  end: number;
}

/** The stretches of a paragraph that are to stay on one line, in order. */
export function tiedStretches(runs: readonly Run[], tiesOf: (word: string) => Ties): TiedStretch[] {
  const stretches: TiedStretch[] = [];
  let before: { start: number; ties: Ties } | undefined;
  let spaceIn: Run | undefined;
  let offset = 0;
  for (const run of runs) {
    for (const { 0: piece, index } of run.text.matchAll(/ +|[^ ]+/g)) {
      if (piece.startsWith(" ")) {
        spaceIn = run;
        continue;
      }
      const word = { start: offset + index, ties: tiesOf(piece) };
      const end = word.start + piece.length;
      if (before && spaceIn && (spaceIn.tied || areTied(before.ties, word.ties))) {
        addTie(stretches, { start: before.start, end });
      } else if (JOINED_NUMBERS.test(piece)) {
        addTie(stretches, { start: word.start, end });
      }
      before = word;
      spaceIn = undefined;
    }
    offset += run.text.length;
  }
  return stretches;
}

/** Two ties that share a word make one stretch, if that is short enough. */
function addTie(stretches: TiedStretch[], tie: TiedStretch): void {
  const last = stretches.at(-1);
  const joins = last !== undefined && last.end > tie.start;
  if (tie.end - (joins ? last : tie).start > LONGEST_TIED) return;
  if (joins) last.end = tie.end;
  else stretches.push(tie);
}

/** The text of a run that starts at `offset` in its paragraph, as HTML with what is tied in it marked. */
export function tiedHtml(text: string, offset: number, stretches: readonly TiedStretch[]): string {
  let html = "";
  let done = 0;
  for (const stretch of stretches) {
    const [start, end] = [Math.max(0, stretch.start - offset), Math.max(0, stretch.end - offset)];
    const tied = text.slice(start, end);
    if (!MAY_BREAK.test(tied)) continue;
    html += `${escaped(text.slice(done, start))}<span class="tied">${escaped(tied)}</span>`;
    done = end;
  }
  return html + escaped(text.slice(done));
}
