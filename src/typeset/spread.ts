import type { Page } from "./page.ts";

/** A page on a larger sheet. `matrix` takes it there, as PDF's operator `cm` does: from the bottom left, in points. */
export interface Panel<Content = Page> {
  page: Content;
  matrix?: [a: number, b: number, c: number, d: number, x: number, y: number];
}

/** Pages side by side on a sheet that is folded, as a cover is. */
export interface Spread {
  width: number;
  height: number;
  panels: Panel[];
  /** From the left edge. */
  folds: number[];
}
