import type { Place } from "../diagnostics/diagnostic.ts";
import type { Source } from "./source.ts";

/** What a foreign source sent a record as. */
export interface Sent {
  /** Its A110 before any suffix that keeps it apart from others, and before it is recognised as a known document. */
  id: string;
  /** Whether that is derived from the document, and not the source's own. */
  derived?: boolean;
  /** Of the source's record before a profile reads it: while this stays the same, nobody has edited the record. */
  digest: string;
  profile: string;
  /** MARC's time of the latest change (005), as YYYYMMDDhhmmss. */
  changed?: string;
}

/** How many amendments that no issue has stored, and how many decisions, have been made to a record. */
export interface ChangeCount {
  amendments: number;
  decisions: number;
}

/** Where a record and its fields came from. */
export interface Origin {
  source: Source;
  line?: number;
  offset?: number;
  /** None for a DEVSIS record, whose A110 is its centre's own. */
  sent?: Sent;
  /** Whether its source flags it as deleted. It may then have nothing but its identifier. */
  withdrawn?: boolean;
  /** Whether the files also have a corrected version of it, flagged as such by its source. */
  replaced?: boolean;
  /** The line of each field, by tag, where fields have lines of their own. */
  lines?: Record<string, number>;
  /** The place of each field that an amendment replaced, by tag. */
  amended?: Record<string, Place>;
  /** None if this run has applied no amendment or decision to it. */
  changesMade?: ChangeCount;
  /** The tags of the codes that a program assigned and nobody has reviewed. */
  unreviewed?: string[];
  /** The keys of the records that are not to be reported as its duplicates: a question or a decision covers them. */
  comparedWith?: string[];
}
