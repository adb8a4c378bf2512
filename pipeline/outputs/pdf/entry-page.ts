import type { PrintSettings } from "../../../src/settings/settings.ts";
import type { Page } from "../../../src/typeset/page.ts";
import type { Volume } from "../../../src/volume/volume.ts";
import type { Written } from "../../outcome.ts";
import { divide } from "../../stages/divide.ts";
import { render } from "../../stages/render.ts";
import { Typesetter } from "../../stages/typeset.ts";
import type { OutputOptions } from "../output.ts";
import { type PreparedVolume, prepareVolume } from "../prepare.ts";

const PAGES_IN_A_TURN = 16;

type IsWanted = (block: Page["lines"][number]["block"]) => boolean;

/** Sets the book only as far as a block, and gives the pages that it stands on. */
async function pagesWith(isWanted: IsWanted, prepared: PreparedVolume, options: OutputOptions): Promise<Page[]> {
  const pages: Page[] = [];
  let count = 0;
  for (const { body, firstFolio } of await divide(prepared.composition, prepared)) {
    const entries = body.filter(({ kind }) => kind === "entries");
    for (const { page } of new Typesetter(prepared).body(entries, firstFolio)) {
      if (page.lines.some(({ block }) => isWanted(block))) pages.push(page);
      else if (pages.length > 0) return pages;
      options.progress?.(0, 0);
      // Give a newer request its turn.
      if (++count % PAGES_IN_A_TURN === 0) await new Promise(setImmediate);
    }
  }
  return pages;
}

/** Writes the page of the book that holds an entry or a correction, or its two. Nothing if the book has no such number. */
export async function writeEntryPage(
  number: string,
  volume: Volume,
  settings: PrintSettings,
  options: OutputOptions,
): Promise<Written[]> {
  // Only the division into volumes depends on the indexes.
  const prepared = await prepareVolume(volume, settings, {
    kept: options.kept,
    withIndexes: settings.maxPages !== undefined,
  });
  const pages = await pagesWith((block) => block?.role === "entry" && block.guide === number, prepared, options);
  if (pages.length === 0) return [];
  const starts = { name: "main", kind: "entries" as const, contents: [] };
  const leaves = pages.map((page, at) => ({ page, starts: at === 0 ? starts : undefined }));
  const { metadata, style, keptPages: kept } = prepared;
  const plain = { links: false, tags: false, pdfa: false, press: false, cropMarks: false };
  await render(() => leaves, options.out, { metadata, direction: style.words.direction, ...plain, kept });
  return [{ file: options.out, pages: pages.length }];
}
