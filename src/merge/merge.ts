import { groupBy } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { StoredDecision } from "../decisions/decision.ts";
import { differingFields, idKey, recordKey } from "../record/comparison.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord } from "../record/record.ts";
import { amendmentsInOrder, applyAmendments, isAmendment, refuseAll, takeWholeRecord } from "./amendments.ts";
import { CcfParts } from "./ccf-parts.ts";
import { applyDecisions } from "./decided.ts";
import {
  leaveOut,
  type MergedRecord,
  type MergeReport,
  type Published,
  SUPPRESSED,
  WITHDRAWN,
} from "./merged-record.ts";
import { numberChecker } from "./numbering.ts";
import { fieldsReread } from "./rereading.ts";
import { keepCorrections } from "./source-edits.ts";
import { type Admission, chooseSubmitted } from "./submission.ts";
import { suppressor } from "./suppression.ts";
import { byPlace } from "./versions.ts";

/** What the files are merged with. */
interface MergeOptions {
  /** The register's records, by key. */
  published?: ReadonlyMap<string, Published>;
  /** Its highest number, if those are not all of its records. */
  highest?: number;
  /** In the order in which they were made. */
  decisions?: readonly StoredDecision[];
  suppressAccess?: readonly string[];
  /** Whether the numbers are to be thrown away, so that a faulty A100 does not matter. */
  renumber?: boolean;
}

/** One database. Each record of the files is either counted in `leftOut` or is a merged record that is `inFiles`. */
export interface MergeResult extends MergeReport {
  /** In the order of their keys, those that only the register holds among them. */
  mergedRecords: MergedRecord[];
  /** The records of the files, amendments too, that are suppressed. No finding here is about one of them. */
  hidden: DevsisRecord[];
  /** The highest number that the register or any record has, or 0. */
  highest: number;
}

/** All that a run has under one A110. */
interface Dossier {
  key: string;
  /** Records, amendments and the source's own deletions. */
  inFiles: readonly DevsisRecord[];
  published?: Published;
  decisions: readonly StoredDecision[];
}

const NONE = [] as const;

const isWithdrawal = (record: DevsisRecord): boolean => record.origin.withdrawn === true && !isAmendment(record);
const isSubmission = (record: DevsisRecord): boolean => !isAmendment(record) && !record.origin.withdrawn;

function withoutNumber(record: DevsisRecord): DevsisRecord {
  if (record.number === undefined && !record.emptied) return record;
  const { number: _number, emptied: _emptied, ...rest } = record;
  return rest;
}

/** The record before this run's amendments and decisions: the files' version with the register's corrections. */
function startingPoint({ key, published }: Dossier, incoming: DevsisRecord | undefined): MergedRecord | undefined {
  const submitted = incoming ? withoutNumber(incoming) : published?.submitted;
  if (!submitted) return undefined;
  const merged: MergedRecord = {
    key,
    submitted,
    record: submitted,
    number: published?.number ?? permanentNumber(incoming?.number),
    published,
    amendments: [],
    deleted: published?.deleted ?? false,
    suppressed: false,
    suppressedByDecision: published?.suppressed,
    inFiles: incoming !== undefined,
  };
  if (!published) return merged;
  if (!incoming || (published.deleted && published.number)) merged.record = published.record;
  else keepCorrections(merged, published);
  return merged;
}

function warnIfEditedSinceDeletion({ published, submitted, deleted }: MergedRecord, report: MergeReport): void {
  if (!deleted || !published?.deleted || !published.number) return;
  if (differingFields(published.submitted, submitted).length === fieldsReread(published, submitted).length) return;
  const message = `This record has been edited since it was deleted as ${published.number}, and stays deleted.`;
  const hint = `To publish it again, under a new number, use \`devindex amend ${published.number} --distinct-from ${published.number}\`.`;
  report.diagnostics.push(diagnosticFor(submitted, "warning", "deleted-record", { field: "A110", message, hint }));
}

/** A galley takes this down, so that its marks are applied after all that it shows. */
function countChanges(merged: MergedRecord, decisions: readonly StoredDecision[]): void {
  if (merged.amendments.length === 0) return;
  const amendments = merged.amendments.filter(({ fingerprint }) => decisions.every(({ key }) => key !== fingerprint));
  const changesMade = { amendments: amendments.length, decisions: decisions.length };
  merged.record = { ...merged.record, origin: { ...merged.record.origin, changesMade } };
}

function mergeOne(dossier: Dossier, admission: Admission, report: MergeReport): MergedRecord | undefined {
  const { inFiles, published, decisions } = dossier;
  // Most documents are only in the register, or are one new record.
  if (decisions.length === 0 && inFiles.length === 0) return startingPoint(dossier, undefined);
  if (
    decisions.length === 0 &&
    inFiles.length === 1 &&
    !published &&
    isSubmission(inFiles[0]) &&
    inFiles[0].number === undefined
  )
    return startingPoint(dossier, inFiles[0]);
  const amendments = amendmentsInOrder(inFiles.filter(isAmendment));
  const records = inFiles.filter(isSubmission);
  const withdrawals = inFiles.filter(isWithdrawal);
  leaveOut(report.leftOut, WITHDRAWN, withdrawals.length);
  const whole = records.length === 0 && !published ? takeWholeRecord(amendments, report) : undefined;
  if (whole) records.push(whole.record);

  const merged = startingPoint(dossier, chooseSubmitted(records, published, admission, report));
  if (!merged) {
    refuseAll(amendments, records.length > 0, report);
    return undefined;
  }
  if (whole) merged.amendments.push(whole.applied);
  const decide = (count: number): void => applyDecisions(merged, decisions.slice(0, count));
  if (amendments.length > 0) applyAmendments(merged, amendments, decide, report);
  if (decisions.length > 0) decide(decisions.length);
  countChanges(merged, decisions);
  if (withdrawals.length > 0) merged.deleted = true;
  warnIfEditedSinceDeletion(merged, report);
  return merged;
}

/** A suppressed record that is refused still hides the version that the register has. */
function isToBeHidden(merged: MergedRecord, { inFiles }: Dossier, { isSuppressed }: Admission): boolean {
  if (merged.suppressedByDecision || isSuppressed(merged.record)) return true;
  const refused = merged.inFiles ? [] : inFiles.filter(isSubmission);
  return refused.length > 0 && refused.every(isSuppressed);
}

/** Adds one record's findings and counts to the whole. Of a suppressed record nothing is told but that it was read. */
function account(
  result: MergeResult,
  report: MergeReport,
  { inFiles, decisions }: Dossier,
  merged: MergedRecord | undefined,
  { isSuppressed }: Admission,
): void {
  const decidedOnly = !merged && decisions.some(({ action }) => action === "suppress");
  const records = inFiles.filter(isSubmission);
  // A record that is refused for sharing a suppressed record's A110 is not itself suppressed, and must be reported.
  const open = merged?.inFiles || decidedOnly ? [] : records.filter((record) => !isSuppressed(record));
  const hidden = merged?.suppressed ?? records.length > 0;
  if (hidden && open.length === 0) {
    result.hidden.push(...inFiles);
    leaveOut(result.leftOut, SUPPRESSED, inFiles.length - Number(merged?.inFiles ?? false));
    return;
  }
  if (!merged?.inFiles) result.hidden.push(...inFiles.filter(isSuppressed));
  const quotesHiddenTitle = (code: string): boolean => merged?.suppressed === true && code === "amendment-title";
  result.diagnostics.push(...report.diagnostics.filter(({ code }) => !quotesHiddenTitle(code)));
  for (const [reason, count] of Object.entries(report.leftOut)) leaveOut(result.leftOut, reason, count);
}

/** Makes one database, keyed by A110, of the register and the files, with their amendments and decisions applied. */
export function mergeRecords(records: readonly DevsisRecord[], options: MergeOptions = {}): MergeResult {
  const {
    published = new Map<string, Published>(),
    highest = 0,
    decisions = [],
    suppressAccess = [],
    renumber,
  } = options;
  const numbered = records.filter((record) => record.number !== undefined && !isAmendment(record)).sort(byPlace);
  const admission: Admission = {
    isSuppressed: suppressor(suppressAccess),
    numberFault: renumber ? () => undefined : numberChecker(numbered, published),
  };
  const result: MergeResult = { mergedRecords: [], hidden: [], highest, diagnostics: [], leftOut: {} };
  for (const { number } of numbered) result.highest = Math.max(result.highest, Number(permanentNumber(number) ?? 0));

  const inFiles = groupBy(records, recordKey);
  const decided = groupBy(decisions, ({ subject }) => idKey(subject.id));
  const dossiers: Dossier[] = [];
  for (const [key, stored] of published) {
    result.highest = Math.max(result.highest, Number(stored.number ?? 0));
    dossiers.push({ key, inFiles: inFiles.get(key) ?? NONE, published: stored, decisions: decided.get(key) ?? NONE });
  }
  for (const [key, own] of inFiles) {
    if (!published.has(key))
      dossiers.push({ key, inFiles: own, published: undefined, decisions: decided.get(key) ?? NONE });
  }
  const parts = new CcfParts();
  for (const dossier of dossiers.sort((a, b) => compareText(a.key, b.key))) {
    const report: MergeReport = { diagnostics: [], leftOut: {} };
    const merged = mergeOne(dossier, admission, report);
    if (merged) {
      parts.follow(merged, dossier.inFiles);
      merged.suppressed = isToBeHidden(merged, dossier, admission);
      result.mergedRecords.push(merged);
    }
    if (dossier.inFiles.length > 0) account(result, report, dossier, merged, admission);
  }
  return result;
}
