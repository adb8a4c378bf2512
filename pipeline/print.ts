import { loadHouseStyle } from "../src/compose/house-style.ts";
import { PageFindings } from "../src/compose/page-findings.ts";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import type { PrintSettings } from "../src/settings/settings.ts";
import type { Volume } from "../src/volume/volume.ts";
import { compose } from "./stages/compose.ts";
import { index } from "./stages/index.ts";
import { render } from "./stages/render.ts";
import { type Leaf, typeset } from "./stages/typeset.ts";

/** Where to print to, and whom to tell how far it has come. */
export interface PrintOptions {
  /** The PDF to write. Without it the pages are only set, for what that finds. */
  out?: string;
  progress?: (done: number, total: number) => void;
}

/** Prints a volume: index, compose, typeset, render. */
export async function printVolume(
  volume: Volume,
  settings: PrintSettings,
  { out, progress }: PrintOptions = {},
): Promise<{ pages: number; diagnostics: Diagnostic[] }> {
  const style = await loadHouseStyle(settings);
  const { indexes, diagnostics } = index(volume, settings, style.words);
  const composition = compose(volume, indexes, settings, style);
  const findings = new PageFindings();

  // An entry takes about as long to set as this many lines of an index.
  const weight = (isEntry: boolean): number => (isEntry ? 12 : 1);
  const total = composition.body.reduce((sum, { size, kind }) => sum + size * weight(kind === "entries"), 1);
  function* leaves(logoAspect?: number): Generator<Leaf> {
    let done = 0;
    for (const leaf of typeset(composition, { settings, style, findings, logoAspect })) {
      leaf.page.lines.forEach(({ block }, at, lines) => {
        if (block && block !== lines[at - 1]?.block) done += weight(block.role === "entry");
      });
      progress?.(Math.min(done, total), total);
      yield leaf;
    }
  }

  let pages = 0;
  if (out) {
    pages = await render(leaves, out, { volume, settings, words: style.words });
  } else {
    for (const _ of leaves()) {
      // Now and then, give Ctrl-C its turn.
      if (++pages % 32 === 0) await new Promise(setImmediate);
    }
  }
  const aboutWords = [style.words, style.secondWords].flatMap((words) => words?.diagnostics ?? []);
  return { pages, diagnostics: [...aboutWords, ...diagnostics, ...findings.diagnostics] };
}

/** Prints a volume or, if asked, writes it as a web page, which has no count of pages. */
export async function writeVolume(
  volume: Volume,
  settings: PrintSettings,
  { html, ...options }: PrintOptions & { out: string; html?: boolean },
): Promise<{ pages?: number; diagnostics: Diagnostic[] }> {
  if (!html) return printVolume(volume, settings, options);
  return (await import("./web-page.ts")).writeWebPage(volume, settings, options);
}
