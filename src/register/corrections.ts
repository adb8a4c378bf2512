import { withFields } from "../merge/change.ts";
import type { MergedRecord } from "../merge/merged-record.ts";
import { isHousekeeping } from "../merge/source-edits.ts";
import { differingFields } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Correction } from "../volume/volume.ts";

/** What readers have been told of a record, as it is read today. Any other difference from it is a change. */
export function announcedVersion({ published, submitted, reread }: MergedRecord): DevsisRecord | undefined {
  if (!published?.number) return submitted;
  const { announced } = published;
  if (!announced || !reread) return announced;
  // A field with a correction that has waited out a suppression must still be listed.
  const waiting = differingFields(announced, published.record);
  const upToDate = reread.tags.filter((tag) => !waiting.includes(tag));
  return withFields(announced, reread.record, upToDate);
}

/** What readers must be told of a published record, if anything. Of a suppressed one they are told nothing. */
export function correctionTo(merged: MergedRecord): Correction | undefined {
  const { number, record } = merged;
  const announced = announcedVersion(merged);
  if (!number || !announced || merged.suppressed) return undefined;
  if (merged.deleted) return { kind: "deleted", number, record };
  if (announced === record) return undefined;
  const fields = differingFields(announced, record).filter((tag) => !isHousekeeping(tag));
  return fields.length > 0 ? { kind: "changed", number, record, fields } : undefined;
}
