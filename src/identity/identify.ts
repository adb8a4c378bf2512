import { addTo } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { StoredDecision } from "../decisions/decision.ts";
import { isAmendment } from "../merge/amendments.ts";
import { OLDER, WITHDRAWN } from "../merge/merged-record.ts";
import { idKey } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { Arrival, arrivalKey } from "./documents.ts";
import { freeId } from "./free-id.ts";
import { KnownDocuments, type PublishedRecords } from "./known-documents.ts";
import { type Matches, matchDocuments } from "./match.ts";
import { haveSeveralSources, twinsAmong } from "./twins.ts";

const IN_QUESTION = "awaiting an answer to a question";
const COPY = "decided to be another record's document";

/** What the records of a run are identified against. */
export interface IdentityContext {
  published: PublishedRecords;
  decisions: readonly StoredDecision[];
  /** The source of each file that the register has seen, by the file's name. */
  exports: Readonly<Record<string, string>>;
  /** The name by which the register knows a file. */
  nameOf(file: string): string;
}

/** What becomes of a record: the A110 of its document, and perhaps a reason to leave the record out. */
export interface Assignment {
  id: string;
  leftOut?: string;
}

/** A record that may or may not be another document. */
export interface Doubt {
  record: DevsisRecord;
  /** Its A110 meanwhile; none if it is held back because that is what is in doubt. */
  id?: string;
  /** The keys of the documents that it may be, the likeliest first. */
  others: string[];
  reason: string;
}

export interface Identification {
  /** None for a record that stays as it is. */
  assignmentOf(record: DevsisRecord): Assignment | undefined;
  doubts: Doubt[];
  known: KnownDocuments;
  /** The keys of the documents that the editor has said a document is not, by its key. */
  partedFrom: Map<string, string[]>;
  /** The source that each file is an export of, by the file's name; and that of one record. */
  exports: Record<string, string>;
  sourceOf(record: DevsisRecord): string;
  /** For each file that is a whole export, how many published documents of its source no file has. */
  lacking: { file: string; count: number }[];
}

/** Follows the decisions that one document is another, to the one that stands for all of them. */
function standIns({ decisions, published }: IdentityContext): (id: string) => string {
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

/** For each document, the keys of those that the editor has said are not it. */
function partings(decisions: readonly StoredDecision[]): Map<string, string[]> {
  const parted = new Map<string, string[]>();
  for (const decision of decisions) {
    if (decision.action === "distinct-from") addTo(parted, idKey(decision.other), idKey(decision.subject.id));
  }
  return parted;
}

/** Gives each record the A110 of its document. A new one keeps its own, with a suffix if a document has that already. */
function assign(arrivals: Arrival[], matches: Matches, known: KnownDocuments, twins: Map<Arrival, Arrival[]>) {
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
function followDecisions(
  assignments: Map<Arrival, Assignment>,
  matches: Matches,
  known: KnownDocuments,
  context: IdentityContext,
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
function bareDeletionAssigner(bare: Arrival[], assignments: Map<Arrival, Assignment>, known: KnownDocuments) {
  const byIdentifier = new Map<string, Set<string>>();
  const note = (key: string, id: string): void =>
    void byIdentifier.set(key, (byIdentifier.get(key) ?? new Set()).add(id));
  for (const [{ id, identifiers }] of known.candidatesFor(bare)) note(identifiers[0].key, id);
  for (const [{ identifier }, { id, leftOut }] of assignments) if (!leftOut) note(identifier.key, id);
  return ({ id, identifier }: Arrival): Assignment => {
    const [only, another] = byIdentifier.get(identifier.key) ?? [];
    return only && !another ? { id: only } : { id, leftOut: WITHDRAWN };
  };
}

/** What a run's records come to, beyond keeping the A110s that they have. */
interface Findings extends Pick<Identification, "doubts" | "lacking"> {
  /** Those that change a record, by its `arrivalKey`. */
  assignments: Map<string, Assignment>;
  /** The source of each file, by the file's name. */
  sources: Map<string, string>;
}

function compareAll(
  records: readonly DevsisRecord[],
  known: KnownDocuments,
  partedFrom: Identification["partedFrom"],
  context: IdentityContext,
): Findings {
  const byKey = new Map<string, Arrival>();
  for (const record of records) {
    const key = arrivalKey(record);
    if (!byKey.has(key)) byKey.set(key, new Arrival(record, context.nameOf(record.origin.source.file)));
  }
  const all = [...byKey.values()].sort((a, b) => compareText(a.file, b.file) || compareText(a.key, b.key));
  const arrivals = all.filter(({ citation }) => citation.title);

  const matches = matchDocuments(arrivals, known, { exports: context.exports, partedFrom });
  const unpublished = arrivals.filter((one) => !matches.same.get(one)?.number && !one.record.origin.withdrawn);
  const twins = twinsAmong(unpublished);
  const assignments = assign(arrivals, matches, known, twins);
  followDecisions(assignments, matches, known, context);
  const bare = all.filter(({ citation, record }) => !citation.title && record.origin.withdrawn);
  if (bare.length > 0) {
    const assignBare = bareDeletionAssigner(bare, assignments, known);
    for (const arrival of bare) assignments.set(arrival, assignBare(arrival));
  }

  const doubts = unpublished.flatMap((arrival): Doubt[] => {
    const { record } = arrival;
    const { id, leftOut } = assignments.get(arrival) as Assignment;
    const unsure = matches.unsure.get(arrival);
    if (unsure) return [{ record, id: leftOut ? undefined : id, others: [unsure.document.key], reason: unsure.reason }];
    const inRegister = matches.twins.get(arrival)?.map(({ key }) => key) ?? [];
    const inFiles = twins.get(arrival)?.map((twin) => idKey(assignments.get(twin)?.id ?? "")) ?? [];
    const own = idKey(id);
    const isSettled = (key: string): boolean =>
      key === own || Boolean(partedFrom.get(key)?.includes(own) || partedFrom.get(own)?.includes(key));
    const others = [...new Set([...inRegister, ...inFiles])].filter((key) => !isSettled(key));
    if (leftOut || record.number || others.length === 0) return [];
    return [{ record, id, others, reason: "another source has sent a record with a like citation" }];
  });

  const files = new Map(all.map(({ file, record }) => [file, record.origin.source.file]));
  const present = new Set(Array.from(assignments.values(), ({ id }) => idKey(id)));
  const isLacking = (key: string): boolean => {
    const document = present.has(key) ? undefined : known.get(key);
    return document?.number !== undefined && !document.registered?.deleted;
  };
  const lacking = Array.from(files, ([name, file]) => ({
    file,
    count: matches.exports.wholeIn(name).filter(isLacking).length,
  }));
  const changed = [...assignments].filter(([arrival, { id, leftOut }]) => leftOut || id !== arrival.id);
  return {
    assignments: new Map(changed.map(([{ record }, assignment]) => [arrivalKey(record), assignment])),
    doubts,
    sources: new Map(Array.from(files.keys(), (name) => [name, matches.exports.sourceFor(name)])),
    lacking: lacking.filter(({ count }) => count > 0),
  };
}

/** The first records of one source have nothing to be compared with. */
function withNothingToCompare(records: readonly DevsisRecord[], { nameOf }: IdentityContext): Findings {
  const names = new Set(records.map(({ origin }) => nameOf(origin.source.file)));
  const sources = new Map([...names].sort(compareText).map((name) => [name, name]));
  return { assignments: new Map(), doubts: [], sources, lacking: [] };
}

/** Finds which document each record of a run is. The order of the records makes no difference. */
export function identifyRecords(records: readonly DevsisRecord[], context: IdentityContext): Identification {
  const { published, decisions, nameOf } = context;
  const known = new KnownDocuments(published, decisions, records);
  const partedFrom = partings(decisions);
  const named = records.filter((record) => record.id !== undefined && !isAmendment(record) && !record.origin.replaced);
  const isAlone =
    known.isEmpty &&
    decisions.length === 0 &&
    !haveSeveralSources(named) &&
    !named.some(({ origin }) => origin.withdrawn);
  const { assignments, doubts, sources, lacking } = isAlone
    ? withNothingToCompare(named, context)
    : compareAll(named, known, partedFrom, context);
  return {
    assignmentOf(record) {
      if (record.origin.replaced) return { id: record.id as string, leftOut: OLDER };
      return assignments.size === 0 || isAmendment(record) ? undefined : assignments.get(arrivalKey(record));
    },
    doubts,
    known,
    partedFrom,
    exports: Object.fromEntries(sources),
    sourceOf: ({ origin }) => sources.get(nameOf(origin.source.file)) ?? nameOf(origin.source.file),
    lacking,
  };
}
