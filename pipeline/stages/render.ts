import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { readSmallFile } from "../../src/files/small-text.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { LIMITS } from "../../src/limits.ts";
import { type PageWriter, writePdf } from "../../src/pdf/pdf-thread.ts";
import type { PdfOptions } from "../../src/pdf/pdf-writer.ts";
import type { Picture } from "../../src/pdf/pdfkit-adapter.ts";
import type { Leaf } from "./typeset.ts";

/** The kind of PDF to write, and the picture for its cover. */
export type RenderOptions = PdfOptions & { logo?: string };

/** Writes pages to a PDF file as they are set, and returns how many there were. */
export function render(
  pages: (logoAspect: number | undefined) => Iterable<Leaf>,
  out: string,
  options: RenderOptions,
): Promise<number> {
  return writeWholeFile(out, (write) =>
    writePdf(write, options, async (writer) => {
      let count = 0;
      for (const { page, starts } of pages((await openLogo(writer, options))?.aspect)) {
        if (starts) writer.beginSection(starts.kind === "front");
        await writer.addPage(page);
        count++;
      }
      return count;
    }),
  );
}

async function openLogo(writer: PageWriter, { logo, pdfa }: RenderOptions): Promise<Picture | undefined> {
  if (!logo) return undefined;
  const picture = await writer.openLogo(readSmallFile(logo, LIMITS.logo));
  if (!picture) {
    throw new Failure("The logo is not a PNG or JPEG picture that can be read.", "Save it again as one of these.", {
      file: logo,
    });
  }
  if (pdfa && picture.colorSpace === "DeviceCMYK") {
    throw new Failure("A PDF/A file for the screen cannot hold a CMYK logo.", "Save it in RGB or in grey.", {
      file: logo,
    });
  }
  return picture;
}
