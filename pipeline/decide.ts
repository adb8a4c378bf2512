// Turns what an editor says about the records of a database into decisions, for `amend` and `classify`.
import type { Decision, DecisionSubject, FieldCorrection, Ruling } from "../src/decisions/decision.ts";
import { addDecisions, decisionsFolder } from "../src/decisions/decision-files.ts";
import { occurrencesAt, toNotation } from "../src/decisions/field-values.ts";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { nearest } from "../src/diagnostics/nearest.ts";
import type { MergedRecord } from "../src/merge/merged-record.ts";
import { citationFrom } from "../src/record/citation.ts";
import { idKey } from "../src/record/comparison.ts";
import { permanentNumber } from "../src/record/numbers.ts";
import type { DevsisRecord } from "../src/record/record.ts";
import type { Occurrence } from "../src/record/values.ts";
import type { IdentitySettings } from "./stages/identify.ts";
import type { Database } from "./stages/merge.ts";

/** Some decisions that have been stored. Their keys undo them. */
export interface Decided {
  file: string;
  keys: string[];
}

/** The record with an A110 or a permanent number; else the only one that its source sends under that A110. */
export function findRecord({ mergedRecords }: Database, name: string): MergedRecord | undefined {
  const [key, number] = [idKey(name), permanentNumber(name.trim())];
  const byId = mergedRecords.find((merged) => merged.key === key);
  const byNumber = number === undefined ? undefined : mergedRecords.find((merged) => merged.number === number);
  if (byId && byNumber && byId !== byNumber && key !== number) {
    const message = `"${name}" is the identifier of one record and the number of another.`;
    throw new Failure(message, `Write the number in six digits, ${number}, or give the first record's own number.`);
  }
  const sentAs = mergedRecords.filter(({ submitted }) => idKey(submitted.origin.sent?.id ?? "") === key);
  return byNumber ?? byId ?? (sentAs.length === 1 ? sentAs[0] : undefined);
}

/** The same, but it is a wrong call to name a record that is not there. */
export function recordNamed(database: Database, name: string): MergedRecord {
  const found = findRecord(database, name);
  if (found) return found;
  const ids = database.mergedRecords.flatMap(({ record, suppressed }) => (suppressed ? [] : (record.id ?? [])));
  const like = ids.length > 0 && !permanentNumber(name) ? `Did you mean ${nearest(name, ids)}? ` : "";
  throw new Failure(
    `No record in the files or the register has the identifier or the permanent number "${name}".`,
    `${like}Until a record is published its number is provisional: name it by the identifier (A110) that the galley shows beside it.`,
  );
}

/** A record as a decision remembers it. `id` is the A110 that it is to have. */
export function subjectOf(record: DevsisRecord, id: string, database: Database): DecisionSubject {
  const { sent } = record.origin;
  const sentAs = sent?.id ?? record.id;
  return {
    id,
    sentAs: sentAs === id ? undefined : sentAs,
    source: database.identification.sourceOf(record),
    digest: sent?.digest,
    citation: citationFrom(record),
  };
}

/** The subject of a decision on a record of the database. */
export function subjectFor({ submitted, record, inFiles }: MergedRecord, database: Database): DecisionSubject {
  if (record.id && !inFiles) return { id: record.id, citation: citationFrom(submitted) };
  if (record.id) return subjectOf(submitted, record.id, database);
  throw new Failure("This record has no identifier (A110), so no decision can name it.", "Give it one in its source.");
}

/** The decision that gives a field a new value, and so answers any clash in it. */
export function fieldCorrection(
  { record, clashes = [] }: MergedRecord,
  tag: string,
  to: Occurrence[],
): FieldCorrection {
  const settles = clashes
    .filter(({ field }) => field === tag || (tag === "B620" && field === "B630"))
    .map(({ key }) => key);
  return {
    action: "set",
    field: tag,
    was: toNotation(occurrencesAt(record, tag), tag),
    to: toNotation(to, tag),
    settles: settles.length > 0 ? settles : undefined,
  };
}

/** Stores some decisions, all or none. They come after every other, even if this machine's clock is behind. */
export async function storeDecisions(
  settings: IdentitySettings,
  { decisions }: Database,
  rulings: (Ruling & Pick<Decision, "subject" | "reason">)[],
): Promise<Decided> {
  const latest = decisions.reduce((time, { made }) => Math.max(time, Date.parse(made) || 0), 0);
  const made = new Date(Math.max(Date.now(), latest + 1)).toISOString();
  return addDecisions(
    decisionsFolder(settings),
    rulings.map((ruling) => ({ ...ruling, made })),
  );
}

/** Gives a simple field, such as a code, its value in many records at once. */
export function decideFields(
  settings: IdentitySettings,
  database: Database,
  values: { merged: MergedRecord; tag: string; value: string; unreviewed?: boolean; reason?: string }[],
): Promise<Decided> {
  const rulings = values.map(({ merged, tag, value, unreviewed, reason }) => ({
    ...fieldCorrection(merged, tag, value ? [value] : []),
    unreviewed,
    reason,
    subject: subjectFor(merged, database),
  }));
  return storeDecisions(settings, database, rulings);
}
