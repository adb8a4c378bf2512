import { Failure } from "../diagnostics/diagnostic.ts";
import type { CoverSettings } from "../settings/subjects/book.ts";
import { type Setting, setParagraph } from "../typeset/lines.ts";
import { singleLine } from "../typeset/one-line.ts";
import type { Page } from "../typeset/page.ts";
import { paginate } from "../typeset/pages.ts";
import { MM, type Sheet } from "../typeset/sheet.ts";
import type { Panel, Spread } from "../typeset/spread.ts";
import type { Paragraph } from "../typeset/text.ts";

/** What a cover says. */
export interface CoverText {
  front: Paragraph[];
  spine: Paragraph[];
  back: Paragraph[];
}

/** In millimetres: ordinary offset paper of 80 g/m². */
const USUAL_THICKNESS = 0.1;
/** Type takes at most this share of a spine, since the folds are never quite where they should be. */
const TYPE_SHARE = 0.55;
/** In points. A spine too narrow for this size stays blank. */
const SMALLEST_TYPE = 6;
/** The type of a long title is made smaller by such steps until it fits. */
const SHRINK = 0.95;

/** The width of a spine, to a tenth of a millimetre. */
export function spineWidth(pages: number, settings: CoverSettings): number {
  const { paperThickness = USUAL_THICKNESS, spineAllowance = 0 } = settings;
  return Math.round((Math.ceil(pages / 2) * paperThickness + spineAllowance) * 10) / 10;
}

/** Back, spine and front on one sheet. A book that reads from right to left has its front on the left. */
export function coverSheet(text: CoverText, spineMillimetres: number, sheet: Sheet, setting: Setting): Spread {
  const { width, height } = sheet;
  const spine = spineMillimetres * MM;
  const side = (paragraphs: Paragraph[], firstPage: number): Page => {
    const blocks = paragraphs.map((paragraph) => ({ role: "text" as const, paragraphs: [paragraph] }));
    const [page, more] = paginate({ opening: [], blocks }, { sheet, columns: 1, setting, firstPage, folio: String });
    if (more) throw new Failure("The text of the cover is too long for it.", "Use larger paper or a shorter title.");
    return page;
  };
  // The front has the margins of a recto, and the back those of a verso.
  const [front, back] = [side(text.front, 1), side(text.back, 2)];
  const [left, right] = setting.direction === "ltr" ? [back, front] : [front, back];
  return {
    width: 2 * width + spine,
    height,
    folds: [width, width + spine],
    panels: [
      { page: left, matrix: [1, 0, 0, 1, 0, 0] },
      ...text.spine.slice(0, 1).flatMap((paragraph) => spinePanel(paragraph, spine, sheet, setting)),
      { page: right, matrix: [1, 0, 0, 1, width + spine, 0] },
    ],
  };
}

/** One line along the middle of the spine, read from the head of the book to its foot. */
function spinePanel(paragraph: Paragraph, spine: number, sheet: Sheet, setting: Setting): Panel[] {
  const { size } = setting.styles.paragraph(paragraph.style);
  const length = sheet.height - sheet.top - sheet.bottom;
  let scale = Math.min(1, (spine * TYPE_SHARE) / size);
  if (size * scale < SMALLEST_TYPE) return [];
  const overflows = (): boolean => setParagraph(paragraph, length / scale, setting).length > 1;
  while (overflows() && size * scale * SHRINK >= SMALLEST_TYPE) scale *= SHRINK;

  const line = singleLine(paragraph, length / scale, setting);
  const page = { width: length / scale, height: line.height, lines: [{ line, x: 0, y: 0 }], rules: [] };
  const middle = sheet.width + spine / 2;
  const halfLine = (line.height * scale) / 2;
  if (setting.direction === "rtl") return [{ page, matrix: [0, scale, -scale, 0, middle + halfLine, sheet.bottom] }];
  return [{ page, matrix: [0, -scale, scale, 0, middle - halfLine, sheet.height - sheet.top] }];
}
