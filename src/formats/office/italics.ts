// The italics of a workbook or a word processor's document travel in its text, between two code points that Unicode
// keeps for a program's own use. When the text has been cut into fields, they become the marks that other formats have.
import type { SourceField, SourceRecord } from "../source-record.ts";

const START = "\ufdd0";
const END = "\ufdd1";
const STRETCH = /\ufdd0([^\ufdd0\ufdd1]*)\ufdd1/g;

/** A run of text, marked if it is in italics. */
export const italicIf = (isItalic: boolean | undefined, text: string): string => (isItalic ? START + text + END : text);

export const withoutItalics = (text: string): string => text.replace(/[\ufdd0\ufdd1]/g, "");

const hasWord = (text: string): boolean => /\p{L}{2}/u.test(text);

/** Keeps the italics that set words apart. Those of a whole cell or field, or of a number, are only its layout. */
export function settledItalics(text: string): string {
  if (!text.includes(START)) return text;
  const joined = text.replace(/\ufdd1(\s*)\ufdd0/g, "$1");
  if (!hasWord(joined.replace(STRETCH, ""))) return withoutItalics(text);
  return joined.replace(STRETCH, (_, inner: string) =>
    hasWord(inner) ? inner.replace(/\S.*\S/s, (words) => italicIf(true, words)) : inner,
  );
}

/** The same for a paragraph, whose first word may be a tag that must stay as it is. */
export function settledParagraph(text: string): string {
  return settledItalics(text).replace(/^\s*\S*\ufdd0[^\ufdd1]*\ufdd1/, withoutItalics);
}

const asMarks = (text: string): string => withoutItalics(settledItalics(text).replace(STRETCH, "<i>$1</i>"));

function markedField(field: SourceField): SourceField {
  const { value, attributes } = field;
  const plain = withoutItalics(value);
  if (plain === value) return field;
  const lines = attributes?.lines && { attributes: { ...attributes, lines: withoutItalics(attributes.lines) } };
  return { ...field, ...lines, value: asMarks(value), plain };
}

/** Records with their italics as `<i>`. */
export async function* withItalicMarks(
  records: Iterable<SourceRecord> | AsyncIterable<SourceRecord>,
): AsyncGenerator<SourceRecord> {
  for await (const record of records) yield { ...record, fields: record.fields.map(markedField) };
}
