// The lines that a galley draws: under words, and from the text to a note.
import type { Page } from "../typeset/page.ts";
import { charactersOf } from "./block-text.ts";
import type { Piece } from "./galley-data.ts";

type Rule = Page["rules"][number];

/** A stretch of a block's text to underline: dotted for a finding, solid for a change. */
export interface Underline {
  start: number;
  end: number;
  dotted: boolean;
}

/** A place on a baseline, in points from the top left of a sheet. */
export interface Spot {
  x: number;
  y: number;
}

/** An underline lies this far below the baseline, and a line to a note runs this far above it. */
const UNDERLINE = { drop: 2.6, dotted: 0.8, solid: 1.3 };
const LEADER = { rise: 2.5, clearance: 3, bend: 4, thickness: 0.3 };

/** The rule under as much of a stretch as is on one line, if any is. */
export function underlineRules({ start, end, dotted }: Underline, pieces: readonly Piece[], baseline: number): Rule[] {
  const edges = charactersOf(pieces).flatMap(({ at, from, to }) => (at >= start && at < end ? [from, to] : []));
  if (edges.length === 0) return [];
  const y = baseline + UNDERLINE.drop;
  const thickness = dotted ? UNDERLINE.dotted : UNDERLINE.solid;
  return [{ x1: Math.min(...edges), y1: y, x2: Math.max(...edges), y2: y, thickness, dotted }];
}

/** A thin line from the end of a line of text to its note. It runs level as far as the column's edge. */
export function leaderRules(text: Spot, note: Spot, columnEdge: number): Rule[] {
  const { rise, clearance, thickness } = LEADER;
  const [start, bend, y] = [text.x + clearance, columnEdge + LEADER.bend, text.y - rise];
  const slope = { x1: bend, y1: y, x2: note.x - clearance, y2: note.y - rise, thickness };
  return start < bend ? [{ x1: start, y1: y, x2: bend, y2: y, thickness }, slope] : [slope];
}
