import type { Diagnostic, Place, Severity } from "../diagnostics/diagnostic.ts";
import { fieldOf } from "./fields.ts";
import type { DevsisRecord } from "./record.ts";

/** The place of a record, or of one of its fields or subfields. */
export function placeOf({ origin }: DevsisRecord, tag?: string): Place {
  const { file, sheet } = origin.source;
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
  const diagnostic: Diagnostic = { severity, code, ...placeOf(record, finding.field), record: record.id, ...finding };
  const { field = "" } = finding;
  const { source, amended } = record.origin;
  const tag = fieldOf(field)?.tag;
  const fedBy = tag && !amended?.[tag] && !amended?.[field] ? source.fedBy?.[tag] : undefined;
  if (fedBy?.length) diagnostic.sourceFields = fedBy;
  return diagnostic;
}
