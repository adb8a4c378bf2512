// A PDF as it lies open, two pages at a time.
import { useState } from "preact/hooks";
import type { Product } from "../../../views.ts";
import { Button, type Offered, Options } from "../../parts/controls.tsx";
import { DownloadLink, nameOfFile } from "../../parts/job.tsx";
import { TroubleNote } from "../../parts/notes.tsx";
import { PageCanvas, usePdf } from "../../parts/pdf-page.tsx";
import { figure, say, wordFor } from "../../words.ts";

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
  const { pdf, trouble } = usePdf(product.file, version);
  const [wanted, setWanted] = useState(parts[1]?.first + 1 || 1);
  const [isEnlarged, setEnlarged] = useState(false);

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
