import type { Place } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { Annotation } from "./annotations.ts";
import type { GalleyBlock, GalleyData, GalleyRecord, Span } from "./galley-data.ts";
import { type Located, nearestLine, pointAt, textUnder, wordAround } from "./locate.ts";
import { type Intent, intentsOf, type MarkKind } from "./mark-kinds.ts";

/** A proofreader's mark, in its place among the records. */
export interface Mark extends Located, Omit<Intent, "shape"> {
  /** False if it is on no text: its records are then those of the nearest entry. */
  placed: boolean;
  /** The records behind the line: one for an entry, any number for an index line or a heading. */
  records: GalleyRecord[];
  /** The values that it touches. */
  spans: Span[];
  /** Where its field is in the source, if it has one record. */
  source?: Place;
  words: string;
  /** Whether it is one of several that a mark across entries was cut into. */
  partial: boolean;
  /** The name of its PDF, where several are read together. */
  copy?: string;
}

const ON_TEXT: MarkKind[] = ["highlight", "underline", "deletion", "strike-out", "replacement"];
const NO_BLOCK: GalleyBlock = { part: "", ids: [], text: "", spans: [] };

/** The points that an annotation which covers no text may mean, the likelier first. */
function pointsOf({ type, boxes: [[left, bottom, right, top]] }: Annotation): [x: number, y: number][] {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  // A caret hangs below the place that it points to. Readers differ on which point of a note was clicked.
  if (type === "Caret") return [[x, (y + top) / 2]];
  if (type === "FreeText") return [[left, y]];
  if (type !== "Text") return [];
  return [
    [x, y],
    [left, top],
  ];
}

function locate(data: GalleyData, { kind, shape, comment }: Intent): Located[] {
  if (shape.type !== "Text" && ON_TEXT.includes(kind)) return textUnder(data, shape);
  const points = pointsOf(shape).flatMap(([x, y]) => pointAt(data, shape.sheet, x, y) ?? []);
  if (kind !== "replacement") return points.slice(0, 1);
  // A note replaces the word that it sits on. If it touches two, that is the one more like the new word.
  const words = points.map((point) => wordAround(data, point)).filter(({ start, end }) => end > start);
  const texts = words.map(({ block, start, end }) => data.blocks[block].text.slice(start, end));
  return words.length > 0 ? [words[texts.indexOf(nearest(comment, texts) as string)]] : [];
}

/** No word is taken to be longer than this on either side of a point. */
const LONGEST_WORD = 40;

/** The words under a mark, or the one that a point is in. */
function wordsAt({ text }: GalleyBlock, { start, end }: Located): string {
  if (end > start) return text.slice(start, end).replace(/\s+/g, " ").trim();
  const before = text.slice(Math.max(0, start - LONGEST_WORD), start).split(/\s/);
  return before.at(-1) + text.slice(start, start + LONGEST_WORD).split(/\s/)[0];
}

function spansAt({ spans }: GalleyBlock, { start, end }: Located): Span[] {
  const fields = spans.filter(([, , tag]) => tag !== "#");
  if (end > start) return fields.filter(([from, to]) => from < end && to > start);
  return fields.filter(([from, to]) => from <= start && start <= to).slice(0, 1);
}

function placeInSource({ place, places }: GalleyRecord, span: Span | undefined): Place {
  const own = span && places[span[2]];
  return typeof own === "number" ? { ...place, line: own } : (own ?? place);
}

/** Some readers copy the struck words into the comment. Any other comment may be a remark or the new text. */
function isRemarkedOn({ kind, comment }: Intent, words: string): boolean {
  const letters = (text: string): string => text.replace(/[\s\u00ad-]/g, "");
  return kind === "deletion" && comment.trim() !== "" && letters(comment) !== letters(words);
}

function marksFor(intent: Intent, data: GalleyData, records: ReadonlyMap<string, GalleyRecord>): Mark[] {
  const { shape, ...meant } = intent;
  const places = locate(data, intent);
  const placed = places.length > 0;
  if (!placed) {
    const [, bottom, , top] = shape.boxes[0];
    const nowhere: Located = { block: -1, start: 0, end: 0, sheet: shape.sheet, line: 0 };
    places.push(nearestLine(data, shape.sheet, (top + bottom) / 2) ?? nowhere);
  }
  return places.map((place) => {
    const block = data.blocks[place.block] ?? NO_BLOCK;
    const own = block.ids.flatMap((id) => records.get(id) ?? []);
    const spans = placed ? spansAt(block, place) : [];
    const words = placed ? wordsAt(block, place) : "";
    return {
      ...place,
      ...meant,
      kind: isRemarkedOn(intent, words) ? "strike-out" : intent.kind,
      placed,
      records: own,
      spans,
      source: own.length === 1 ? placeInSource(own[0], spans[0]) : undefined,
      words,
      partial: places.length > 1,
    };
  });
}

const changesText = ({ kind }: Mark): boolean => kind === "deletion" || kind === "replacement";

function continues(mark: Mark, first: Mark, { text }: GalleyBlock): boolean {
  const isOfAKind = first.kind === mark.kind || (changesText(first) && changesText(mark));
  const saysTheSame = !first.comment || !mark.comment || first.comment === mark.comment;
  const followsOn = mark.start >= first.end && text.slice(first.end, mark.start).trim() === "";
  return mark.placed && ON_TEXT.includes(mark.kind) && isOfAKind && saysTheSame && followsOn;
}

/** An annotation cannot leave its page, so a reader makes two of a mark that does. They become one again. */
function joinAcrossSheets(marks: Mark[], data: GalleyData): Mark[] {
  const joined: Mark[] = [];
  for (const mark of marks) {
    const block = data.blocks[mark.block];
    const first = joined.findLast((one) => one.placed && one.sheet === mark.sheet - 1 && one.block === mark.block);
    if (!first || !continues(mark, first, block)) {
      joined.push(mark);
      continue;
    }
    if (mark.kind === "replacement") first.kind = mark.kind;
    first.end = mark.end;
    first.comment ||= mark.comment;
    first.replies = [...first.replies, ...mark.replies];
    first.words = wordsAt(block, first);
    first.spans = spansAt(block, first);
  }
  return joined;
}

/** Every annotation of a galley as a mark, in the order of the sheets. None is dropped. */
export function marksOf(data: GalleyData, annotations: readonly Annotation[]): Mark[] {
  const records = new Map(data.records.map((record) => [record.id, record]));
  const marks = intentsOf(annotations).flatMap((intent) => marksFor(intent, data, records));
  marks.sort((a, b) => a.sheet - b.sheet || a.line - b.line || a.start - b.start);
  return joinAcrossSheets(marks, data);
}
