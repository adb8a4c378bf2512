import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { type Account, amend, isAmendment, REFUSED, takeFirstReplacement } from "../../src/merge/amendments.ts";
import { compareText, differingFields, recordKey } from "../../src/merge/identity.ts";
import { underPublishedIds } from "../../src/merge/namesakes.ts";
import { numberChecker } from "../../src/merge/numbering.ts";
import { deleteLostParts, followAccess, hasAmendedAccess } from "../../src/merge/replacements.ts";
import { leaveOut, type Published, type Standing, SUPPRESSED } from "../../src/merge/standing.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { byPlace, conflictWith, distinctVersions, idClash, REPEATS, withEdits } from "../../src/merge/versions.ts";
import { about } from "../../src/record/origin.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { permanentNumber } from "../../src/register/numbers.ts";

/** What the files are merged with. */
export interface MergeOptions {
  /** The register's records, by key. */
  published?: ReadonlyMap<string, Published>;
  suppressAccess?: readonly string[];
  /** Whether the numbers are to be thrown away, so that a faulty A100 does not matter. */
  renumber?: boolean;
}

/** One database. Each record of the files is either counted in `leftOut` or is a standing that is `inFiles`. */
export interface Merged extends Account {
  /** In the order of their keys, those that only the register holds among them. */
  standings: Standing[];
  /** The records of the files, amendments too, that are suppressed. No finding here is about one of them. */
  hidden: DevsisRecord[];
  /** The highest number that the register or any record has, or 0. */
  highest: number;
}

interface Rules {
  withAmendedAccess: Map<string, Standing>;
  isSuppressed(record: DevsisRecord): boolean;
  numberFault(record: DevsisRecord): Diagnostic | undefined;
}

function content(record: DevsisRecord): DevsisRecord {
  if (record.number === undefined && !record.emptied) return record;
  const { number: _number, emptied: _emptied, ...rest } = record;
  return rest;
}

/** The one record that the files give for an A110, unless they give several or it conflicts with the register. */
function submission(records: DevsisRecord[], published: Published | undefined, rules: Rules, account: Account) {
  const versions = distinctVersions(records);
  leaveOut(account.leftOut, REPEATS, records.length - versions.length);
  const [first, second] = versions;
  if (second) {
    leaveOut(account.leftOut, "sharing an A110 with a different record", versions.length);
    const open = versions.filter((version) => !rules.isSuppressed(version));
    for (const version of open.length === versions.length ? open.slice(1) : open) {
      account.diagnostics.push(idClash(version, version === first ? second : first));
    }
    return undefined;
  }
  const fault = first && (rules.numberFault(first) ?? (published && conflictWith(published, first)));
  if (!fault) return first;
  leaveOut(
    account.leftOut,
    fault.field === "A100" ? "with a faulty A100" : "with the A110 of another, published record",
  );
  if (!rules.isSuppressed(first)) account.diagnostics.push(fault);
  return undefined;
}

function beforeAmendments(key: string, given: DevsisRecord | undefined, published?: Published): Standing | undefined {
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
  account: Account,
) {
  const amendments = group.filter(isAmendment).sort(byPlace);
  const records = amendments.length > 0 ? group.filter((record) => !isAmendment(record)) : group;
  const first = records.length === 0 && !published ? takeFirstReplacement(amendments, account) : undefined;
  if (first) records.push(first.record);
  const standing = beforeAmendments(key, submission(records, published, rules, account), published);
  if (first) standing?.amendments.push(first.applied);
  if (!standing) {
    leaveOut(account.leftOut, REFUSED, amendments.length);
    // Where the files have the record, what keeps it out is reported already.
    for (const amendment of records.length === 0 ? amendments : []) {
      const message = amendment.id
        ? "No record in the files or the register has this A110."
        : "This amendment has no A110.";
      const hint = "Correct A110, or add the file that holds the record. A new record has no A150.";
      account.diagnostics.push(about(amendment, "error", "amendment-without-record", { field: "A110", message, hint }));
    }
    return undefined;
  }
  if (published?.deleted && differingFields(published.submitted, standing.submitted).length > 0) {
    const message = `This record has been edited since it was deleted as ${published.number}, and stays deleted.`;
    const hint = "To publish it again, under a new number, give it a new A110.";
    account.diagnostics.push(about(standing.submitted, "warning", "deleted-record", { field: "A110", message, hint }));
  }
  if (amendments.length > 0) amend(standing, amendments, account);
  // A record's key comes before those of its parts.
  followAccess(standing, rules.withAmendedAccess);
  if (hasAmendedAccess(standing)) rules.withAmendedAccess.set(key, standing);
  // A suppressed record that is refused still hides the version that the register has.
  const refused = standing.inFiles ? [] : records;
  standing.suppressed =
    rules.isSuppressed(standing.record) || (refused.length > 0 && refused.every(rules.isSuppressed));
  return standing;
}

/** Makes one database, keyed by A110, of the register and the files, with their amendments applied. */
export function merge(records: readonly DevsisRecord[], options: MergeOptions = {}): Merged {
  const { published = new Map<string, Published>(), suppressAccess = [], renumber } = options;
  const numbered = records.filter((record) => record.number !== undefined && !isAmendment(record)).sort(byPlace);
  const rules: Rules = {
    withAmendedAccess: new Map(),
    isSuppressed: suppressor(suppressAccess),
    numberFault: renumber ? () => undefined : numberChecker(numbered, published),
  };
  const merged: Merged = { standings: [], hidden: [], highest: 0, diagnostics: [], leftOut: {} };
  for (const { number } of [...numbered, ...published.values()]) {
    merged.highest = Math.max(merged.highest, Number(permanentNumber(number) ?? 0));
  }

  const groups = new Map<string, DevsisRecord[]>(Array.from(published.keys(), (key) => [key, []]));
  for (const record of underPublishedIds(records, published)) {
    const key = recordKey(record);
    if (!groups.get(key)?.push(record)) groups.set(key, [record]);
  }
  for (const key of [...groups.keys()].sort(compareText)) {
    const group = groups.get(key) ?? [];
    const account: Account = { diagnostics: [], leftOut: {} };
    const standing = mergeOne(key, group, published.get(key), rules, account);
    if (standing) merged.standings.push(standing);

    // A record that is refused for reusing a suppressed record's A110 is not itself suppressed, and must be reported.
    const open = standing?.inFiles ? [] : group.filter((record) => !isAmendment(record) && !rules.isSuppressed(record));
    const hidden = standing?.suppressed ?? (open.length === 0 && !group.every(isAmendment));
    if (hidden && open.length === 0) {
      for (const record of group) merged.hidden.push(record);
      leaveOut(merged.leftOut, SUPPRESSED, group.length - (standing?.inFiles ? 1 : 0));
      continue;
    }
    if (!standing?.inFiles) for (const record of group) if (rules.isSuppressed(record)) merged.hidden.push(record);
    for (const found of account.diagnostics)
      if (!hidden || found.code !== "amendment-title") merged.diagnostics.push(found);
    for (const [reason, count] of Object.entries(account.leftOut)) leaveOut(merged.leftOut, reason, count);
  }
  deleteLostParts(merged.standings, groups);
  return merged;
}
