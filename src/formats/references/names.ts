import type { SourceField } from "../source-record.ts";

/** A name as reference managers hold it: a person's parts, or a body's `literal`. */
export type Name = Partial<Record<"family" | "given" | "particle" | "suffix" | "literal", string>>;

/** A name as a field, with its parts as subfields and the whole in filing order: "Gennep, Arnold van". */
export function nameField(tag: string, name: Name): SourceField {
  const { family, given, particle, suffix, literal } = name;
  const value = literal ?? [family, [given, particle].filter(Boolean).join(" "), suffix].filter(Boolean).join(", ");
  const subfields = Object.entries(name).flatMap(([code, part]) => (part ? [{ code, value: part }] : []));
  return { tag, value, subfields, attributes: Object.fromEntries(subfields.map(({ code, value }) => [code, value])) };
}
