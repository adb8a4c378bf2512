// A PDF as it lies open, two pages at a time, drawn by pdf.js.
import { useEffect, useRef, useState } from "preact/hooks";
import type { PDFDocumentProxy } from "unpdf/pdfjs";
import type { Product, Trouble } from "../../../views.ts";
import { Button, type Offered, Options } from "../../parts/controls.tsx";
import { DownloadLink, nameOfFile } from "../../parts/job.tsx";
import { TroubleNote } from "../../parts/notes.tsx";
import { addressOf, request, troubleIn } from "../../server.ts";
import { figure, say, wordFor } from "../../words.ts";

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

function PageCanvas({ pdf, number }: { pdf: PDFDocumentProxy; number: number }) {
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

/** Each part with its first page. */
function partsOf({ parts = [] }: Product): { name: string; words: string; first: number }[] {
  let next = 1;
  return parts.map(({ name, title, pages }) => {
    const first = next;
    next += pages;
    const words = name === "front" ? say("frontMatter") : (wordFor("parts", name) ?? title);
    return { name, words: `${words} (${figure(pages)})`, first };
  });
}

interface PagesProps {
  products: Product[];
  version: number;
  direction: "ltr" | "rtl";
  isStale: boolean;
}

export function Pages({ products, version, direction, isStale }: PagesProps) {
  const [volume, setVolume] = useState(0);
  const product = products[volume] ?? products[0];
  const parts = partsOf(product);
  const [pdf, setPdf] = useState<PDFDocumentProxy>();
  const [trouble, setTrouble] = useState<Trouble>();
  const [wanted, setWanted] = useState(parts[1]?.first + 1 || 1);
  const [isEnlarged, setEnlarged] = useState(false);
  useEffect(() => {
    let isWanted = true;
    setTrouble(undefined);
    openPdf(product.file).then(
      (opened) => (isWanted ? setPdf(opened) : opened.loadingTask.destroy()),
      (error) => setTrouble(troubleIn(error)),
    );
    return () => {
      isWanted = false;
    };
  }, [product.file, version]);
  useEffect(() => () => void pdf?.loadingTask.destroy(), [pdf]);

  const count = product.pages ?? 1;
  const page = Math.max(1, Math.min(wanted, count));
  const verso = page - (page % 2);
  const part = parts.findLast(({ first }) => first <= page);
  const volumes = products.map(({ file }, at): Offered => [`${at}`, nameOfFile(file)]);
  return (
    <>
      <div class="page-tools">
        {products.length > 1 && (
          <select
            aria-label={say("files")}
            value={volume}
            onChange={(event) => setVolume(Number(event.currentTarget.value))}
          >
            <Options choices={volumes} />
          </select>
        )}
        <select
          aria-label={say("part")}
          value={part?.first}
          onChange={(event) => setWanted(Number(event.currentTarget.value))}
        >
          <Options choices={parts.map(({ first, words }) => [`${first}`, words])} />
        </select>
        <Button onClick={() => setWanted(Math.max(1, verso - 1))}>{say("previous")}</Button>
        <input
          type="number"
          aria-label={say("pageNumber")}
          min={1}
          max={count}
          value={page}
          onChange={(event) => setWanted(Math.trunc(Number(event.currentTarget.value)) || 1)}
        />
        <Button onClick={() => setWanted(Math.min(count, verso + 2))}>{say("next")}</Button>
        <Button kind="plain" onClick={() => setEnlarged(!isEnlarged)}>
          {say(isEnlarged ? "twoPages" : "enlarge")}
        </Button>
        <DownloadLink product={product} />
      </div>
      {trouble && <TroubleNote trouble={trouble} />}
      <div class={isEnlarged ? "spread enlarged" : "spread"} dir={direction} aria-busy={isStale}>
        {pdf &&
          [verso, verso + 1].map((number, side) => (
            <PageCanvas key={`${side} ${isEnlarged}`} pdf={pdf} number={number} />
          ))}
      </div>
    </>
  );
}
