import { Failure } from "../diagnostics/diagnostic.ts";
import type { PageSettings } from "../settings/subjects/book.ts";
import { columnWidth } from "../typeset/pages.ts";
import { MM, type Sheet } from "../typeset/sheet.ts";
import type { Theme } from "./theme.ts";

const UNITS: Record<string, number> = { mm: MM, cm: 10 * MM, in: 72, pt: 1 };
const PAPERS = new Map([
  ["a4", "210x297mm"],
  ["a5", "148x210mm"],
  ["b5", "176x250mm"],
  ["letter", "8.5x11in"],
  ["usletter", "8.5x11in"],
]);
const [SMALLEST, LARGEST] = [100 * MM, 600 * MM];
const A4_WIDTH = 210 * MM;
/** The share of a page's width or height that its margins may take. */
const MOST_MARGIN = 0.7;
/** The narrowest column of the main index, in ems of its type. */
const FEWEST_EMS = 12;

function paperSize(paper: string): [width: number, height: number] {
  const name = paper.toLowerCase().replace(/[\s-]/g, "").replaceAll(",", ".");
  const [, width, height, unit = "mm"] =
    /^([\d.]+)(?:mm|cm|in|pt)?[x×]([\d.]+)(mm|cm|in|pt)?$/.exec(PAPERS.get(name) ?? name) ?? [];
  const size = [width, height].map((length) => Number(length) * UNITS[unit]);
  if (size.every((length) => length >= SMALLEST && length <= LARGEST)) return [size[0], size[1]];
  const hint = 'Use A4, A5, B5, letter, or a size such as "170 x 240 mm", with sides from 100 to 600 mm.';
  throw new Failure(`"${paper}" is not a paper size.`, hint);
}

/** The paper and margins of a volume. */
export function sheetOf(theme: Theme, settings: Pick<PageSettings, "paper">): Sheet {
  const [width, height] = paperSize(settings.paper ?? theme.paper);
  // A theme's margins are for A4. On narrower paper they shrink, but less than the paper does.
  const proportion = Math.min(1, Math.sqrt(width / A4_WIDTH));
  const length = (millimetres: number): number => millimetres * MM * proportion;
  const { top, bottom, inner, outer } = theme.margins;
  const margins = { top: length(top), bottom: length(bottom), inner: length(inner), outer: length(outer) };
  if (margins.inner + margins.outer > width * MOST_MARGIN || margins.top + margins.bottom > height * MOST_MARGIN) {
    throw new Failure("The margins leave too little of the page.", "Use smaller margins or larger paper.");
  }
  return { width, height, ...margins, columnGap: length(theme.columnGap) };
}

/** How many columns a part has: `main` for one made of entries, else the name of an index. */
export function columnsOf(part: string, theme: Theme, settings: Pick<PageSettings, "paper" | "columns">): number {
  const sheet = sheetOf(theme, settings);
  if (part === "main" && settings.columns) {
    const size = (theme.paragraphs.base.size ?? 9) * theme.scale;
    if (columnWidth(sheet, settings.columns) >= FEWEST_EMS * size) return settings.columns;
    const message = `${settings.columns} columns are too narrow for this paper and size of type.`;
    throw new Failure(message, "Use fewer columns, larger paper or a theme with smaller type.");
  }
  let count = Object.hasOwn(theme.columns, part) ? theme.columns[part] : theme.columns.index;
  while (count > 1 && columnWidth(sheet, count) < theme.narrowestColumn * MM) count--;
  return count;
}
