import type { StoredDecision } from "../../src/decisions/decision.ts";
import type { Identification } from "../../src/identity/identify.ts";
import { idKey, recordKey } from "../../src/record/comparison.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { publishedRecords, type Register } from "../../src/register/register.ts";
import { StoredRecords } from "../../src/register/stored-records.ts";
import { identify, underOwnIds } from "./identify.ts";
import type { Loaded } from "./load.ts";
import { type Database, type MergeSettings, merge } from "./merge.ts";

/** The keys of the documents that the files, the decisions and the doubts of a run are about. */
function keysConcerned(
  records: readonly DevsisRecord[],
  decisions: readonly StoredDecision[],
  { doubts }: Identification,
): string[] {
  const decided = decisions.flatMap((one) => ("other" in one ? [one.subject.id, one.other] : one.subject.id));
  return [...records.map(recordKey), ...decided.map(idKey), ...doubts.flatMap(({ others }) => others)];
}

/**
 * Identifies the loaded records and merges them with the register. With `onlyInPlay` the database lacks the published
 * records that can make no difference to the next issue, which are most of a large register.
 */
export function mergeWithRegister(
  asRead: Loaded,
  register: Register,
  decisions: readonly StoredDecision[],
  settings: MergeSettings & { onlyInPlay?: boolean },
): Database {
  const stored = new StoredRecords(register, { remember: settings.onlyInPlay });
  const identification = identify(asRead.records, register, { decisions, stored });
  const loaded = underOwnIds(asRead, identification);
  // Where a decision's link leads is known only once the decision is applied.
  const decidesLinks = decisions.some((one) => one.action === "set" && one.field.startsWith("A14"));
  const suppresses = settings.suppressAccess.length > 0;
  const published =
    settings.onlyInPlay && stored.size > 0 && !decidesLinks
      ? stored.inPlay(keysConcerned(loaded.records, decisions, identification), loaded.records, { suppresses })
      : publishedRecords(register);
  return merge(loaded, { published, highest: stored.highest, decisions, identification }, settings);
}
