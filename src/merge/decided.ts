import type { FieldCorrection, StoredDecision } from "../decisions/decision.ts";
import { fromNotation, occurrencesAt } from "../decisions/field-values.ts";
import type { Place } from "../diagnostics/diagnostic.ts";
import { withYearInStep } from "./change.ts";
import { correctField, settleClashes } from "./correct-field.ts";
import type { MergedRecord } from "./merged-record.ts";
import { sameOccurrences } from "./three-way.ts";

function markUnreviewed(merged: MergedRecord, tag: string, isUnreviewed: boolean): void {
  const { unreviewed: before = [], ...origin } = merged.record.origin;
  const unreviewed = before.filter((other) => other !== tag).concat(isUnreviewed ? tag : []);
  merged.record = { ...merged.record, origin: unreviewed.length > 0 ? { ...origin, unreviewed } : origin };
}

function setField(merged: MergedRecord, correction: FieldCorrection, place: Place): void {
  const { field: tag, was, to, unreviewed = false, settles = [] } = correction;
  const before = merged.record;
  const base = fromNotation(was, tag);
  // A program's guess gives way to whatever the source or an editor has said since.
  if (unreviewed && !sameOccurrences(base, occurrencesAt(before, tag))) return;
  settleClashes(merged, settles);
  correctField(merged, { tag, base, corrected: fromNotation(to, tag), place });
  merged.record = withYearInStep(before, merged.record);
  markUnreviewed(merged, tag, unreviewed);
  if (tag === "A190") merged.suppressedByDecision = false;
}

/** Makes one decision take effect, and gives the tags of the fields that it sets. */
function enact(merged: MergedRecord, decision: StoredDecision): string[] {
  switch (decision.action) {
    case "set":
      setField(merged, decision, decision.place);
      return [decision.field];
    case "suppress":
      merged.record = { ...merged.record, access: decision.code };
      merged.suppressedByDecision = true;
      return ["A190"];
    case "restore": {
      const { access: _, ...open } = merged.record;
      merged.record = open;
      merged.suppressedByDecision = false;
      // Readers who have been told of a deletion cannot be untold.
      if (!merged.published?.number || !merged.published.deleted) merged.deleted = false;
      return ["A190"];
    }
    case "delete":
      merged.deleted = true;
      return [];
    case "same-as":
      // Only a record with a number of its own is still here under its own A110.
      if (merged.number) merged.deleted = true;
      return [];
    default:
      return [];
  }
}

/** Applies a record's decisions in order, but for those that the register or this run has applied before. */
export function applyDecisions(merged: MergedRecord, decisions: readonly StoredDecision[]): void {
  const stored = new Set(
    merged.amendments.concat(merged.published?.amendments ?? []).map(({ fingerprint }) => fingerprint),
  );
  for (const decision of decisions) {
    if (!stored.has(decision.key))
      merged.amendments.push({ fingerprint: decision.key, fields: enact(merged, decision) });
  }
}
