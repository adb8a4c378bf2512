import type { SourceField } from "../../formats/source-record.ts";

/** UNIMARC's links to another record may embed that record's fields, each after a $1 with its tag. */
const EMBEDDED_AS: Record<string, string> = {
  "200a": "t",
  "200v": "v",
  "200f": "f",
  "011a": "x",
  "010a": "y",
  "210a": "c",
  "210c": "n",
  "210d": "d",
};

/** A link with the subfields that it would have if nothing were embedded. */
export function withPlainLink(field: SourceField): SourceField {
  if (!/^4\d\d$/.test(field.tag) || !field.subfields?.some(({ code }) => code === "1")) return field;
  let embeddedTag = "";
  const subfields = field.subfields.map(({ code, value }) => {
    if (code === "1") embeddedTag = value.slice(0, 3);
    return { code: embeddedTag ? (EMBEDDED_AS[embeddedTag + code] ?? "1") : code, value };
  });
  return { ...field, subfields };
}
