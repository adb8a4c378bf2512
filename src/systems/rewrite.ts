import type { SourceField, SourceSubfield } from "../formats/source-record.ts";

/** A field with other subfields. */
export function withSubfields(field: SourceField, subfields: SourceSubfield[]): SourceField {
  return { ...field, subfields, value: subfields.map(({ value }) => value).join(" ") };
}

/** A field with a change made to its text, or to that of each subfield. */
export function rewrittenField(field: SourceField, change: (text: string, code?: string) => string): SourceField {
  if (!field.subfields) return { ...field, value: change(field.value) };
  return withSubfields(
    field,
    field.subfields.map(({ code, value }) => ({ code, value: change(value, code) })),
  );
}
