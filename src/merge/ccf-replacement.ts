// The CCF's amendment: it names its record by identifier alone, and replaces or deletes the whole of it.
import { differingFields, fingerprint, titlesAlike } from "../record/comparison.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Amendment, asksDeletion, dayOfChange } from "./amendment.ts";
import { placesOf, SENT_AFTER, withFields, withPlaces } from "./change.ts";
import type { MergedRecord, MergeReport } from "./merged-record.ts";
import { fieldsReadBetter } from "./rereading.ts";

/**
 * The tags of the fields that a replacement changes. What an editor's own amendment added stays unless the replacement
 * has that field: the sender cannot know of it, and it may be the access code that keeps the record out of print.
 */
function fieldsReplaced({ record, published, amendments }: MergedRecord, replacement: DevsisRecord): string[] {
  const applied = [...(published?.amendments ?? []), ...amendments];
  const edited = applied.flatMap(({ whole, fields }) => (whole ? [] : fields));
  const present = differingFields({ origin: replacement.origin }, replacement);
  return differingFields(record, replacement).filter(
    (tag) => !["A110", "A150", SENT_AFTER].includes(tag) && (present.includes(tag) || !edited.includes(tag)),
  );
}

function replace(merged: MergedRecord, replacement: DevsisRecord, tags: string[]): void {
  const places = { ...merged.record.origin.amended, ...placesOf(replacement, tags) };
  merged.record = withPlaces({ ...withFields(merged.record, replacement, tags), origin: replacement.origin }, places);
}

/** Format 1 knows a replacement only by a fingerprint of its reading, which a better reading changes, and its date. */
function takeAsReread(merged: MergedRecord, replacement: DevsisRecord): boolean {
  const { published } = merged;
  if (!published || published.source !== undefined) return false;
  const date = dayOfChange(replacement);
  const stored = published.amendments.filter(({ whole }) => whole);
  const at = stored.findLastIndex((one) => one.date === date);
  if (at < 0 || asksDeletion(replacement)) return false;
  if (published.deleted || at < stored.length - 1) return true;

  const afterOwn = published.amendments.slice(published.amendments.indexOf(stored[at]) + 1);
  const amendedSince = afterOwn.flatMap(({ fields }) => fields);
  const tags = fieldsReplaced(merged, replacement).filter((tag) => !amendedSince.includes(tag));
  const readBetter = fieldsReadBetter(merged.record, replacement);
  if (!tags.every((tag) => readBetter.includes(tag))) return false;
  replace(merged, replacement, tags);
  merged.reread = { tags: [...new Set([...(merged.reread?.tags ?? []), ...tags])], record: merged.record };
  return true;
}

export function ccfReplacement(worksheet: DevsisRecord): Amendment {
  const deletes = asksDeletion(worksheet);
  function change(merged: MergedRecord, tags: string[], report: MergeReport): void {
    const before = merged.record;
    replace(merged, worksheet, tags);
    if (!merged.number || titlesAlike(before, merged.record)) return;
    const message = `This replacement gives ${merged.number} a quite different title; it was "${before.titles?.[0]}".`;
    const hint = "If it is another document, it needs an identifier of its own.";
    report.diagnostics.push(diagnosticFor(worksheet, "warning", "replacement-title", { field: "B230", message, hint }));
  }
  return {
    worksheet,
    deletes,
    whole: true,
    fields: [],
    date: dayOfChange(worksheet),
    fingerprint: fingerprint(worksheet),
    remedyIfDeleted:
      "To publish it again, give it a new identifier in field 001 or 010. To go on without it, waive this finding.",
    confirms: () => deletes || worksheet.titles !== undefined,
    distanceFrom: () => 0,
    takeAsReread: (merged) => takeAsReread(merged, worksheet),
    fieldsIn: (merged) => (deletes ? [] : fieldsReplaced(merged, worksheet)),
    builtOn: () => false,
    change,
  };
}

/** A replacement of which no earlier version is at hand, as a new record. */
export function asNewRecord({ worksheet }: Amendment, report: MergeReport): DevsisRecord {
  const message = "No earlier version of this replacement is in the files or the register, so it is taken as new.";
  const hint = "If an earlier version was published under another A110, see that it is deleted.";
  report.diagnostics.push(
    diagnosticFor(worksheet, "warning", "replacement-without-record", { field: "A110", message, hint }),
  );
  const { status: _, ...record } = worksheet;
  return record;
}
