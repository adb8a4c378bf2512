import type { SourceField, SourceRecord } from "../../formats/source-record.ts";
import { leaderOf, withIndicators } from "./in-isis.ts";
import { withLinkedScripts } from "./linked-fields.ts";
import { withFilingBrackets } from "./non-sort.ts";
import { withTitlePunctuation } from "./title.ts";

/** The titles and names that an entry or an index is filed by. */
const FILED_IN_MARC_21 = ["100", "110", "130", "240", "242", "245", "246", "700", "710"];
const FILED_IN_UNIMARC = ["200", "510", "700", "701", "702", "710", "711", "712"];

function tidiedField(field: SourceField): SourceField {
  const tidied = withTitlePunctuation(withFilingBrackets(field, FILED_IN_MARC_21.includes(field.tag)));
  return field.original ? { ...tidied, original: tidiedField(field.original) } : tidied;
}

/** A MARC 21 record in one form, whichever system held it and whichever rules it was punctuated by. */
export function marcRecord(record: SourceRecord): SourceRecord {
  const fields = withLinkedScripts(record.fields.map(withIndicators)).map(tidiedField);
  return { ...record, leader: leaderOf(record), fields };
}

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

function withPlainLink(field: SourceField): SourceField {
  if (!/^4\d\d$/.test(field.tag) || !field.subfields?.some(({ code }) => code === "1")) return field;
  let embeddedTag = "";
  const subfields = field.subfields.map(({ code, value }) => {
    if (code === "1") embeddedTag = value.slice(0, 3);
    return { code: embeddedTag ? (EMBEDDED_AS[embeddedTag + code] ?? "1") : code, value };
  });
  return { ...field, subfields };
}

/** A UNIMARC record in one form. */
export function unimarcRecord(record: SourceRecord): SourceRecord {
  const fields = record.fields
    .map(withIndicators)
    .map(withPlainLink)
    .map((field) => withFilingBrackets(field, FILED_IN_UNIMARC.includes(field.tag)));
  return { ...record, leader: leaderOf(record), fields };
}
