import { type FontFile, loadFace } from "../typeset/face.ts";
import type { Line, Rule } from "../typeset/page.ts";
import type { Glyph } from "../typeset/word.ts";
import { BLOCK_ROLES, CODE, LINK, type Parcel, WORD_PLACES } from "./page-packer.ts";
import type {
  PrintedBlock,
  PrintedFragment,
  PrintedLine,
  PrintedPage,
  PrintedParagraph,
  PrintedRun,
  PrintedStyle,
  PrintedWord,
} from "./printed-page.ts";

/** Reads what `PagePacker` packed. It must be given every parcel, in order. */
export class PageUnpacker {
  #numbers: Float64Array = new Float64Array(0);
  #at = 0;
  #items: unknown[] = [];
  #item = 0;
  readonly #known: unknown[] = [undefined];
  readonly #words: (PrintedWord | undefined)[] = [undefined];
  #wordCount = 0;
  #block: PrintedBlock | undefined;
  #paragraph: PrintedParagraph = { runs: [], logo: false };

  /** The pages of a parcel, and the starts of parts among them. */
  *unpack({ numbers, items }: Parcel): Generator<PrintedPage | { front: boolean }> {
    [this.#numbers, this.#at, this.#items, this.#item] = [numbers, 0, items, 0];
    while (this.#at < numbers.length) {
      yield this.#whole() === CODE.section ? { front: this.#flag() } : this.#page();
    }
  }

  #page(): PrintedPage {
    const numbers = this.#numbers;
    const [width, height, rules] = [numbers[this.#at++], numbers[this.#at++], this.#nextItem<Rule[]>()];
    const lines: PrintedLine[] = [];
    let fragments: PrintedFragment[] = [];
    let run: PrintedRun = { language: undefined, link: undefined };
    let style: PrintedStyle = { size: 0, rise: 0 };
    let expansion = 1000;
    for (let code = this.#whole(); code !== CODE.end; code = this.#whole()) {
      if (code >= 0) {
        const word = this.#words[code >> 1] as PrintedWord;
        const x = numbers[this.#at++];
        fragments.push({ word, run, style, x, width: numbers[this.#at++], expansion, space: (code & 1) === 1 });
      } else if (code === CODE.manner) {
        expansion = this.#whole();
        const link = this.#link(run);
        style = this.#thing();
        run = { language: this.#thing(), link };
      } else if (code === CODE.line) {
        fragments = [];
        lines.push(this.#line(fragments));
      } else if (code === CODE.word) {
        this.#words[++this.#wordCount % WORD_PLACES] = this.#word();
      } else if (code === CODE.block) {
        this.#block = this.#newBlock();
      } else {
        this.#paragraph = { runs: [{ language: this.#thing(), link: undefined }], logo: this.#flag() };
      }
    }
    return { width, height, lines, rules };
  }

  #newBlock(): PrintedBlock {
    const role = BLOCK_ROLES[this.#whole()];
    const level = this.#whole();
    const named = this.#flag();
    const anchor = named ? this.#nextItem<string | undefined>() : undefined;
    const bookmark = named ? this.#nextItem<string | undefined>() : undefined;
    return { role, level: level < 0 ? undefined : level, anchor, bookmark };
  }

  #line(fragments: PrintedFragment[]): PrintedLine {
    const numbers = this.#numbers;
    const x = numbers[this.#at++];
    const y = numbers[this.#at++];
    const height = numbers[this.#at++];
    const baseline = numbers[this.#at++];
    const endsWord = this.#flag();
    const block = this.#flag() ? this.#block : undefined;
    const logo = this.#flag() ? this.#nextItem<Line["logo"]>() : undefined;
    return { line: { paragraph: this.#paragraph, fragments, height, baseline, endsWord, logo }, x, y, block };
  }

  #link(before: PrintedRun): PrintedRun["link"] {
    const kind = this.#whole();
    if (kind === LINK.anchor) return { anchor: this.#nextItem(), description: this.#nextItem() };
    if (kind === LINK.url) return { url: this.#nextItem() };
    return kind === LINK.same ? before.link : undefined;
  }

  #word(): PrintedWord {
    const glyphs = new Array<Glyph>(this.#whole());
    const rtl = this.#flag();
    const simple = this.#flag();
    const text = simple ? "" : this.#nextItem<string>();
    for (let at = 0; at < glyphs.length; at++) {
      const isNew = this.#numbers[this.#at] === this.#known.length;
      const glyph = this.#thing<Glyph>();
      if (isNew) glyph.face = loadFace(glyph.face as FontFile);
      glyphs[at] = glyph;
    }
    return { text, glyphs, rtl, simpleIn: simple ? glyphs[0].face : undefined };
  }

  /** A glyph, style or language, by its number. */
  #thing<Thing>(): Thing {
    const number = this.#whole();
    if (number === this.#known.length) this.#known.push(this.#nextItem());
    return this.#known[number] as Thing;
  }

  #nextItem<Item>(): Item {
    return this.#items[this.#item++] as Item;
  }

  #whole(): number {
    return this.#numbers[this.#at++] | 0;
  }

  #flag(): boolean {
    return this.#numbers[this.#at++] === 1;
  }
}
