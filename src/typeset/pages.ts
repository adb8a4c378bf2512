import { Failure } from "../diagnostics/diagnostic.ts";
import { type Column, type ColumnRow, RowQueue, spaced } from "./columns.ts";
import { type Setting, setParagraph } from "./lines.ts";
import type { Blemish, Line, Page } from "./page.ts";
import type { Block, Flow, PageFacts, Paragraph } from "./text.ts";

/** The paper and its type area, in points. */
export interface Sheet {
  width: number;
  height: number;
  top: number;
  bottom: number;
  inner: number;
  outer: number;
  columnGap: number;
}

/** How a flow is laid out. */
export interface Layout<Content extends Block> {
  sheet: Sheet;
  columns: number;
  setting: Setting;
  /** The number of its first page: odd pages are rectos. */
  firstPage: number;
  folio: (page: number) => string;
  report: (blemish: Blemish, block: Content) => void;
}

/** How much the spaces between blocks may grow, as a share of themselves, to bring a column down to the foot. */
const SPACE_GIVE = 1.2;
/** And the lines themselves, in points. */
const LINE_GIVE = 0.35;
const FURNITURE_GAP = 11;
/** With less room than this under its title, a part's text starts on the next page. */
const LEAST_ROOM = 72;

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
  const blocks = flow.blocks[Symbol.iterator]();
  let exhausted = false;
  let running: Pick<PageFacts, "section" | "lastGuide"> = {};

  for (let number = layout.firstPage; number === layout.firstPage || queue.rows.length > 0; number++) {
    const page: Page = { width: sheet.width, height: sheet.height, lines: [], rules: [] };
    const spineOnLeft = (number % 2 === 1) === (setting.direction === "ltr");
    const left = spineOnLeft ? sheet.inner : sheet.outer;
    const opening = number === layout.firstPage;
    let top = sheet.top;
    if (opening && flow.opening.length > 0) {
      const title = new RowQueue(typeWidth, setting, layout.report);
      for (const block of flow.opening) title.add(block);
      top = placeRows(page, title.rows, left, top, typeWidth);
      if (top > foot) {
        const hint = "Choose larger paper or smaller type. If a font of your own is in use, see whether it is damaged.";
        throw new Failure("The title and note of a part are too large for one page.", hint);
      }
      top += title.rows.at(-1)?.line.style.spaceAfter ?? 0;
    }

    const height = Math.max(foot - top, 1);
    const titleAlone = top > sheet.top && height < LEAST_ROOM;
    let columns: Column[];
    let queued = queue.rows.reduce((sum, row) => sum + row.space + row.line.height, 0);
    for (let wanted = height * layout.columns; ; wanted = queued + height / 8) {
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
    yield page;
  }
}

/** Spaces out a column's rows: to the full height if some ask for the room left over, else to the depth of its neighbours. */
function spread({ rows, height }: Column, depth: number, fullHeight: number): ColumnRow[] {
  const fills = rows.reduce((sum, { fill }) => sum + fill, rows[rows.length - 1].line.style.fillAfter);
  if (fills > 0) return rows.map((row) => spaced(row, row.space + ((fullHeight - height) * row.fill) / fills));

  const give = (row: ColumnRow, at: number): number =>
    at === 0 ? 0 : (row.startsBlock ? row.space * SPACE_GIVE : 0) + LINE_GIVE / 4;
  const spaces = rows.reduce((sum, row, at) => sum + give(row, at), 0);
  const slack = depth - height;
  if (slack <= 0 || slack > spaces + (rows.length - 1) * LINE_GIVE) return rows;
  const share = Math.min(1, slack / spaces);
  const feather = (slack - spaces * share) / (rows.length - 1);
  for (let at = 1; at < rows.length; at++) rows[at].space += give(rows[at], at) * share + feather;
  return rows;
}

/** Puts rows on the page from `top` down, and returns where they end. */
function placeRows(page: Page, rows: ColumnRow[], x: number, top: number, width: number): number {
  let y = top;
  for (const { line, block, space, endsParagraph } of rows) {
    y += space;
    placeLine(page, line, x, y, block);
    y += line.height;
    if (endsParagraph) underline(page, line, x, y, width);
  }
  return y;
}

/** Puts a line on a page, with its leader. */
export function placeLine(page: Page, line: Line, x: number, y: number, block?: Block): void {
  page.lines.push({ line, x, y, block });
  if (!line.leader) return;
  const level = y + line.baseline - 0.3;
  const thickness = line.style.size / 14;
  page.rules.push({ x1: x + line.leader.to, y1: level, x2: x + line.leader.from, y2: level, thickness, dotted: true });
}

function underline(page: Page, { style }: Line, x: number, bottom: number, width: number): void {
  const y = bottom + Math.max(1.5, style.size * 0.18);
  if (style.rule > 0) page.rules.push({ x1: x, y1: y, x2: x + width, y2: y, thickness: style.rule });
}

type Running = Pick<PageFacts, "section" | "lastGuide">;

/** The section in force at the top of a page and its first and last guide, and what carries over to the next. */
function pageFacts(
  rows: ColumnRow[],
  before: Running,
): { facts: Omit<PageFacts, "folio" | "opening">; carried: Running } {
  let { section, lastGuide } = before;
  let firstGuide: string | undefined;
  let topSection: string | undefined;
  for (const { block, startsBlock } of rows) {
    if (startsBlock) {
      section = block?.section ?? section;
      lastGuide = block?.guide ?? lastGuide;
    }
    if (firstGuide === undefined && block?.role !== "heading") [firstGuide, topSection] = [lastGuide, section];
  }
  return { facts: { section: topSection ?? section, firstGuide, lastGuide }, carried: { section, lastGuide } };
}

interface Frame {
  sheet: Sheet;
  setting: Setting;
  left: number;
  typeWidth: number;
  spineOnLeft: boolean;
}

/** Sets running heads and folios in their corners. The outer one of a pair has first call on the room. */
function placeFurniture(page: Page, paragraphs: Paragraph[], frame: Frame): void {
  const { sheet, setting, left, typeWidth } = frame;
  for (const edge of ["head", "foot"]) {
    let room = typeWidth;
    for (const side of ["outer", "inner"]) {
      const paragraph = paragraphs.find(({ style }) => setting.styles.paragraph(style).place === `${edge} ${side}`);
      if (!paragraph) continue;
      const line = singleLine(paragraph, room, setting);
      const [first, last] = [line.fragments[0], line.fragments[line.fragments.length - 1]];
      if (!first) continue;
      const extent = last.x + last.width - first.x;
      const x = ((side === "inner") === frame.spineOnLeft ? left : left + typeWidth - extent) - first.x;
      const gap = FURNITURE_GAP + line.style.spaceAfter;
      const y =
        edge === "head" ? sheet.top - gap - line.baseline : sheet.height - sheet.bottom + gap * 2 - line.baseline;
      placeLine(page, line, x, y);
      underline(page, line, left, y + line.baseline + 2.5, typeWidth);
      room -= extent + line.style.size * 2;
    }
  }
}

/** A paragraph on one line, cut short with an ellipsis if it does not fit. */
export function singleLine(paragraph: Paragraph, width: number, setting: Setting): Line {
  let runs = paragraph.runs;
  let [line, overflow] = setParagraph(paragraph, width, setting);
  while (overflow && runs.length > 0) {
    const last = runs[runs.length - 1];
    const cut = last.text.trimEnd().lastIndexOf(" ");
    const text = last.text.slice(0, Math.max(cut, 0)).replace(/[\s,;:.]+$/, "");
    runs = text ? [...runs.slice(0, -1), { ...last, text }] : runs.slice(0, -1);
    [line, overflow] = setParagraph({ ...paragraph, runs: [...runs, { ...last, text: "…" }] }, width, setting);
  }
  return line;
}
