// Which records go out, and how each is marked.
import { groupBy } from "../collections/groups.ts";
import type { Outgoing } from "../formats/outgoing.ts";
import { SENT_AFTER } from "../merge/change.ts";
import { titleStatement } from "../merge/confirmation.ts";
import { isLive, type MergedRecord, type Published } from "../merge/merged-record.ts";
import { differingFields, fingerprint, recordKey } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { asChange, asDeletion } from "./changes.ts";

/** What becomes of a merged record. With none of these it is written as it stands, if it is live. */
export interface Dispatch {
  /** Why it is not written, in words. */
  leftOut?: string;
  /** What is written in its place. */
  deletion?: Outgoing;
  /** Makes a change of it, for a receiver who has an earlier version. */
  mark?: (record: DevsisRecord) => Outgoing;
}

export type Dispatcher = (merged: MergedRecord) => Dispatch;

/** Whether the criteria take a version of a record, given what the register says of it. */
export type IsWanted = (record: DevsisRecord, published: Published | undefined) => boolean;

export const UNWANTED = "outside the selection";

/** Every record as it stands. */
export function everyRecord(isWanted: IsWanted): Dispatcher {
  return ({ record, published }) => (isWanted(record, published) ? {} : { leftOut: UNWANTED });
}

/** The records of the files. A published record that they only amend goes as a change or a deletion. */
export function recordsOfFiles(amendments: readonly DevsisRecord[], isWanted: IsWanted): Dispatcher {
  const byKey = groupBy(amendments, recordKey);
  return (merged) => {
    const { key, inFiles, published, record } = merged;
    if (!isWanted(record, published)) return { leftOut: UNWANTED };
    if (inFiles) return {};
    const applied = new Set([...merged.amendments, ...(published?.amendments ?? [])].map((one) => one.fingerprint));
    const own = (byKey.get(key) ?? []).filter((amendment) => applied.has(fingerprint(amendment)));
    if (!published || own.length === 0 || merged.suppressed) {
      return merged.amendments.length > 0 ? {} : { leftOut: "only in the register" };
    }
    // The amendments may be published already, and then only they and the source show what the record was.
    const formerTitles = own.map(titleStatement).find(({ amended }) => amended)?.existing;
    const before = { ...published.submitted, ...published.record, titles: formerTitles ?? published.record.titles };
    return merged.deleted ? { deletion: asDeletion(before) } : { mark: (now) => asChange(before, now) };
  };
}

/** The register as it was just after an issue. */
export interface Baseline {
  label: string;
  /** The place in the register, from 1. */
  sequence: number;
  published: ReadonlyMap<string, Published>;
  isSuppressed: (record: DevsisRecord) => boolean;
}

/**
 * What a receiver needs who has the wanted records as they were after an issue. To that receiver, a record that has
 * come into the selection or out of suppression is new, and one that has left the one or entered the other is deleted.
 */
export function changesSince({ label, sequence, published, isSuppressed }: Baseline, isWanted: IsWanted): Dispatcher {
  // Without it, an amendment that restores what an earlier one said would be taken for a repeat of that one.
  const inSequence = (change: Outgoing): Outgoing => ({
    ...change,
    extra: { ...change.extra, [SENT_AFTER]: [String(sequence).padStart(4, "0")] },
  });
  return (merged) => {
    const then = published.get(merged.key);
    const wasSent =
      then && !then.deleted && !then.suppressed && !isSuppressed(then.record) && isWanted(then.record, then);
    const isSent = isLive(merged) && isWanted(merged.record, merged.published);
    if (!wasSent) return isSent ? {} : { leftOut: UNWANTED };
    if (!isSent) return { deletion: inSequence(asDeletion(then.record)) };
    if (differingFields(then.record, merged.record).length === 0) return { leftOut: `unchanged since ${label}` };
    return { mark: (now) => inSequence(asChange(then.record, now)) };
  };
}
