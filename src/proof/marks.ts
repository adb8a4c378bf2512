import type { Place } from "../diagnostics/diagnostic.ts";
import type { GalleyBlock, GalleyData, GalleyRecord, Span } from "./galley-data.ts";
import { type Located, nearestLine, pointAt, textUnder } from "./locate.ts";
import type { Annotation } from "./read-galley.ts";

export type MarkKind =
  | "highlight"
  | "underline"
  | "deletion"
  | "strike-out"
  | "insertion"
  | "replacement"
  | "note"
  | "free-text"
  | "drawing";

/** A proofreader's mark, in its place among the records. */
export interface Mark extends Located {
  kind: MarkKind;
  /** False if it is on no text: its records are then those of the nearest entry. */
  placed: boolean;
  /** The records behind the line: one for an entry, any number for an index line or a heading. */
  records: GalleyRecord[];
  /** The values that it touches. */
  spans: Span[];
  /** Where its field is in the source, if it has one record. */
  source?: Place;
  words: string;
  comment: string;
  /** What others answered to it. */
  replies: string[];
  author: string;
  /** Whether it is one of several that a mark across entries was cut into. */
  partial: boolean;
}

const KINDS: Record<string, MarkKind> = {
  Highlight: "highlight",
  Underline: "underline",
  Squiggly: "underline",
  StrikeOut: "deletion",
  Redact: "strike-out",
  Caret: "insertion",
  Text: "note",
  FreeText: "free-text",
};
const ON_TEXT: MarkKind[] = ["highlight", "underline", "deletion", "strike-out", "replacement"];
/** How a comment on a strike-out says that it is the new text, for readers that have no tool to replace text. */
const REPLACES = /^\s*(?:=>?|->|→)\s*/;

/** An annotation together with those grouped with it and the answers to it. */
function markOf(
  main: Annotation,
  family: Annotation[],
): { kind: MarkKind; shape: Annotation; comment: string; replies: string[] } {
  const members = [main, ...family.filter(({ grouped }) => grouped)];
  const replies = family.flatMap(({ grouped, comment }) => (grouped || !comment ? [] : comment));
  const [struck, caret] = ["StrikeOut", "Caret"].map((type) => members.find((one) => one.type === type));
  if (struck && caret) return { kind: "replacement", shape: struck, comment: caret.comment || struck.comment, replies };
  if (main.type === "StrikeOut" && REPLACES.test(main.comment))
    return { kind: "replacement", shape: main, comment: main.comment.replace(REPLACES, ""), replies };
  return {
    kind: Object.hasOwn(KINDS, main.type) ? KINDS[main.type] : "drawing",
    shape: main,
    comment: main.comment,
    replies,
  };
}

function locate(data: GalleyData, kind: MarkKind, shape: Annotation): Located[] {
  if (ON_TEXT.includes(kind)) return textUnder(data, shape);
  const [left, bottom, right, top] = shape.boxes[0];
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  // A caret hangs below the place that it points to. Readers differ on which point of a note was clicked.
  const points =
    kind === "insertion"
      ? [[x, (y + top) / 2]]
      : kind === "note"
        ? [
            [x, y],
            [left, top],
          ]
        : kind === "free-text"
          ? [[left, y]]
          : [];
  return points.flatMap(([across, up]) => pointAt(data, shape.sheet, across, up) ?? []).slice(0, 1);
}

/** The word that a note sits on. */
function wordAt({ text }: GalleyBlock, at: number): string {
  return (
    (/\S{0,40}$/.exec(text.slice(Math.max(0, at - 40), at))?.[0] ?? "") +
    (/^\S{0,40}/.exec(text.slice(at, at + 40))?.[0] ?? "")
  );
}

function spansAt({ spans }: GalleyBlock, { start, end }: Located): Span[] {
  const fields = spans.filter(([, , tag]) => tag !== "#");
  if (end > start) return fields.filter(([from, to]) => from < end && to > start);
  return fields.filter(([from, to]) => from <= start && start <= to).slice(0, 1);
}

/** Every annotation of a galley as a mark, in the order of the sheets. None is dropped. */
export function marksOf(data: GalleyData, annotations: readonly Annotation[]): Mark[] {
  const records = new Map(data.records.map((record) => [record.id, record]));
  const byId = new Map(annotations.map((one) => [one.id, one]));
  const families = new Map<Annotation, Annotation[]>();
  for (const annotation of annotations) {
    const chain = new Set([annotation]);
    for (const { parent } of chain) if (byId.has(parent ?? "")) chain.add(byId.get(parent ?? "") as Annotation);
    const main = [...chain].at(-1) as Annotation;
    families.set(main, [...(families.get(main) ?? []), ...(main === annotation ? [] : [annotation])]);
  }

  const marks = [...families].flatMap(([main, family]): Mark[] => {
    const { kind, shape, comment, replies } = markOf(main, family);
    const places = locate(data, kind, shape);
    const placed = places.length > 0;
    const [, bottom, , top] = shape.boxes[0];
    const nowhere: Located = { block: -1, start: 0, end: 0, sheet: shape.sheet, line: 0 };
    return (placed ? places : [nearestLine(data, shape.sheet, (top + bottom) / 2) ?? nowhere]).map((place) => {
      const block = data.blocks[place.block] ?? { part: "", ids: [], text: "", spans: [] };
      const own = block.ids.flatMap((id) => records.get(id) ?? []);
      const spans = placed ? spansAt(block, place) : [];
      const words = !placed
        ? ""
        : place.end > place.start
          ? block.text.slice(place.start, place.end)
          : wordAt(block, place.start);
      // Some readers copy the struck words into the comment; any other comment may be a remark or the new text.
      const remarked =
        kind === "deletion" &&
        comment.trim() !== "" &&
        comment.replace(/[\s\u00ad-]/g, "") !== words.replace(/[\s-]/g, "");
      const field = own.length === 1 ? own[0].places[spans[0]?.[2]] : undefined;
      const source =
        own.length !== 1
          ? undefined
          : typeof field === "number"
            ? { ...own[0].place, line: field }
            : (field ?? own[0].place);
      return {
        ...place,
        kind: remarked ? "strike-out" : kind,
        placed,
        records: own,
        spans,
        source,
        words: words.replace(/\s+/g, " ").trim(),
        comment,
        replies,
        author: main.author,
        partial: places.length > 1,
      };
    });
  });
  return joinAcrossSheets(
    marks.sort((a, b) => a.sheet - b.sheet || a.line - b.line || a.start - b.start),
    data,
  );
}

/** An annotation cannot leave its page, so a reader makes two of a mark that does. They become one again. */
function joinAcrossSheets(marks: Mark[], data: GalleyData): Mark[] {
  const joined: Mark[] = [];
  for (const mark of marks) {
    const edits = (kind: MarkKind): boolean => kind === "deletion" || kind === "replacement";
    const first = joined.findLast(
      ({ sheet, block, placed }) => placed && sheet === mark.sheet - 1 && block === mark.block,
    );
    const continues =
      first &&
      mark.placed &&
      ON_TEXT.includes(mark.kind) &&
      (first.kind === mark.kind || (edits(first.kind) && edits(mark.kind))) &&
      (!first.comment || !mark.comment || first.comment === mark.comment) &&
      mark.start >= first.end &&
      data.blocks[mark.block].text.slice(first.end, mark.start).trim() === "";
    if (!continues) {
      joined.push(mark);
      continue;
    }
    const block = data.blocks[mark.block];
    if (mark.kind === "replacement") first.kind = mark.kind;
    Object.assign(first, {
      end: mark.end,
      comment: first.comment || mark.comment,
      replies: [...first.replies, ...mark.replies],
    });
    Object.assign(first, {
      words: block.text.slice(first.start, first.end).replace(/\s+/g, " ").trim(),
      spans: spansAt(block, first),
    });
  }
  return joined;
}
