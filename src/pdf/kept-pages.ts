import { createHash } from "node:crypto";
import { Kept } from "../collections/kept.ts";
import type { Page } from "../typeset/page.ts";
import type { Code, GlyphCodes } from "./glyph-codes.ts";
import type { PaintedPage } from "./painted-page.ts";
import type { PdfOptions } from "./pdf-options.ts";

/** About 150 MB. */
const MOST_PAGES = 6000;
const NUMBERS_IN = { line: 3, rule: 6 };

/** The pages that one build painted, for the next. */
export class KeptPages {
  /** How many builds have ended. The writer keeps its compressed streams by this. */
  builds = 0;
  readonly #pages = new Kept<{ painted: PaintedPage; newCodes: Code[] }>(MOST_PAGES);

  /**
   * Gives a function like `paint` for the pages of one file, which paints only those that it has not seen. A page is
   * the same if its lines are in the same places, and the pages before it gave each glyph the same code.
   */
  painter(paint: (page: Page) => PaintedPage, codes: GlyphCodes, options: PdfOptions): (page: Page) => PaintedPage {
    const { links, tags, press, cropMarks, anchorsElsewhere = [] } = options;
    let before = digest(JSON.stringify([links, tags, press, cropMarks, [...anchorsElsewhere]]));
    return (page) => {
      const key = digest(before, placesOf(page));
      const count = codes.all.length;
      const known = this.#pages.find(key);
      for (const { face, glyph, text } of known?.newCodes ?? []) codes.codeFor(face, glyph, text);
      const painted = known?.painted ?? paint(page.withWords?.() ?? page);
      const newCodes = codes.all.slice(count);
      if (!known) this.#pages.keep(key, { painted, newCodes });
      for (const { face, glyph, text } of newCodes)
        before = digest(before, `${face.path} ${face.index} ${glyph} ${text}`);
      return painted;
    };
  }

  sweep(): void {
    this.#pages.sweep();
    this.builds++;
  }
}

function digest(first: string, second: string | Float64Array = ""): string {
  return createHash("sha256").update(first).update(second).digest("base64");
}

function placesOf({ lines, rules }: Page): Float64Array {
  const numbers = new Float64Array(1 + lines.length * NUMBERS_IN.line + rules.length * NUMBERS_IN.rule);
  let at = 0;
  numbers[at++] = lines.length;
  for (const { line, x, y } of lines) {
    numbers[at++] = line.serial as number;
    numbers[at++] = x;
    numbers[at++] = y;
  }
  for (const { x1, y1, x2, y2, thickness, dotted } of rules) {
    numbers.set([x1, y1, x2, y2, thickness, Number(dotted === true)], at);
    at += NUMBERS_IN.rule;
  }
  return numbers;
}
