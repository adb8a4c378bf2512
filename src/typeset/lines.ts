import { visualOrder } from "./bidi.ts";
import type { Blemish, Line } from "./page.ts";
import { lineText } from "./page.ts";
import { ADDED_HYPHEN } from "./shaper.ts";
import type { ParagraphStyle, Stylesheet } from "./style.ts";
import type { Direction, Paragraph, Run } from "./text.ts";
import { sliceToken, type Token, tokenize } from "./tokens.ts";
import { chooseBreaks, GIVE, type LineEnd } from "./total-fit.ts";
import { BREAK } from "./word-breaks.ts";

/** What all paragraphs of a book are set with. */
export interface Setting {
  styles: Stylesheet;
  /** The direction of the pages, which decides the side of indents, labels and tails. */
  direction: Direction;
  /** The logo's width over its height. */
  logoAspect?: number;
}

/** Spaces grow to this many times their width at most. A line that needs more is left short, and reported. */
const LOOSEST = 3.6;
/** Arabic and the scripts of South and South-East Asia reach further above and below the line than Latin. */
const TALL_SCRIPT = /[\u0600-\u109f\u1780-\u17ff\ufb50-\ufdff\ufe70-\ufefc]/;
const TALL_LEADING = 1.55;

/** Breaks a paragraph into lines for a column of the given width. */
export function setParagraph(
  paragraph: Paragraph,
  width: number,
  setting: Setting,
  report?: (blemish: Blemish) => void,
): Line[] {
  const style = setting.styles.paragraph(paragraph.style);
  if (paragraph.logo) return [logoLine(paragraph, style, width, setting)];
  const direction = paragraph.direction ?? setting.direction;
  const shaped = (runs: Run[] | undefined, base: Direction): Token[] =>
    runs ? tokenize(runs, paragraph.style, base, setting.styles) : [];
  const tokens = shaped(paragraph.runs, direction);
  const label = shaped(paragraph.label, setting.direction);
  const tail = shaped(paragraph.tail, setting.direction);

  // Indents measure from the start of the page's direction; `left` turns them into distances from the left.
  const left = (start: number, extent: number): number =>
    setting.direction === "ltr" ? start : width - start - extent;
  const [labelWidth, tailWidth] = [naturalWidth(label), naturalWidth(tail)];
  const afterLabel = label.length > 0 ? style.labelIndent + labelWidth + style.size * 0.4 : 0;
  const indent = Math.min(style.indent, width / 2);
  const firstIndent = Math.max(indent + style.firstIndent, afterLabel);
  const limit = width - Math.max(style.endIndent, tail.length > 0 ? tailWidth + style.size * 0.8 : 0);
  const justify = style.align === "justify";
  const measure = { first: limit - firstIndent, rest: limit - indent, justify, hyphenate: style.hyphenate };
  const ends = tokens.length > 0 ? chooseBreaks(tokens, measure) : [undefined];
  const tall = paragraph.runs.some(({ text }) => TALL_SCRIPT.test(text));
  const height = tall ? Math.max(style.leading, style.size * TALL_LEADING) : style.leading;
  const baseline = height / 2 + style.size * 0.27;

  return ends.map((end, at): Line => {
    const isLast = at === ends.length - 1;
    const room = at === 0 ? measure.first : measure.rest;
    const start = at === 0 ? firstIndent : indent;
    const own = end ? cut(tokens, ends[at - 1], end) : [];
    const fit = fitting(own, room, justify && !isLast);
    const flush = justify ? direction : setting.direction;
    const share = style.align === "center" ? 0.5 : (flush === "ltr") === (style.align === "end") ? 1 : 0;
    const x = left(start, room) + (room - fit.width) * share;
    const endsWord = !end || isLast || (end.offset === tokens[end.token].word.text.length && tokens[end.token].gap > 0);
    const line: Line = { paragraph, style, fragments: place(own, x, fit), height, baseline, endsWord };
    if (report && fit.loose) report({ kind: "loose-line", text: lineText(line), run: own[0].run });
    if (report && end?.kind === BREAK.forced) {
      report({ kind: "forced-break", text: tokens[end.token].word.text, run: tokens[end.token].run });
    }

    const attach = (aside: Token[], asideStart: number, extent: number, onLeft: boolean): void => {
      const placed = place(aside, left(asideStart, extent), { expansion: 1, spaceFactor: 1 });
      const parts = onLeft ? [placed, line.fragments] : [line.fragments, placed];
      if (parts[0].length > 0) parts[0][parts[0].length - 1].space = true;
      line.fragments = parts[0].concat(parts[1]);
    };
    if (at === 0 && label.length > 0) attach(label, style.labelIndent, labelWidth, setting.direction === "ltr");
    if (isLast && tail.length > 0) {
      attach(tail, width - tailWidth, tailWidth, setting.direction === "rtl");
      const from = start + fit.width + style.size * 0.4;
      const extent = width - tailWidth - style.size * 0.4 - from;
      if (style.leader && extent > style.size)
        line.leader = { from: left(from, extent), to: left(from, extent) + extent };
    }
    if (report) reportFonts(line, report);
    return line;
  });
}

function naturalWidth(tokens: Token[]): number {
  let width = 0;
  for (const token of tokens) width += token.width + token.gap;
  return width;
}

/** The tokens between two breaks, with the halves of broken words shaped on their own. */
function cut(tokens: Token[], previous: LineEnd | undefined, end: LineEnd): Token[] {
  let [first, from] = previous ? [previous.token, previous.offset] : [0, 0];
  if (from === tokens[first].word.text.length) [first, from] = [first + 1, 0];
  const own = tokens.slice(first, end.token + 1);
  const last = own.length - 1;
  if (end.offset < own[last].word.text.length) {
    own[last] = sliceToken(own[last], last === 0 ? from : 0, end.offset, end.kind === BREAK.hyphen ? ADDED_HYPHEN : "");
    if (last === 0) return own;
  }
  if (from > 0) own[0] = sliceToken(own[0], from, own[0].word.text.length, "");
  return own;
}

interface Spacing {
  expansion: number;
  spaceFactor: number;
}

/** How spaces and letters must give for a line to fill its room, or to stay inside it. */
function fitting(tokens: Token[], room: number, fill: boolean): Spacing & { width: number; loose: boolean } {
  let letters = 0;
  let spaces = 0;
  for (let at = 0; at < tokens.length; at++) {
    letters += tokens[at].width;
    if (at < tokens.length - 1) spaces += tokens[at].gap;
  }
  const slack = room - letters - spaces;
  if (letters === 0 || (slack >= 0 && !fill))
    return { expansion: 1, spaceFactor: 1, width: letters + spaces, loose: false };

  const ratio = slack / (spaces * (slack < 0 ? GIVE.shrink : GIVE.stretch) + letters * GIVE.letters);
  // Steps of a thousandth, rounded down, so that the renderer can write the expansion exactly.
  const step = (value: number): number => Math.floor(value * 1000) / 1000;
  let expansion = step(1 + Math.max(-1, Math.min(1, ratio)) * GIVE.letters);
  if (letters * expansion + spaces * 0.6 > room) expansion = Math.max(0.1, step((room - spaces * 0.6) / letters));
  const needed = spaces > 0 ? (room - letters * expansion) / spaces : 1;
  const spaceFactor = Math.min(needed, LOOSEST);
  return { expansion, spaceFactor, width: letters * expansion + spaces * spaceFactor, loose: needed > LOOSEST };
}

/** Gives each token of a line its place, from left to right. */
function place(tokens: Token[], left: number, { expansion, spaceFactor }: Spacing): Token[] {
  let x = left;
  const last = tokens.length - 1;
  if (tokens.every(({ level, gapLevel }) => level === 0 && gapLevel === 0)) {
    for (let at = 0; at <= last; at++) {
      const token = tokens[at];
      token.x = x;
      token.width *= expansion;
      token.space = at < last && token.gap > 0;
      x += token.width + token.gap * spaceFactor;
    }
    return tokens;
  }
  const items = tokens.flatMap((token, at) =>
    at < last && token.gap > 0 ? [token, { level: token.gapLevel, gap: token.gap }] : [token],
  );
  const placed: Token[] = [];
  for (const item of visualOrder(items)) {
    if ("word" in item) {
      item.x = x;
      item.width *= expansion;
      x += item.width;
      placed.push(item);
    } else {
      x += item.gap * spaceFactor;
      if (placed.length > 0) placed[placed.length - 1].space = true;
    }
  }
  return placed;
}

function reportFonts({ fragments }: Line, report: (blemish: Blemish) => void): void {
  for (const { word, run } of fragments) {
    if (word.missing) for (const text of word.missing) report({ kind: "missing-glyph", text, run });
    if (word.foundFont) report({ kind: "system-font", text: word.foundFont.path, run });
  }
}

/** The logo is as high as its style's leading, unless it would then be wider than half the column. */
function logoLine(paragraph: Paragraph, style: ParagraphStyle, room: number, setting: Setting): Line {
  const aspect = setting.logoAspect ?? 1;
  const width = Math.min(style.leading * aspect, room / 2);
  const share = style.align === "center" ? 0.5 : (setting.direction === "ltr") === (style.align === "end") ? 1 : 0;
  const height = width / aspect;
  const logo = { x: (room - width) * share, width };
  return { paragraph, style, fragments: [], height, baseline: height, endsWord: true, logo };
}
