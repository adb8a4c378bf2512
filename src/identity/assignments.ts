// The A110 that each record of a run takes, once it is known which document it is.
import { addTo } from "../collections/groups.ts";
import type { StoredDecision } from "../decisions/decision.ts";
import { WITHDRAWN } from "../merge/merged-record.ts";
import { idKey } from "../record/comparison.ts";
import type { Arrival } from "./documents.ts";
import type { Exports } from "./exports.ts";
import { freeId } from "./free-id.ts";
import type { KnownDocuments, PublishedRecords } from "./known-documents.ts";
import type { Matches } from "./match.ts";
import { hasSerial } from "./pairings.ts";

const IN_QUESTION = "awaiting an answer to a question";
const COPY = "decided to be another record's document";

/** What becomes of a record: the A110 of its document, and perhaps a reason to leave the record out. */
export interface Assignment {
  id: string;
  leftOut?: string;
}

type Decided = { published: PublishedRecords; decisions: readonly StoredDecision[] };

/** Follows the decisions that one document is another, to the one that stands for all of them. */
function standIns({ decisions, published }: Decided): (id: string) => string {
  const next = new Map<string, string>();
  for (const decision of decisions) {
    const key = idKey(decision.subject.id);
    // A document that has a number of its own is deleted instead.
    if (decision.action === "same-as" && !published.get(key)?.number) next.set(key, decision.other);
  }
  return (id) => {
    const chain = new Set([id]);
    for (const link of chain) chain.add(next.get(idKey(link)) ?? link);
    return [...chain].at(-1) as string;
  };
}

/** Gives each record the A110 of its document. A new one keeps its own, with a suffix if a document has that already. */
export function assignIds(
  arrivals: Arrival[],
  matches: Matches,
  known: KnownDocuments,
  twins: Map<Arrival, Arrival[]>,
) {
  const assignments = new Map<Arrival, Assignment>();
  const inUse = new Set(arrivals.map(({ key }) => key));
  const isTaken = (id: string): boolean => known.has(idKey(id)) || inUse.has(idKey(id));
  for (const arrival of arrivals) {
    const { record, id, key, identifier } = arrival;
    const document = matches.same.get(arrival);
    // Two centres may use one key for their two records of a document.
    const sharesKey = identifier.kind !== "agency" && twins.get(arrival)?.some((twin) => isOtherRecord(arrival, twin));
    const unsure = matches.unsure.get(arrival);
    if (document) assignments.set(arrival, { id: document.id });
    // A source may leave only a stub of a title in the record that it deletes.
    else if (record.origin.withdrawn && unsure?.sameId && matches.exports.between(arrival, unsure.document).follows)
      assignments.set(arrival, { id: unsure.document.id });
    else if (record.origin.withdrawn) assignments.set(arrival, { id, leftOut: known.has(key) ? WITHDRAWN : undefined });
    else if (unsure?.sameId) assignments.set(arrival, { id, leftOut: IN_QUESTION });
    else if (record.origin.sent && (known.has(key) || sharesKey))
      assignments.set(arrival, { id: freeId(record, isTaken) });
    else assignments.set(arrival, { id });
  }
  return assignments;
}

function isOtherRecord(a: Arrival, b: Arrival): boolean {
  return a.key === b.key && JSON.stringify(a.citation) !== JSON.stringify(b.citation);
}

/** A record that the editor has said is another document becomes its new version, or gives way to its own record. */
export function followDecisions(
  assignments: Map<Arrival, Assignment>,
  matches: Matches,
  known: KnownDocuments,
  context: Decided,
) {
  if (!context.decisions.some(({ action }) => action === "same-as")) return;
  const standIn = standIns(context);
  const filesWith = new Map<string, string[]>();
  for (const [{ file }, { id, leftOut }] of assignments) if (!leftOut) addTo(filesWith, idKey(id), file);
  for (const [arrival, assignment] of assignments) {
    const id = standIn(assignment.id);
    if (id === assignment.id || assignment.leftOut) continue;
    const { identifier, file } = arrival;
    const document = known.get(idKey(id));
    const hasItsId = document?.identifiers.some(({ key, kind }) => key === identifier.key && kind !== "derived");
    const follows = document?.registered !== undefined && matches.exports.between(arrival, document).follows;
    const files = filesWith.get(idKey(id)) ?? [];
    // Its source's earlier export may be among the files. Merging then takes the newer version.
    const isNewVersion =
      document?.registered && !files.includes(file) && (follows || (hasItsId && identifier.kind !== "label"));
    const stands = files.length === 0 ? !document?.registered || hasItsId || follows : isNewVersion;
    assignments.set(arrival, { id, leftOut: stands ? undefined : COPY });
    if (stands) addTo(filesWith, idKey(id), file);
  }
}

/** A source's deletion may have nothing but the identifier, which is then all there is to go by. */
export function bareDeletionAssigner(
  bare: Arrival[],
  assignments: Map<Arrival, Assignment>,
  known: KnownDocuments,
  exports: Exports,
) {
  const byIdentifier = new Map<string, Set<string>>();
  const note = (key: string, id: string): void =>
    void byIdentifier.set(key, (byIdentifier.get(key) ?? new Set()).add(id));
  // A stub lacks the field that names its library, so within one source the library's own number is enough.
  const inSource = ({ file, identifier }: Arrival): string => `${file}\n${identifier.serial}`;
  for (const [document, stubs] of known.candidatesFor(bare)) {
    note(document.identifiers[0].key, document.id);
    for (const stub of stubs) {
      if (hasSerial(stub, document) && exports.between(stub, document).follows) note(inSource(stub), document.id);
    }
  }
  for (const [{ identifier }, { id, leftOut }] of assignments) if (!leftOut) note(identifier.key, id);
  return (stub: Arrival): Assignment => {
    const [only, another] = byIdentifier.get(stub.identifier.key) ?? byIdentifier.get(inSource(stub)) ?? [];
    return only && !another ? { id: only } : { id: stub.id, leftOut: WITHDRAWN };
  };
}
