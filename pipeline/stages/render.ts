import { Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import { readSmallFile } from "../../src/files/small-text.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { LIMITS } from "../../src/limits.ts";
import type { KeptPages } from "../../src/pdf/kept-pages.ts";
import type { PdfOptions } from "../../src/pdf/pdf-options.ts";
import { type PdfPages, writePdf } from "../../src/pdf/pdf-pages.ts";
import { flattenedPng, isPng, isTooLargeToFlatten } from "../../src/pdf/pictures.ts";
import type { Spread } from "../../src/typeset/spread.ts";
import type { Leaf } from "./typeset.ts";

/** The kind of PDF to write, the picture for its cover, and whom to tell if that has to be changed. */
export type RenderOptions = PdfOptions & { logo?: string; report?: Report; kept?: KeptPages };

/** Writes pages to a PDF file as they are set, and returns how many there were. */
export function render(
  pages: (logoAspect: number | undefined) => Iterable<Leaf>,
  out: string,
  options: RenderOptions,
): Promise<number> {
  return writeWholeFile(out, (write) =>
    writePdf(write, options, async (writer) => {
      let count = 0;
      for (const { page, starts } of pages(await openLogo(writer, options))) {
        if (starts) writer.beginSection(starts.kind === "front");
        await writer.addPage(page);
        count++;
      }
      return count;
    }),
  );
}

/** Writes a cover for the press, as a PDF file of one page. */
export async function renderCover(
  cover: (logoAspect: number | undefined) => Spread,
  out: string,
  options: RenderOptions,
): Promise<void> {
  await writeWholeFile(out, (write) =>
    writePdf(write, options, async (writer) => {
      writer.beginSection(false);
      await writer.addSpread(cover(await openLogo(writer, options)));
    }),
  );
}

/** Gives the writer the logo, if there is one, and returns its width over its height. */
async function openLogo(writer: PdfPages, options: RenderOptions): Promise<number | undefined> {
  const { logo: file, pdfa, press, report } = options;
  if (!file) return undefined;
  const bytes = readSmallFile(file, LIMITS.logo);
  const picture = await writer.openLogo(press && isPng(bytes) ? await forPress(bytes, file, report) : bytes);
  if (!picture) throw unreadable(file);
  if (pdfa && picture.colorSpace === "DeviceCMYK") {
    throw new Failure("A PDF/A file for the screen cannot hold a CMYK logo.", "Save it in RGB or in grey.", { file });
  }
  if (press && picture.colorSpace === "DeviceRGB") {
    const hint = "Save it as a PNG, which is then printed in grey, or as a JPEG in grey or CMYK.";
    throw new Failure("A PDF/X file for the press cannot hold this logo, a JPEG in RGB.", hint, { file });
  }
  return picture.aspect;
}

function unreadable(file: string): Failure {
  const message = "The logo is not a PNG or JPEG picture that can be read.";
  return new Failure(message, "Save it again as one of these.", { file });
}

/** PDF/X-1a has neither RGB nor transparency. */
async function forPress(png: Buffer, file: string, report?: Report): Promise<Buffer> {
  if (isTooLargeToFlatten(png)) {
    throw new Failure("The logo has too many pixels.", "Save it at most 5,000 pixels wide and high.", { file });
  }
  const { bytes, lostColour } = await flattenedPng(png).catch(() => {
    throw unreadable(file);
  });
  if (lostColour) {
    report?.({
      severity: "warning",
      code: "logo-flattened",
      file,
      message: "The logo has colours, and is printed in grey: a PDF/X file for the press cannot hold RGB.",
      hint: "To print it in colour, give a JPEG in CMYK.",
    });
  }
  return bytes;
}
