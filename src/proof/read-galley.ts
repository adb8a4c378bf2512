import type { PDFDocumentProxy } from "unpdf/pdfjs";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readSmallFile } from "../files/small-text.ts";
import { LIMITS } from "../limits.ts";
import { type Annotation, isMark, type PdfAnnotation, toAnnotation } from "./annotations.ts";
import { ATTACHMENT, type GalleyData, unpackGalleyData } from "./galley-data.ts";
import { HEAD_DEPTH, sheetNumbers } from "./sheet-order.ts";
import { holdToLimit } from "./unpacking-limit.ts";

/** A PDF's header may come this far into its file. */
const HEADER_WITHIN = 1024;
const USE_A_GALLEY = "Use a file that `devindex galley` made.";

async function dataIn(pdf: PDFDocumentProxy, file: string): Promise<GalleyData> {
  const attachments: { filename: string; content: Uint8Array }[] = Object.values((await pdf.getAttachments()) ?? {});
  const packed = attachments.find(({ filename }) => filename === ATTACHMENT)?.content;
  if (packed) return unpackGalleyData(packed, file);
  throw new Failure(
    "This PDF is not a galley, or has lost the data that a galley carries.",
    `${USE_A_GALLEY} Save marks with Save, not by printing to PDF.`,
    { file },
  );
}

async function headOf(pdf: PDFDocumentProxy, pageNumber: number): Promise<string> {
  const page = await pdf.getPage(pageNumber);
  const [, , , top] = page.view;
  const { items } = await page.getTextContent();
  return items.flatMap((item) => ("str" in item && item.transform.at(-1) > top - HEAD_DEPTH ? item.str : [])).join(" ");
}

async function annotationsIn(pdf: PDFDocumentProxy, sheets: number, file: string): Promise<Annotation[]> {
  const hint = "Mark the whole galley, without adding, removing or altering sheets.";
  if (pdf.numPages !== sheets) {
    const message = `This galley had ${sheets} sheets and now has ${pdf.numPages}, so its marks cannot be placed.`;
    throw new Failure(message, hint, { file });
  }
  const marked = new Map<number, PdfAnnotation[]>();
  for (let page = 1; page <= pdf.numPages; page++) {
    const found: PdfAnnotation[] = await (await pdf.getPage(page)).getAnnotations({ intent: "any" });
    if (found.some(isMark)) marked.set(page, found.filter(isMark));
  }
  if (marked.size === 0) return [];

  // Reading a page's text is slow, so only the marked ones are read, and two to compare them with.
  const heads = new Map<number, string>();
  for (const page of new Set([1, sheets, ...marked.keys()])) heads.set(page, await headOf(pdf, page));
  const sheetOfPage = sheets > 1 ? sheetNumbers(heads) : new Map([[1, 1]]);
  const seen = new Set<number | undefined>();
  return [...marked].flatMap(([page, found]) => {
    const sheet = sheetOfPage.get(page);
    if (seen.has(sheet))
      throw new Failure(`Sheet ${sheet} is in this galley twice, and another is missing.`, hint, { file });
    seen.add(sheet);
    if (sheet && sheet <= sheets) return found.map((one) => toAnnotation(one, sheet));
    const message = `The head of page ${page} does not say which sheet of this galley it is, so its marks cannot be placed.`;
    throw new Failure(message, hint, { file });
  });
}

/** The data that a galley carries and, if `withMarks`, the annotations made on it. */
export async function readGalley(
  file: string,
  withMarks: boolean,
): Promise<{ data: GalleyData; annotations: Annotation[] }> {
  const bytes = readSmallFile(file, LIMITS.galley);
  if (!bytes.subarray(0, HEADER_WITHIN).includes("%PDF"))
    throw new Failure("This is not a PDF file.", USE_A_GALLEY, { file });
  holdToLimit(bytes, file);
  const { getDocument } = await (await import("unpdf")).getResolvedPDFJS();
  const loading = getDocument({ data: new Uint8Array(bytes), verbosity: 0, useSystemFonts: false });
  try {
    const pdf = await loading.promise;
    const data = await dataIn(pdf, file);
    return { data, annotations: withMarks ? await annotationsIn(pdf, data.sheets.length, file) : [] };
  } catch (error) {
    if (error instanceof Failure) throw error;
    if ((error as Error).name === "PasswordException")
      throw new Failure("This PDF needs a password.", "Save it without one.", { file });
    throw new Failure("This PDF is damaged.", "Ask for another copy.", { file });
  } finally {
    await loading.destroy();
  }
}
