import type { MergeResult } from "../merge/merge.ts";
import { isLive, type MergedRecord } from "../merge/merged-record.ts";
import { identityQuestion, type Question, type QuestionedRecord } from "../merge/questions.ts";
import { citationFrom } from "../record/citation.ts";
import { idKey } from "../record/comparison.ts";
import { placeOf } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Identification } from "./identify.ts";

function linksTo({ related = [] }: DevsisRecord, other: MergedRecord): boolean {
  return related.some(({ id, number }) => (id && idKey(id) === other.key) || (number && number === other.number));
}

/** A document that this very run deletes leaves nothing to ask, nor does one that a link shows to be another. */
function isStillInDoubt(own: MergedRecord, other: MergedRecord | undefined): boolean {
  if (!other || linksTo(own.record, other) || linksTo(other.record, own)) return false;
  return !other.deleted || other.published?.deleted === true;
}

/** Keeps the checks from reporting as duplicates two records that a question or a decision covers. */
function noteCompared(merged: MergedRecord | undefined, keys: readonly string[]): void {
  if (!merged) return;
  const { origin } = merged.record;
  merged.record = { ...merged.record, origin: { ...origin, comparedWith: [...(origin.comparedWith ?? []), ...keys] } };
}

/**
 * The questions that the doubts of a run come to, once amendments and decisions have been applied. A record that may be
 * a suppressed document is itself kept out of all output until the question is answered.
 */
export function askAbout(
  { doubts, partedFrom, known }: Pick<Identification, "doubts" | "partedFrom" | "known">,
  { mergedRecords, hidden }: MergeResult,
  isSuppressed: (record: DevsisRecord) => boolean,
): Question[] {
  if (doubts.length + partedFrom.size === 0) return [];
  const byKey = new Map(mergedRecords.map((merged) => [merged.key, merged]));
  for (const [key, others] of partedFrom) noteCompared(byKey.get(key), others);

  const isAwaited = (key: string): boolean => !byKey.has(key) && known.get(key)?.awaited === true;

  return doubts.flatMap(({ record, id, others, reason }) => {
    const own = id === undefined ? undefined : byKey.get(idKey(id));
    if (id !== undefined && !(own && isLive(own))) return [];
    const key = own ? others.find((other) => isAwaited(other) || isStillInDoubt(own, byKey.get(other))) : others[0];
    if (key === undefined) return [];
    const [other, document] = [byKey.get(key), known.get(key)];
    const isSecret = (other?.suppressed ?? document?.suppressed ?? false) || (!own && isSuppressed(record));
    if (isSecret) hidden.push(own?.record ?? record);
    if (own) own.suppressed = isSecret;
    noteCompared(own, others);

    const shown = (one: QuestionedRecord): QuestionedRecord => (isSecret ? { ...one, citation: undefined } : one);
    const subject = {
      id: id ?? (record.id as string),
      place: placeOf(record),
      citation: citationFrom(own?.record ?? record),
    };
    const rival = {
      id: other?.record.id ?? document?.id ?? key,
      number: other?.number,
      place: other ? placeOf(other.record) : (document?.place ?? subject.place),
      citation: other ? citationFrom(other.record) : document?.citations[0],
    };
    const doubt = `This may or may not be the same document as ${rival.number ?? rival.id}: ${reason}.`;
    return identityQuestion(own ? "same-document" : "duplicate-id", doubt, shown(subject), shown(rival));
  });
}
