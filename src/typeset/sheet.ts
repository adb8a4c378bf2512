import type { Line, Page, PlacedLine } from "./page.ts";

/** Points in a millimetre. */
export const MM = 72 / 25.4;

/** The paper and its type area, in points. */
export interface Sheet {
  width: number;
  height: number;
  top: number;
  bottom: number;
  inner: number;
  outer: number;
  columnGap: number;
}

/** How far a leader's dots stand above the baseline, in points, and their thickness in ems. */
const LEADER = { rise: 0.3, thickness: 1 / 14 };
/** How far a rule lies under its line: in ems, but at least in points. */
const RULE_GAP = { ems: 0.18, least: 1.5 };

/** Puts a line on a page, with its leader. */
export function placeLine(
  page: Page,
  line: Line,
  x: number,
  y: number,
  of?: Pick<PlacedLine, "block" | "starts">,
): void {
  page.lines.push({ line, x, y, block: of?.block, starts: of?.starts });
  if (!line.leader) return;
  const level = y + line.baseline - LEADER.rise;
  const thickness = line.style.size * LEADER.thickness;
  page.rules.push({ x1: x + line.leader.to, y1: level, x2: x + line.leader.from, y2: level, thickness, dotted: true });
}

/** Draws the rule that the style of a line has under it, if it has one. */
export function underline(page: Page, { style }: Line, x: number, bottom: number, width: number): void {
  const y = bottom + Math.max(RULE_GAP.least, style.size * RULE_GAP.ems);
  if (style.rule > 0) page.rules.push({ x1: x, y1: y, x2: x + width, y2: y, thickness: style.rule });
}
