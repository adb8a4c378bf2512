import type { Face } from "../typeset/face.ts";
import type { Fragment } from "../typeset/page.ts";
import type { Glyph, Word } from "../typeset/shaper.ts";
import type { PdfFile } from "./pdfkit-adapter.ts";
import { textString } from "./syntax.ts";

interface Code {
  /** The two bytes of the code, escaped for a string. */
  bytes: string;
  /** How far it moves the pen by itself, in ems. */
  width: number;
}

/** What a glyph that stands for no character is copied as; readers drop it. */
const NOTHING = "\u2060";
const ESCAPES: Record<string, string> = { "(": "\\(", ")": "\\)", "\\": "\\\\", "\r": "\\r" };
/** Marks a word that needs more than one text operator. */
const COMPLEX = "";

/** Writes shaped words as text operators: for most lines, a single one. */
export class TextWriter {
  readonly #file: PdfFile;
  readonly #codes = new Map<Glyph, Code>();
  readonly #codesByUse = new Map<string, Code>();
  readonly #spaces = new Map<Face, Code>();
  #out = "";
  #inString = false;
  #face: Face | undefined;
  #size = 0;
  #expansion = 1000;
  #rise = 0;
  /** The start of the current line, in hundredths of a point, and the pen, in points. */
  #origin = [0, 0];
  #pen = 0;

  constructor(file: PdfFile) {
    this.#file = file;
  }

  /** Adds operators other than those that show text. */
  raw(operators: string): void {
    if (this.#inString) this.#out += ")]TJ\n";
    this.#inString = false;
    this.#out += `${operators}\n`;
  }

  /** Starts the text of a page. */
  begin(): void {
    this.raw("BT");
    [this.#face, this.#size, this.#expansion, this.#rise, this.#origin] = [undefined, 0, 1000, 0, [0, 0]];
  }

  /** All that was written since the last call. */
  take(): string {
    this.raw("");
    const out = this.#out;
    this.#out = "";
    return out;
  }

  /** Starts a line at a point measured from the bottom left. */
  moveTo(x: number, y: number): void {
    const [across, up] = [Math.round(x * 100), Math.round(y * 100)];
    this.raw(`${(across - this.#origin[0]) / 100} ${(up - this.#origin[1]) / 100} Td`);
    this.#origin = [across, up];
    this.#pen = across / 100;
  }

  /** Shows a fragment with its left edge at `x`. */
  show({ word, style, width, space }: Fragment, x: number): void {
    if (word.glyphs.length === 0) return;
    const expansion = word.width > 0 ? Math.round((1000 * width) / (word.width * style.size)) : this.#expansion;
    if (expansion !== this.#expansion) this.raw(`${expansion / 10} Tz`);
    this.#expansion = expansion;
    const em = (style.size * expansion) / 1000;

    word.encoded ??= this.#encode(word);
    if (word.encoded !== COMPLEX) {
      this.#select(word.glyphs[0].face, style.size, style.rise);
      this.#add(word.encoded, x, width, em);
    } else {
      // Readers that honour ActualText would turn a right-to-left word round, so there it only hides what is no text.
      if (!word.rtl) this.raw(`/Span<</ActualText${textString(word.text.normalize("NFC"))}>>BDC`);
      let left = x;
      for (const glyph of word.glyphs) {
        const { bytes, width: advance } = this.#code(glyph, word.rtl);
        this.#select(glyph.face, style.size, style.rise + Math.round(glyph.dy * style.size * 100) / 100);
        const hidden = word.rtl && !glyph.text;
        if (hidden) this.raw("/Span<</ActualText()>>BDC");
        this.#add(bytes, left + glyph.dx * em, advance * em, em);
        if (hidden) this.raw("EMC");
        left += glyph.advance * em;
      }
      if (!word.rtl) this.raw("EMC");
    }
    if (space) {
      this.#select(this.#face as Face, style.size, style.rise);
      const { bytes, width: advance } = this.#space();
      this.#add(bytes, x + width, advance * em, em);
    }
  }

  /** Marks the end of a word at the end of a line with a space, drawn backwards so as to stay inside the column. */
  endWord(right: number): void {
    if (!this.#face) return;
    const em = (this.#size * this.#expansion) / 1000;
    const { bytes, width } = this.#space();
    this.#add(bytes, right - width * em, width * em, em);
  }

  #add(bytes: string, x: number, width: number, em: number): void {
    const shift = Math.round(((this.#pen - x) * 1000) / em);
    if (this.#inString) this.#out += shift === 0 ? bytes : `)${shift}(${bytes}`;
    else this.#out += shift === 0 ? `[(${bytes}` : `[${shift}(${bytes}`;
    this.#inString = true;
    this.#pen += width - (shift * em) / 1000;
  }

  #select(face: Face, size: number, rise: number): void {
    if (face !== this.#face || size !== this.#size) {
      this.raw(`/${this.#file.font(face).name} ${size} Tf`);
      this.#face = face;
      this.#size = size;
    }
    if (rise !== this.#rise) this.raw(`${Math.round(rise * 100) / 100} Ts`);
    this.#rise = rise;
  }

  /** A word's codes and kerning as the inside of a string in a TJ array. */
  #encode({ glyphs, rtl }: Word): string {
    if (glyphs.some(({ face, dx, dy, text, advance }) => face !== glyphs[0].face || dx || dy || !text || !advance))
      return COMPLEX;
    const parts: string[] = [];
    for (const glyph of glyphs) {
      const { bytes, width } = this.#code(glyph, rtl);
      const kern = Math.round((width - glyph.advance) * 1000);
      parts.push(kern === 0 ? bytes : `${bytes})${kern}(`);
    }
    return parts.join("");
  }

  #code(glyph: Glyph, rtl: boolean): Code {
    let code = this.#codes.get(glyph);
    if (!code) {
      // Readers turn right-to-left text round character by character, the letters of a ligature included.
      // And pdf.js takes a glyph whose text has a separate accent to have no width.
      const text = rtl ? [...glyph.text].reverse().join("") : glyph.text.normalize("NFC");
      code = this.#codeFor(glyph.face, glyph.id, text || NOTHING);
      this.#codes.set(glyph, code);
    }
    return code;
  }

  #space(): Code {
    const face = this.#face as Face;
    let code = this.#spaces.get(face);
    if (!code) {
      code = this.#codeFor(face, face.font.nominalGlyph(0x20) ?? 0, " ");
      this.#spaces.set(face, code);
    }
    return code;
  }

  #codeFor(face: Face, glyph: number, text: string): Code {
    const font = this.#file.font(face);
    const use = `${font.name} ${glyph} ${text}`;
    let code = this.#codesByUse.get(use);
    if (!code) {
      const number = font.addCode(glyph, text);
      const bytes = String.fromCharCode(number >> 8, number & 0xff).replace(/[()\\\r]/g, (char) => ESCAPES[char]);
      code = { bytes, width: face.font.glyphHAdvance(glyph) / face.unitsPerEm };
      this.#codesByUse.set(use, code);
    }
    return code;
  }
}
