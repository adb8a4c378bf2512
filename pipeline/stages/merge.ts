import type { StoredDecision } from "../../src/decisions/decision.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { askAbout } from "../../src/identity/doubts.ts";
import type { Identification } from "../../src/identity/identify.ts";
import { isAmendment } from "../../src/merge/amendments.ts";
import { type MergeResult, mergeRecords } from "../../src/merge/merge.ts";
import { isLive, together } from "../../src/merge/merged-record.ts";
import { clashQuestions, type Question, questionAsFinding } from "../../src/merge/questions.ts";
import { suppressor, withoutFindingsOn } from "../../src/merge/suppression.ts";
import { idKey } from "../../src/record/comparison.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { Source } from "../../src/record/source.ts";
import type { PublicationSettings } from "../../src/settings/subjects/publication.ts";
import type { Memory } from "./identify.ts";
import type { Loaded } from "./load.ts";

/** The files and the register as one database, with the findings and counts of both loading and merging. */
export interface Database extends MergeResult {
  sources: Source[];
  read: number;
  /** The amendments in the files, as they came. */
  amendments: DevsisRecord[];
  identification: Identification;
  decisions: readonly StoredDecision[];
  /** Each is among the findings too. */
  questions: Question[];
}

/** `amend` gives a decision its record's citation, and its record may be in other files. A typed one may have a slip. */
function strayDecisions(decisions: readonly StoredDecision[], { mergedRecords }: MergeResult): Diagnostic[] {
  const typed = decisions.filter(({ subject, action }) => !subject.citation.title && action !== "same-as");
  const keys = new Set(typed.length > 0 ? mergedRecords.map(({ key }) => key) : []);
  return typed
    .filter(({ subject }) => !keys.has(idKey(subject.id)))
    .map(({ subject, place }) => ({
      severity: "warning",
      code: "decision-without-record",
      ...place,
      record: subject.id,
      message: "No record in the files or the register has this A110, so the decision has no effect.",
      hint: "Correct the A110, or make the decision with `devindex amend`.",
    }));
}

/** Merges identified records with the published ones, and applies amendments and decisions. */
export function merge(
  loaded: Loaded,
  { published, decisions, identification }: Memory & { identification: Identification },
  settings: Pick<PublicationSettings, "suppressAccess" | "listRereadings"> & { renumber?: boolean },
): Database {
  const { suppressAccess, listRereadings, renumber } = settings;
  const result = mergeRecords(loaded.records, { published, decisions, suppressAccess, renumber });
  if (listRereadings) for (const merged of result.mergedRecords) merged.reread = undefined;
  const questions = [
    ...askAbout(identification, result, suppressor(suppressAccess)),
    ...result.mergedRecords.filter((merged) => merged.clashes && isLive(merged)).flatMap(clashQuestions),
  ];
  const unmentionable = result.mergedRecords.flatMap(({ suppressed, record }) => (suppressed ? record : []));
  return {
    ...result,
    sources: loaded.sources,
    read: loaded.read,
    amendments: loaded.records.filter(isAmendment),
    identification,
    decisions,
    questions,
    leftOut: together(loaded.leftOut, result.leftOut),
    diagnostics: [
      withoutFindingsOn(result.hidden.concat(unmentionable), loaded.diagnostics),
      result.diagnostics,
      strayDecisions(decisions, result),
      questions.map(questionAsFinding),
    ].flat(),
  };
}
