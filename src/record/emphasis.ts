// Italics, subscripts and superscripts are kept beside a field's text, in E320, and never in it. So filing, checks,
// matching and a galley's marks all see plain text, and only what prints or exports a field needs to know of them.
import type { Emphasis, RecordFields } from "./record.ts";

/** The closed list of what a record may ask for, by the names of its marks. */
export type EmphasisStyle = "i" | "sub" | "sup";

/** A stretch of a plain text in one style. Stretches may lie within each other. */
export interface EmphasisSpan {
  start: number;
  end: number;
  style: EmphasisStyle;
}

const MARK = /<(\/?)(i|sub|sup)>/g;

/** Parts a text with the marks `<i>`, `<sub>` and `<sup>` into its plain text and their spans. A lone mark is dropped. */
export function splitMarks(marked: string): { text: string; spans: EmphasisSpan[] } {
  const spans: EmphasisSpan[] = [];
  const opened = new Map<string, number>();
  let marksLength = 0;
  const text = marked.replace(MARK, (mark: string, closes: string, style: EmphasisStyle, offset: number) => {
    const at = offset - marksLength;
    marksLength += mark.length;
    const start = opened.get(style);
    if (!closes) {
      opened.set(style, start ?? at);
    } else if (start !== undefined) {
      if (at > start) spans.push({ start, end: at, style });
      opened.delete(style);
    }
    return "";
  });
  return { text, spans: spans.sort(outerFirst) };
}

const outerFirst = (a: EmphasisSpan, b: EmphasisSpan): number => a.start - b.start || b.end - a.end;

/** A text in stretches, each with the styles that hold all through it, the outermost first. */
export function styledStretches(
  text: string,
  spans: readonly EmphasisSpan[],
): { text: string; start: number; styles: EmphasisStyle[] }[] {
  const edges = [...new Set([0, text.length, ...spans.flatMap(({ start, end }) => [start, end])])].sort(
    (a, b) => a - b,
  );
  return edges.slice(1).map((end, at) => {
    const start = edges[at];
    const around = spans.filter((span) => span.start <= start && span.end >= end).sort(outerFirst);
    return { text: text.slice(start, end), start, styles: [...new Set(around.map(({ style }) => style))] };
  });
}

/** A text with its marks in it, as RIS and CSL-JSON have them. */
export function withMarks(text: string, spans: readonly EmphasisSpan[]): string {
  const marked = styledStretches(text, spans).map((stretch) =>
    stretch.styles.reduceRight((inner, style) => `<${style}>${inner}</${style}>`, stretch.text),
  );
  return marked.join("").replaceAll("</i><i>", "");
}

/** How many words on each side may be added to tell a marked word from its unmarked twin. */
const MOST_CONTEXT = 6;

function placesOf(words: string, texts: readonly string[]): number {
  return texts.reduce((count, text) => count + text.split(words).length - 1, 0);
}

/**
 * What E320 is to hold for the spans of one text of a field: each marked stretch, with as many words around it as it
 * takes to be the only such stretch in `text` and the field's `otherTexts`.
 */
export function emphasisFor(
  tag: string,
  text: string,
  spans: readonly EmphasisSpan[],
  otherTexts: string[] = [],
): Emphasis[] {
  return spans.map((span) => {
    let { start, end } = span;
    for (let words = 0; words <= MOST_CONTEXT && placesOf(text.slice(start, end), [text, ...otherTexts]) > 1; words++) {
      start = start > 1 ? text.lastIndexOf(" ", start - 2) + 1 : 0;
      const space = text.indexOf(" ", end + 1);
      end = space < 0 ? text.length : space;
    }
    return {
      tag,
      text: withMarks(text.slice(start, end), [{ ...span, start: span.start - start, end: span.end - start }]),
    };
  });
}

/** Where a record's emphasis falls in one text of a field. Words that have since been corrected are left plain. */
export function emphasisIn({ emphasis = [] }: RecordFields, tag: string, text: string): EmphasisSpan[] {
  const spans = emphasis.flatMap((one) => {
    if (one.tag !== tag || !one.text) return [];
    const excerpt = splitMarks(one.text);
    const at = text.indexOf(excerpt.text);
    return at < 0 ? [] : excerpt.spans.map(({ start, end, style }) => ({ start: at + start, end: at + end, style }));
  });
  return spans.sort(outerFirst);
}
