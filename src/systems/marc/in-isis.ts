// MARC as systems hold it that have no leader and no indicators of their own.
import { LEADER_LENGTH } from "../../formats/iso2709/leader.ts";
import type { SourceField, SourceRecord } from "../../formats/source-record.ts";
import { withSubfields } from "../rewrite.ts";

const FIRST_LEADER_TAG = 3000;

/** CDS/ISIS keeps the indicators before the first subfield, with `#` for a blank. */
export function withIndicators(field: SourceField): SourceField {
  const [first, ...subfields] = field.subfields ?? [];
  if (field.indicators !== undefined || first?.code !== "" || first.value.length > 2) return field;
  return { ...withSubfields(field, subfields), indicators: first.value.replaceAll("#", " ").padEnd(2) };
}

/** CDS/ISIS keeps each position of the leader in a field from 3005 on, and Invenio the whole of it in field 000. */
export function leaderOf({ fields, leader }: SourceRecord): string | undefined {
  const positions = Array<string>(LEADER_LENGTH).fill(" ");
  for (const { tag, value } of fields) {
    if (tag === "0") return value;
    const at = Number(tag) - FIRST_LEADER_TAG;
    if (at >= 0 && at < LEADER_LENGTH) positions[at] = value[0] ?? " ";
  }
  return positions.join("").trim() ? positions.join("") : leader;
}
