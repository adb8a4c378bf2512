import { emphasisFor, splitMarks } from "../../record/emphasis.ts";
import { lookUp } from "../../record/fields.ts";
import type { DevsisRecord } from "../../record/record.ts";
import type { SourceField } from "../source-record.ts";

/** The titles, the abstract and the descriptors, in which italics mark a species or a foreign word. */
const WITH_ITALICS = /^(?:B2[3-7]0|B330|C210|C310)$/;

/** Gives a record the italics that its fields had in a workbook or a word processor. */
export function addItalics(record: DevsisRecord, fields: readonly SourceField[]): void {
  for (const field of fields) {
    const tag = field.plain && lookUp(field.tag)?.field.tag;
    if (!tag || !WITH_ITALICS.test(tag)) continue;
    const { text, spans } = splitMarks(field.value);
    if (spans.length > 0) record.emphasis = [...(record.emphasis ?? []), ...emphasisFor(tag, text, spans)];
  }
}
