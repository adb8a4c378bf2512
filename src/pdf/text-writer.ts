import type { Face } from "../typeset/face.ts";
import type { Fragment } from "../typeset/page.ts";
import type { Word } from "../typeset/word.ts";
import { Bytes } from "./bytes.ts";
import type { Code, GlyphCodes } from "./glyph-codes.ts";
import { textString } from "./syntax.ts";

const [OPEN_ARRAY, OPEN_STRING, CLOSE_STRING, SLASH, SPACE] = Buffer.from("[()/ ");

/** When the encoded words take this many bytes they are dropped, and the common ones are soon encoded again. */
const MOST_ENCODED = 4_000_000;

let fillings = 0;

/** Writes shaped words as text operators: for most lines, a single one. */
export class TextWriter {
  readonly #codes: GlyphCodes;
  readonly #out = new Bytes();
  /** The codes and kerning of each simple word shown so far, as the inside of a string in a TJ array. */
  readonly #encoded = new Bytes();
  /** Tells the words that are in there from those that were encoded earlier, or for another file. */
  #number = ++fillings;
  #inString = false;
  #face: Face | undefined;
  #space: Pick<Code, "font" | "bytes" | "width"> = { font: "", bytes: "", width: 0 };
  #size = 0;
  #expansion = 1000;
  #rise = 0;
  /** The start of the current line, in hundredths of a point, and the pen, in points. */
  #across = 0;
  #up = 0;
  #pen = 0;

  constructor(codes: GlyphCodes) {
    this.#codes = codes;
  }

  /** Adds operators other than those that show text. */
  raw(operators: string): void {
    this.#endString();
    this.#out.text(operators);
    this.#out.text("\n");
  }

  /** Draws a straight line. */
  stroke(x1: number, y1: number, x2: number, y2: number): void {
    this.#operator(Math.round(x1 * 100), 2, " ");
    this.#operator(Math.round(y1 * 100), 2, " m ");
    this.#operator(Math.round(x2 * 100), 2, " ");
    this.#operator(Math.round(y2 * 100), 2, " l S\n");
  }

  /** Starts the text of a page. */
  begin(): void {
    if (this.#encoded.length > MOST_ENCODED) {
      this.#encoded.length = 0;
      this.#number = ++fillings;
    }
    this.raw("BT");
    this.#face = undefined;
    this.#size = 0;
    this.#expansion = 1000;
    this.#rise = 0;
    this.#across = 0;
    this.#up = 0;
  }

  /** All that was written since the last call. */
  take(): Uint8Array {
    this.#endString();
    return this.#out.take();
  }

  /** Starts a line at a point measured from the bottom left. */
  moveTo(x: number, y: number): void {
    const across = Math.round(x * 100);
    const up = Math.round(y * 100);
    this.#operator(across - this.#across, 2, " ");
    this.#operator(up - this.#up, 2, " Td\n");
    this.#across = across;
    this.#up = up;
    this.#pen = across / 100;
  }

  /** Shows a fragment of a line whose column starts at `left`. */
  show({ word, style, width, expansion, space, x: within }: Fragment, left: number): void {
    const x = left + within;
    const { size, rise } = style;
    if (expansion !== this.#expansion) this.#operator(expansion, 1, " Tz\n");
    this.#expansion = expansion;
    const em = (size * expansion) / 1000;

    const face = word.simpleIn;
    if (!face) {
      this.#showGlyphs(word, x, size, rise, em);
      if (!space || !this.#face) return;
      this.#select(this.#face, size, rise);
      this.#put(this.#space, x + width, em);
      return;
    }
    if (word.encodedBy !== this.#number) this.#encode(word);
    if (face !== this.#face || size !== this.#size || rise !== this.#rise) this.#select(face, size, rise);
    const shift = Math.round(((this.#pen - x) * 1000) / em);
    this.#shift(shift);
    this.#out.copy(this.#encoded, word.encodedAt, word.encodedLength);
    this.#pen += width - (shift * em) / 1000;
    if (!space) return;
    this.#out.text(this.#space.bytes);
    this.#pen += this.#space.width * em;
  }

  /** Marks the end of a word at the end of a line with a space, drawn backwards so as to stay inside the column. */
  endWord(right: number): void {
    const em = (this.#size * this.#expansion) / 1000;
    if (this.#face) this.#put(this.#space, right - this.#space.width * em, em);
  }

  #showGlyphs({ text, glyphs, rtl }: Word, x: number, size: number, rise: number, em: number): void {
    // Readers that honour ActualText would turn a right-to-left word round, so there it only hides what is no text.
    if (!rtl) this.raw(`/Span<</ActualText${textString(text.normalize("NFC"))}>>BDC`);
    let left = x;
    for (const glyph of glyphs) {
      const hidden = rtl && !glyph.text;
      this.#select(glyph.face, size, rise + glyph.dy * size);
      if (hidden) this.raw("/Span<</ActualText()>>BDC");
      this.#put(this.#codes.of(glyph, rtl), left + glyph.dx * em, em);
      if (hidden) this.raw("EMC");
      left += glyph.advance * em;
    }
    if (!rtl) this.raw("EMC");
  }

  #put({ bytes, width }: Pick<Code, "bytes" | "width">, x: number, em: number): void {
    const shift = Math.round(((this.#pen - x) * 1000) / em);
    this.#shift(shift);
    this.#out.text(bytes);
    this.#pen += width * em - (shift * em) / 1000;
  }

  /** Moves the pen back by thousandths of an em, and leaves a string open. */
  #shift(by: number): void {
    if (by === 0 && this.#inString) return;
    const out = this.#out;
    out.byte(this.#inString ? CLOSE_STRING : OPEN_ARRAY);
    if (by !== 0) out.number(by | 0);
    out.byte(OPEN_STRING);
    this.#inString = true;
  }

  #endString(): void {
    if (this.#inString) this.#out.text(")]TJ\n");
    this.#inString = false;
  }

  #operator(operand: number, decimals: number, rest: string): void {
    this.#endString();
    this.#out.number(operand, operand === 0 ? 0 : decimals);
    this.#out.text(rest);
  }

  #select(face: Face, size: number, rise: number): void {
    if (face !== this.#face || size !== this.#size) {
      if (face !== this.#face) this.#space = this.#codes.space(face);
      this.#endString();
      this.#out.byte(SLASH);
      this.#out.text(this.#space.font);
      this.#out.byte(SPACE);
      this.#operator(Math.round(size * 100), 2, " Tf\n");
      this.#face = face;
      this.#size = size;
    }
    if (rise !== this.#rise) this.#operator(Math.round(rise * 100), 2, " Ts\n");
    this.#rise = rise;
  }

  #encode(word: Word): void {
    const encoded = this.#encoded;
    const start = encoded.length;
    for (const glyph of word.glyphs) {
      const { bytes, width } = this.#codes.of(glyph, word.rtl);
      encoded.text(bytes);
      const kern = Math.round((width - glyph.advance) * 1000);
      if (kern === 0) continue;
      encoded.byte(CLOSE_STRING);
      encoded.number(kern);
      encoded.byte(OPEN_STRING);
    }
    word.encodedBy = this.#number;
    word.encodedAt = start;
    word.encodedLength = encoded.length - start;
  }
}
