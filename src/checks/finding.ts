import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { lookUp } from "../record/fields.ts";
import type { DevsisRecord } from "../record/record.ts";
import { CHECKS, type CheckCode } from "./definitions.ts";
import { selectorsOf } from "./selectors.ts";

/** Notes a fault in a field of the record in hand. */
export type Raise = (code: CheckCode, field: string, message: string, hint: string, excerpt?: string) => void;

/** Whether the profile of a record's file has switched a check off, for all fields or for this one. */
export function isSkipped({ origin }: DevsisRecord, code: CheckCode, field: string): boolean {
  const skipped = origin.source.skippedChecks;
  return skipped !== undefined && selectorsOf(code, field).some((selector) => skipped.includes(selector));
}

/** A finding about a record, at the severity that its check has by default. */
export function finding(record: DevsisRecord, ...[code, field, message, hint, excerpt]: Parameters<Raise>): Diagnostic {
  return diagnosticFor(
    record,
    CHECKS[code][0],
    code,
    excerpt ? { field, message, hint, excerpt } : { field, message, hint },
  );
}

/** A field as messages name it: `B620 (Date of imprint or issue)`. */
export function named(tag: string): string {
  const found = lookUp(tag);
  return found ? `${tag} (${(found.subfield ?? found.field).name})` : tag;
}

const LONGEST_QUOTATION = 100;

/** Words from a record, in quotation marks and cut to the length of a line. */
export function quoted(text: string): string {
  if (text.length <= LONGEST_QUOTATION) return `"${text}"`;
  return `"${text.slice(0, LONGEST_QUOTATION).replace(/\p{Cs}$/u, "")}..."`;
}
