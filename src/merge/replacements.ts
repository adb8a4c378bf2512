import { compareText } from "../collections/order.ts";
import { differingFields, fingerprint, titlesAlike } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { withFields } from "./change.ts";
import type { MergedRecord } from "./merged-record.ts";

/** The part of a record that is made an entry of its own has the record's A110 with this added. */
const PART_SUFFIX = /-[A-Z\d]{5}$/;

/**
 * The tags of the fields that a replacement changes. What an editor's own amendment added stays unless the replacement
 * has that field: the sender cannot know of it, and it may be the access code that keeps the record out of print.
 */
export function fieldsReplaced({ record, published, amendments }: MergedRecord, replacement: DevsisRecord): string[] {
  const edited = [...(published?.amendments ?? []), ...amendments].flatMap(({ whole, fields }) =>
    whole ? [] : fields,
  );
  const given = differingFields({ origin: replacement.origin }, replacement);
  return differingFields(record, replacement).filter(
    (tag) => tag !== "A110" && tag !== "A150" && (given.includes(tag) || !edited.includes(tag)),
  );
}

/** Deletes the parts of each record that was deleted whole, or whose last replacement no longer has them. */
export function deleteLostParts(mergedRecords: MergedRecord[], groups: ReadonlyMap<string, DevsisRecord[]>): void {
  const replaced = new Map<string, { whole: MergedRecord; last: DevsisRecord }>();
  for (const whole of mergedRecords) {
    const applied = (whole.published?.amendments ?? []).concat(whole.amendments).filter((one) => one.whole);
    const latest = applied.sort((a, b) => compareText(a.date ?? "~", b.date ?? "~")).at(-1);
    const last = latest && groups.get(whole.key)?.find((one) => fingerprint(one) === latest.fingerprint);
    if (last) replaced.set(whole.key, { whole, last });
  }
  for (const part of replaced.size > 0 ? mergedRecords : []) {
    const found = wholeOf(part, replaced);
    if (!found || !cites(part.record, found.whole)) continue;
    const { source, offset } = found.last.origin;
    const kept = groups.get(part.key)?.some(({ origin }) => origin.source === source && origin.offset === offset);
    if (found.last.status?.toUpperCase() === "D" || !kept) part.deleted = true;
  }
}

/** What is kept under the key of the record that a part's A110 is made from. */
function wholeOf<Kept>({ key }: MergedRecord, byKey: ReadonlyMap<string, Kept>): Kept | undefined {
  const stem = key.replace(PART_SUFFIX, "");
  return stem === key ? undefined : (byKey.get(stem) ?? byKey.get(stem.replace(PART_SUFFIX, "")));
}

/** Whether an amendment has set or emptied a record's access code. */
export function hasAmendedAccess({ amendments, published }: MergedRecord): boolean {
  return amendments.concat(published?.amendments ?? []).some(({ fields }) => fields.includes("A190"));
}

/** A part prints its record's title, so it takes the access code that an amendment gave that record. */
export function followAccess(part: MergedRecord, amended: ReadonlyMap<string, MergedRecord>): void {
  const whole = amended.size > 0 ? wholeOf(part, amended) : undefined;
  if (!whole || !cites(part.record, whole) || hasAmendedAccess(part)) return;
  if (part.submitted.access === whole.submitted.access) part.record = withFields(part.record, whole.record, ["A190"]);
}

/** An A110 alone could look like a part's by chance. */
function cites(part: DevsisRecord, { submitted, published, record }: MergedRecord): boolean {
  const host = part.hostTitle ?? part.serialTitle;
  const versions = [submitted, published?.record ?? record];
  return host !== undefined && versions.some((version) => titlesAlike({ ...part, titles: [host] }, version));
}
