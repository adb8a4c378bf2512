import type { ColumnRow } from "./columns.ts";
import type { Setting } from "./lines.ts";
import { singleLine } from "./one-line.ts";
import type { Line, Page } from "./page.ts";
import { placeLine, type Sheet, underline } from "./sheet.ts";
import type { PageFacts, Paragraph } from "./text.ts";

/** In points: between the type area and a running head, and between its baseline and the foot of its line. */
const FURNITURE_GAP = 11;
const DESCENT = 2.5;
/** In ems: the least room between the two running heads of a page. */
const LEAST_BETWEEN = 2;

/** What the running heads of a page take over from the page before. */
export type Carried = Pick<PageFacts, "section" | "lastGuide">;

/** The section in force at the top of a page and its first and last guide, and what carries over to the next. */
export function pageFacts(
  rows: ColumnRow[],
  before: Carried,
): { facts: Omit<PageFacts, "folio" | "opening">; carried: Carried } {
  let { section, lastGuide } = before;
  let firstGuide: string | undefined;
  let topSection: string | undefined;
  for (const { block, starts } of rows) {
    if (starts === "block") {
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
export function placeFurniture(page: Page, paragraphs: Paragraph[], frame: Frame): void {
  const { sheet, setting, left, typeWidth } = frame;
  for (const edge of ["head", "foot"]) {
    let room = typeWidth;
    for (const side of ["outer", "inner"]) {
      const paragraph = paragraphs.find(({ style }) => setting.styles.paragraph(style).place === `${edge} ${side}`);
      if (!paragraph) continue;
      const set = (): Line[] => [singleLine(paragraph, room, setting)];
      const [line] = setting.kept?.ofParagraph(paragraph, room, set) ?? set();
      const [first, last] = [line.fragments[0], line.fragments[line.fragments.length - 1]];
      if (!first) continue;
      const extent = last.x + last.width - first.x;
      const x = ((side === "inner") === frame.spineOnLeft ? left : left + typeWidth - extent) - first.x;
      const gap = FURNITURE_GAP + line.style.spaceAfter;
      const y =
        edge === "head" ? sheet.top - gap - line.baseline : sheet.height - sheet.bottom + gap * 2 - line.baseline;
      placeLine(page, line, x, y);
      underline(page, line, left, y + line.baseline + DESCENT, typeWidth);
      room -= extent + line.style.size * LEAST_BETWEEN;
    }
  }
}
