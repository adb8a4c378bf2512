import type { Face } from "./face.ts";
import type { Ties } from "./ties.ts";

/** A glyph as it is used, in ems. Equal uses are shared. */
export interface Glyph {
  face: Face;
  id: number;
  /** The characters that it stands for, in reading order. Together, a word's glyphs spell the word. */
  text: string;
  advance: number;
  dx: number;
  dy: number;
  /** Whether it stands for some text, takes some room, and is not shifted. */
  simple: boolean;
}

/** Shaped text without spaces, in ems, with its glyphs from left to right. */
export interface Word extends Ties {
  text: string;
  width: number;
  glyphs: Glyph[];
  rtl: boolean;
  /** Whether it starts with a capital and goes on in small letters, as a name does. */
  capitalised: boolean;
  /** The characters in it that no font has. */
  missing: string[] | undefined;
  /** A font in it that was not asked for, but found on the system. */
  foundFont: Face | undefined;
  /** Where it may break; filled in when first needed. */
  breaks: readonly number[] | undefined;
  /** Whether those include its syllables. */
  hasSyllables: boolean;
  /** Its font, if it has only one and its glyphs simply follow each other, each standing for some text. */
  simpleIn: Face | undefined;
  /** A renderer's note of where it keeps the word's codes. Looking that up in a map took a tenth of a build. */
  encodedBy: number;
  encodedAt: number;
  encodedLength: number;
}
