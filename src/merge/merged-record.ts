import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { DevsisRecord } from "../record/record.ts";

/** An A150 amendment that has been applied, remembered so that it is applied once only. */
export interface Applied {
  fingerprint: string;
  /** Its D140, as YYYYMMDD. */
  date?: string;
  /** The tags of the fields that it gave. */
  fields: string[];
  /** Whether it replaced or deleted the record whole. */
  whole?: true;
}

/** What the register knows of a published record. None of its versions carries A100. */
export interface Published {
  number: string;
  /** The label of its issue; none if it came with its number. */
  issue?: string;
  /** As it stands, with every stored change. */
  record: DevsisRecord;
  /** As an issue last printed it, with its authority codes resolved. */
  printed?: DevsisRecord;
  /** As its source file last had it, before amendments. */
  submitted: DevsisRecord;
  /** As readers were last told of it; none once they have been told of its deletion. */
  announced?: DevsisRecord;
  deleted: boolean;
  amendments: Applied[];
}

/** One record of the merged database. */
export interface MergedRecord {
  key: string;
  /** With every amendment applied, and without A100. */
  record: DevsisRecord;
  /** Before amendments. */
  submitted: DevsisRecord;
  /** Its permanent number, from the register or from its own A100. */
  number?: string;
  published?: Published;
  /** The amendments applied in this run. */
  amendments: Applied[];
  deleted: boolean;
  suppressed: boolean;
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
export const SUPPRESSED = "suppressed by their access code";
