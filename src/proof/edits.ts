import type { GalleyBlock, Span } from "./galley-data.ts";
import type { Mark } from "./marks.ts";

/** A change to a printed value, between two offsets of its text. */
export interface Edit {
  mark: Mark;
  span: Span;
  start: number;
  end: number;
  text: string;
}

/** The fields that are printed as a list with semicolons, where a typed one would make a single value of two. */
const LISTED = /^(?:B[23]10|B650|C210)$/;
const LETTER = /[\p{L}\p{M}\p{N}]/u;

/** The edit that a mark asks for, or why it is for an editor to decide. Nothing if it asks for none. */
export function editOf(mark: Mark, block: GalleyBlock | undefined): Edit | string | undefined {
  const { kind, spans } = mark;
  if (kind === "strike-out") return "its comment may be a remark or the new text";
  if (kind !== "deletion" && kind !== "insertion" && kind !== "replacement") return undefined;
  if (!mark.placed || !block) return "it is not on the text";
  if (!block.entry) return "it is on a heading or an index line, not on an entry";
  if (mark.replies.length > 0) return "someone has answered it";
  if (mark.partial || spans.length > 1) return "it runs across several fields";
  const [span] = spans;
  const outside = span ? block.text.slice(mark.start, span[0]) + block.text.slice(span[1], mark.end) : "";
  if (!span || LETTER.test(outside)) return "it is on words that the template prints, not the record";
  const typed = kind === "deletion" ? "" : mark.comment.replace(/\s+/g, " ");
  if (kind !== "deletion" && typed === "") return "it gives no new text";
  if (LISTED.test(span[2]) && /[;؛]|##/.test(typed)) return "it seems to add another value to the field";

  const value = block.text.slice(span[0], span[1]);
  let [start, end] = [Math.max(0, mark.start - span[0]), Math.min(value.length, mark.end - span[0])];
  if (kind === "insertion") {
    const text = spaced(typed, value[start - 1] ?? " ", value[start] ?? " ");
    return text === undefined
      ? "it may be an ending or a word; type a space before a word"
      : { mark, span, start, end, text };
  }
  if (kind === "replacement") {
    while (value[start] === " " && start < end && !typed.startsWith(" ")) start++;
    while (value[end - 1] === " " && start < end && !typed.endsWith(" ")) end--;
  }
  return { mark, span, start, end, text: typed };
}

const LONGEST_ENDING = 3;

/** Inserted text with the space that it needs beside a word. A few letters at the end of a word could go either way. */
function spaced(typed: string, before: string, after: string): string | undefined {
  const [first, last] = [typed[0], typed[typed.length - 1]];
  if (before === " " && LETTER.test(after) && last !== " " && last !== "-") return `${typed} `;
  if (before === " " || LETTER.test(after) || !LETTER.test(first)) return typed;
  return LETTER.test(before) && typed.trim().length <= LONGEST_ENDING ? undefined : ` ${typed}`;
}

/** A text with edits made that do not overlap, without the spaces that they leave doubled or dangling. */
export function edited(text: string, edits: readonly Pick<Edit, "start" | "end" | "text">[]): string {
  let result = text;
  for (const edit of edits.toSorted((a, b) => b.start - a.start || b.end - a.end)) {
    let [before, after] = [result.slice(0, edit.start), result.slice(edit.end)];
    if (edit.text.startsWith(" ")) before = before.trimEnd();
    before += edit.text;
    if (after.startsWith(" ") || (edit.text === "" && /^[,.;:)]/.test(after))) before = before.trimEnd();
    result = before + after;
  }
  return result.trim();
}
