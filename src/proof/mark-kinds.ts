import { addTo } from "../collections/groups.ts";
import type { Annotation } from "./annotations.ts";

/** A `strike-out` is one whose comment may be a remark or the new text. */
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

/** What a proofreader meant by one annotation, or by several that belong together. */
export interface Intent {
  kind: MarkKind;
  /** The annotation that shows where. */
  shape: Annotation;
  comment: string;
  /** What others answered to it. */
  replies: string[];
  author: string;
}

/** The kind of mark by the annotation's PDF subtype. Any other is a drawing. */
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

/** How a comment says that it is the new text, for readers that have no tool to replace text, or even to strike it out. */
const REPLACES = /^\s*(?:=>?|->|→)\s*/;
/** On words that are not struck out, an arrow or a question is more often a remark. */
const PLAINLY_REPLACES = /^\s*=(?![=>])(?!.*\?\s*$)/s;

function replaces(kind: MarkKind, comment: string): boolean {
  if (kind === "deletion") return REPLACES.test(comment);
  return (kind === "highlight" || kind === "underline" || kind === "note") && PLAINLY_REPLACES.test(comment);
}

function intentOf(main: Annotation, family: Annotation[]): Intent {
  const members = [main, ...family.filter(({ grouped }) => grouped)];
  const replies = family.flatMap(({ grouped, comment }) => (grouped || !comment ? [] : comment));
  const { author, comment } = main;
  const struck = members.find(({ type }) => type === "StrikeOut");
  const caret = members.find(({ type }) => type === "Caret");
  if (struck && caret)
    return { kind: "replacement", shape: struck, comment: caret.comment || struck.comment, replies, author };
  const kind = Object.hasOwn(KINDS, main.type) ? KINDS[main.type] : "drawing";
  if (replaces(kind, comment))
    return { kind: "replacement", shape: main, comment: comment.replace(REPLACES, ""), replies, author };
  return { kind, shape: main, comment, replies, author };
}

/** The annotation at the top of a chain of answers. A chain that runs in a circle ends where it would come round. */
function firstOf(annotation: Annotation, byId: ReadonlyMap<string, Annotation>): Annotation {
  const passed = new Set([annotation]);
  for (let current = annotation; ; ) {
    const parent = byId.get(current.parent ?? "");
    if (!parent || passed.has(parent)) return current;
    passed.add(parent);
    current = parent;
  }
}

/** The marks that some annotations make: each with those that are grouped with it, and the answers to it. */
export function intentsOf(annotations: readonly Annotation[]): Intent[] {
  const byId = new Map(annotations.map((one) => [one.id, one]));
  const families = new Map<Annotation, Annotation[]>();
  for (const annotation of annotations) {
    addTo(families, firstOf(annotation, byId), annotation);
  }
  return Array.from(families, ([main, family]) =>
    intentOf(
      main,
      family.filter((one) => one !== main),
    ),
  );
}
