// An editor's answer to one mark on a galley, as a decision. Its reason holds the mark's key, so that it is asked once.
import { hash } from "node:crypto";
import type { Ruling, StoredDecision } from "../src/decisions/decision.ts";
import { fromNotation, occurrencesAt } from "../src/decisions/field-values.ts";
import { mergedValue } from "../src/merge/correct-field.ts";
import type { MergedRecord } from "../src/merge/merged-record.ts";
import { sameOccurrences } from "../src/merge/three-way.ts";
import { amendmentsFrom } from "../src/proof/amendments.ts";
import type { ProofCorrection } from "../src/proof/correction.ts";
import { marksOf } from "../src/proof/marks.ts";
import { singleCorrections } from "../src/proof/single-corrections.ts";
import { volumeDate } from "../src/record/days.ts";
import { placeOf } from "../src/record/diagnostics.ts";
import { type Decided, recordNamed, storeDecisions, subjectFor } from "./decide.ts";
import { fieldInWords } from "./issue-notes.ts";
import type { IdentitySettings } from "./stages/identify.ts";
import type { Database } from "./stages/merge.ts";

/** A mark that asks for no definite change. */
export interface ProofRemark {
  /** Empty if it is on a line of several records, or of none. */
  record: string;
  field?: string;
  sheet: number;
  /** The words that it is on. */
  words: string;
  /** Its comment, and the replies to that. */
  comments: string[];
  author: string;
  /** If it asks for a change, why none could be made of it. */
  obstacle?: string;
}

const KEY_LENGTH = 12;
const KEY_IN_REASON = /^Proof mark ([\da-f]+) /;

/** Every mark of a galley, as a single correction or as a remark. */
export async function marksToAnswer(file: string): Promise<(ProofCorrection | ProofRemark)[]> {
  const { readGalley } = await import("../src/proof/read-galley.ts");
  const { data, annotations } = await readGalley(file, true);
  const marks = marksOf(data, annotations);
  const { corrections, used, refused } = amendmentsFrom(marks, data, volumeDate());
  const remarks = marks
    .filter((mark) => !used.has(mark))
    .map((mark): ProofRemark => {
      const { records, spans, sheet, words, comment, replies, author } = mark;
      const [record, field] = [records.length === 1 ? records[0].id : "", spans[0]?.[2]];
      const comments = [comment, ...replies].filter(Boolean);
      return { record, field, sheet, words, comments, author, obstacle: refused.get(mark) };
    });
  return [...singleCorrections(corrections), ...remarks];
}

/** Whether a record reads as a correction would have it. */
export function isMade({ field: tag, was, to }: ProofCorrection, merged: MergedRecord): boolean {
  const change = { tag, base: fromNotation(was, tag), corrected: fromNotation(to, tag), place: placeOf(merged.record) };
  const value = mergedValue(merged, change);
  return value !== undefined && sameOccurrences(value, occurrencesAt(merged.record, tag));
}

/** What a mark is known by. Two proofreaders who make the same correction make one mark. */
export function markKey(mark: ProofCorrection | ProofRemark): string {
  const said = "to" in mark ? [mark.field, mark.was, mark.to] : [mark.sheet, mark.words, ...mark.comments];
  return hash("sha256", [mark.record, ...said].join("\n"), "hex").slice(0, KEY_LENGTH);
}

/** The keys of the marks that have been accepted, rejected or dealt with. */
export function answeredMarks(decisions: readonly StoredDecision[]): Set<string> {
  return new Set(decisions.flatMap(({ reason = "" }) => KEY_IN_REASON.exec(reason)?.[1] ?? []));
}

function rulingOn(mark: ProofCorrection | ProofRemark, accept: boolean): Ruling & { reason: string } {
  const name = `Proof mark ${markKey(mark)}`;
  if (!("to" in mark)) return { action: "keep", reason: `${name} is dealt with: ${mark.comments[0] ?? mark.words}` };
  const { field, was, to } = mark;
  if (accept) return { action: "set", field, was, to, reason: `${name} is accepted.` };
  return { action: "keep", reason: `${name} is rejected: ${fieldInWords(field)} as "${to}".` };
}

/** Accepts or rejects some marks. An accepted one changes only the words that the proofreader changed. */
export function answerMarks(
  settings: IdentitySettings,
  database: Database,
  marks: (ProofCorrection | ProofRemark)[],
  accept: boolean,
): Promise<Decided> {
  const rulings = marks.map((mark) => ({
    ...rulingOn(mark, accept),
    subject: subjectFor(recordNamed(database, mark.record), database),
  }));
  return storeDecisions(settings, database, rulings);
}
