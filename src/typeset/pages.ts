import { Failure } from "../diagnostics/diagnostic.ts";
import { type Column, type ColumnRow, RowQueue, spaced } from "./columns.ts";
import { withWords } from "./kept-lines.ts";
import type { Setting } from "./lines.ts";
import { setBlock } from "./one-line.ts";
import type { Blemish, Page } from "./page.ts";
import { type Carried, pageFacts, placeFurniture } from "./running-heads.ts";
import { placeLine, type Sheet, underline } from "./sheet.ts";
import type { Block, Flow } from "./text.ts";

/** How a flow is laid out. */
export interface Layout<Content extends Block> {
  sheet: Sheet;
  columns: number;
  setting: Setting;
  /** The number of its first page: odd pages are rectos. */
  firstPage: number;
  folio: (page: number) => string;
  report?: (blemish: Blemish, block: Content) => void;
}

/** How much the spaces between blocks may grow, as a share of themselves, to bring a column down to the foot. */
const SPACE_GIVE = 1.2;
/** And the lines themselves, in points. */
const LINE_GIVE = 0.35;
/** With less room than this under its title, a part's text starts on the next page. */
const LEAST_ROOM = 72;
/** While a page's columns take every row that is set, more are set: this share of a column at a time. */
const FURTHER_SHARE = 1 / 8;

const BATCH = 64;

/** The width of one of `count` columns. */
export function columnWidth(sheet: Sheet, count: number): number {
  return (sheet.width - sheet.inner - sheet.outer - sheet.columnGap * (count - 1)) / count;
}

/** Sets a flow as pages, one at a time, holding no more than a page of lines. */
export function* paginate<Content extends Block>(flow: Flow<Content>, layout: Layout<Content>): Generator<Page> {
  const { sheet, setting } = layout;
  const width = columnWidth(sheet, layout.columns);
  const typeWidth = columnWidth(sheet, 1);
  const foot = sheet.height - sheet.bottom;
  const queue = new RowQueue(width, setting, layout.report);
  const blocks = setting.kept ? flow.blocks[Symbol.iterator]() : composedAhead(flow.blocks);
  let exhausted = false;
  let running: Carried = {};

  for (let number = layout.firstPage; number === layout.firstPage || queue.rows.length > 0; number++) {
    const page: Page = { width: sheet.width, height: sheet.height, lines: [], rules: [] };
    const spineOnLeft = (number % 2 === 1) === (setting.direction === "ltr");
    const left = spineOnLeft ? sheet.inner : sheet.outer;
    const opening = number === layout.firstPage;
    const top = opening ? placeOpening(page, flow.opening, left, layout) : sheet.top;

    const height = Math.max(foot - top, 1);
    const titleAlone = top > sheet.top && height < LEAST_ROOM;
    let columns: Column[];
    let queued = queue.rows.reduce((sum, row) => sum + row.space + row.line.height, 0);
    for (let wanted = height * layout.columns; ; wanted = queued + height * FURTHER_SHARE) {
      while (!exhausted && queued <= wanted) {
        const next = blocks.next();
        if (next.done) exhausted = true;
        else queued += queue.add(next.value);
      }
      columns = titleAlone ? [] : queue.columns(layout.columns, height);
      if (exhausted || (columns.at(-1)?.next ?? 0) < queue.rows.length) break;
    }
    const isLast = (columns.at(-1)?.next ?? 0) === queue.rows.length;
    if (isLast && columns.length > 0) columns = queue.balanced(layout.columns, height);

    const depth = isLast ? Math.max(0, ...columns.map((column) => column.height)) : height;
    columns.forEach((column, at) => {
      const offset = at * (width + sheet.columnGap);
      const x = left + (setting.direction === "ltr" ? offset : typeWidth - width - offset);
      placeRows(page, spread(column, depth, height), x, top, width);
    });

    const taken = queue.rows.splice(0, columns.at(-1)?.next ?? 0);
    const { facts, carried } = pageFacts(taken, running);
    running = carried;
    const furniture = flow.furniture?.({ ...facts, folio: layout.folio(number), opening }) ?? [];
    placeFurniture(page, furniture, { sheet, setting, left, typeWidth, spineOnLeft });
    if (setting.kept) page.withWords = () => withWords(page, (block, width) => setBlock(block, width, setting));
    yield page;
  }
}

/** Has blocks composed a batch at a time. Taking turns with the typesetter for each one costs a twentieth of a build. */
function* composedAhead<Content extends Block>(blocks: Iterable<Content>): Generator<Content> {
  const batch: Content[] = [];
  for (const block of blocks) {
    void block.paragraphs;
    if (batch.push(block) === BATCH) yield* batch.splice(0);
  }
  yield* batch;
}

/** Sets the title of a flow across the page, and returns where the columns start. */
function placeOpening<Content extends Block>(
  page: Page,
  blocks: Content[],
  left: number,
  layout: Layout<Content>,
): number {
  const { sheet, setting, report } = layout;
  const width = columnWidth(sheet, 1);
  const title = new RowQueue(width, setting, report);
  for (const block of blocks) title.add(block);
  const bottom = placeRows(page, title.rows, left, sheet.top, width);
  if (bottom > sheet.height - sheet.bottom) {
    const hint = "Choose larger paper or smaller type. If a font of your own is in use, see whether it is damaged.";
    throw new Failure("The title and note of a part are too large for one page.", hint);
  }
  return bottom + (title.rows.at(-1)?.line.style.spaceAfter ?? 0);
}

/** Spaces out a column's rows: to the full height if some ask for the room left over, else to the depth of its neighbours. */
function spread({ rows, height }: Column, depth: number, fullHeight: number): ColumnRow[] {
  const fills = rows.reduce((sum, { fill }) => sum + fill, rows[rows.length - 1].line.style.fillAfter);
  if (fills > 0) return rows.map((row) => spaced(row, row.space + ((fullHeight - height) * row.fill) / fills));

  const spaces = rows.slice(1).reduce((sum, row) => sum + giveAbove(row), 0);
  const slack = depth - height;
  if (slack <= 0 || slack > spaces + (rows.length - 1) * LINE_GIVE) return rows;
  const share = Math.min(1, slack / spaces);
  const feather = (slack - spaces * share) / (rows.length - 1);
  for (let at = 1; at < rows.length; at++) rows[at].space += giveAbove(rows[at]) * share + feather;
  return rows;
}

/** How much the space above a row may grow before all lines are moved apart alike. */
function giveAbove({ starts, space }: ColumnRow): number {
  return (starts === "block" ? space * SPACE_GIVE : 0) + LINE_GIVE / 4;
}

/** Puts rows on the page from `top` down, and returns where they end. */
function placeRows(page: Page, rows: ColumnRow[], x: number, top: number, width: number): number {
  let y = top;
  for (const row of rows) {
    const { line, space, endsParagraph } = row;
    y += space;
    placeLine(page, line, x, y, row);
    y += line.height;
    if (endsParagraph) underline(page, line, x, y, width);
  }
  return y;
}
