import { existsSync } from "node:fs";
import { Failure } from "../../../src/diagnostics/diagnostic.ts";
import { writeWholeFile } from "../../../src/files/whole-file.ts";
import { logoHtml } from "../../../src/html/logo.ts";
import { pageHtml } from "../../../src/html/page.ts";
import type { OutputOptions, OutputResult } from "../output.ts";
import type { PreparedVolume } from "../prepare.ts";

/** Writes a volume as one self-contained web page. */
export async function writeWebPage(prepared: PreparedVolume, { out }: OutputOptions): Promise<OutputResult> {
  // Such a name is a slip, and the file may be the printed issue or a file of records.
  if (/\.pdf$/i.test(out) || (!/\.html?$/i.test(out) && existsSync(out))) {
    throw new Failure("This is not the name of a web page.", "Give --out a name that ends in .html.", { file: out });
  }
  const { settings, style, composition, metadata, diagnostics } = prepared;
  const { words, theme } = style;
  const parts = [...composition.front(() => undefined), ...composition.body];
  const logo = settings.logo && logoHtml(settings.logo, words.web.logo);

  await writeWholeFile(out, async (write) => {
    for await (const html of pageHtml(parts, metadata, theme, { words, logo })) write(html);
  });
  return { written: [{ file: out }], diagnostics };
}
