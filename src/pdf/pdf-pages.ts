import type { Page } from "../typeset/page.ts";
import type { Spread } from "../typeset/spread.ts";
import { GlyphCodes } from "./glyph-codes.ts";
import type { KeptPages } from "./kept-pages.ts";
import type { PaintedPage } from "./painted-page.ts";
import { Painter } from "./painter.ts";
import { effective, type PdfOptions } from "./pdf-options.ts";
import { openWriter, type WriterLine } from "./pdf-thread.ts";
import type { Attachment, WritingStep } from "./pdf-writer.ts";
import type { Picture } from "./pdfkit-adapter.ts";

const PAGES_PER_PARCEL = 8;
/** Enough for the typesetter to go on while the other thread starts. */
const PARCELS_IN_FLIGHT = 24;

/** Writes the PDF of the pages that `produce` adds. */
export async function writePdf<Result>(
  write: (chunk: Uint8Array) => void,
  { kept, ...given }: PdfOptions & { kept?: KeptPages },
  produce: (pages: PdfPages) => Promise<Result>,
): Promise<Result> {
  const options = effective(given, kept?.builds);
  const writer = await openWriter(write, options);
  try {
    const pages = new PdfPages(writer, options, kept);
    const result = await produce(pages);
    await pages.end();
    return result;
  } finally {
    await writer.close();
  }
}

/** Paints the pages of a PDF as they come, and sends them in parcels to its writer. */
export class PdfPages {
  readonly #writer: WriterLine;
  readonly #codes = new GlyphCodes();
  readonly #painter: Painter;
  readonly #paint: (page: Page) => PaintedPage;
  #parcel: WritingStep[] = [];

  constructor(writer: WriterLine, options: PdfOptions, kept?: KeptPages) {
    this.#writer = writer;
    this.#painter = new Painter(options, this.#codes);
    const paint = (page: Page): PaintedPage => this.#painter.paint(page, [{ page }]);
    this.#paint = kept?.painter(paint, this.#codes, options) ?? paint;
  }

  /** Takes a PNG or JPEG as the logo; nothing if it is neither. */
  openLogo(logo: Uint8Array): Promise<Picture | undefined> {
    this.#parcel.push({ logo });
    return this.#send(0);
  }

  /** Starts a part. Front matter goes before all other parts, and its pages are labelled in roman numerals. */
  beginSection(front: boolean): void {
    this.#parcel.push({ section: { front } });
  }

  /** Adds a page to the current part. */
  addPage(page: Page): Promise<void> {
    return this.#add(this.#paint(page));
  }

  /** Adds several pages as one. It must be in a file without links and tags. */
  addSpread(spread: Spread): Promise<void> {
    return this.#add(this.#painter.paint(spread, spread.panels));
  }

  /** Embeds a file, which PDF readers keep when they save. */
  attach(attachment: Attachment): void {
    this.#parcel.push({ attachment });
  }

  async end(): Promise<void> {
    this.#parcel.push({ last: true });
    await this.#send(0);
  }

  async #add(page: PaintedPage): Promise<void> {
    const count = this.#parcel.push({ codes: this.#codes.takeNew(), page });
    if (count >= PAGES_PER_PARCEL) await this.#send(PARCELS_IN_FLIGHT);
  }

  #send(mayBeUnanswered: number): Promise<Picture | undefined> {
    return this.#writer.send(this.#parcel.splice(0), mayBeUnanswered);
  }
}
