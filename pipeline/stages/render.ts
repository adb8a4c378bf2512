import { criteriaOf, DEFAULT_TITLE } from "../../src/compose/about.ts";
import type { Words } from "../../src/compose/words.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { readSmallFile } from "../../src/files/small-text.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { LIMITS } from "../../src/limits.ts";
import { type PageWriter, writePdf } from "../../src/pdf/pdf-thread.ts";
import type { Metadata, Picture } from "../../src/pdf/pdfkit-adapter.ts";
import type { PrintSettings } from "../../src/settings/settings.ts";
import type { Volume } from "../../src/volume/volume.ts";
import type { Leaf } from "./typeset.ts";

/** What a volume's PDF says about itself. Nothing in it comes from a record. */
export function metadataOf(volume: Volume, settings: PrintSettings, words: Words): Metadata {
  const selected = criteriaOf(volume.selection, words, settings.categories).flatMap(({ values }) => values);
  const kind = volume.kind === "issue" ? undefined : words.front[volume.kind];
  const title = [settings.title ?? DEFAULT_TITLE, volume.label, kind, ...selected]
    .filter(Boolean)
    .join(words.punctuation.comma);
  return {
    title: volume.provisional ? `${title} (${words.front.provisional})` : title,
    author: settings.publisher,
    subject: settings.subtitle,
    language: words.language,
    date: new Date(`${volume.date}T00:00:00Z`),
  };
}

/** Writes pages to a PDF file as they are set, and returns how many there were. */
export function render(
  pages: (logoAspect: number | undefined) => Iterable<Leaf>,
  out: string,
  { volume, settings, words }: { volume: Volume; settings: PrintSettings; words: Words },
): Promise<number> {
  const options = { ...settings, metadata: metadataOf(volume, settings, words), direction: words.direction };
  return writeWholeFile(out, (write) =>
    writePdf(write, options, async (writer) => {
      let count = 0;
      for (const { page, starts } of pages((await openLogo(writer, settings))?.aspect)) {
        if (starts) writer.beginSection(starts.kind === "front");
        await writer.addPage(page);
        count++;
      }
      return count;
    }),
  );
}

async function openLogo(writer: PageWriter, { logo, pdfa }: PrintSettings): Promise<Picture | undefined> {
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
