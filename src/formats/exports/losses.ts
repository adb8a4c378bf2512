import type { Report } from "../../diagnostics/diagnostic.ts";
import { FIELDS } from "../../record/fields.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { textsOf } from "../../record/values.ts";

/** What a format can hold of a record. */
export interface Capacity {
  format: string;
  /** The tags of the fields and subfields that it has a place for, with spaces between. */
  holds: string;
  /** What is lost of those, in words. */
  loses: string;
}

/** Says which of the fields that the records have are not written. */
export function reportLosses(
  records: readonly DevsisRecord[],
  { format, holds, loses }: Capacity,
  report: Report,
): void {
  if (records.length === 0) return;
  const held = new Set(holds.split(/\s+/));
  const unheld = FIELDS.filter(({ tag }) => !held.has(tag)).flatMap(({ tag, subfields = [] }) => {
    const tags = subfields.map((subfield) => subfield.tag);
    return tags.some((one) => held.has(one)) ? tags.filter((one) => !held.has(one)) : [tag];
  });
  const lost = unheld.filter((tag) => records.some((record) => textsOf(record, tag).length > 0));
  const local = new Set(records.flatMap(({ extra }) => Object.keys(extra ?? {})));
  const fields = [...lost, ...local].join(", ");
  report({
    severity: "warning",
    code: "not-exported",
    message: `${format} cannot hold ${fields ? `${fields}; nor ` : ""}${loses}.`,
    hint: "To keep everything, convert to json, xml, csv, xlsx, worksheet or iso2709.",
  });
}
