import { addTo } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import { citationKey } from "../record/citation-key.ts";
import { differingFields, idKey, recordKey } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Published } from "./merged-record.ts";

/** What is added to an identifier that several records of a foreign source share. */
const SUFFIX = /-[A-Z\d]{6}$/;

/** Pairs records with the published ones that have their citation, the most alike first. Gives A110s by key. */
function paired(records: DevsisRecord[], published: Published[]): Map<string, string> {
  const byCitation = new Map<string, Published[]>();
  for (const one of published) addTo(byCitation, idKey(citationKey(one.submitted)), one);
  const pairs = records.flatMap((record) =>
    (byCitation.get(idKey(citationKey(record))) ?? []).map((one) => ({
      key: recordKey(record),
      one,
      distance: differingFields({ ...record, id: one.submitted.id }, one.submitted).length,
      renamed: Number(recordKey(record) !== recordKey(one.submitted)),
    })),
  );
  pairs.sort(
    (a, b) =>
      a.distance - b.distance || a.renamed - b.renamed || compareText(a.key + a.one.number, b.key + b.one.number),
  );
  const [ids, taken] = [new Map<string, string>(), new Set<Published>()];
  for (const { key, one } of pairs) {
    if (ids.has(key) || taken.has(one)) continue;
    ids.set(key, one.submitted.id as string);
    taken.add(one);
  }
  return ids;
}

/**
 * Gives foreign records the A110s that they were published under. Whether such a record's A110 has a suffix depends on
 * the other records of the run, and which suffix on all its fields; neither may earn it a second number.
 */
export function underPublishedIds(
  records: readonly DevsisRecord[],
  published: ReadonlyMap<string, Published>,
): readonly DevsisRecord[] {
  if (published.size === 0) return records;
  const families = new Map<string, DevsisRecord[]>();
  for (const record of records) if (record.origin.baseId) addTo(families, idKey(record.origin.baseId), record);
  const earlier = new Map<string, Published[]>();
  for (const [key, one] of published) {
    const base = families.has(key) ? key : key.replace(SUFFIX, "");
    if (families.has(base)) addTo(earlier, base, one);
  }
  const ids = new Map<string, string>();
  for (const [base, members] of earlier) {
    const family = families.get(base) as DevsisRecord[];
    if ([...family, ...members.map((one) => one.submitted)].every((one) => recordKey(one) === base)) continue;
    for (const [key, id] of paired(family, members)) if (idKey(id) !== key) ids.set(key, id);
  }
  if (ids.size === 0) return records;
  return records.map((record) => {
    const id = record.origin.baseId && ids.get(recordKey(record));
    return id ? { ...record, id } : record;
  });
}
