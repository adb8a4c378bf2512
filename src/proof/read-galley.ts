import { constants, inflateSync } from "node:zlib";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readSmallFile } from "../files/small-text.ts";
import { LIMITS } from "../limits.ts";
import { ATTACHMENT, type GalleyData, pastLimit, unpackGalleyData } from "./galley-data.ts";

/** A rectangle in points from the bottom left of a sheet. */
export type Box = [left: number, bottom: number, right: number, top: number];

/** An annotation, as any PDF reader writes it. */
export interface Annotation {
  id: string;
  /** Its PDF subtype, such as StrikeOut. */
  type: string;
  /** From 1. */
  sheet: number;
  /** The stretches of text that it covers, or else its rectangle. */
  boxes: Box[];
  comment: string;
  author: string;
  /** The annotation that it answers or, if `grouped`, makes one mark with. */
  parent?: string;
  grouped: boolean;
}

/** Streams smaller than this, such as the sheets themselves, do not count towards the limit. */
const SMALL_STREAM = 1 << 20;

/** Unpacks every compressed stream once, within the limit, since the PDF library would unpack them without any. */
function holdToLimit(bytes: Buffer, file: string): void {
  let total = 0;
  for (let at = bytes.indexOf("stream"); at >= 0; at = bytes.indexOf("stream", at + 6)) {
    if (bytes.toString("latin1", at - 3, at) === "end") continue;
    let data: Buffer = bytes.subarray(at + (bytes[at + 6] === 0x0d ? 8 : 7));
    try {
      // A stream may be compressed several times over.
      for (let depth = 0; depth < 8 && (data[0] & 0x0f) === 8; depth++) {
        data = inflateSync(data, { maxOutputLength: LIMITS.galley - total + 1, finishFlush: constants.Z_SYNC_FLUSH });
        if (data.length > SMALL_STREAM) total += data.length;
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw pastLimit(file);
    }
    if (total > LIMITS.galley) throw pastLimit(file);
  }
}

interface PdfAnnotation {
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

function toAnnotation(given: PdfAnnotation, sheet: number): Annotation {
  const { id, subtype = "", rect, quadPoints, contentsObj, richText, titleObj, inReplyTo, replyType } = given;
  const boxes: Box[] = [];
  for (let at = 0; quadPoints && at + 8 <= quadPoints.length; at += 8) {
    const [xs, ys] = [0, 1].map((axis) => [0, 2, 4, 6].map((corner) => quadPoints[at + corner + axis]));
    boxes.push([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
  }
  const comment = (contentsObj?.str || richText?.str || "").replace(/\r\n?/g, "\n");
  return {
    id,
    type: subtype,
    sheet,
    boxes: boxes.length > 0 ? boxes : [rect],
    comment,
    author: titleObj?.str ?? "",
    parent: inReplyTo ?? undefined,
    grouped: replyType === "Group",
  };
}

/** The data that a galley carries and, if `withMarks`, the annotations made on it. */
export async function readGalley(
  file: string,
  withMarks: boolean,
): Promise<{ data: GalleyData; annotations: Annotation[] }> {
  const bytes = readSmallFile(file, LIMITS.galley);
  const again = "Use a file that `devindex galley` made.";
  if (!bytes.subarray(0, 1024).includes("%PDF")) throw new Failure("This is not a PDF file.", again, { file });
  holdToLimit(bytes, file);
  const { getDocument } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const loading = getDocument({
    data: new Uint8Array(bytes),
    verbosity: 0,
    isEvalSupported: false,
    useSystemFonts: false,
  });
  try {
    const pdf = await loading.promise;
    const attachments: { filename: string; content: Uint8Array }[] = Object.values((await pdf.getAttachments()) ?? {});
    const packed = attachments.find(({ filename }) => filename === ATTACHMENT)?.content;
    if (!packed) {
      throw new Failure(
        "This PDF is not a galley, or has lost the data that a galley carries.",
        `${again} Save marks with Save, not by printing to PDF.`,
        { file },
      );
    }
    const data = unpackGalleyData(packed, file);
    if (withMarks && pdf.numPages !== data.sheets.length) {
      const message = `This galley had ${data.sheets.length} sheets and now has ${pdf.numPages}, so its marks cannot be placed.`;
      throw new Failure(message, "Mark the whole galley, without adding or removing sheets.", { file });
    }
    const annotations: Annotation[] = [];
    for (let sheet = 1; withMarks && sheet <= pdf.numPages; sheet++) {
      const found: PdfAnnotation[] = await (await pdf.getPage(sheet)).getAnnotations({ intent: "any" });
      for (const one of found)
        if (!["Link", "Popup", "Widget"].includes(one.subtype ?? "")) annotations.push(toAnnotation(one, sheet));
    }
    return { data, annotations };
  } catch (error) {
    if (error instanceof Failure) throw error;
    const locked = (error as Error).name === "PasswordException";
    throw new Failure(
      locked ? "This PDF needs a password." : "This PDF is damaged.",
      locked ? "Save it without one." : "Ask for another copy.",
      { file },
    );
  } finally {
    await loading.destroy();
  }
}
