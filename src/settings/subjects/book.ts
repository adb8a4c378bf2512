import { z } from "zod";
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
  /** A book of more pages than this is divided into volumes. */
  maxPages?: number;
}

/** What decides the width of a cover's spine, in millimetres. */
export interface CoverSettings {
  /** Of one leaf, which is two pages; by default 0.1. */
  paperThickness?: number;
  /** What the binder adds for glue and for the cover itself; by default nothing. */
  spineAllowance?: number;
}

/** What decides the kind of PDF file. */
export interface PdfSettings extends CoverSettings {
  links: boolean;
  tags: boolean;
  pdfa: boolean;
  cropMarks: boolean;
  /** The printing condition that a file for the press names; by default FOGRA39. */
  pressCondition?: string;
}

/** Names in the ICC's registry of printing conditions. PDF/X needs a colour profile for any other. */
const PRESS_CONDITIONS = ["FOGRA39", "FOGRA47", "FOGRA51", "FOGRA52", "CGATS TR 001", "JC200103"];

const pressCondition = text
  .transform((name) => name.toUpperCase())
  .refine((name) => PRESS_CONDITIONS.includes(name), `expected one of ${PRESS_CONDITIONS.join(", ")}`);

/** A length, typed as `0.1`, `0,1` or `0.1 mm`. */
function millimetres(least: number, greatest: number): z.ZodType<number> {
  const error = `expected millimetres, from ${least} to ${greatest}`;
  const asNumber = (typed: unknown): unknown =>
    typeof typed === "string" ? Number(typed.replace(/(?<=\d)\s*mm$/i, "").replace(",", ".")) : typed;
  return z.preprocess(asNumber, z.number({ error }).min(least, error).max(greatest, error));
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
  maxPages: wholeNumber(1, 1_000_000),
  pressCondition,
  paperThickness: millimetres(0.02, 0.5),
  spineAllowance: millimetres(0, 20),
} satisfies Shape<FrontMatterSettings & PageSettings & PdfSettings>;
