import type { FontFile } from "../typeset/font-file.ts";
import type { Block } from "../typeset/text.ts";

/** A page as drawing operators. It names no object of the file, so it is the same wherever it comes to stand. */
export interface PaintedPage {
  width: number;
  height: number;
  content: Uint8Array;
  /** Its `PageEvent`s as JSON, which passes to another thread several times faster than they would themselves. */
  events: string;
}

/** What the tags, links and bookmarks need to know of a page, in the order of its content. */
export type PageEvent =
  | TargetEvent
  | LinkEvent
  | [is: "block", role: Block["role"], level: number]
  | [is: "paragraph", language: string, isLogo: boolean]
  | [is: "logo", box: number[]]
  /** The page's next marked content is the paragraph's own. */
  | [is: "text"];

/** A block that links or a bookmark lead to starts here. */
export type TargetEvent = [
  is: "target",
  x: number,
  top: number,
  anchor: string | null,
  bookmark: string | null,
  level: number,
];

/** A link to an anchor or an address. In a tagged file its text is the page's next marked content. */
export type LinkEvent = [is: "link" | "url", box: string, to: string, description: string];

/** A font as the file embeds it. `name` is the pages' name for it. */
export interface EmbeddedFace extends FontFile {
  name: string;
  postscriptName: string;
  /** In thousandths of an em. */
  missingGlyphWidth: number;
}

/** The next character code of a font: the glyph that it draws, its width in thousandths, and what it is copied as. */
export interface NewCode {
  face: EmbeddedFace;
  glyph: number;
  width: number;
  text: string;
}
