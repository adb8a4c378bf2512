import { compareText } from "../collections/order.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { differingFields, fingerprint, titlesAlike } from "../record/comparison.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord } from "../record/record.ts";
import { fieldsGiven, withAmendedFields } from "./change.ts";
import { amendedTitles, confirms, type TitleStatement, titleStatement } from "./confirmation.ts";
import { type Applied, leaveOut, type MergedRecord, type MergeReport } from "./merged-record.ts";
import { fieldsReplaced } from "./replacements.ts";
import { byPlace, REPEATS, whereIs } from "./versions.ts";

export const REFUSED = "amendments refused";
const APPLIED = "amendments, applied to their records";
const APPLIED_EARLIER = "amendments applied in an earlier issue";

interface Amendment extends Applied {
  worksheet: DevsisRecord;
  deletes: boolean;
  title: TitleStatement;
}

/** Whether a record is an instruction about another: A150 is C, to change it, or D, to delete it. */
export function isAmendment({ status }: DevsisRecord): boolean {
  return status !== undefined && /^[CD]$/i.test(status);
}

function toAmendment(worksheet: DevsisRecord): Amendment {
  const title = titleStatement(worksheet);
  const deletes = worksheet.status?.toUpperCase() === "D";
  const fields = deletes ? [] : fieldsGiven(worksheet).concat(title.amended ? "B230" : []);
  const whole = worksheet.origin.source.replacesWhole || undefined;
  const date = worksheet.dateChanged?.replace(/\D/g, "") || undefined;
  return { worksheet, deletes, title, fields, whole, date, fingerprint: fingerprint(worksheet) };
}

/** By D140, the undated last. Within a day deletions come last, and content decides the rest, never input order. */
function inOrder(a: Amendment, b: Amendment): number {
  return (
    compareText(a.date ?? "~", b.date ?? "~") || +a.deletes - +b.deletes || compareText(a.fingerprint, b.fingerprint)
  );
}

/**
 * For a record of which no earlier version is at hand, takes its first replacement out of its amendments. Gives that
 * as a new record, and as the register is to remember it, so that it is not applied again.
 */
export function takeFirstReplacement(
  worksheets: DevsisRecord[],
  report: MergeReport,
): { record: DevsisRecord; applied: Applied } | undefined {
  const [first] = worksheets
    .map(toAmendment)
    .filter(({ whole, deletes, worksheet }) => whole && !deletes && worksheet.titles)
    .sort(inOrder);
  if (!first) return undefined;
  const { worksheet, fingerprint, date } = first;
  worksheets.splice(worksheets.indexOf(worksheet), 1);
  const message = "No earlier version of this replacement is in the files or the register, so it is taken as new.";
  const hint = "If an earlier version was published under another A110, see that it is deleted.";
  report.diagnostics.push(
    diagnosticFor(worksheet, "warning", "replacement-without-record", { field: "A110", message, hint }),
  );
  const { status: _, ...record } = worksheet;
  return { record, applied: { fingerprint, date, fields: [], whole: true } };
}

function refusal(
  merged: MergedRecord,
  { worksheet, title, whole }: Amendment,
  confirmed: boolean,
): Diagnostic | undefined {
  const { record, number } = merged;
  if (merged.deleted) {
    return diagnosticFor(worksheet, "error", "amendment-without-record", {
      field: "A110",
      message: "The record that this amendment changes has been deleted.",
      hint: whole
        ? "To publish it again, give it a new identifier in field 001 or 010. To go on without it, waive this finding."
        : "Remove the amendment, or correct its A110.",
    });
  }
  if (!confirmed) {
    const given =
      title.existing.length > 0 ? "This amendment's title is not the record's" : "This amendment has no title";
    return diagnosticFor(worksheet, "error", "amendment-title", {
      field: "B230",
      message: `${given}; the record at ${whereIs(record)} has "${record.titles?.join(" ## ") ?? ""}".`,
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

function apply(merged: MergedRecord, amendment: Amendment, sameDay: Amendment[], report: MergeReport): void {
  const { worksheet, title, date, fingerprint, whole, deletes } = amendment;
  if (whole && !deletes) amendment.fields = fieldsReplaced(merged, worksheet);
  const { fields } = amendment;
  const warn = (field: string, message: string, hint: string): void => {
    report.diagnostics.push(diagnosticFor(worksheet, "warning", "amendment-order", { field, message, hint }));
  };
  const later = (merged.published?.amendments ?? []).filter((stored) => date && stored.date && stored.date > date);
  const outdated = fields.filter((tag) =>
    later.some((stored) => (whole && stored.whole) || stored.fields.includes(tag)),
  );
  for (const tag of outdated.filter((tag) => !isSignature(tag))) {
    const message = "A later amendment to this field is published already, so the field stays as it is.";
    warn(tag, message, "To change it all the same, give this amendment a later D140.");
  }

  const before = merged.record;
  const given = title.amended ? { ...worksheet, titles: amendedTitles(title, before) } : worksheet;
  merged.record = withAmendedFields(
    before,
    given,
    fields.filter((tag) => !outdated.includes(tag)),
    whole,
  );
  if (whole && merged.number && !titlesAlike(before, merged.record)) {
    const message = `This replacement gives ${merged.number} a quite different title; it was "${before.titles?.[0]}".`;
    const hint = "If it is another document, it needs an identifier of its own.";
    report.diagnostics.push(diagnosticFor(worksheet, "warning", "replacement-title", { field: "B230", message, hint }));
  }
  merged.deleted = deletes;
  merged.amendments.push({ fingerprint, date, fields, whole });

  for (const tag of differingFields(before, merged.record)) {
    const rival = sameDay.findLast((other) => other.fields.includes(tag));
    if (!rival || isSignature(tag) || (tag === "B230" && confirms(title, before))) continue;
    const message = `The amendment at ${whereIs(rival.worksheet)} changes this field too, and D140 does not say which is later.`;
    warn(tag, message, "Give the two different dates in D140, or remove one.");
  }
}

/** The order within a day is unknown, so a title confirms the record as it was that morning or has been since. */
function applyDay(merged: MergedRecord, amendments: Amendment[], report: MergeReport): void {
  const versions = [merged.record];
  const done: Amendment[] = [];
  const isConfirmed = ({ title, whole, deletes }: Amendment): boolean =>
    whole ? deletes || title.existing.length > 0 : versions.some((version) => confirms(title, version));
  while (amendments.length > 0) {
    const [amendment] = amendments.splice(Math.max(0, amendments.findIndex(isConfirmed)), 1);
    const repeatsDeletion = merged.deleted && amendment.deletes;
    const refused = repeatsDeletion ? undefined : refusal(merged, amendment, isConfirmed(amendment));
    leaveOut(report.leftOut, repeatsDeletion ? REPEATS : refused ? REFUSED : APPLIED);
    if (refused) report.diagnostics.push(refused);
    if (refused || repeatsDeletion) continue;
    apply(merged, amendment, done, report);
    done.push(amendment);
    if (amendment.title.amended || amendment.whole) versions.push(merged.record);
  }
}

/** Applies a record's amendments in D140 order, but for those that the register has applied before. */
export function amend(merged: MergedRecord, worksheets: DevsisRecord[], report: MergeReport): void {
  const stored = new Set(merged.published?.amendments.map(({ fingerprint }) => fingerprint));
  const days = new Map<string | undefined, Amendment[]>();
  let previous = merged.amendments.at(-1)?.fingerprint;
  for (const amendment of worksheets.toSorted(byPlace).map(toAmendment).sort(inOrder)) {
    if (stored.has(amendment.fingerprint)) leaveOut(report.leftOut, APPLIED_EARLIER);
    else if (amendment.fingerprint === previous) leaveOut(report.leftOut, REPEATS);
    else if (!days.get(amendment.date)?.push(amendment)) days.set(amendment.date, [amendment]);
    previous = amendment.fingerprint;
  }
  for (const day of days.values()) applyDay(merged, day, report);
}
