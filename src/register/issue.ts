import type { Applied } from "../merge/merged-record.ts";
import type { Arrangement } from "../record/arrangements.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { EntryLink, IssueSpan, Vocabularies } from "../volume/volume.ts";

/** What an issue's file says of the issue as a whole. */
export interface IssueHead extends IssueSpan {
  arrangeBy: Arrangement;
}

/** What an issue says of one numbered record. */
export interface RegisterLine {
  /**
   * `entry`: numbered and printed in this issue. `changed`, `deleted`: listed under "Corrections and deletions".
   * `noted`: stored but not printed, as are a record that came with its number and a change to a suppressed one.
   */
  kind: "entry" | "changed" | "deleted" | "noted";
  number: string;
  /** The record as it stands after this issue. */
  record: DevsisRecord;
  /** The record as printed, where authority files or suppression made that differ. */
  printed?: DevsisRecord;
  /** The record as its source has it, where amendments made that differ. */
  submitted?: DevsisRecord;
  heading?: string;
  links?: EntryLink[];
  /** For `changed`, the tags of the fields that changed. */
  fields?: string[];
  /** For `noted`, whether the record is deleted. */
  deleted?: boolean;
  amendments?: Applied[];
}

/** All that the register stores of one issue. */
export interface StoredIssue {
  head: IssueHead;
  vocabularies?: Vocabularies;
  /** The entries come first, in the order of the main index. */
  lines: RegisterLine[];
}
