// Fields as a form has them: a box for each value and each part, so that nobody types the worksheet's notation.
import { occurrencesAt, toNotation } from "../../../src/decisions/field-values.ts";
import { formatDescriptors, parseDescriptors } from "../../../src/record/descriptors.ts";
import { FIELDS, fieldOf } from "../../../src/record/fields.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import { DeskRefusal } from "../refusal.ts";
import type { FieldShape, FieldValue, RecordView } from "../views.ts";

/** The number, the identifier and the status never change; the last two only mirror other fields. */
const NOT_OFFERED = ["A100", "A110", "A150", "E310", "E320"];

/** Their one text is a list of terms, some of them primary. */
const TERM_FIELDS = ["C210", "C220"];

/** The fields that an editor can correct. */
export const FIELD_SHAPES: FieldShape[] = FIELDS.filter(({ tag }) => !NOT_OFFERED.includes(tag)).map(
  ({ tag, repeatable, subfields }) =>
    TERM_FIELDS.includes(tag)
      ? { tag, repeats: true, parts: ["term", "primary"] }
      : { tag, repeats: repeatable, parts: subfields?.map(({ key }) => key) },
);

/** A field's value in worksheet notation. */
export const notationAt = (record: DevsisRecord, tag: string): string => toNotation(occurrencesAt(record, tag), tag);

function valuesAt(record: DevsisRecord, tag: string): FieldValue[] {
  const values = occurrencesAt(record, tag);
  if (!TERM_FIELDS.includes(tag)) return values;
  return parseDescriptors(values[0] as string).map(({ term, primary }) => ({ term, primary: primary ? "yes" : "" }));
}

export function filledFields(record: DevsisRecord): RecordView["fields"] {
  const all = FIELD_SHAPES.map(({ tag }) => ({ tag, was: notationAt(record, tag), values: valuesAt(record, tag) }));
  return all.filter(({ values }) => values.length > 0);
}

/** What a form has sent, in worksheet notation. Empty boxes are left out. */
export function notationOf(tag: string, values: FieldValue[]): string {
  const shape = FIELD_SHAPES.find((one) => one.tag === tag);
  if (!shape || values.some((value) => (typeof value === "string") === Boolean(shape.parts)))
    throw new DeskRefusal("malformed");
  const tidy = (text = ""): string => text.replace(/\s+/g, " ").trim();
  if (!shape.parts) return toNotation((values as string[]).map(tidy).filter(Boolean), tag);

  const rows = values as Record<string, string>[];
  if (TERM_FIELDS.includes(tag)) {
    const terms = rows.map(({ term, primary }) => ({ term: tidy(term), primary: Boolean(primary) }));
    const text = formatDescriptors(terms.filter(({ term }) => term));
    return toNotation(text ? [text] : [], tag);
  }
  const keys = fieldOf(tag)?.subfields?.map(({ key }) => key) ?? [];
  const filled = rows.map((row) => keys.map((key) => [key, tidy(row[key])]).filter(([, text]) => text));
  return toNotation(filled.filter((parts) => parts.length > 0).map(Object.fromEntries), tag);
}
