import type { Direction } from "../typeset/text.ts";
import type { Metadata } from "../volume/metadata.ts";

/** The standards that decide how a file is written. */
export interface FileStandards {
  pdfa: boolean;
  /** PDF/X-1a:2001, which is PDF 1.3 and so has no object streams. */
  press: boolean;
  pressCondition?: string;
}

/** What kind of PDF to write. */
export interface PdfOptions extends FileStandards {
  metadata: Metadata;
  direction: Direction;
  links: boolean;
  tags: boolean;
  cropMarks: boolean;
  /** In a later volume of a book, the number of the first page after the front matter. */
  firstFolio?: number;
  /** The anchors that lie in other volumes. What refers to one is printed, but is no link. */
  anchorsElsewhere?: ReadonlySet<string>;
  /** Of a series of builds that keep their work, which this is. */
  build?: number;
}

/** The options that hold, as plain data for the other thread. PDF/X-1a allows no annotation on the page, and is older than tagged PDF. */
export function effective(options: PdfOptions, build: number | undefined): PdfOptions {
  const { metadata, direction, pdfa, press, pressCondition, cropMarks, firstFolio, anchorsElsewhere } = options;
  const [links, tags] = [options.links && !press, options.tags && !press];
  return {
    metadata,
    direction,
    pdfa,
    press,
    pressCondition,
    cropMarks,
    firstFolio,
    anchorsElsewhere,
    links,
    tags,
    build,
  };
}
