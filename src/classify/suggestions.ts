import { compareText } from "../collections/order.ts";
import { Failure } from "../diagnostics/diagnostic.ts";
import type { CodeFieldName } from "../record/arrangements.ts";
import type { DevsisRecord } from "../record/record.ts";
import { printedTitle } from "../record/titles.ts";
import type { CodeField } from "./code-fields.ts";
import { type CodeSuggestion, learnToSuggest } from "./suggester.ts";

/** What is suggested for one field of one record. */
export interface RecordSuggestions {
  /** Its A110. */
  record: string;
  title: string;
  field: CodeFieldName;
  /** Whether the first suggestion is sure. */
  sure: boolean;
  /** Up to three, best first; none if nothing in the record speaks for any code. `label` has the code's caption. */
  suggestions: (CodeSuggestion & { label: string })[];
}

/** Whether a program gave a record its code in a field, and nobody has reviewed it. */
export function isUnreviewed({ origin }: DevsisRecord, { tag }: CodeField): boolean {
  return origin.unreviewed?.includes(tag) ?? false;
}

/** A record's first title, by which an editor knows it in a table. */
export function titleOf({ titles = [] }: DevsisRecord): string {
  return printedTitle(titles[0] ?? "");
}

/**
 * Learns from the records that have a code, but never from its own unreviewed guesses, and suggests for those that are
 * `wanted`. The order in which the records come makes no difference.
 */
export function suggestCodes(
  records: readonly DevsisRecord[],
  field: CodeField,
  wanted: (record: DevsisRecord) => boolean,
): { suggested: RecordSuggestions[]; learntFrom: number } {
  const inOrder = records.toSorted((a, b) => compareText(a.id ?? "", b.id ?? ""));
  const lessons = field.lessonsFrom(inOrder.filter((record) => !isUnreviewed(record, field)));
  if (lessons.codes.length === 0) {
    const hint = "Give some records one with `devindex amend`, or name an outline with --scheme.";
    throw new Failure(`No record has a ${field.noun} (${field.tag}), so there is nothing to learn from.`, hint);
  }
  const uncoded = inOrder.filter(wanted);
  const learntFrom = lessons.coded.length;
  if (uncoded.length === 0) return { suggested: [], learntFrom };

  const suggest = learnToSuggest(lessons);
  const suggested = uncoded.map((record) => {
    const { sure, suggestions } = suggest(record);
    const labelled = suggestions.map((one) => ({ ...one, label: field.labelOf(one.code) }));
    return { record: record.id ?? "", title: titleOf(record), field: field.name, sure, suggestions: labelled };
  });
  return { suggested, learntFrom };
}
