import { type Setting, setParagraph } from "../typeset/lines.ts";
import { singleLine } from "../typeset/one-line.ts";
import type { Line, Page } from "../typeset/page.ts";
import { placeLine } from "../typeset/sheet.ts";
import type { Block, Paragraph } from "../typeset/text.ts";
import type { GalleyLine, Piece } from "./galley-data.ts";
import { HEAD_DEPTH } from "./sheet-order.ts";
import { leaderRules, type Spot, type Underline, underlineRules } from "./sheet-rules.ts";

/** A line of the issue with what the galley adds to it. */
export interface ProofLine {
  line: Line;
  block: Block;
  /** The number of its block in the galley's data. */
  blockNumber: number;
  pieces: Piece[];
  space: number;
  /** How many lines should have room on the sheet, from this one on. */
  keep: number;
  /** The source of its entry, then the findings. */
  source?: Paragraph;
  notes: Paragraph[];
  changed: boolean;
  underlines: Underline[];
}

/** A finished sheet, and its numbered lines. */
export interface GalleySheet {
  page: Page;
  lines: GalleyLine[];
}

/** Where things are across a sheet, in points. */
export const ACROSS = { edge: 30, numbers: 22, bar: 57, text: 64, gap: 22, leastMargin: 190 } as const;
const TOP = 66;
const FOOT = 44;
const OPEN_LEADING = 1.5;
/** A note may start this far below its line before the text is moved down to meet it. */
const DRIFT = 22;
/** The heads and the rule under them, in points from the top. The title may take this much of the width. */
const HEAD = { y: 30, rule: HEAD_DEPTH, thickness: 0.8, titleShare: 0.75 };
const CHANGE_BAR = 3;
const BETWEEN_NOTES = 2;

/** A paragraph of the galley's own words. */
export function plainParagraph(style: string, ...texts: (string | [text: string, styles: string])[]): Paragraph {
  const runs = texts
    .map((one) => (typeof one === "string" ? [one, ""] : one))
    .map(([text, styles]) => ({ text, styles, value: { text } }));
  return { style, runs };
}

/** Fills the sheets of a galley: one column of numbered lines, and beside it a margin in which no two notes overlap. */
export class SheetMaker {
  /** How many sheets have been finished. */
  count = 0;
  readonly width: number;
  readonly #height: number;
  readonly #setting: Setting;
  readonly #heads: (sheet: number) => Paragraph[];
  readonly #marginLeft: number;
  #finished: GalleySheet[] = [];
  #sheet: GalleySheet | undefined;
  #block: Block | undefined;
  #y = TOP;
  #marginY = TOP;

  /** The paper is widened if the widest column would leave too little margin. `heads` gives the left and right head. */
  constructor(
    paper: { width: number; height: number },
    column: number,
    setting: Setting,
    heads: (sheet: number) => Paragraph[],
  ) {
    this.#marginLeft = ACROSS.text + column + ACROSS.gap;
    this.width = Math.max(paper.width, this.#marginLeft + ACROSS.leastMargin + ACROSS.edge);
    this.#height = paper.height;
    this.#setting = setting;
    this.#heads = heads;
  }

  /** The sheets finished since the last call. */
  take(): GalleySheet[] {
    return this.#finished.splice(0);
  }

  /** Ends the current sheet, if one is begun. */
  endSheet(): void {
    if (!this.#sheet) return;
    const { page } = this.#sheet;
    const room = this.width - 2 * ACROSS.edge;
    const [left, right] = this.#heads(++this.count);
    page.lines.push({
      line: singleLine(left, room * HEAD.titleShare, this.#setting),
      x: this.#setting.direction === "ltr" ? ACROSS.edge : ACROSS.edge + room * (1 - HEAD.titleShare),
      y: HEAD.y,
    });
    page.lines.push({ line: singleLine(right, room, this.#setting), x: ACROSS.edge, y: HEAD.y });
    page.rules.push({
      x1: ACROSS.edge,
      y1: HEAD.rule,
      x2: this.width - ACROSS.edge,
      y2: HEAD.rule,
      thickness: HEAD.thickness,
    });
    this.#finished.push(this.#sheet);
    [this.#sheet, this.#y, this.#marginY] = [undefined, TOP, TOP];
  }

  /** The current sheet, or a new one if what starts at `y` and is so high would not fit. */
  #roomFor(y: number, height: number): GalleySheet {
    if (y > TOP && y + height > this.#height - FOOT) this.endSheet();
    this.#sheet ??= { page: { width: this.width, height: this.#height, lines: [], rules: [] }, lines: [] };
    return this.#sheet;
  }

  /** Adds a paragraph across the whole sheet, without line numbers. */
  addWide(paragraph: Paragraph): void {
    const lines = setParagraph(paragraph, this.width - 2 * ACROSS.edge, this.#setting);
    if (this.#y > TOP) this.#y += lines[0].style.spaceBefore;
    for (const line of lines) {
      const { page } = this.#roomFor(this.#y, line.height * (line.style.keepWithNext ? 3 : 1));
      placeLine(page, line, ACROSS.edge, this.#y);
      this.#y += line.height;
    }
    this.#y += lines[0].style.spaceAfter;
  }

  /** Adds a box across the sheet, with a line to write on after each label. */
  addForm(labels: Paragraph[]): void {
    const [inset, row] = [12, 28];
    const { page } = this.#roomFor(this.#y, labels.length * row + 3 * inset);
    const [left, right, top] = [ACROSS.edge, this.width - ACROSS.edge, this.#y + inset];
    for (const [at, label] of labels.entries()) {
      placeLine(
        page,
        setParagraph({ ...label, tail: plainParagraph("", "\u00a0").runs }, right - left - 2 * inset, this.#setting)[0],
        left + inset,
        top + inset + at * row + 4,
      );
    }
    this.#y = top + labels.length * row + inset;
    for (const y of [top, this.#y]) page.rules.push({ x1: left, y1: y, x2: right, y2: y, thickness: 1 });
    for (const x of [left, right]) page.rules.push({ x1: x, y1: top, x2: x, y2: this.#y, thickness: 1 });
  }

  /** Adds a line of the issue, and sets its notes beside it. */
  addLine({ line, block, blockNumber, pieces, space, keep, source, notes, changed, underlines }: ProofLine): void {
    const height = line.height * OPEN_LEADING;
    if (this.#y > TOP) this.#y += space * OPEN_LEADING;
    if (source || notes.length > 0) this.#y = Math.max(this.#y, this.#marginY - (source ? 0 : DRIFT));
    const { page, lines } = this.#roomFor(notes.length > 0 ? Math.max(this.#y, this.#marginY) : this.#y, height * keep);
    const top = this.#y;
    const y = top + (height - line.height) / 2;
    const baseline = y + line.baseline;
    this.#y += height;
    placeLine(page, line, ACROSS.text, y, { block, starts: block === this.#block ? undefined : "block" });
    this.#block = block;
    const upwards = (down: number): number => Math.round((this.#height - down) * 10) / 10;
    const number = lines.push([blockNumber, upwards(top), upwards(top + height), pieces]);
    const [numeral] = setParagraph(plainParagraph("galleyLineNumber", String(number)), ACROSS.numbers, {
      ...this.#setting,
      direction: "ltr",
    });
    page.lines.push({ line: numeral, x: ACROSS.edge, y: baseline - numeral.baseline });

    if (changed) page.rules.push({ x1: ACROSS.bar, y1: top, x2: ACROSS.bar, y2: top + height, thickness: CHANGE_BAR });
    page.rules.push(...underlines.flatMap((one) => underlineRules(one, pieces, baseline)));
    const last = line.fragments.at(-1);
    const from = { x: ACROSS.text + (last ? last.x + last.width : 0), y: baseline };
    if (source) this.#addNote(source, baseline);
    for (const note of notes) this.#addNote(note, baseline, this.#sheet?.page === page ? from : undefined);
  }

  /** Sets a note at the first free place beside or below a baseline, with a thin line to it from the end of the text. */
  #addNote(note: Paragraph, baseline: number, from?: Spot): void {
    const begun = this.#sheet;
    const lines = setParagraph(note, this.width - ACROSS.edge - this.#marginLeft, this.#setting);
    if (begun?.lines.length) this.#marginY = Math.max(this.#marginY, baseline - lines[0].baseline);
    for (const [at, line] of lines.entries()) {
      const { page } = this.#roomFor(this.#marginY, line.height);
      page.lines.push({ line, x: this.#marginLeft, y: this.#marginY });
      if (at === 0 && from && this.#sheet === begun) {
        const to = { x: this.#marginLeft, y: this.#marginY + line.baseline };
        page.rules.push(...leaderRules(from, to, this.#marginLeft - ACROSS.gap));
      }
      this.#marginY += line.height;
    }
    this.#marginY += BETWEEN_NOTES;
  }
}
