import { cslItem } from "../../formats/exports/csl.ts";
import { withMarks } from "../../record/emphasis.ts";
import { namedPersons } from "../../record/persons.ts";
import type { DevsisRecord } from "../../record/record.ts";
import type { CitedItem } from "../../styles/citeproc.ts";
import type { CslStyle } from "../../styles/csl-style.ts";
import type { FormattedText } from "../../styles/formatted-text.ts";
import { plainMarks, withPrintersMarks } from "../../typography/marks.ts";
import { Value } from "../value.ts";
import { EMPHASIS_STYLES, type PrintedFields } from "./printed-fields.ts";

const STYLES = { ...EMPHASIS_STYLES, b: "bold", smallCapitals: "smallCapitals" };

/** A part of a citation, and the field that it shows if that is known. */
interface Traced {
  start: number;
  end: number;
  field?: Value;
}

/** The fields that a style prints whole, if at all. It turns names and dates round, so they cannot be found again. */
function traceableFields(fields: PrintedFields): Value[] {
  const { titles, hostTitle, serialTitle, publishers, meetings, doi, authors = [] } = fields.record;
  return [
    fields.title(titles?.[0], "B230"),
    fields.title(hostTitle, "B330"),
    fields.title(serialTitle, "B410"),
    fields.title(meetings?.[0].name, "B711"),
    fields.title(publishers?.[0].name, "B611"),
    fields.code(doi, "E110"),
    ...authors.map((author, at) => fields.name(author, "B210", at)),
  ].filter((field) => field !== undefined);
}

/** Letter for letter, without the differences that a style makes. */
function comparable(text: string): string {
  return plainMarks(text).replace(/\p{Lu}/gu, (capital) => capital.toLowerCase().slice(0, capital.length));
}

/** Divides a citation into the fields that stand in it exactly once, as whole words, and the text between them. */
function traced(citation: string, fields: Value[]): Traced[] {
  const text = comparable(citation);
  const isLetter = (char = ""): boolean => /[\p{L}\d]/u.test(char);
  const found: Traced[] = [];
  for (const field of fields) {
    const sought = comparable(field.text);
    const start = text.indexOf(sought);
    const end = start + sought.length;
    if (start < 0 || text.includes(sought, start + 1) || isLetter(text[start - 1]) || isLetter(text[end])) continue;
    // Within an address it would cut the link in two.
    if (text[start - 1] === "/" || found.some((other) => other.start < end && start < other.end)) continue;
    found.push({ start, end, field });
  }
  const parts: Traced[] = [];
  for (const part of [...found.sort((a, b) => a.start - b.start), { start: text.length, end: text.length }]) {
    parts.push({ start: parts.at(-1)?.end ?? 0, end: part.start }, part);
  }
  return parts.filter(({ start, end }) => end > start);
}

function valueOfPart({ start, end, field }: Traced, { text, spans }: FormattedText): Value {
  const own = spans
    .filter((span) => span.start < end && span.end > start)
    .map((span) => ({
      start: Math.max(span.start, start) - start,
      end: Math.min(span.end, end) - start,
      style: STYLES[span.style],
    }));
  return new Value(text.slice(start, end), {
    ...field?.facts,
    finished: true,
    connective: field === undefined,
    spans: own.length > 0 ? own : undefined,
  });
}

/** The variables of an item, and of its names, that are words rather than codes. */
const WORDED = [
  "title",
  "container-title",
  "collection-title",
  "event-title",
  "publisher",
  "family",
  "given",
  "literal",
];

function itemWithMarks(item: CitedItem, titleLanguage: string | undefined): CitedItem {
  const withMarksIn = (name: string, part: unknown): unknown =>
    typeof part === "string" && WORDED.includes(name)
      ? withPrintersMarks(part, name === "title" ? titleLanguage : "")
      : part;
  return JSON.parse(JSON.stringify(item, withMarksIn));
}

/** citeproc is slow, and a galley or a book of several volumes composes each entry more than once. */
const alreadySet = new WeakMap<CslStyle, Map<DevsisRecord, Value[]>>();

/** The variable `citation`: the record as the CSL style sets it, in pieces that know their fields where they can. */
export function cslCitation(fields: PrintedFields): Value[] | undefined {
  const style = fields.context.citationStyle;
  if (typeof style === "string") return undefined;
  const byRecord = alreadySet.get(style) ?? new Map<DevsisRecord, Value[]>();
  const citation = byRecord.get(fields.record) ?? citationIn(style, fields);
  alreadySet.set(style, byRecord.set(fields.record, citation));
  return citation;
}

function citationIn(style: CslStyle, fields: PrintedFields): Value[] {
  const { record, words, context } = fields;
  const title = fields.title(record.titles?.[0], "B230");
  const item = cslItem(record, words);
  // A style capitalises only English titles, so it needs the language of the title rather than of the text.
  item.language = title?.facts.language ?? item.language;
  // The entry prints the other script itself.
  item["original-title"] = undefined;
  if (title && context.sentenceCase) item.title = withMarks(title.text, emphasisOf(title));
  const moreAuthors = namedPersons(record.authors).length < (record.authors?.length ?? 0);
  const { printersMarks = true } = context.entrySettings;
  const citation = style.cite(printersMarks ? itemWithMarks(item, title?.facts.language) : item, words, moreAuthors);
  // A style may have nothing to say of some kind of document, but no entry is left without its title.
  if (!citation.text) return title ? [title] : [];
  const sought = traceableFields(fields).map((field) => (printersMarks ? field.withMarks(words.language) : field));
  return traced(citation.text, sought).map((part) => valueOfPart(part, citation));
}

function emphasisOf({ facts }: Value): Parameters<typeof withMarks>[1] {
  const kinds = Object.keys(EMPHASIS_STYLES) as (keyof typeof EMPHASIS_STYLES)[];
  return (facts.spans ?? []).flatMap((span) =>
    kinds.filter((kind) => EMPHASIS_STYLES[kind] === span.style).map((style) => ({ ...span, style })),
  );
}
