import type { FontChain } from "./shaper.ts";

/** How characters look. All lengths are in points. */
export interface TextStyle {
  fonts: FontChain;
  size: number;
  /** How far above the baseline it stands. */
  rise: number;
  /** The style for its right-to-left words, which need a larger size to look as large. */
  rightToLeft?: TextStyle;
}

/** How a paragraph is set. Its start is the left in a left-to-right book and the right in the other. */
export interface ParagraphStyle {
  size: number;
  leading: number;
  align: "justify" | "start" | "center" | "end";
  hyphenate: boolean;
  indent: number;
  /** Added to the indent of the first line; negative for a hanging indent. */
  firstIndent: number;
  /** Where a label starts. */
  labelIndent: number;
  endIndent: number;
  spaceBefore: number;
  spaceAfter: number;
  /** Its share of the room left over on the page, put before it or after it. */
  fillBefore: number;
  fillAfter: number;
  keepWithNext: boolean;
  keepTogether: boolean;
  /** The thickness of a rule under it. */
  rule: number;
  /** Whether dots lead to its tail. */
  leader: boolean;
  /** For running heads and folios, the corner of the page. */
  place?: "head inner" | "head outer" | "foot inner" | "foot outer";
}

/** Gives the styles that paragraphs and runs name. */
export interface Stylesheet {
  paragraph(name: string): ParagraphStyle;
  text(paragraphStyle: string, characterStyles: string): TextStyle;
  /** Lets go of the words that have been shaped in its fonts. */
  forgetWords(): void;
}
