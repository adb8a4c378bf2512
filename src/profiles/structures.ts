import type { Report } from "../diagnostics/diagnostic.ts";
import type { SourceField, SourceRecord } from "../formats/source-record.ts";
import { ccfEntries } from "./ccf-entries.ts";
import { rewritten } from "./escapes.ts";
import { slstinetRecord } from "./slstinet-records.ts";

/**
 * Rearranges a record whose meaning lies partly outside its fields' names, so that rules can reach it. It may give
 * several records, each of which becomes an entry. Its diagnostics are given the record's place.
 */
type Structure = (record: SourceRecord, report: Report) => SourceRecord[];

const ISIS_LEADER = 3000;
const LEADER_LENGTH = 24;

/** ISIS has no indicators, so they stand before the first subfield, with `#` for a blank. */
function withIndicators(field: SourceField): SourceField {
  const [first, ...subfields] = field.subfields ?? [];
  if (field.indicators !== undefined || first?.code !== "" || first.value.length > 2) return field;
  const value = subfields.map(({ value }) => value).join(" ");
  return { ...field, subfields, value, indicators: first.value.replaceAll("#", " ").padEnd(2) };
}

/** ISIS keeps each position of the leader in a field from 3005 on, and Invenio the whole of it in field 000. */
function leaderOf({ fields, leader }: SourceRecord): string | undefined {
  const positions = Array<string>(LEADER_LENGTH).fill(" ");
  for (const { tag, value } of fields) {
    if (tag === "0") return value;
    const at = Number(tag) - ISIS_LEADER;
    if (at >= 0 && at < LEADER_LENGTH) positions[at] = value[0] ?? " ";
  }
  return positions.join("").trim() ? positions.join("") : leader;
}

/** CDS/ISIS prints `B<ü=ue>del` as Büdel and files it as Buedel. In a row of `<descriptors>` the brackets stay. */
function withoutFilingForms(text: string): string {
  return text.includes("=") ? text.replace(/(?<!> ?)<([^<>=]{1,40})=[^<>]{1,40}>(?! ?<)/g, "$1") : text;
}

/** What a profile's `structure` can name. */
export const STRUCTURES: Record<string, Structure> = {
  ccf: ccfEntries,
  isis: (record) => [rewritten(record, withoutFilingForms)],
  marc: (record) => [{ ...record, leader: leaderOf(record), fields: record.fields.map(withIndicators) }],
  slstinet: slstinetRecord,
};
