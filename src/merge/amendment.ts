import type { DevsisRecord } from "../record/record.ts";
import { SENT_AFTER } from "./change.ts";
import type { Applied, MergedRecord, MergeReport } from "./merged-record.ts";

/** An instruction to change or delete a record. Each kind of source has its own rules for one. */
export interface Amendment extends Applied {
  worksheet: DevsisRecord;
  deletes: boolean;
  /** What to do when its record has been deleted. */
  remedyIfDeleted: string;
  /** Whether it is meant for a record that has had these versions today. */
  confirms(versions: readonly DevsisRecord[]): boolean;
  /** How far a record is from the one that it was made against, in words; 0 if it does not say. */
  distanceFrom(record: DevsisRecord): number;
  /** Whether it is one that the register has applied, though it reads differently now. It then takes the new reading. */
  takeAsReread?(merged: MergedRecord): boolean;
  /** The tags of the fields that it changes in a record. */
  fieldsIn(merged: MergedRecord): string[];
  /** Whether another amendment of its day may change this field too, without their order being in doubt. */
  builtOn(tag: string, before: DevsisRecord): boolean;
  change(merged: MergedRecord, tags: string[], report: MergeReport): void;
}

/** Whether a record's A150 asks for a deletion. */
export function asksDeletion({ status }: DevsisRecord): boolean {
  return status?.toUpperCase() === "D";
}

/** A worksheet's D140 in digits alone. One that another publication sent on is ordered by that one's issues instead. */
export function dayOfChange({ dateChanged, extra }: DevsisRecord): string | undefined {
  if (extra?.[SENT_AFTER]) return undefined;
  return dateChanged?.replace(/\D/g, "") || undefined;
}

/** Which of its sender's issues an amendment follows, or 0. */
export function sentAfter({ worksheet }: Amendment): number {
  return Number(worksheet.extra?.[SENT_AFTER]?.[0]) || 0;
}
