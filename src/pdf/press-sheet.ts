import type { Rule } from "../typeset/page.ts";
import { MM } from "../typeset/sheet.ts";
import { decimal } from "./syntax.ts";

const BLEED = 3 * MM;
const MARK_LENGTH = 6 * MM;
const MARK_THICKNESS = 0.25;

interface Size {
  width: number;
  height: number;
}

/** How far a trimmed page lies from the edges of the medium that it is printed on. */
export function slugOf({ press, cropMarks }: { press: boolean; cropMarks: boolean }): number {
  if (!press) return 0;
  return cropMarks ? BLEED + MARK_LENGTH + MM : BLEED;
}

/** The entries of a page that give its size, and for a page with a slug where it is trimmed and how far it bleeds. */
export function pageBoxes({ width, height }: Size, slug: number): string {
  const box = (inset: number): string =>
    `[${[inset, inset, width + 2 * slug - inset, height + 2 * slug - inset].map(decimal).join(" ")}]`;
  return slug > 0 ? `/MediaBox${box(0)}/BleedBox${box(slug - BLEED)}/TrimBox${box(slug)}` : `/MediaBox${box(0)}`;
}

/** Hairlines outside the bleed that prolong the edges of the trimmed page, and the folds of a cover. */
export function cropMarksOf({ width, height }: Size, folds: number[] = []): Rule[] {
  const outside = (length: number): number[][] => [
    [-BLEED, -BLEED - MARK_LENGTH],
    [length + BLEED, length + BLEED + MARK_LENGTH],
  ];
  const thickness = MARK_THICKNESS;
  return [
    ...[0, height].flatMap((y) => outside(width).map(([x1, x2]) => ({ x1, y1: y, x2, y2: y, thickness }))),
    ...[0, ...folds, width].flatMap((x) => outside(height).map(([y1, y2]) => ({ x1: x, y1, x2: x, y2, thickness }))),
  ];
}
