import { occurrencesAt } from "../decisions/field-values.ts";
import { differingFields } from "../record/comparison.ts";
import { placeOf } from "../record/diagnostics.ts";
import { withFields, withPlaces } from "./change.ts";
import { correctField, mergedValue } from "./correct-field.ts";
import type { MergedRecord, Published } from "./merged-record.ts";
import { fieldsReread } from "./rereading.ts";

/** Status, access code and the local D fields are for the editors, not for readers. */
export function isHousekeeping(tag: string): boolean {
  return /^(A150|A190|D\d+)$/.test(tag);
}

/** An export in another format may have no place for the access code. That must not bring a record into print. */
function lostAccessCode({ submitted }: MergedRecord, published: Published): boolean {
  const sameFormat = submitted.origin.sent?.profile === published.sent?.profile;
  return published.source !== undefined && !sameFormat && submitted.access === undefined;
}

/**
 * Brings the corrections that the register has into the record that the source has now, word by word. So an amendment
 * holds when its worksheet is no longer among the files, and what the source has edited since holds too.
 */
export function keepCorrections(merged: MergedRecord, published: Published): void {
  const { submitted } = merged;
  const place = placeOf(published.record);
  const reread = fieldsReread(published, submitted);
  const keep = (tag: string): void => {
    merged.record = withPlaces(withFields(merged.record, published.record, [tag]), { [tag]: place });
  };

  const corrected = differingFields(published.submitted, published.record);
  const edited = corrected.length > 0 ? differingFields(published.submitted, submitted) : [];
  const guessed = published.record.origin.unreviewed ?? [];
  for (const tag of corrected) {
    const [base, stored] = [occurrencesAt(published.submitted, tag), occurrencesAt(published.record, tag)];
    const change = { tag, base, corrected: stored, place };
    if (!edited.includes(tag)) keep(tag);
    else if (isHousekeeping(tag) || guessed.includes(tag)) continue;
    else if (reread.includes(tag) && !mergedValue(merged, change)) keep(tag);
    else correctField(merged, change);
  }
  if (published.record.access && lostAccessCode(merged, published)) keep("A190");

  if (reread.length > 0) merged.reread = { tags: reread, record: merged.record };

  const unreviewed = guessed.filter((tag) => !edited.includes(tag));
  if (unreviewed.length > 0) merged.record = { ...merged.record, origin: { ...merged.record.origin, unreviewed } };
}
