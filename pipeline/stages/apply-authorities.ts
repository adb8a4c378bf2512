import { type Authorities, established } from "../../src/authority/authorities.ts";
import type { Report } from "../../src/diagnostics/diagnostic.ts";
import type { DevsisRecord } from "../../src/record/record.ts";

/** Gives records the forms that the authority files establish. Nothing is reported of a record that is being deleted. */
export function applyAuthorities<Item extends { record: DevsisRecord; kind?: string }>(
  items: readonly Item[],
  authorities: Authorities,
  report: Report,
): Item[] {
  return items.map((item) => ({
    ...item,
    record: established(item.record, authorities, item.kind === "deleted" ? () => {} : report),
  }));
}
