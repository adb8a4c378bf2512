import { existsSync } from "node:fs";
import { loadHouseStyle } from "../src/compose/house-style.ts";
import { type Diagnostic, Failure } from "../src/diagnostics/diagnostic.ts";
import { writeWholeFile } from "../src/files/whole-file.ts";
import { logoHtml } from "../src/html/logo.ts";
import { pageHtml } from "../src/html/page.ts";
import type { PrintSettings } from "../src/settings/settings.ts";
import type { Volume } from "../src/volume/volume.ts";
import { compose } from "./stages/compose.ts";
import { index } from "./stages/index.ts";
import { metadataOf } from "./stages/render.ts";

/** Writes a volume as one self-contained web page: index, compose, then HTML in place of pages. */
export async function writeWebPage(
  volume: Volume,
  settings: PrintSettings,
  { out }: { out: string },
): Promise<{ diagnostics: Diagnostic[] }> {
  // Such a name is a slip, and the file may be the printed issue or a file of records.
  if (/\.pdf$/i.test(out) || (!/\.html?$/i.test(out) && existsSync(out))) {
    throw new Failure("This is not the name of a web page.", "Give --out a name that ends in .html.", { file: out });
  }
  const style = await loadHouseStyle(settings);
  const { words, secondWords, theme } = style;
  const { indexes, diagnostics } = index(volume, settings, words);
  const { front, body } = compose(volume, indexes, settings, style);
  const parts = [...front(() => undefined), ...body];
  const logo = settings.logo && logoHtml(settings.logo, words.web.logo);

  await writeWholeFile(out, async (write) => {
    for await (const html of pageHtml(parts, metadataOf(volume, settings, words), theme, { words, logo })) write(html);
  });
  return { diagnostics: words.diagnostics.concat(secondWords?.diagnostics ?? [], diagnostics) };
}
