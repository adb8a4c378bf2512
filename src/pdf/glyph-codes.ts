import type { Face } from "../typeset/face.ts";
import type { Glyph } from "../typeset/word.ts";
import type { PdfFile } from "./pdfkit-adapter.ts";

/** A character code in an embedded font. */
export interface Code {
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

/** Gives each glyph a code for each text that it stands for. */
export class GlyphCodes {
  readonly #file: PdfFile;
  readonly #byGlyph = new Map<Glyph, Code>();
  readonly #byUse = new Map<string, Code>();

  constructor(file: PdfFile) {
    this.#file = file;
  }

  of(glyph: Glyph, rtl: boolean): Code {
    let code = this.#byGlyph.get(glyph);
    if (!code) {
      // Readers turn right-to-left text round character by character, the letters of a ligature included.
      // And pdf.js takes a glyph whose text has a separate accent to have no width.
      const text = rtl ? [...glyph.text].reverse().join("") : glyph.text.normalize("NFC");
      code = this.#codeFor(glyph.face, glyph.id, text.replace(NOT_TEXT, "") || NOTHING);
      this.#byGlyph.set(glyph, code);
    }
    return code;
  }

  /** The space of a font. A word is followed by its own font's, so that readers keep a phrase in one piece. */
  space(face: Face): Code {
    return this.#codeFor(face, face.font.nominalGlyph(0x20) ?? 0, " ");
  }

  #codeFor(face: Face, glyph: number, text: string): Code {
    const font = this.#file.font(face);
    const use = `${font.name} ${glyph} ${text}`;
    let code = this.#byUse.get(use);
    if (!code) {
      const number = font.addCode(glyph, text);
      const bytes = String.fromCharCode(number >> 8, number & 0xff).replace(/[()\\\r]/g, (char) => ESCAPES[char]);
      code = { bytes, width: face.font.glyphHAdvance(glyph) / face.unitsPerEm };
      this.#byUse.set(use, code);
    }
    return code;
  }
}
