import type { Diagnostic, Place, Severity } from "../diagnostics/diagnostic.ts";
import type { Arrangement } from "../settings/settings.ts";
import { fieldOf } from "./fields.ts";
import type { DevsisRecord } from "./record.ts";

/** An input file and how it was read. All its records share one such object. */
export interface Source {
  /** The path as the user would name it. */
  file: string;
  format: string;
  profile: string;
  encoding: string;
  /** The codes of the checks that the file's profile cannot meet. */
  skippedChecks?: readonly string[];
  /** The profile's default for the headings of the main index. */
  arrangeBy?: Arrangement;
  /** Whether A150 in its records replaces or deletes a whole record by its identifier, as in the CCF. */
  replacesWhole?: boolean;
}

/** Where a record and its fields came from. */
export interface Origin {
  source: Source;
  line?: number;
  offset?: number;
  /** For a foreign record, its A110 before any suffix that keeps it apart from others. */
  baseId?: string;
  /** The line of each field, by tag, where fields have lines of their own. */
  lines?: Record<string, number>;
  /** The place of each field that an amendment replaced, by tag. */
  amended?: Record<string, Place>;
}

/** The place of a record, or of one of its fields or subfields. */
export function placeOf({ origin }: DevsisRecord, tag?: string): Place {
  const { file } = origin.source;
  let line = origin.line;
  if (tag) {
    const parent = fieldOf(tag)?.tag ?? tag;
    const amended = origin.amended?.[tag] ?? origin.amended?.[parent];
    if (amended) return amended;
    line = origin.lines?.[tag] ?? origin.lines?.[parent] ?? line;
  }
  if (line !== undefined) return { file, line };
  return origin.offset === undefined ? { file } : { file, offset: origin.offset };
}

/** A diagnostic about a record, placed at the field concerned. */
export function about(
  record: DevsisRecord,
  severity: Severity,
  code: string,
  finding: Pick<Diagnostic, "field" | "message" | "hint" | "excerpt">,
): Diagnostic {
  return { severity, code, ...placeOf(record, finding.field), record: record.id, ...finding };
}
