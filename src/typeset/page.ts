import type { ParagraphStyle, TextStyle } from "./style.ts";
import type { Block, Paragraph, Run } from "./text.ts";
import type { Word } from "./word.ts";

/** A word, or the part of one that is on a line. */
export interface Fragment {
  word: Word;
  run: Run;
  style: TextStyle;
  /** The characters of the run's text that it shows, without any hyphen added at a break. */
  start: number;
  end: number;
  /** Its left edge, from the left edge of the column. */
  x: number;
  /** Its width as set: in a justified line the letters may be a little wider or narrower than the word's own. */
  width: number;
  /** That width in thousandths of the word's own. */
  expansion: number;
  /** Whether a space follows on its right. */
  space: boolean;
}

/** A line of type, with its fragments from left to right. */
export interface Line {
  paragraph: Paragraph;
  style: ParagraphStyle;
  fragments: Fragment[];
  height: number;
  /** The baseline, from the top of the line. */
  baseline: number;
  /** Whether it ends where the text has a space or the paragraph ends, rather than inside a word. */
  endsWord: boolean;
  leader?: { from: number; to: number };
  logo?: { x: number; width: number };
  /** Where lines are kept between builds, a number that only lines with the same content share. */
  serial?: number;
  /** Of a line that was kept without its words, which line of its block it is at that width. */
  standsFor?: { width: number; paragraph: number; line: number };
}

/** A line on a page. `x` is the left edge of its column and `y` its top, in points from the page's top left. */
export interface PlacedLine {
  line: Line;
  x: number;
  y: number;
  /** None for running heads and repeated headings, which are no part of the text. */
  block?: Block;
  /** Whether it is the first line of that block, or of a later paragraph of it. */
  starts?: "block" | "paragraph";
}

/** A straight stroke. */
export interface Rule {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  thickness: number;
  dotted?: boolean;
}

/** A page as data: all that a renderer needs. */
export interface Page {
  width: number;
  height: number;
  /** In reading order. */
  lines: PlacedLine[];
  rules: Rule[];
  /** Where lines are kept between builds, some may lack their words. This sets them again. */
  withWords?: () => Page;
}

/** Something on a line that a proofreader should know of. */
export interface Blemish {
  kind: "missing-glyph" | "script-left-out" | "forced-break" | "loose-line" | "system-font";
  /** The character, the word, the line or the font. */
  text: string;
  run: Run;
}
