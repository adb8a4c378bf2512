import type { Applied } from "../merge/merged-record.ts";
import type { Arrangement } from "../record/arrangements.ts";
import type { Sent } from "../record/origin.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Entry, IssueSpan, Volume } from "../volume/volume.ts";

/** What an issue's file says of the issue as a whole. */
export interface IssueHead extends IssueSpan {
  arrangeBy: Arrangement;
  /** The source that each file read was an export of, by the file's name. A source is named after its first file. */
  exports?: Record<string, string>;
}

/** What an issue says of one record. merge/merged-record.ts explains its versions. */
export interface RegisterLine extends Pick<Entry, "heading" | "alsoUnder" | "links"> {
  /**
   * `entry`: numbered and printed in this issue. `changed`, `deleted`: listed under "Corrections and deletions".
   * `noted`: stored but not printed, as are a record that came with its number and a change to a suppressed one.
   */
  kind: "entry" | "changed" | "deleted" | "noted";
  /** None for a record that was deleted or suppressed before it was published. */
  number?: string;
  /** The record as it stands after this issue. */
  record: DevsisRecord;
  /** The record as printed, where authority files or suppression made that differ. */
  printed?: DevsisRecord;
  /** The record as its source has it, where amendments made that differ. */
  submitted?: DevsisRecord;
  /** The export that it came in, and what a foreign one sent it as. */
  source?: string;
  sent?: Sent;
  /** For `changed`, the tags of the fields that changed. */
  fields?: string[];
  /** For `noted`: whether the record is deleted, and whether readers need never be told of this change. */
  deleted?: boolean;
  unlisted?: boolean;
  /** Whether a decision suppresses it. */
  suppressed?: boolean;
  /** The tags of the codes that a program assigned. */
  unreviewed?: string[];
  amendments?: Applied[];
}

/** What an issue's file holds besides its head and its records: all else that a reprint needs. */
export type IssueContext = Pick<Volume, "vocabularies" | "classification" | "names">;

/** All that the register stores of one issue. */
export interface StoredIssue extends IssueContext {
  head: IssueHead;
  /** The entries come first, in the order of the main index. */
  lines: RegisterLine[];
}
