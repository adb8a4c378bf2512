import { addTo } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { StoredDecision } from "../decisions/decision.ts";
import { isAmendment } from "../merge/amendments.ts";
import { OLDER } from "../merge/merged-record.ts";
import { idKey } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Assignment, assignIds, bareDeletionAssigner, followDecisions } from "./assignments.ts";
import { Arrival, arrivalKey } from "./documents.ts";
import { KnownDocuments, type PublishedRecords } from "./known-documents.ts";
import { matchDocuments } from "./match.ts";
import { haveSeveralSources, twinsAmong } from "./twins.ts";

/** What the records of a run are identified against. */
export interface IdentityContext {
  published: PublishedRecords;
  decisions: readonly StoredDecision[];
  /** The source of each file that the register has seen, by the file's name. */
  exports: Readonly<Record<string, string>>;
  /** The name by which the register knows a file. */
  nameOf(file: string): string;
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

/** For each document, the keys of those that the editor has said are not it. */
function partings(decisions: readonly StoredDecision[]): Map<string, string[]> {
  const parted = new Map<string, string[]>();
  for (const decision of decisions) {
    if (decision.action === "distinct-from") addTo(parted, idKey(decision.other), idKey(decision.subject.id));
  }
  return parted;
}

/** What a run's records come to, beyond keeping the A110s that they have. */
interface Findings extends Pick<Identification, "doubts" | "lacking"> {
  /** Those that change a record, by its `arrivalKey`. */
  assignments: Map<string, Assignment>;
  /** The A110s that those records came with. */
  reassigned: Set<string | undefined>;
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
  const assignments = assignIds(arrivals, matches, known, twins);
  followDecisions(assignments, matches, known, context);
  const bare = all.filter(({ citation, record }) => !citation.title && record.origin.withdrawn);
  if (bare.length > 0) {
    const assignBare = bareDeletionAssigner(bare, assignments, known, matches.exports);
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
    reassigned: new Set(changed.map(([{ id }]) => id)),
    doubts,
    sources: new Map(Array.from(files.keys(), (name) => [name, matches.exports.sourceFor(name)])),
    lacking: lacking.filter(({ count }) => count > 0),
  };
}

/** The first records of one source have nothing to be compared with. */
function withNothingToCompare(records: readonly DevsisRecord[], { nameOf }: IdentityContext): Findings {
  const names = new Set(records.map(({ origin }) => nameOf(origin.source.file)));
  const sources = new Map([...names].sort(compareText).map((name) => [name, name]));
  return { assignments: new Map(), reassigned: new Set(), doubts: [], sources, lacking: [] };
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
  const { assignments, reassigned, doubts, sources, lacking } = isAlone
    ? withNothingToCompare(named, context)
    : compareAll(named, known, partedFrom, context);
  return {
    assignmentOf(record) {
      if (record.origin.replaced) return { id: record.id as string, leftOut: OLDER };
      return reassigned.has(record.id) && !isAmendment(record) ? assignments.get(arrivalKey(record)) : undefined;
    },
    doubts,
    known,
    partedFrom,
    exports: Object.fromEntries(sources),
    sourceOf: ({ origin }) => sources.get(nameOf(origin.source.file)) ?? nameOf(origin.source.file),
    lacking,
  };
}
