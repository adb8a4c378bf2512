import { Direction, Feature, Buffer as GlyphBuffer, shape } from "harfbuzzjs";
import { covers, type Face, loadFace } from "./face.ts";
import type { FontFile } from "./font-file.ts";
import { graphemes, isOrnament } from "./graphemes.ts";
import { systemFontWith } from "./system-fonts.ts";
import { tiesOf } from "./ties.ts";
import type { Glyph, Word } from "./word.ts";
import { WordCache } from "./word-cache.ts";

/** Ends a word that was hyphenated. It looks like a hyphen, and is copied as the soft hyphen that it is. */
export const ADDED_HYPHEN = "\u00ad";

/** The uses of one glyph at one advance that are shared: few enough to search. */
const MOST_USES = 64;
/** A glyph's number and its advance, in the font's units, make one key. */
const ADVANCES = 2 ** 13;
const STAND_IN = "\ufffd";
const CAPITALISED = /^\P{L}?\p{Lu}\p{Ll}/u;
/** The signs of arithmetic, which some text fonts draw too small to read in a reference book's sizes. */
const SMALL_SIGN = /[+−×÷=<>±≤≥≈≠®]/;
const buffer = new GlyphBuffer();

/** By language. */
const newCaches = () => ({ prose: new Map<string, WordCache>(), literal: new Map<string, WordCache>() });

/** Fonts in the order in which they are tried for each character. Each is loaded when first needed. */
export class FontChain {
  readonly #files: FontFile[];
  readonly #features: Feature[];
  readonly #forSigns: FontFile | undefined;
  readonly #caches = { ltr: newCaches(), rtl: newCaches() };
  readonly #glyphs = new Map<Face, Map<number, Glyph[]>>();
  readonly #faceByGrapheme = new Map<string, Face | undefined>();
  readonly #found = new Set<Face>();
  #first: Face | undefined;
  #space: Word | undefined;

  /** `forSigns` is tried before all others for the signs of arithmetic. */
  constructor(files: FontFile[], features: readonly string[] = [], forSigns?: FontFile) {
    this.#forSigns = forSigns;
    this.#files = files;
    this.#features = features.map((tag) => new Feature(tag));
  }

  get space(): Word {
    this.#space ??= this.words().get(" ");
    return this.#space;
  }

  /** The words of a language and direction. Literal words break differently, so are kept apart. */
  words(language = "", rtl = false, literal = false): WordCache {
    const ofDirection = rtl ? this.#caches.rtl : this.#caches.ltr;
    const caches = literal ? ofDirection.literal : ofDirection.prose;
    let cache = caches.get(language);
    if (!cache) {
      cache = this.#newCache(language, rtl);
      caches.set(language, cache);
    }
    return cache;
  }

  #newCache(language: string, rtl: boolean): WordCache {
    return new WordCache((text) => this.#shapeWord(text, language, rtl));
  }

  #shapeWord(text: string, language: string, rtl: boolean): Word {
    this.#first ??= loadFace(this.#files[0]);
    const glyphs = this.#shapeIn(this.#first, text, language, rtl);
    const { tiesToNext, tiesToPrevious } = tiesOf(text);
    const word: Word = {
      text,
      width: 0,
      glyphs,
      rtl,
      capitalised: CAPITALISED.test(text),
      tiesToNext,
      tiesToPrevious,
      missing: undefined,
      foundFont: undefined,
      breaks: undefined,
      hasSyllables: false,
      simpleIn: undefined,
      encodedBy: 0,
      encodedAt: 0,
      encodedLength: 0,
    };
    if (glyphs.some(({ id }) => id === 0) || (this.#forSigns && SMALL_SIGN.test(text))) this.#fallBack(word, language);
    let width = 0;
    let simpleIn: Face | undefined = word.glyphs[0]?.face;
    for (const glyph of word.glyphs) {
      width += glyph.advance;
      if (glyph.face !== simpleIn || !glyph.simple) simpleIn = undefined;
    }
    word.width = width;
    word.simpleIn = simpleIn;
    return word;
  }

  /** Shapes a word that the first font cannot show, each stretch of it in the first font that can. */
  #fallBack(word: Word, language: string): void {
    const stretches: { face: Face | undefined; text: string }[] = [];
    for (const grapheme of graphemes(word.text)) {
      const last = stretches.at(-1);
      const face = this.#faceFor(grapheme);
      if (face && last?.face === face) last.text += grapheme;
      else stretches.push({ face, text: grapheme });
    }
    if (word.rtl) stretches.reverse();
    word.glyphs = stretches.flatMap(({ face, text }) => {
      if (face && this.#found.has(face)) word.foundFont = face;
      const glyphs = face && this.#shapeIn(face, text, language, word.rtl);
      if (glyphs?.every(({ id }) => id !== 0)) return glyphs;
      word.missing ??= [];
      word.missing.push(text);
      if (isOrnament(text)) return { ...this.space.glyphs[0], text, advance: 0, simple: false };
      const [box] = this.#shapeIn(this.#faceFor(STAND_IN) ?? loadFace(this.#files[0]), STAND_IN, language, false);
      return { ...box, text };
    });
  }

  #faceFor(grapheme: string): Face | undefined {
    if (this.#faceByGrapheme.has(grapheme)) return this.#faceByGrapheme.get(grapheme);
    const files = this.#forSigns && SMALL_SIGN.test(grapheme) ? [this.#forSigns, ...this.#files] : this.#files;
    const named = files.find((file) => covers(loadFace(file), grapheme));
    let face = named ? loadFace(named) : [...this.#found].find((found) => covers(found, grapheme));
    if (!face) {
      const installed = systemFontWith([...grapheme][0]);
      if (installed && covers(loadFace(installed), grapheme)) face = loadFace(installed);
      if (face) this.#found.add(face);
    }
    this.#faceByGrapheme.set(grapheme, face);
    return face;
  }

  #shapeIn(face: Face, text: string, language: string, rtl: boolean): Glyph[] {
    buffer.clearContents();
    buffer.addText(text.endsWith(ADDED_HYPHEN) ? `${text.slice(0, -1)}-` : text);
    buffer.setDirection(rtl ? Direction.RTL : Direction.LTR);
    // Left unset, HarfBuzz would take the language from the machine's locale.
    buffer.setLanguage(language || "und");
    buffer.guessSegmentProperties();
    shape(face.font, buffer, this.#features);
    const infos = buffer.getGlyphInfos();
    const positions = buffer.getGlyphPositions();
    if (rtl) {
      infos.reverse();
      positions.reverse();
    }

    const glyphs = new Array<Glyph>(infos.length);
    for (let first = 0, next = 1; first < infos.length; first = next++) {
      while (next < infos.length && infos[next].cluster === infos[first].cluster) next++;
      const cluster = text.slice(infos[first].cluster, infos[next]?.cluster);
      const shares = next - first === 1 ? undefined : share(cluster, positions.slice(first, next));
      for (let at = first; at < next; at++) {
        glyphs[at] = this.#glyph(face, infos[at].codepoint, shares ? shares[at - first] : cluster, positions[at]);
      }
    }
    return rtl ? glyphs.reverse() : glyphs;
  }

  #glyph(face: Face, id: number, text: string, { xAdvance, xOffset, yOffset }: Position): Glyph {
    const byKey = this.#glyphs.get(face) ?? new Map<number, Glyph[]>();
    const key = id * ADVANCES + (xAdvance % ADVANCES);
    let uses = byKey.get(key);
    if (!uses) {
      uses = [];
      this.#glyphs.set(face, byKey.set(key, uses));
    }
    const em = face.unitsPerEm;
    const advance = xAdvance / em;
    const dx = xOffset / em;
    const dy = yOffset / em;
    for (const use of uses)
      if (use.advance === advance && use.text === text && use.dx === dx && use.dy === dy) return use;
    const glyph = { face, id, text, advance, dx, dy, simple: text !== "" && advance > 0 && dx === 0 && dy === 0 };
    if (uses.length < MOST_USES) uses.push(glyph);
    return glyph;
  }
}

interface Position {
  xAdvance: number;
  xOffset: number;
  yOffset: number;
}

/**
 * Deals the characters of a cluster out to its glyphs, so that copied text comes out in reading order even where a
 * script draws a vowel before its consonant. A glyph that takes no room gets a character only if one is to spare.
 */
function share(cluster: string, positions: Position[]): string[] {
  const chars = [...cluster];
  let spare = chars.length - positions.filter(({ xAdvance }) => xAdvance !== 0).length;
  let next = 0;
  const shares = positions.map(({ xAdvance }) => {
    if (xAdvance === 0) {
      if (spare <= 0) return "";
      spare--;
    }
    return chars[next++] ?? "";
  });
  shares[shares.length - 1] += chars.slice(next).join("");
  return shares;
}
