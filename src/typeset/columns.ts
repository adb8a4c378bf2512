import { type Setting, setParagraph } from "./lines.ts";
import { setBlock } from "./one-line.ts";
import type { Blemish, Line, PlacedLine } from "./page.ts";
import type { Block, Paragraph } from "./text.ts";

/** A line on its way into a column. */
export interface ColumnRow {
  line: Line;
  /** None for a repeated heading. */
  block?: Block;
  /** The space above it, dropped at the top of a column. */
  space: number;
  /** Its share of the room left over on the page, put above it. */
  fill: number;
  /** Whether a column may start with it. */
  breakable: boolean;
  starts: PlacedLine["starts"];
  endsParagraph: boolean;
  /** The items to repeat above it if a column does start with it. */
  carried: readonly Block[];
}

/** The rows of one column, and where the next starts. */
export interface Column {
  rows: ColumnRow[];
  height: number;
  next: number;
  /** Whether it had to end where no column should. */
  forced: boolean;
}

const NOTHING: readonly Block[] = [];
/** Heights are sums of fractions, so a column may be this many points too tall. */
const ROUNDING = 0.01;
/** In points. An entry or a heading's lines are not divided just to balance columns shorter than this. */
const SHORT_COLUMN = 100;

/** A row with another space above it. */
export function spaced(row: ColumnRow, space: number): ColumnRow {
  return { ...row, space };
}

/** Sets blocks one after another, and marks where a column may break. */
export class RowQueue<Content extends Block> {
  readonly rows: ColumnRow[] = [];
  readonly #width: number;
  readonly #setting: Setting;
  readonly #report: ((blemish: Blemish, block: Content) => void) | undefined;
  readonly #recurring = new WeakMap<Paragraph[], Line[][]>();
  #above: Line | undefined;
  #keep = false;
  #open: readonly Block[] = NOTHING;

  constructor(width: number, setting: Setting, report?: (blemish: Blemish, block: Content) => void) {
    this.#width = width;
    this.#setting = setting;
    this.#report = report;
  }

  /** Adds a block's rows, and returns their height. */
  add(block: Content): number {
    const parents = block.role === "item" && block.level ? this.#open.slice(0, block.level) : NOTHING;
    this.#open = block.continued ? [...parents, block] : parents;
    const report = (blemish: Blemish): void => this.#report?.(blemish, block);
    const first = this.rows.length;
    let height = 0;
    const set = (own: typeof report): Line[][] => this.#set(block, own);
    for (const lines of this.#setting.kept?.ofBlock(block, this.#width, set, report) ?? set(report)) {
      const opens = this.rows.length === first ? "block" : "paragraph";
      for (let at = 0; at < lines.length; at++) {
        const line = lines[at];
        const { style } = line;
        const above = this.#above?.style;
        const startsBlock = this.rows.length === first;
        const space = at === 0 ? Math.max(style.spaceBefore, above?.spaceAfter ?? 0) : 0;
        this.rows.push({
          line,
          block,
          space,
          fill: at === 0 ? style.fillBefore + (above?.fillAfter ?? 0) : 0,
          // Neither the first nor the last line of a paragraph stands alone.
          breakable: at === 0 ? !this.#keep : !style.keepTogether && at > 1 && at < lines.length - 1,
          starts: at > 0 ? undefined : opens,
          endsParagraph: at === lines.length - 1,
          carried: startsBlock ? parents : this.#open,
        });
        height += space + line.height;
        this.#above = line;
        this.#keep = style.keepWithNext;
      }
    }
    const count = this.rows.length - first;
    // Nor does the first or last line of a block.
    if (count > 1) this.rows[first + 1].breakable = this.rows[first + count - 1].breakable = false;
    if (count > 0) this.#keep = block.keepWithNext ?? block.role === "heading";
    return height;
  }

  #set(block: Block, report: (blemish: Blemish) => void): Line[][] {
    const known = block.recurs ? this.#recurring.get(block.paragraphs) : undefined;
    if (known) return known;
    const lines = setBlock(block, this.#width, this.#setting, report);
    if (block.recurs) this.#recurring.set(block.paragraphs, lines);
    return lines;
  }

  /** Takes as many rows from `from` on as fit a height and end at a good break. */
  column(from: number, height: number): Column {
    const repeated = this.#repeat(this.rows[from].carried.flatMap((block) => block.continued?.() ?? []));
    let used = repeated.reduce((sum, { line }) => sum + line.height, 0);
    if (used > height / 2) {
      // Headings that would take half the column are not repeated.
      repeated.length = 0;
      used = 0;
    }
    let good: [next: number, height: number] | undefined;
    let next = from;
    for (; next < this.rows.length; next++) {
      const row = this.rows[next];
      if (next > from && row.breakable) good = [next, used];
      const extent = row.line.height + (next === from ? 0 : row.space);
      if (used + extent > height + ROUNDING && next > from) break;
      used += extent;
    }
    const forced = next < this.rows.length && !good;
    if (next < this.rows.length && good) [next, used] = good;
    const rows = [...repeated, spaced(this.rows[from], 0), ...this.rows.slice(from + 1, next)];
    return { rows, height: used, next, forced };
  }

  #repeat(paragraphs: Paragraph[]): ColumnRow[] {
    return paragraphs
      .flatMap((paragraph) => {
        const set = (): Line[] => setParagraph(paragraph, this.#width, this.#setting);
        return this.#setting.kept?.ofParagraph(paragraph, this.#width, set) ?? set();
      })
      .map((line) => ({
        line,
        block: undefined,
        space: 0,
        fill: 0,
        breakable: false,
        starts: undefined,
        endsParagraph: false,
        carried: NOTHING,
      }));
  }

  /** Fills up to `count` columns of a height from the first row on. */
  columns(count: number, height: number): Column[] {
    const columns: Column[] = [];
    for (let from = 0; columns.length < count && from < this.rows.length; from = columns[columns.length - 1].next) {
      columns.push(this.column(from, height));
    }
    return columns;
  }

  /** The shortest columns that hold all the rows, which fit `count` columns of the full height. */
  balanced(count: number, fullHeight: number): Column[] {
    let best = this.columns(count, fullHeight);
    for (let low = 0, high = fullHeight; count > 1 && high - low > 1; ) {
      const height = (low + high) / 2;
      const columns = this.columns(count, height);
      const fits = columns.at(-1)?.next === this.rows.length && columns.every((column) => this.#endsWell(column));
      if (fits) [best, high] = [columns, height];
      else low = height;
    }
    return best;
  }

  #endsWell({ forced, height, next }: Column): boolean {
    const following = this.rows.at(next);
    const endsBetween = !following || (following.starts === "block" && following.carried.length === 0);
    return !forced && (endsBetween || height >= SHORT_COLUMN);
  }
}
