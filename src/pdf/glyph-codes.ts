import type { Face } from "../typeset/face.ts";
import type { Glyph } from "../typeset/word.ts";
import type { EmbeddedFace, NewCode } from "./painted-page.ts";

/** A character code in an embedded font. */
export interface Code {
  face: Face;
  glyph: number;
  text: string;
  /** The pages' name for its font. */
  font: string;
  /** Its two bytes, escaped for a string. */
  bytes: string;
  /** How far it moves the pen by itself, in ems. */
  width: number;
}

/** What a glyph that stands for no character is copied as; readers drop it. */
const NOTHING = "\u2060";
/** PDF/UA and PDF/A let no glyph stand for these. */
const NOT_TEXT = /[\0\ufeff\ufffe]/g;
const ESCAPES: Record<string, string> = { "(": "\\(", ")": "\\)", "\\": "\\\\", "\r": "\\r" };

/**
 * These get their codes first, used or not. Otherwise a correction that moved a letter's first use would change the
 * codes, and with them all the later pages that a rebuild has kept.
 */
const ALWAYS_CODED = `${String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 0x20 + at))}‘’“”–—`;

const thousandths = (face: Face, glyph: number): number => (face.font.glyphHAdvance(glyph) * 1000) / face.unitsPerEm;

/** Gives each glyph a code for each text that it stands for, so that copying is exact. They go in order of first use. */
export class GlyphCodes {
  /** Every code that has been given, in order. */
  readonly all: Code[] = [];
  readonly #fonts = new Map<Face, { embedded: EmbeddedFace; count: number; byGlyph: Code[][] }>();
  readonly #byGlyph = new Map<Glyph, Code>();
  readonly #spaces = new Map<Face, Code>();
  #added: NewCode[] = [];

  of(glyph: Glyph, rtl: boolean): Code {
    let code = this.#byGlyph.get(glyph);
    if (!code) {
      // Readers turn right-to-left text round character by character, the letters of a ligature included.
      // And pdf.js takes a glyph whose text has a separate accent to have no width.
      const text = rtl ? [...glyph.text].reverse().join("") : glyph.text.normalize("NFC");
      code = this.codeFor(glyph.face, glyph.id, text.replace(NOT_TEXT, "") || NOTHING);
      this.#byGlyph.set(glyph, code);
    }
    return code;
  }

  /** The space of a font. A word is followed by its own font's, so that readers keep a phrase in one piece. */
  space(face: Face): Code {
    let code = this.#spaces.get(face);
    if (!code) {
      code = this.codeFor(face, face.spaceGlyph, " ");
      this.#spaces.set(face, code);
    }
    return code;
  }

  codeFor(face: Face, glyph: number, text: string): Code {
    const font = this.#fonts.get(face) ?? this.#addFont(face);
    font.byGlyph[glyph] ??= [];
    let code = font.byGlyph[glyph].find((known) => known.text === text);
    if (!code) {
      // Code 0 is that of the missing glyph.
      const number = ++font.count;
      const bytes = String.fromCharCode(number >> 8, number & 0xff).replace(/[()\\\r]/g, (char) => ESCAPES[char]);
      const width = face.font.glyphHAdvance(glyph) / face.unitsPerEm;
      code = { face, glyph, text, font: font.embedded.name, bytes, width };
      font.byGlyph[glyph].push(code);
      this.all.push(code);
      this.#added.push({ face: font.embedded, glyph, width: thousandths(face, glyph), text });
    }
    return code;
  }

  /** The codes given since the last call. */
  takeNew(): NewCode[] {
    return this.#added.splice(0);
  }

  #addFont(face: Face) {
    const { path, index, postscriptName } = face;
    const name = `F${this.#fonts.size + 1}`;
    const embedded = { path, index, name, postscriptName, missingGlyphWidth: thousandths(face, 0) };
    const font = { embedded, count: 0, byGlyph: [] as Code[][] };
    this.#fonts.set(face, font);
    for (const char of ALWAYS_CODED) {
      const glyph = face.font.nominalGlyph(char.charCodeAt(0));
      if (glyph) this.codeFor(face, glyph, char);
    }
    return font;
  }
}
