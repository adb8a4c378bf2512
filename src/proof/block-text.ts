import type { ComposedBlock } from "../compose/part.ts";
import { Value } from "../compose/value.ts";
import type { Fragment, Line } from "../typeset/page.ts";
import type { Run } from "../typeset/text.ts";
import { type GalleyBlock, type Piece, WIDTH } from "./galley-data.ts";

/** A block as one text, and where each of its runs starts in that. */
export interface BlockText {
  block: GalleyBlock;
  starts: Map<Run, number>;
}

/** Joins a block's runs. `idOf` gives the record that an entry number of this issue belongs to. */
export function blockText(
  { paragraphs, role, entries = [] }: ComposedBlock,
  part: string,
  idOf: (number: string) => string | undefined,
): BlockText {
  const ids = entries.map(({ record }) => record.id ?? "");
  const block: GalleyBlock = { part, entry: role === "entry" || undefined, ids, text: "", spans: [] };
  const starts = new Map<Run, number>();
  for (const { label, runs, tail } of paragraphs) {
    for (const [at, group] of [label, runs, tail].filter((one) => one?.length).entries()) {
      if (block.text) block.text += at === 0 ? "\n" : " ";
      for (const run of group as Run[]) {
        const start = block.text.length;
        starts.set(run, start);
        block.text += run.text;
        if (!(run.value instanceof Value) || run.offset) continue;
        const { text, facts } = run.value;
        if (facts.tag) block.spans.push([start, start + text.length, facts.tag, facts.occurrence ?? 0]);
        else if (facts.literal) block.spans.push([start, start + text.length, "#", idOf(text) ?? text]);
      }
    }
  }
  return { block, starts };
}

/** The width of each character of a fragment, in reading order. The letters of a ligature share its width. */
function widthsOf({ word, width, start, end }: Fragment): number[] {
  const scale = word.width > 0 ? width / word.width : 0;
  const widths: number[] = [];
  for (let at = 0; at < word.glyphs.length; at++) {
    const { text, advance } = word.glyphs[word.rtl ? word.glyphs.length - 1 - at : at];
    if (text === "" && widths.length > 0) widths[widths.length - 1] += advance * scale;
    for (let char = 0; char < text.length; char++) widths.push((advance * scale) / text.length);
  }
  // An added hyphen counts as part of the letter before it.
  while (widths.length > end - start) widths[widths.length - 2] += widths.pop() as number;
  return widths;
}

/** A wider gap, in points, starts a new piece: it is the leader before a number, not a space. */
const WIDEST_SPACE = 30;

/** Where the characters of a line are, when its column starts at `left`. */
export function piecesOf({ fragments }: Line, left: number, starts: BlockText["starts"]): Piece[] {
  const pieces: Piece[] = [];
  let codes: number[] = [];
  // The exact edge reached, and the one that the rounded widths come to. Each width makes up for the error so far.
  let [edge, rounded] = [0, 0];
  const advance = (width: number): void => {
    edge += width;
    const steps = Math.max(0, Math.round((edge - rounded) * WIDTH.perPoint));
    rounded += steps / WIDTH.perPoint;
    codes.push(WIDTH.zero + steps);
  };
  const close = (): void => {
    if (pieces.length > 0) pieces[pieces.length - 1][3] = String.fromCharCode(...codes);
  };
  for (const fragment of fragments) {
    const start = (starts.get(fragment.run) ?? 0) + fragment.start;
    const x = left + fragment.x;
    const last = pieces.at(-1);
    const spaces = last?.[2] === 1 && !fragment.word.rtl ? start - last[0] - codes.length : -1;
    if (spaces === 0 || (spaces === 1 && x - edge < WIDEST_SPACE)) {
      if (spaces === 1) advance(x - edge);
    } else {
      close();
      edge = rounded = Math.round((fragment.word.rtl ? x + fragment.width : x) * 10) / 10;
      pieces.push([start, edge, fragment.word.rtl ? -1 : 1, ""]);
      codes = [];
    }
    for (const width of widthsOf(fragment)) advance(width);
  }
  close();
  return pieces;
}

/** A character on a line: its place in its block's text, and the edges at which it starts and ends. */
export interface PlacedCharacter {
  at: number;
  from: number;
  to: number;
}

/** The characters of a line. */
export function charactersOf(pieces: readonly Piece[]): PlacedCharacter[] {
  return pieces.flatMap(([start, x, direction, widths]) => {
    let to = x;
    return Array.from(widths, (code, nth) => {
      const from = to;
      to += (direction * (code.charCodeAt(0) - WIDTH.zero)) / WIDTH.perPoint;
      return { at: start + nth, from, to };
    });
  });
}
