import type { Annotation, Box } from "./annotations.ts";
import { charactersOf } from "./block-text.ts";
import type { GalleyData, Piece } from "./galley-data.ts";

/** A stretch of a block's text under a mark; empty for a point between two characters. */
export interface Located {
  block: number;
  start: number;
  end: number;
  sheet: number;
  line: number;
}

/** How far beside the text a caret or a note may be and still point into it. */
const REACH = 8;

interface NumberedLine extends Record<"number" | "block" | "top" | "middle" | "bottom", number> {
  pieces: Piece[];
}

function linesOf({ sheets }: GalleyData, sheet: number): NumberedLine[] {
  return (sheets[sheet - 1] ?? []).map(([block, top, bottom, pieces], at) => ({
    number: at + 1,
    block,
    top,
    middle: (top + bottom) / 2,
    bottom,
    pieces,
  }));
}

/** The lines that a box covers: those whose middle is in it or, for a thin one, the line that its own middle is on. */
function linesUnder(data: GalleyData, sheet: number, [, bottom, , top]: Box): NumberedLine[] {
  const lines = linesOf(data, sheet);
  const covered = lines.filter(({ middle }) => middle >= bottom && middle <= top);
  const ownMiddle = (top + bottom) / 2;
  return covered.length > 0
    ? covered
    : lines.filter((line) => ownMiddle <= line.top && ownMiddle >= line.bottom).slice(0, 1);
}

/** The text under a highlight, an underline or a strike-out: one stretch for each block that it touches. */
export function textUnder(data: GalleyData, { sheet, boxes }: Annotation): Located[] {
  const stretches = new Map<number, Located>();
  for (const box of boxes) {
    const [left, , right] = box;
    for (const { block, pieces, number } of linesUnder(data, sheet, box)) {
      for (const { at, from, to } of charactersOf(pieces)) {
        if ((from + to) / 2 < left || (from + to) / 2 > right) continue;
        const known = stretches.get(block) ?? { block, start: at, end: at + 1, sheet, line: number };
        stretches.set(block, {
          block,
          sheet,
          start: Math.min(known.start, at),
          end: Math.max(known.end, at + 1),
          line: Math.min(known.line, number),
        });
      }
    }
  }
  return [...stretches.values()].sort((a, b) => a.block - b.block);
}

/** The place between two characters that a point is at, if it is on the text. */
export function pointAt(data: GalleyData, sheet: number, x: number, y: number): Located | undefined {
  const [found] = linesUnder(data, sheet, [x, y, x, y]);
  if (!found) return undefined;
  const edges = charactersOf(found.pieces).flatMap(({ at, from, to }) => [
    { at, off: Math.abs(from - x) },
    { at: at + 1, off: Math.abs(to - x) },
  ]);
  const [nearest] = edges.sort((a, b) => a.off - b.off);
  return nearest && nearest.off <= REACH
    ? { block: found.block, start: nearest.at, end: nearest.at, sheet, line: found.number }
    : undefined;
}

/** Letters and digits, with the apostrophes and hyphens between them. */
const WORD = /[\p{L}\p{M}\p{N}]+(?:['’-][\p{L}\p{M}\p{N}]+)*/gu;

/** The word that a point is in or beside. The point itself if there is none. */
export function wordAround({ blocks }: GalleyData, point: Located): Located {
  for (const { 0: word, index: start } of blocks[point.block].text.matchAll(WORD)) {
    if (start <= point.start && point.start <= start + word.length)
      return { ...point, start, end: start + word.length };
  }
  return point;
}

/** The line nearest to a height that has a record behind it: on the same sheet if there is one, else on the nearest that has. */
export function nearestLine(data: GalleyData, sheet: number, y: number): Located | undefined {
  const sheets = data.sheets.map((_, at) => at + 1).sort((a, b) => Math.abs(a - sheet) - Math.abs(b - sheet));
  for (const other of sheets) {
    const withRecords = linesOf(data, other).filter(({ block }) => data.blocks[block].ids.length > 0);
    const ofEntries = withRecords.filter(({ block }) => data.blocks[block].entry);
    const lines = ofEntries.length > 0 ? ofEntries : withRecords;
    if (lines.length === 0) continue;
    const place = { start: 0, end: 0, sheet };
    if (other !== sheet) return { ...place, block: lines[other > sheet ? 0 : lines.length - 1].block, line: 0 };
    const [nearest] = lines.sort((a, b) => Math.abs(a.middle - y) - Math.abs(b.middle - y));
    return { ...place, block: nearest.block, line: nearest.number };
  }
  return undefined;
}
