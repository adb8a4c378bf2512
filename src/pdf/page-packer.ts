import type { Page, PlacedLine } from "../typeset/page.ts";
import type { Link } from "../typeset/text.ts";
import type { Glyph, Word } from "../typeset/word.ts";
import {
  languageOf,
  linkDescription,
  type PrintedBlock,
  type PrintedParagraph,
  type PrintedStyle,
} from "./printed-page.ts";

/**
 * Pages as a list of numbers, which passes to another thread uncopied, and the texts and few objects that go with
 * them, in order. A fragment is three numbers, the first not negative. All else starts with one of the `CODE`s.
 */
export interface Parcel {
  numbers: Float64Array;
  items: unknown[];
}

/** What follows each of these is told by the method that writes it. */
export const CODE = {
  section: -1,
  page: -2,
  line: -3,
  block: -4,
  paragraph: -5,
  manner: -6,
  word: -7,
  end: -8,
} as const;
/** How a fragment's link compares with that of the one before. */
export const LINK = { none: 0, same: 1, anchor: 2, url: 3 } as const;
export const BLOCK_ROLES = ["heading", "entry", "item", "text"] as const;
/** A word's number leads to one of this many places at the other end, so that old words are let go. */
export const WORD_PLACES = 2 ** 18;

function kindOf(link: Link | undefined, before: Link | undefined): number {
  if (!link) return LINK.none;
  if (link === before) return LINK.same;
  return "url" in link ? LINK.url : LINK.anchor;
}

/** Packs pages for `PageUnpacker`. Words, glyphs, styles and languages are sent once, and then go by a number. */
export class PagePacker {
  readonly #links: boolean;
  #numbers = new Float64Array(1 << 16);
  #length = 0;
  #items: unknown[] = [];
  readonly #known = new Map<Glyph | PrintedStyle | string | undefined, number>([[undefined, 0]]);
  /** The number that each word was last sent under. */
  readonly #sent = new WeakMap<Word, number>();
  #words = 0;
  #block: PrintedBlock | undefined;
  #paragraph: PrintedParagraph | undefined;

  constructor(links: boolean) {
    this.#links = links;
  }

  /** All that was packed since the last call. */
  take(): Parcel {
    const parcel = { numbers: this.#numbers.slice(0, this.#length), items: this.#items };
    [this.#length, this.#items] = [0, []];
    return parcel;
  }

  beginSection(front: boolean): void {
    this.#add(CODE.section, Number(front));
  }

  addPage({ width, height, rules, lines }: Page): void {
    this.#add(CODE.page, width, height);
    this.#items.push(rules);
    for (const placed of lines) this.#line(placed);
    this.#add(CODE.end);
  }

  #line({ line, x, y, block }: PlacedLine): void {
    const { fragments, paragraph, logo } = line;
    if (block && block !== this.#block) {
      this.#block = block;
      const { role, level = -1, anchor, bookmark } = block;
      const named = anchor !== undefined || bookmark !== undefined;
      this.#add(CODE.block, BLOCK_ROLES.indexOf(role), level, Number(named));
      if (named) this.#items.push(anchor, bookmark);
    }
    if (block && paragraph !== this.#paragraph) {
      this.#paragraph = paragraph;
      this.#add(CODE.paragraph, this.#language(languageOf(paragraph)), Number(paragraph.logo === true));
    }
    this.#add(CODE.line, x, y, line.height);
    this.#add(line.baseline, Number(line.endsWord), Number(block !== undefined), Number(logo !== undefined));
    if (logo) this.#items.push(logo);

    for (let at = 0; at < fragments.length; at++) {
      const fragment = fragments[at];
      const { word, run, style, expansion } = fragment;
      const before = at > 0 ? fragments[at - 1] : undefined;
      if (!before || run !== before.run || style !== before.style || expansion !== before.expansion) {
        const link = this.#links ? run.link : undefined;
        const kind = kindOf(link, before?.run.link);
        this.#add(CODE.manner, expansion, kind);
        if (link && "url" in link && kind === LINK.url) this.#items.push(link.url);
        if (link && "anchor" in link && kind === LINK.anchor) this.#items.push(link.anchor, linkDescription(run));
        this.#add(this.#style(style), this.#language(run.language));
      }
      let sentAs = this.#sent.get(word);
      if (sentAs === undefined || sentAs <= this.#words - WORD_PLACES) sentAs = this.#word(word);
      if (this.#length + 3 > this.#numbers.length) this.#grow();
      this.#numbers[this.#length++] = (sentAs % WORD_PLACES) * 2 + (fragment.space ? 1 : 0);
      this.#numbers[this.#length++] = fragment.x;
      this.#numbers[this.#length++] = fragment.width;
    }
  }

  /** Sends a word, and gives its number. */
  #word(word: Word): number {
    const { glyphs, rtl, simpleIn, text } = word;
    this.#sent.set(word, ++this.#words);
    this.#add(CODE.word, glyphs.length, Number(rtl), Number(simpleIn !== undefined));
    if (!simpleIn) this.#items.push(text);
    for (const glyph of glyphs) {
      this.#add(
        this.#known.get(glyph) ??
          this.#introduce(glyph, { ...glyph, face: { path: glyph.face.path, index: glyph.face.index } }),
      );
    }
    return this.#words;
  }

  #style(style: PrintedStyle): number {
    return this.#known.get(style) ?? this.#introduce(style, { size: style.size, rise: style.rise });
  }

  #language(language: string | undefined): number {
    return this.#known.get(language) ?? this.#introduce(language, language);
  }

  /** The first time, a thing is among the items, and its number is the next unused one. */
  #introduce(thing: Glyph | PrintedStyle | string | undefined, item: unknown): number {
    this.#items.push(item);
    return this.#known.set(thing, this.#known.size).size - 1;
  }

  #add(first: number, second?: number, third?: number, fourth?: number): void {
    if (this.#length + 4 > this.#numbers.length) this.#grow();
    const numbers = this.#numbers;
    numbers[this.#length++] = first;
    if (second !== undefined) numbers[this.#length++] = second;
    if (third !== undefined) numbers[this.#length++] = third;
    if (fourth !== undefined) numbers[this.#length++] = fourth;
  }

  #grow(): void {
    const larger = new Float64Array(this.#numbers.length * 2);
    larger.set(this.#numbers);
    this.#numbers = larger;
  }
}
