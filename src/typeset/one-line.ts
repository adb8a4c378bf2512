import { type Setting, setParagraph } from "./lines.ts";
import type { Blemish, Line } from "./page.ts";
import type { Block, Paragraph, Run } from "./text.ts";
import { type Token, tokenize } from "./tokens.ts";

const ELLIPSIS = "…";
const DANGLING_PUNCTUATION = /[\s,;:.،؛(–—-]+$/;

/** The lines of one of a block's paragraphs. */
export function setInBlock(
  block: { oneLine?: boolean; paragraphs: Paragraph[] },
  paragraph: Paragraph,
  width: number,
  setting: Setting,
  report?: (blemish: Blemish) => void,
): Line[] {
  if (block.oneLine) return [singleLine(paragraph, width, setting, report)];
  return setParagraph(paragraph, width, setting, report);
}

/** The lines of each of a block's paragraphs. */
export function setBlock(block: Block, width: number, setting: Setting, report?: (blemish: Blemish) => void): Line[][] {
  return block.paragraphs.map((paragraph) => setInBlock(block, paragraph, width, setting, report));
}

/** A paragraph on one line, cut after a word and given an ellipsis if it does not fit. Its label and tail stay. */
export function singleLine(
  paragraph: Paragraph,
  width: number,
  setting: Setting,
  report?: (blemish: Blemish) => void,
): Line {
  const { style, direction = setting.direction } = paragraph;
  const tokens = tokenize(paragraph.runs, style, direction, setting.styles);
  const tail = tokenize(paragraph.tail ?? [], style, direction, setting.styles);
  const { indent, firstIndent } = setting.styles.paragraph(style);
  // Line breaking has the last word, so this need only be near, and not too small.
  const room = width - Math.max(0, indent + firstIndent) - widthOf(tail);

  for (let count = countWithin(tokens, room); ; count--) {
    const kept = Math.max(count, 1);
    if (count > 1 && count < tokens.length && tokens[count - 1].gap === 0) continue;
    const cut = kept < tokens.length ? { ...paragraph, runs: runsUpTo(tokens[kept - 1], paragraph.runs) } : paragraph;
    const blemishes: Blemish[] = [];
    const lines = setParagraph(cut, width, setting, (blemish) => blemishes.push(blemish));
    if (lines.length === 1) {
      if (report) blemishes.forEach(report);
      return lines[0];
    }
    if (count <= 1) return cutInsideWord(cut, lines[0], width, setting, report);
  }
}

function widthOf(tokens: Token[]): number {
  return tokens.reduce((sum, { width, gap }) => sum + width + gap, 0);
}

function countWithin(tokens: Token[], room: number): number {
  let used = 0;
  for (const [at, { width, gap }] of tokens.entries()) {
    if (used + width > room) return at;
    used += width + gap;
  }
  return tokens.length;
}

/** The runs as far as a place in one of them, and an ellipsis. */
function runsUpTo({ run, end }: { run: Run; end: number }, runs: Run[]): Run[] {
  const text = run.text.slice(0, end).replace(DANGLING_PUNCTUATION, "");
  return [...runs.slice(0, runs.indexOf(run)), { ...run, text: text + ELLIPSIS }];
}

/** The first word alone is too long, as a title in Thai or Chinese may be, which has no spaces. */
function cutInsideWord(
  paragraph: Paragraph,
  firstLine: Line,
  width: number,
  setting: Setting,
  report?: (blemish: Blemish) => void,
): Line {
  const [run] = paragraph.runs.filter(({ text }) => text.trim());
  if (!run) return firstLine;
  const shown = firstLine.fragments.find((fragment) => fragment.run === run)?.end ?? 0;
  const starts = Array.from(new Intl.Segmenter().segment(run.text.slice(0, shown)), ({ index }) => index);
  for (const end of starts.reverse()) {
    const cut = { ...paragraph, runs: runsUpTo({ run, end }, paragraph.runs) };
    if (setParagraph(cut, width, setting).length === 1) return setParagraph(cut, width, setting, report)[0];
  }
  return firstLine;
}
