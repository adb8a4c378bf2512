import type { KeptLines } from "./kept-lines.ts";
import type { Blemish, Line } from "./page.ts";
import { cut, type Fit, fitting, LOOSEST, place } from "./spacing.ts";
import type { ParagraphStyle, Stylesheet } from "./style.ts";
import type { Direction, Paragraph } from "./text.ts";
import { type Token, tokenize } from "./tokens.ts";
import { chooseBreaks, type LineEnd, type Measure } from "./total-fit.ts";
import { BREAK, UNSPACED } from "./word-breaks.ts";

/** What all paragraphs of a book are set with. */
export interface Setting {
  styles: Stylesheet;
  /** The direction of the pages, which decides the side of indents, labels and tails. */
  direction: Direction;
  /** The logo's width over its height. */
  logoAspect?: number;
  kept?: KeptLines;
}

/** A paragraph of a few lines looks better ragged than with spaces wider than this many times their own. */
const RAGGED_RATHER = { looseness: 3, lines: 8 };
/** Arabic and the scripts of South and South-East Asia reach further above and below the line than Latin. */
const TALL_SCRIPT = /[\u0600-\u109f\u1780-\u17ff\ufb50-\ufdff\ufe70-\ufefc]/;
const IDEOGRAPH = /\p{Script=Han}/u;
const TALL_LEADING = 1.5;
/** The least room after a label, before a tail, and at each end of a leader, in ems. */
const CLEARANCE = { label: 0.4, tail: 0.8, leader: 0.4 };
/** How far below the middle of a line its baseline lies, in ems. */
const BASELINE_DROP = 0.27;
const NATURAL = { expansion: 1, spaceFactor: 1 };
const NO_TOKENS: Token[] = [];

/** Breaks a paragraph into lines for a column of the given width. Only a dispensable one may have none. */
export function setParagraph(
  paragraph: Paragraph,
  width: number,
  setting: Setting,
  report?: (blemish: Blemish) => void,
): Line[] {
  const { styles } = setting;
  const side = paragraph.side ?? setting.direction;
  const style = styleOf(paragraph, styles);
  if (paragraph.logo) return [logoLine(paragraph, style, width, setting)];
  const direction = paragraph.direction ?? setting.direction;
  const tokens = tokenize(paragraph.runs, paragraph.style, direction, styles);
  const unprintable = paragraph.dispensable ? tokens.find(({ word }) => word.missing) : undefined;
  if (unprintable) {
    report?.({ kind: "script-left-out", text: unprintable.word.missing?.[0] ?? "", run: unprintable.run });
    return [];
  }
  const label = paragraph.label ? tokenize(paragraph.label, paragraph.style, side, styles) : NO_TOKENS;
  const tail = paragraph.tail ? tokenize(paragraph.tail, paragraph.style, side, styles) : NO_TOKENS;

  const labelWidth = naturalWidth(label);
  const tailWidth = naturalWidth(tail);
  const indent = Math.min(style.indent, width / 2);
  const firstIndent = Math.max(
    indent + style.firstIndent,
    label.length > 0 ? style.labelIndent + labelWidth + style.size * CLEARANCE.label : 0,
  );
  // Within a turned entry, text that runs with the page keeps clear of the other entries' numbers.
  const endIndent = paragraph.side && direction === setting.direction ? Math.min(indent, width / 4) : style.endIndent;
  const limit = width - Math.max(endIndent, tail.length > 0 ? tailWidth + style.size * CLEARANCE.tail : 0);
  const justify = style.align === "justify";
  const { ends, fits } = breakUp(
    tokens,
    { first: limit - firstIndent, rest: limit - indent, justify, hyphenate: style.hyphenate },
    report,
  );
  const share = shareOnLeft(style, direction);
  const hasTallScript = paragraph.runs.some(({ text }) => TALL_SCRIPT.test(text));

  const lines = fits.map((fit, at): Line => {
    const start = at === 0 ? firstIndent : indent;
    const room = limit - start;
    const x = (side === "ltr" ? start : width - limit) + (room - fit.width) * share;
    const tall = hasTallScript && (direction === "rtl" || fit.tokens.some(({ word }) => TALL_SCRIPT.test(word.text)));
    const height = tall ? Math.max(style.leading, style.size * TALL_LEADING) : style.leading;
    const endsWord = at === fits.length - 1 || fit.tokens[fit.tokens.length - 1].gap > 0;
    if (ends[at]?.kind === BREAK.forced) {
      const { word, run } = tokens[ends[at].token];
      report?.({ kind: "forced-break", text: word.text, run });
    }
    return {
      paragraph,
      style,
      fragments: place(fit.tokens, x, fit),
      height,
      baseline: height / 2 + style.size * BASELINE_DROP,
      endsWord,
      leader: undefined,
      logo: undefined,
      serial: undefined,
      standsFor: undefined,
    };
  });

  if (label.length > 0) {
    attach(
      lines[0],
      label,
      side === "ltr" ? style.labelIndent : width - style.labelIndent - labelWidth,
      side === "ltr",
    );
  }
  if (tail.length > 0) {
    const last = lines[lines.length - 1];
    attach(last, tail, side === "ltr" ? width - tailWidth : 0, side === "rtl");
    const from =
      (lines.length === 1 ? firstIndent : indent) + fits[fits.length - 1].width + style.size * CLEARANCE.leader;
    const to = width - tailWidth - style.size * CLEARANCE.leader;
    if (style.leader && to - from > style.size)
      last.leader = side === "ltr" ? { from, to } : { from: width - from, to: width - to };
  }
  if (report) for (const line of lines) reportFonts(line, report);
  return lines;
}

function styleOf({ style, spacedAs }: Paragraph, styles: Stylesheet): ParagraphStyle {
  const own = styles.paragraph(style);
  return spacedAs ? { ...own, spaceBefore: styles.paragraph(spacedAs).spaceBefore } : own;
}

function breakUp(
  tokens: Token[],
  measure: Measure,
  report?: (blemish: Blemish) => void,
): { ends: LineEnd[]; fits: Fit[] } {
  if (tokens.length === 0) return { ends: [], fits: [fitting(tokens, measure.first, false)] };
  const ends = chooseBreaks(tokens, measure);
  const fits = ends.map((end, at) =>
    fitting(
      cut(tokens, ends[at - 1], end),
      at === 0 ? measure.first : measure.rest,
      measure.justify && at < ends.length - 1,
    ),
  );
  for (const fit of fits) if (fit.looseness > LOOSEST) reportLoose(fit.tokens, report);
  const ragged =
    fits.length <= RAGGED_RATHER.lines && fits.some(({ looseness }) => looseness > RAGGED_RATHER.looseness);
  return ragged ? breakUp(tokens, { ...measure, justify: false }) : { ends, fits };
}

function reportLoose(tokens: Token[], report?: (blemish: Blemish) => void): void {
  const text = tokens.map(({ word, gap }) => (gap > 0 ? `${word.text} ` : word.text)).join("");
  // A line of Thai or Chinese is short for want of spaces: there is nothing to correct.
  if (tokens.length < 2 || UNSPACED.test(text) || IDEOGRAPH.test(text)) return;
  report?.({ kind: "loose-line", text: text.trim(), run: tokens[0].run });
}

function naturalWidth(tokens: Token[]): number {
  let width = 0;
  for (const token of tokens) width += token.width + token.gap;
  return width;
}

/** How much of a line's spare room lies to its left. */
function shareOnLeft({ align }: ParagraphStyle, direction: Direction): number {
  if (align === "center") return 0.5;
  const flushRight = direction === "ltr" ? align === "end" : align !== "end";
  return flushRight ? 1 : 0;
}

/** Adds a label or a tail to a line. */
function attach(line: Line, tokens: Token[], x: number, onLeft: boolean): void {
  const placed: Line["fragments"] = place(tokens, x, NATURAL);
  const [left, right] = onLeft ? [placed, line.fragments] : [line.fragments, placed];
  if (left.length > 0) left[left.length - 1].space = true;
  line.fragments = left.concat(right);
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
  const height = width / aspect;
  const logo = { x: (room - width) * shareOnLeft(style, setting.direction), width };
  return { paragraph, style, fragments: [], height, baseline: height, endsWord: true, leader: undefined, logo };
}
