import type { Fragment, Line, Page, PlacedLine } from "../typeset/page.ts";
import type { TextStyle } from "../typeset/style.ts";
import type { Block, Paragraph, Run } from "../typeset/text.ts";
import type { Word } from "../typeset/word.ts";

/** As much of a page as the PDF is made from, and so as much as has to be sent to the thread that writes it. */
export interface PrintedPage extends Omit<Page, "lines"> {
  lines: PrintedLine[];
}

export interface PrintedLine extends Pick<PlacedLine, "x" | "y"> {
  line: Pick<Line, "height" | "baseline" | "endsWord" | "logo"> & {
    paragraph: PrintedParagraph;
    fragments: PrintedFragment[];
  };
  block?: PrintedBlock;
}

export interface PrintedFragment extends Pick<Fragment, "x" | "width" | "expansion" | "space"> {
  word: PrintedWord;
  run: PrintedRun;
  style: PrintedStyle;
}

export type PrintedBlock = Pick<Block, "role" | "level" | "anchor" | "bookmark">;
export type PrintedParagraph = Pick<Paragraph, "logo"> & { runs: PrintedRun[] };
export type PrintedRun = Pick<Run, "language" | "link"> & { text?: string };
export type PrintedStyle = Pick<TextStyle, "size" | "rise">;
export type PrintedWord = Pick<Word, "text" | "glyphs" | "rtl" | "simpleIn">;

/** What a screen reader says for the link of a run: its description, else its address or its text. */
export function linkDescription({ link, text = "" }: PrintedRun): string {
  if (link && "url" in link) return link.url;
  return link?.description ?? text;
}

/** The language of a paragraph, if all its text has the same. */
export function languageOf({ runs }: PrintedParagraph): string | undefined {
  const language = runs[0]?.language;
  return runs.every((run) => run.language === language) ? language : undefined;
}
