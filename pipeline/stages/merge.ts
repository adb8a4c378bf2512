import type { StoredDecision } from "../../src/decisions/decision.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { askAbout } from "../../src/identity/doubts.ts";
import type { Identification } from "../../src/identity/identify.ts";
import { isAmendment } from "../../src/merge/amendments.ts";
import { type MergeResult, mergeRecords } from "../../src/merge/merge.ts";
import { isLive, type Published, together } from "../../src/merge/merged-record.ts";
import { clashQuestions, type Question, questionAsFinding } from "../../src/merge/questions.ts";
import { suppressor, withoutFindingsOn } from "../../src/merge/suppression.ts";
import { idKey } from "../../src/record/comparison.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { Source } from "../../src/record/source.ts";
import type { PublicationSettings } from "../../src/settings/subjects/publication.ts";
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

export type MergeSettings = Pick<PublicationSettings, "suppressAccess" | "listRereadings"> & { renumber?: boolean };

/** What a publication knows besides its files. */
interface Memory {
  published: ReadonlyMap<string, Published>;
  /** The register's highest number, where `published` is only a part of it. */
  highest?: number;
  decisions: readonly StoredDecision[];
  identification: Identification;
}

/** A decision whose record came from files that this run does not read is no stray. One that was typed names no source. */
function strayDecisions(
  decisions: readonly StoredDecision[],
  { mergedRecords }: MergeResult,
  { exports, doubts }: Identification,
): Diagnostic[] {
  const sources = Object.values(exports);
  const due = decisions.filter(
    ({ subject: { source, citation }, action }) =>
      ["set", "delete", "suppress"].includes(action) && (!citation.title || sources.includes(source ?? "")),
  );
  if (due.length === 0) return [];
  const keys = new Set([...mergedRecords.map(({ key }) => key), ...doubts.map(({ others }) => others[0])]);
  return due
    .filter(({ subject }) => !keys.has(idKey(subject.id)))
    .map(({ subject, place }) => ({
      severity: "warning",
      code: "decision-without-record",
      ...place,
      record: subject.id,
      message: "The record that this decision is about is in neither the files nor the register, so it has no effect.",
      hint: "If the record has another identifier now, make the decision again. `devindex amend IDENTIFIER --undo` removes this one.",
    }));
}

/** Merges identified records with the published ones, and applies amendments and decisions. */
export function merge(
  loaded: Loaded,
  { published, highest, decisions, identification }: Memory,
  settings: MergeSettings,
): Database {
  const { suppressAccess, listRereadings, renumber } = settings;
  const result = mergeRecords(loaded.records, { published, highest, decisions, suppressAccess, renumber });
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
      strayDecisions(decisions, result, identification),
      questions.map(questionAsFinding),
    ].flat(),
  };
}
