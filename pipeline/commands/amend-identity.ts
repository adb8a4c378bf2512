import type { Decision, Ruling } from "../../src/decisions/decision.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { freeId } from "../../src/identity/free-id.ts";
import type { Doubt } from "../../src/identity/identify.ts";
import type { MergedRecord } from "../../src/merge/merged-record.ts";
import { idKey } from "../../src/record/comparison.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { findRecord, recordNamed, subjectFor, subjectOf } from "../decide.ts";
import type { Database } from "../stages/merge.ts";

/** The decisions to store, and what to tell the editor. */
export interface Plan {
  rulings: (Ruling & Pick<Decision, "subject">)[];
  notes: string[];
}

type Action = "same-as" | "distinct-from";

export const nameOf = ({ number, record, key }: MergedRecord): string => number ?? record.id ?? key;

/** The question about a record that is held back because its A110, given here, is another document's. */
export function heldBack({ identification }: Database, name: string): Doubt | undefined {
  return identification.doubts.find(({ id, record }) => id === undefined && idKey(record.id ?? "") === idKey(name));
}

/** A decision on a record of the files that has another document's A110, and so needs one of its own. */
function planApart(database: Database, action: Action, record: DevsisRecord, otherKey: string): Plan {
  const { known } = database.identification;
  const other = known.get(otherKey);
  if (!other) {
    throw new Failure("A record cannot be distinct from itself.", "Name the other record of the two.");
  }
  const id = freeId(
    record,
    (candidate) => known.has(idKey(candidate)) || findRecord(database, candidate) !== undefined,
  );
  const name = other.number ?? other.id;
  const note =
    action === "same-as"
      ? `The record is ${name}, and what differs is a correction.`
      : `The record is not ${name}. It is known as ${id}, and will get a number of its own.`;
  return { rulings: [{ action, other: other.id, subject: subjectOf(record, id, database) }], notes: [note] };
}

function describeSameness(one: MergedRecord, other: MergedRecord, database: Database): string {
  const [name, otherName] = [nameOf(one), nameOf(other)];
  if (one.number) return `${name} is the same document as ${otherName}. The next issue lists ${name} as deleted.`;
  const isItsSource = other.published?.source === database.identification.sourceOf(one.submitted) && !other.inFiles;
  if (isItsSource) return `${name} is ${otherName}, and what differs is a correction.`;
  return `${name} is the same document as ${otherName}, and will get no number of its own.`;
}

/** What it takes to say that two records are one document, or two. Whichever way round, a published one stands. */
export function planIdentity(database: Database, action: Action, first: string, second: string): Plan {
  const named = [first, second].map((name) => findRecord(database, name));
  const isOneRecord = named[0] !== undefined && named[0] === named[1];
  const waiting = database.identification.doubts.filter(({ id }) => id === undefined);
  const doubt =
    heldBack(database, first) ??
    heldBack(database, second) ??
    waiting.find(({ others }) => isOneRecord && others[0] === named[0]?.key);
  if (doubt) {
    const otherName = heldBack(database, first) ? second : first;
    const otherKey = heldBack(database, otherName) ? doubt.others[0] : recordNamed(database, otherName).key;
    return planApart(database, action, doubt.record, otherKey);
  }

  const awaited = named[1] ? undefined : database.identification.known.get(idKey(second));
  if (awaited) {
    const subject = subjectFor(recordNamed(database, first), database);
    const note = `The decisions on ${awaited.id} ${action === "same-as" ? "hold" : "do not hold"} for this record.`;
    return { rulings: [{ action, other: awaited.id, subject }], notes: [note] };
  }

  const pair = [recordNamed(database, first), recordNamed(database, second)];
  const [one, other] = pair[0].number && !pair[1].number ? pair.toReversed() : pair;
  if (one === other) {
    if (action === "same-as") return { rulings: [], notes: [`These are one record already, ${nameOf(one)}.`] };
    if (!one.inFiles) throw new Failure(`No file has ${nameOf(one)}.`, "Name the file that holds the new document.");
    return planApart(database, action, one.submitted, one.published ? one.key : "");
  }
  if (action === "same-as" && one.number && other.deleted) {
    throw new Failure(
      `${nameOf(other)} is deleted, so it cannot stand for ${nameOf(one)}.`,
      "Use --delete if both are to go.",
    );
  }
  const rulings: Plan["rulings"] = [{ action, other: other.record.id as string, subject: subjectFor(one, database) }];
  if (!other.published) rulings.push({ action: "keep", subject: subjectFor(other, database) });
  const distinct = `${nameOf(one)} and ${nameOf(other)} are two documents.`;
  return { rulings, notes: [action === "same-as" ? describeSameness(one, other, database) : distinct] };
}
