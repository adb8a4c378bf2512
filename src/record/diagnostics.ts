import type { Diagnostic, Place, Severity } from "../diagnostics/diagnostic.ts";
import { fieldOf } from "./fields.ts";
import type { DevsisRecord } from "./record.ts";

/** The place of a record, or of one of its fields or subfields. */
export function placeOf({ origin }: DevsisRecord, tag?: string): Place {
  const { file, sheet }: Place = origin.source;
  let line = origin.line;
  if (tag) {
    const parent = fieldOf(tag)?.tag ?? tag;
    const amended = origin.amended?.[tag] ?? origin.amended?.[parent];
    if (amended) return amended;
    line = origin.lines?.[tag] ?? origin.lines?.[parent] ?? line;
  }
  if (sheet !== undefined) return { file, sheet, line };
  if (line !== undefined) return { file, line };
  return origin.offset === undefined ? { file } : { file, offset: origin.offset };
}

/** A diagnostic about a record, placed at the field concerned. */
export function diagnosticFor(
  record: DevsisRecord,
  severity: Severity,
  code: string,
  finding: Pick<Diagnostic, "field" | "message" | "hint" | "excerpt">,
): Diagnostic {
  return { severity, code, ...placeOf(record, finding.field), record: record.id, ...finding };
}
