import { charactersOf } from "./block-text.ts";
import type { GalleyData, GalleyLine } from "./galley-data.ts";
import type { Annotation, Box } from "./read-galley.ts";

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

function linesOf({ sheets }: GalleyData, sheet: number): { line: GalleyLine; number: number }[] {
  return (sheets[sheet - 1] ?? []).map((line, at) => ({ line, number: at + 1 }));
}

/** The lines that a box covers: those whose middle is in it or, for a thin one, the line that its own middle is on. */
function linesUnder(data: GalleyData, sheet: number, [, bottom, , top]: Box): ReturnType<typeof linesOf> {
  const lines = linesOf(data, sheet);
  const covered = lines.filter(({ line }) => (line[1] + line[2]) / 2 >= bottom && (line[1] + line[2]) / 2 <= top);
  const middle = (top + bottom) / 2;
  return covered.length > 0 ? covered : lines.filter(({ line }) => middle <= line[1] && middle >= line[2]).slice(0, 1);
}

/** The text under a highlight, an underline or a strike-out: one stretch for each block that it touches. */
export function textUnder(data: GalleyData, { sheet, boxes }: Annotation): Located[] {
  const stretches = new Map<number, Located>();
  for (const box of boxes) {
    for (const { line, number } of linesUnder(data, sheet, box)) {
      const [block] = line;
      for (const { at, from, to } of charactersOf(line[3])) {
        if ((from + to) / 2 < box[0] || (from + to) / 2 > box[2]) continue;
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
  const edges = charactersOf(found.line[3]).flatMap(({ at, from, to }) => [
    { at, off: Math.abs(from - x) },
    { at: at + 1, off: Math.abs(to - x) },
  ]);
  const [nearest] = edges.sort((a, b) => a.off - b.off);
  return nearest && nearest.off <= REACH
    ? { block: found.line[0], start: nearest.at, end: nearest.at, sheet, line: found.number }
    : undefined;
}

/** The line nearest to a height that has a record behind it: on the same sheet if there is one, else on the nearest that has. */
export function nearestLine(data: GalleyData, sheet: number, y: number): Located | undefined {
  const sheets = data.sheets.map((_, at) => at + 1).sort((a, b) => Math.abs(a - sheet) - Math.abs(b - sheet));
  for (const other of sheets) {
    const lines = linesOf(data, other).filter(({ line }) => data.blocks[line[0]].ids.length > 0);
    const entries = lines.filter(({ line }) => data.blocks[line[0]].entry);
    const height = other === sheet ? y : other > sheet ? 1e6 : 0;
    const distance = ({ line }: (typeof lines)[number]): number => Math.abs((line[1] + line[2]) / 2 - height);
    const [nearest] = (entries.length > 0 ? entries : lines).sort((a, b) => distance(a) - distance(b));
    if (nearest) return { block: nearest.line[0], start: 0, end: 0, sheet, line: other === sheet ? nearest.number : 0 };
  }
  return undefined;
}
