// One record has up to four versions, each made from the one above it:
//
//   submitted   as its source has it
//   record      as it stands: with every amendment and decision applied
//   announced   as it stood when readers were last told of it, in its entry or a correction
//   printed     that version as the page had it, with the authority files' names and without hidden links
//
// The first two move with every run, and the last two only when an issue prints the record. A new `submitted` is
// compared with the old one to find what the source edited; `record` is compared with `announced` to find what the next
// issue must list. None of them carries A100.
import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import type { Arrangement } from "../record/arrangements.ts";
import type { Sent } from "../record/origin.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Occurrence } from "../record/values.ts";

/** An amendment or a decision that has been applied, remembered so that it is applied once only. */
export interface Applied {
  fingerprint: string;
  /** Its D140, as YYYYMMDD. */
  date?: string;
  /** The tags of the fields that it gave. */
  fields: string[];
  /** Whether it replaced or deleted the record whole. */
  whole?: true;
}

/** What the register knows of a record. */
export interface Published {
  /** None for a record that was deleted or suppressed before it could be published. */
  number?: string;
  /** The label and arrangement of its issue; none if it came with its number. */
  issue?: string;
  arrangeBy?: Arrangement;
  submitted: DevsisRecord;
  record: DevsisRecord;
  /** None once readers have been told of its deletion. */
  announced?: DevsisRecord;
  printed?: DevsisRecord;
  /** What a foreign source last sent it as. */
  sent?: Sent;
  /** The name of the export that it last came in. Format 1 has neither this nor `sent`. */
  source?: string;
  /** What its source had before, oldest first. */
  superseded?: Pick<Published, "submitted" | "sent">[];
  deleted: boolean;
  /** Whether a decision has suppressed it, which holds whatever the settings say. */
  suppressed?: boolean;
  amendments: readonly Applied[];
}

/** A change to one field, and where it was made. */
export interface ChangeToField {
  tag: string;
  base: Occurrence[];
  corrected: Occurrence[];
  place: Place;
}

/** Two changes to the same words of a field. The values are in worksheet notation. */
export interface Clash {
  key: string;
  field: string;
  /** The field with the words that the record keeps meanwhile, and with the other's. */
  values: [kept: { text: string; place: Place }, rival: { text: string; place: Place }];
}

/** One record of the merged database. */
export interface MergedRecord {
  key: string;
  submitted: DevsisRecord;
  record: DevsisRecord;
  /** Its permanent number, from the register or from its own A100. */
  number?: string;
  published?: Published;
  /** The amendments and decisions applied in this run. */
  amendments: Applied[];
  /** The fields that differ from the register's only because the source is read better now, and a record with them. */
  reread?: { tags: string[]; record: DevsisRecord };
  /** The changes that could not be made, since they clash with another. */
  clashes?: (Pick<Clash, "key" | "field"> & { change: ChangeToField })[];
  deleted: boolean;
  suppressed: boolean;
  suppressedByDecision?: boolean;
  /** Whether the files of this run hold the record itself, and not just amendments to it or nothing. */
  inFiles: boolean;
}

/** Whether a record may be printed or exported. */
export function isLive({ deleted, suppressed }: MergedRecord): boolean {
  return !deleted && !suppressed;
}

/** Counts the records of the files that are left out, by reason. */
export type LeftOut = Record<string, number>;

/** Counts records as left out for a reason. */
export function leaveOut(leftOut: LeftOut, reason: string, count = 1): void {
  if (count > 0) leftOut[reason] = (leftOut[reason] ?? 0) + count;
}

/** Several counts by reason as one. */
export function together(...counts: LeftOut[]): LeftOut {
  const sum: LeftOut = {};
  for (const [reason, count] of counts.flatMap(Object.entries)) leaveOut(sum, reason, count);
  return sum;
}

/** Where the findings and the count of a merge go. */
export interface MergeReport {
  diagnostics: Diagnostic[];
  leftOut: LeftOut;
}

export const DELETED = "deleted by an amendment";
export const WITHDRAWN = "deleted by their source";
export const OLDER = "older versions of corrected records";
export const REPEATS = "exact repeats";
export const SUPPRESSED = "suppressed by their access code";
