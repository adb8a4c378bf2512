import { compareText } from "../collections/order.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { differingFields, recordKey } from "../record/comparison.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord } from "../record/record.ts";
import { amend, isAmendment, REFUSED, takeFirstReplacement } from "./amendments.ts";
import { leaveOut, type MergedRecord, type MergeReport, type Published, SUPPRESSED } from "./merged-record.ts";
import { underPublishedIds } from "./namesakes.ts";
import { numberChecker } from "./numbering.ts";
import { deleteLostParts, followAccess, hasAmendedAccess } from "./replacements.ts";
import { suppressor } from "./suppression.ts";
import { byPlace, conflictWith, distinctVersions, idClash, REPEATS, withEdits } from "./versions.ts";

/** What the files are merged with. */
export interface MergeOptions {
  /** The register's records, by key. */
  published?: ReadonlyMap<string, Published>;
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

interface Rules {
  withAmendedAccess: Map<string, MergedRecord>;
  isSuppressed(record: DevsisRecord): boolean;
  numberFault(record: DevsisRecord): Diagnostic | undefined;
}

function content(record: DevsisRecord): DevsisRecord {
  if (record.number === undefined && !record.emptied) return record;
  const { number: _number, emptied: _emptied, ...rest } = record;
  return rest;
}

/** The one record that the files give for an A110, unless they give several or it conflicts with the register. */
function submission(records: DevsisRecord[], published: Published | undefined, rules: Rules, report: MergeReport) {
  const versions = distinctVersions(records);
  leaveOut(report.leftOut, REPEATS, records.length - versions.length);
  const [first, second] = versions;
  if (second) {
    leaveOut(report.leftOut, "sharing an A110 with a different record", versions.length);
    const open = versions.filter((version) => !rules.isSuppressed(version));
    for (const version of open.length === versions.length ? open.slice(1) : open) {
      report.diagnostics.push(idClash(version, version === first ? second : first));
    }
    return undefined;
  }
  const fault = first && (rules.numberFault(first) ?? (published && conflictWith(published, first)));
  if (!fault) return first;
  leaveOut(
    report.leftOut,
    fault.field === "A100" ? "with a faulty A100" : "with the A110 of another, published record",
  );
  if (!rules.isSuppressed(first)) report.diagnostics.push(fault);
  return undefined;
}

function beforeAmendments(
  key: string,
  given: DevsisRecord | undefined,
  published?: Published,
): MergedRecord | undefined {
  const submitted = given ? content(given) : published?.submitted;
  if (!submitted) return undefined;
  const deleted = published?.deleted ?? false;
  const stored = published && (!given || deleted);
  return {
    key,
    record: stored ? published.record : published ? withEdits(published, submitted) : submitted,
    submitted,
    number: published?.number ?? permanentNumber(given?.number),
    published,
    amendments: [],
    deleted,
    suppressed: false,
    inFiles: given !== undefined,
  };
}

function mergeOne(
  key: string,
  group: DevsisRecord[],
  published: Published | undefined,
  rules: Rules,
  report: MergeReport,
) {
  const amendments = group.filter(isAmendment).sort(byPlace);
  const records = amendments.length > 0 ? group.filter((record) => !isAmendment(record)) : group;
  const first = records.length === 0 && !published ? takeFirstReplacement(amendments, report) : undefined;
  if (first) records.push(first.record);
  const merged = beforeAmendments(key, submission(records, published, rules, report), published);
  if (first) merged?.amendments.push(first.applied);
  if (!merged) {
    leaveOut(report.leftOut, REFUSED, amendments.length);
    // Where the files have the record, what keeps it out is reported already.
    for (const amendment of records.length === 0 ? amendments : []) {
      const message = amendment.id
        ? "No record in the files or the register has this A110."
        : "This amendment has no A110.";
      const hint = "Correct A110, or add the file that holds the record. A new record has no A150.";
      report.diagnostics.push(
        diagnosticFor(amendment, "error", "amendment-without-record", { field: "A110", message, hint }),
      );
    }
    return undefined;
  }
  if (published?.deleted && differingFields(published.submitted, merged.submitted).length > 0) {
    const message = `This record has been edited since it was deleted as ${published.number}, and stays deleted.`;
    const hint = "To publish it again, under a new number, give it a new A110.";
    report.diagnostics.push(
      diagnosticFor(merged.submitted, "warning", "deleted-record", { field: "A110", message, hint }),
    );
  }
  if (amendments.length > 0) amend(merged, amendments, report);
  // A record's key comes before those of its parts.
  followAccess(merged, rules.withAmendedAccess);
  if (hasAmendedAccess(merged)) rules.withAmendedAccess.set(key, merged);
  // A suppressed record that is refused still hides the version that the register has.
  const refused = merged.inFiles ? [] : records;
  merged.suppressed = rules.isSuppressed(merged.record) || (refused.length > 0 && refused.every(rules.isSuppressed));
  return merged;
}

/** Makes one database, keyed by A110, of the register and the files, with their amendments applied. */
export function mergeRecords(records: readonly DevsisRecord[], options: MergeOptions = {}): MergeResult {
  const { published = new Map<string, Published>(), suppressAccess = [], renumber } = options;
  const numbered = records.filter((record) => record.number !== undefined && !isAmendment(record)).sort(byPlace);
  const rules: Rules = {
    withAmendedAccess: new Map(),
    isSuppressed: suppressor(suppressAccess),
    numberFault: renumber ? () => undefined : numberChecker(numbered, published),
  };
  const result: MergeResult = { mergedRecords: [], hidden: [], highest: 0, diagnostics: [], leftOut: {} };
  for (const { number } of [...numbered, ...published.values()]) {
    result.highest = Math.max(result.highest, Number(permanentNumber(number) ?? 0));
  }

  const groups = new Map<string, DevsisRecord[]>(Array.from(published.keys(), (key) => [key, []]));
  for (const record of underPublishedIds(records, published)) {
    const key = recordKey(record);
    if (!groups.get(key)?.push(record)) groups.set(key, [record]);
  }
  for (const key of [...groups.keys()].sort(compareText)) {
    const group = groups.get(key) ?? [];
    const report: MergeReport = { diagnostics: [], leftOut: {} };
    const merged = mergeOne(key, group, published.get(key), rules, report);
    if (merged) result.mergedRecords.push(merged);

    // A record that is refused for reusing a suppressed record's A110 is not itself suppressed, and must be reported.
    const open = merged?.inFiles ? [] : group.filter((record) => !isAmendment(record) && !rules.isSuppressed(record));
    const hidden = merged?.suppressed ?? (open.length === 0 && !group.every(isAmendment));
    if (hidden && open.length === 0) {
      for (const record of group) result.hidden.push(record);
      leaveOut(result.leftOut, SUPPRESSED, group.length - (merged?.inFiles ? 1 : 0));
      continue;
    }
    if (!merged?.inFiles) for (const record of group) if (rules.isSuppressed(record)) result.hidden.push(record);
    for (const found of report.diagnostics)
      if (!hidden || found.code !== "amendment-title") result.diagnostics.push(found);
    for (const [reason, count] of Object.entries(report.leftOut)) leaveOut(result.leftOut, reason, count);
  }
  deleteLostParts(result.mergedRecords, groups);
  return result;
}
