import { groupBy } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { differingFields } from "../record/comparison.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Amendment, sentAfter } from "./amendment.ts";
import { asNewRecord, ccfReplacement } from "./ccf-replacement.ts";
import { madeAfter } from "./made-after.ts";
import { type Applied, leaveOut, type MergedRecord, type MergeReport, REPEATS } from "./merged-record.ts";
import { byPlace, whereIs } from "./versions.ts";
import { worksheetAmendment } from "./worksheet-amendment.ts";

export const REFUSED = "amendments refused";
const APPLIED = "amendments, applied to their records";
const APPLIED_EARLIER = "amendments applied in an earlier issue";

/** Sorts after every date. */
const UNDATED = "~";

/** Whether a record is an instruction about another: A150 is C, to change it, or D, to delete it. */
export function isAmendment({ status }: DevsisRecord): boolean {
  return status !== undefined && /^[CD]$/i.test(status);
}

/** One record's amendments by D140. Within a day deletions come last, and content decides the rest, never input order. */
export function amendmentsInOrder(worksheets: readonly DevsisRecord[]): Amendment[] {
  return worksheets
    .toSorted(byPlace)
    .map((one) => (one.origin.source.replacesWhole ? ccfReplacement(one) : worksheetAmendment(one)))
    .sort(
      (a, b) =>
        compareText(a.date ?? UNDATED, b.date ?? UNDATED) ||
        sentAfter(a) - sentAfter(b) ||
        Number(a.deletes) - Number(b.deletes) ||
        compareText(a.fingerprint, b.fingerprint),
    );
}

function remembered({ fingerprint, date, whole }: Amendment, fields: string[]): Applied {
  return { fingerprint, date, fields, whole };
}

/** For a record of which no version is at hand, takes out the first amendment that is a whole record, to stand for it. */
export function takeWholeRecord(
  amendments: Amendment[],
  report: MergeReport,
): { record: DevsisRecord; applied: Applied } | undefined {
  const at = amendments.findIndex(({ whole, deletes, worksheet }) => whole && !deletes && worksheet.titles);
  if (at < 0) return undefined;
  const [first] = amendments.splice(at, 1);
  return { record: asNewRecord(first, report), applied: remembered(first, []) };
}

/** Refuses the amendments to a record that is not in the database. If it was refused itself, that is reported already. */
export function refuseAll(amendments: readonly Amendment[], recordWasRefused: boolean, report: MergeReport): void {
  leaveOut(report.leftOut, REFUSED, amendments.length);
  for (const { worksheet } of recordWasRefused ? [] : amendments) {
    const message = worksheet.id
      ? "No record in the files or the register has this A110."
      : "This amendment has no A110.";
    const hint = "Correct A110, or add the file that holds the record. A new record has no A150.";
    report.diagnostics.push(
      diagnosticFor(worksheet, "error", "amendment-without-record", { field: "A110", message, hint }),
    );
  }
}

function refusal(merged: MergedRecord, amendment: Amendment, confirmed: boolean): Diagnostic | undefined {
  const { record, number } = merged;
  const { worksheet } = amendment;
  if (merged.deleted) {
    return diagnosticFor(worksheet, "error", "amendment-without-record", {
      field: "A110",
      message: "The record that this amendment changes has been deleted.",
      hint: amendment.remedyIfDeleted,
    });
  }
  if (!confirmed) {
    const fault = worksheet.titles ? "This amendment's title is not the record's" : "This amendment has no title";
    return diagnosticFor(worksheet, "error", "amendment-title", {
      field: "B230",
      message: `${fault}; the record at ${whereIs(record)} has "${record.titles?.join(" ## ") ?? ""}".`,
      hint: 'Check A110 and copy the title. To change a title, write "Existing: ... Amended: ...".',
    });
  }
  if (worksheet.number === undefined || !number || permanentNumber(worksheet.number) === number) return undefined;
  return diagnosticFor(worksheet, "error", "number-clash", {
    field: "A100",
    message: `This amendment has the number ${worksheet.number}, but its record is ${number}.`,
    hint: "A number never changes. Correct A110, or remove A100 from the amendment.",
  });
}

/** Who made a change, and when, differs from one amendment to the next without their being in conflict. */
const isSignature = (tag: string): boolean => tag === "D100" || tag === "D140";

/** Whether the register has a later amendment to a field, which a late arrival must not undo. */
function isOvertaken({ published }: MergedRecord, { date, whole }: Amendment, tag: string): boolean {
  const later = (published?.amendments ?? []).filter((stored) => date && stored.date && stored.date > date);
  return later.some((stored) => (whole && stored.whole) || stored.fields.includes(tag));
}

function apply(merged: MergedRecord, amendment: Amendment, sameDay: Amendment[], report: MergeReport): void {
  const warn = (field: string, message: string, hint: string): void => {
    if (isSignature(field)) return;
    report.diagnostics.push(diagnosticFor(amendment.worksheet, "warning", "amendment-order", { field, message, hint }));
  };
  const before = merged.record;
  amendment.fields = amendment.fieldsIn(merged);
  // A change that says what it was made against can be merged with a later one; any other would replace it.
  const isOutdated = (tag: string): boolean =>
    isOvertaken(merged, amendment, tag) && (tag === "B230" || !amendment.builtOn(tag, before));
  for (const tag of amendment.fields.filter(isOutdated)) {
    const message = "A later amendment to this field is published already, so the field stays as it is.";
    warn(tag, message, "To change it all the same, give this amendment a later D140.");
  }
  const current = amendment.fields.filter((tag) => !isOutdated(tag));
  amendment.change(merged, current, report);
  merged.deleted = amendment.deletes;
  merged.amendments.push(remembered(amendment, amendment.fields));

  for (const tag of differingFields(before, merged.record)) {
    const rival = sameDay.findLast((other) => other.fields.includes(tag));
    if (!rival || amendment.builtOn(tag, before)) continue;
    const message = `The amendment at ${whereIs(rival.worksheet)} changes this field too, and D140 does not say which is later.`;
    warn(tag, message, "Give the two different dates in D140, or remove one.");
  }
}

/** Applies the first so many of a record's decisions, if they are not applied yet. */
type Decide = (count: number) => void;

/**
 * The order within a day is unknown, so a title confirms the record as it was that morning or has been since. A revise's
 * marks say how many amendments they follow. Of others, what was made against the morning's record comes first.
 */
function applyDay(merged: MergedRecord, day: Amendment[], decide: Decide, report: MergeReport): void {
  const versions = [merged.record];
  const waiting = day.toSorted(
    (a, b) =>
      Number(a.deletes) - Number(b.deletes) ||
      madeAfter(a.worksheet).amendments - madeAfter(b.worksheet).amendments ||
      madeAfter(a.worksheet).decisions - madeAfter(b.worksheet).decisions ||
      a.distanceFrom(versions[0]) - b.distanceFrom(versions[0]),
  );
  const done: Amendment[] = [];
  while (waiting.length > 0) {
    decide(madeAfter(waiting[0].worksheet).decisions);
    if (merged.record !== versions.at(-1)) versions.push(merged.record);
    const confirmed = waiting.findIndex((one) => one.confirms(versions));
    const [amendment] = waiting.splice(Math.max(0, confirmed), 1);
    if (merged.deleted && amendment.deletes) {
      leaveOut(report.leftOut, REPEATS);
      continue;
    }
    const refused = refusal(merged, amendment, confirmed >= 0);
    leaveOut(report.leftOut, refused ? REFUSED : APPLIED);
    if (refused) {
      report.diagnostics.push(refused);
      continue;
    }
    apply(merged, amendment, done, report);
    done.push(amendment);
  }
}

/**
 * Applies a record's amendments in order, but for those that the register has applied before. Each follows the
 * decisions that its galley showed.
 */
export function applyAmendments(
  merged: MergedRecord,
  amendments: readonly Amendment[],
  decide: Decide,
  report: MergeReport,
): void {
  const stored = new Set(merged.published?.amendments.map(({ fingerprint }) => fingerprint));
  const fresh: Amendment[] = [];
  let previous = merged.amendments.at(-1)?.fingerprint;
  for (const amendment of amendments) {
    if (stored.has(amendment.fingerprint)) {
      leaveOut(report.leftOut, APPLIED_EARLIER);
    } else if (amendment.fingerprint === previous) {
      leaveOut(report.leftOut, REPEATS);
    } else if (amendment.takeAsReread?.(merged)) {
      leaveOut(report.leftOut, APPLIED_EARLIER);
      merged.amendments.push(remembered(amendment, []));
    } else {
      fresh.push(amendment);
    }
    previous = amendment.fingerprint;
  }
  const days = groupBy(fresh, (amendment) => amendment.date ?? sentAfter(amendment));
  for (const day of days.values()) applyDay(merged, day, decide, report);
}
