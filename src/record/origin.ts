import type { Place } from "../diagnostics/diagnostic.ts";
import type { Source } from "./source.ts";

/** Where a record and its fields came from. */
export interface Origin {
  source: Source;
  line?: number;
  offset?: number;
  /** For a foreign record, its A110 before any suffix that keeps it apart from others. */
  baseId?: string;
  /** Whether its source flags it as deleted. It may then have nothing but its identifier. */
  withdrawn?: boolean;
  /** The line of each field, by tag, where fields have lines of their own. */
  lines?: Record<string, number>;
  /** The place of each field that an amendment replaced, by tag. */
  amended?: Record<string, Place>;
}
