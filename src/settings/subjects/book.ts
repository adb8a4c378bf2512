import { inputPath, type Shape, text, wholeNumber, yesOrNo } from "../kinds.ts";

/** What the cover and the pages after it say. */
export interface FrontMatterSettings {
  /** The title of the publication; by default "Devindex". */
  title?: string;
  subtitle?: string;
  publisher?: string;
  /** The publisher's address, rights and whatever else belongs on the back of the title page. */
  imprint?: string;
  issn?: string;
  /** A PNG or JPEG file for the cover. */
  logo?: string;
  /** A text file; blank lines separate its paragraphs. */
  preface?: string;
}

/** What decides the size and layout of the pages. */
export interface PageSettings {
  /** A4, letter, B5, or a size such as `170 x 240 mm`; by default the theme's. */
  paper?: string;
  /** Columns of the main index; by default the theme's. */
  columns?: number;
  /** Whether the file is for a printer. */
  press: boolean;
}

/** What decides the kind of PDF file. */
export interface PdfSettings {
  links: boolean;
  tags: boolean;
  pdfa: boolean;
  cropMarks: boolean;
}

export const BOOK_SETTINGS = {
  title: text,
  subtitle: text,
  publisher: text,
  imprint: text,
  issn: text,
  logo: inputPath,
  preface: inputPath,
  paper: text,
  columns: wholeNumber(1, 3),
  press: yesOrNo,
  links: yesOrNo,
  tags: yesOrNo,
  pdfa: yesOrNo,
  cropMarks: yesOrNo,
} satisfies Shape<FrontMatterSettings & PageSettings & PdfSettings>;
