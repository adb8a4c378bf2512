/** A rectangle in points from the bottom left of a sheet. */
export type Box = [left: number, bottom: number, right: number, top: number];

/** An annotation, as any PDF reader writes it. */
export interface Annotation {
  id: string;
  /** Its PDF subtype, such as StrikeOut. */
  type: string;
  /** From 1, as the sheet's head has it. */
  sheet: number;
  /** The stretches of text that it covers, or else its rectangle. */
  boxes: Box[];
  comment: string;
  author: string;
  /** The annotation that it answers or, if `grouped`, makes one mark with. */
  parent?: string;
  grouped: boolean;
}

/** An annotation as pdf.js gives it. */
export interface PdfAnnotation {
  id: string;
  subtype?: string;
  rect: Box;
  quadPoints?: Float32Array | null;
  contentsObj?: { str: string };
  titleObj?: { str: string };
  richText?: { str?: string };
  inReplyTo?: string | null;
  replyType?: string;
}

/** Links, form fields and the windows that show comments are nobody's marks. */
export function isMark({ subtype = "" }: PdfAnnotation): boolean {
  return !["Link", "Popup", "Widget"].includes(subtype);
}

/** Each stretch of marked text is four corners, each an x and a y. */
const NUMBERS_IN_QUAD = 8;

function boxesOf(quadPoints: Float32Array): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + NUMBERS_IN_QUAD <= quadPoints.length; at += NUMBERS_IN_QUAD) {
    const corners = Array.from(quadPoints.slice(at, at + NUMBERS_IN_QUAD));
    const xs = corners.filter((_, place) => place % 2 === 0);
    const ys = corners.filter((_, place) => place % 2 === 1);
    boxes.push([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
  }
  return boxes;
}

export function toAnnotation(found: PdfAnnotation, sheet: number): Annotation {
  const { id, subtype = "", rect, quadPoints, contentsObj, richText, titleObj, inReplyTo, replyType } = found;
  const boxes = quadPoints ? boxesOf(quadPoints) : [];
  return {
    id,
    type: subtype,
    sheet,
    boxes: boxes.length > 0 ? boxes : [rect],
    comment: (contentsObj?.str || richText?.str || "").replace(/\r\n?/g, "\n"),
    author: titleObj?.str ?? "",
    parent: inReplyTo ?? undefined,
    grouped: replyType === "Group",
  };
}
