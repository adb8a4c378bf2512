// The pages of a PDF in the output folder, drawn by pdf.js.
import { useEffect, useRef, useState } from "preact/hooks";
import type { PDFDocumentProxy } from "unpdf/pdfjs";
import type { Trouble } from "../../views.ts";
import { addressOf, request, troubleIn } from "../server.ts";
import { say } from "../words.ts";

/** Pixels drawn across each of the screen's. Small type loses its thin strokes at one, and at more than two. */
const DENSITY = 2;

async function openPdf(file: string): Promise<PDFDocumentProxy> {
  const [pdfjs, response] = await Promise.all([
    import(addressOf("pdfjs.js")) as Promise<typeof import("unpdf/pdfjs")>,
    request("download", { file }),
  ]);
  return pdfjs.getDocument({ data: await response.arrayBuffer(), useSystemFonts: false }).promise;
}

/** Draws beside the canvas and then copies, so that the old page stays until the new one is whole. */
async function drawPage(
  pdf: PDFDocumentProxy,
  number: number,
  isWanted: () => HTMLCanvasElement | null,
): Promise<void> {
  const page = await pdf.getPage(number);
  const pixels = (isWanted()?.clientWidth || 1) * Math.max(DENSITY, devicePixelRatio);
  const viewport = page.getViewport({ scale: pixels / page.getViewport({ scale: 1 }).width });
  const size = { width: viewport.width, height: viewport.height };
  const drawn = Object.assign(document.createElement("canvas"), size);
  await page.render({ canvas: drawn, viewport }).promise;
  const canvas = isWanted();
  if (!canvas) return;
  Object.assign(canvas, size).getContext("2d")?.drawImage(drawn, 0, 0);
  canvas.dataset.page = `${number}`;
}

export function PageCanvas({ pdf, number }: { pdf: PDFDocumentProxy; number: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const exists = number >= 1 && number <= pdf.numPages;
  useEffect(() => {
    let isWanted = exists;
    // Drawing fails when its document is closed for the next one.
    if (exists) drawPage(pdf, number, () => (isWanted ? canvas.current : null)).catch(() => {});
    return () => {
      isWanted = false;
    };
  }, [pdf, number]);
  return exists ? <canvas ref={canvas} role="img" aria-label={say("page", { number })} /> : <div />;
}

/** A PDF, opened again for each new `version`. The last stays until the next has come. */
export function usePdf(file: string, version: number): { pdf?: PDFDocumentProxy; trouble?: Trouble } {
  const [pdf, setPdf] = useState<PDFDocumentProxy>();
  const [trouble, setTrouble] = useState<Trouble>();
  useEffect(() => {
    let isWanted = true;
    setTrouble(undefined);
    openPdf(file).then(
      (opened) => (isWanted ? setPdf(opened) : opened.loadingTask.destroy()),
      (error) => setTrouble(troubleIn(error)),
    );
    return () => {
      isWanted = false;
    };
  }, [file, version]);
  useEffect(() => () => void pdf?.loadingTask.destroy(), [pdf]);
  return { pdf, trouble };
}
