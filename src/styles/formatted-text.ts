import { decodeHTML } from "entities/decode";
import type { EmphasisStyle } from "../record/emphasis.ts";

type Format = EmphasisStyle | "b" | "smallCapitals";

/** Plain text, and the stretches of it that are in italics and the like. */
export interface FormattedText {
  text: string;
  spans: { start: number; end: number; style: Format }[];
}

/** What the tags that citeproc writes switch on or off. Others, such as those of its layout, do nothing. */
const SWITCHES: Record<string, [Format, boolean]> = {
  "<i>": ["i", true],
  "<em>": ["i", true],
  "<b>": ["b", true],
  "<strong>": ["b", true],
  "<sub>": ["sub", true],
  "<sup>": ["sup", true],
  '<span style="font-variant:small-caps;">': ["smallCapitals", true],
  '<span style="font-style:normal;">': ["i", false],
  '<span style="font-weight:normal;">': ["b", false],
  '<span style="font-variant:normal;">': ["smallCapitals", false],
};

/** Reads the HTML of a citation as one paragraph. */
export function formattedText(html: string): FormattedText {
  const result: FormattedText = { text: "", spans: [] };
  const open: ([Format, boolean] | undefined)[] = [];
  const append = (piece: string): void => {
    const start = result.text.length;
    result.text += start === 0 || result.text.endsWith(" ") ? piece.trimStart() : piece;
    const end = result.text.length;
    for (const [style, on] of new Map(open.filter((one) => one !== undefined))) {
      if (on && end > start) result.spans.push({ start, end, style });
    }
  };
  for (const [piece] of html.matchAll(/<[^<>]*>|[^<]+/g)) {
    if (piece.startsWith("</")) open.pop();
    else if (piece.startsWith("<")) open.push(SWITCHES[piece]);
    else append(decodeHTML(piece).replace(/[ \n]+/g, " "));
    if (piece.startsWith("<div")) append(" ");
  }
  result.text = result.text.trimEnd();
  return result;
}
