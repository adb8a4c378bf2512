import type { DevsisRecord } from "../record/record.ts";

/** A record to be written. With A150 it is a change to, or the deletion of, one that the receiver has. */
export interface Outgoing extends DevsisRecord {
  /** B230 as a DEVSIS amendment words it, where that is not just `titles`: `Existing: ... Amended: ...`. */
  titleStatement?: string[];
}

/** What some formats say of the sending itself. */
export interface Sender {
  /** The name of the centre. */
  agency?: string;
  /** YYYY-MM-DD. */
  date: string;
}
