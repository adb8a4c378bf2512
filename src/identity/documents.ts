// The two sides that are matched: the records of the files, and the documents that are already known.
import type { DecisionSubject, StoredDecision } from "../decisions/decision.ts";
import type { Place } from "../diagnostics/diagnostic.ts";
import { isAmendment } from "../merge/amendments.ts";
import type { Published } from "../merge/merged-record.ts";
import { madeAgainst } from "../merge/worksheet-amendment.ts";
import { BETWEEN, citationFrom, type DocumentCitation } from "../record/citation.ts";
import { idKey, titleLetters } from "../record/comparison.ts";
import { placeOf } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Identifier, identifierOf, splitSuffix } from "./identifier-kinds.ts";

/** A record of the files, with its exact repeats in the same file. */
export interface Arrival {
  record: DevsisRecord;
  id: string;
  key: string;
  /** The name of its file, as the register keeps it. */
  file: string;
  identifier: Identifier;
  citation: DocumentCitation;
}

/** A document that has its A110 already: from the register, or from a decision or a proofreader's mark on it. */
export interface KnownDocument {
  id: string;
  key: string;
  number?: string;
  place: Place;
  /** Whether the register has it, whether in format 1, and whether as deleted. */
  registered?: { poorlyRead: boolean; deleted: boolean };
  /** The name of the export that it came in. */
  source?: string;
  profile?: string;
  type?: string;
  /** Whether it is unpublished, and has a decision that its record must not slip past; and whether that suppresses it. */
  awaited?: boolean;
  suppressed?: boolean;
  /** All that it has been known by, the latest first. */
  identifiers: Identifier[];
  digests: string[];
  citations: DocumentCitation[];
}

/** What a record has in common with its exact repeats in one file, and with no other record. */
export function arrivalKey({ id, titles, origin }: DevsisRecord): string {
  return [origin.source.file, id, titles?.[0], origin.withdrawn].join("\n");
}

export function arrivalOf(record: DevsisRecord, file: string): Arrival {
  const id = record.id as string;
  const { sent } = record.origin;
  const identifier = identifierOf(sent?.id ?? id, sent ?? {});
  return { record, id, key: idKey(id), file, identifier, citation: citationFrom(record) };
}

function fromRegister(key: string, published: Published): KnownDocument {
  const { number, record, source, deleted, superseded = [] } = published;
  const id = record.id ?? "";
  const versions = [published, ...superseded.toReversed()];
  const sent = versions.flatMap((version) => version.sent ?? []);
  const identifiers = sent.map((one) => identifierOf(one.id, one));
  const digests = sent.map(({ digest }) => digest);
  if (source === undefined) {
    // Format 1 has only the A110. Where records differed in nothing that was read, its suffix is the source's digest.
    const { stem, suffix } = splitSuffix(id);
    identifiers.push(identifierOf(stem));
    if (suffix) digests.push(suffix);
  }
  if (sent.length === 0 && identifiers[0]?.key !== key) identifiers.push(identifierOf(id));
  const records = new Set([published.submitted, record, ...versions.map(({ submitted }) => submitted)]);
  const registered = { poorlyRead: source === undefined, deleted };
  const citations = Array.from(records, citationFrom);
  return {
    id,
    key,
    number,
    place: placeOf(record),
    registered,
    source,
    profile: sent[0]?.profile,
    type: published.submitted.documentType,
    identifiers,
    digests,
    citations,
  };
}

function addSubject(known: Map<string, KnownDocument>, subject: DecisionSubject, place: Place): void {
  const { id, sentAs, source, digest, citation } = subject;
  const key = idKey(id);
  const document = known.get(key) ?? { id, key, place, source, identifiers: [], digests: [], citations: [] };
  // A decision that was typed with no citation holds for whatever record has its A110.
  if (!citation.title) return;
  if (document.registered) {
    // A DEVSIS record that was given a suffix keeps arriving without it.
    if (sentAs) document.identifiers.push(identifierOf(sentAs));
    return;
  }
  known.set(key, document);
  document.identifiers.unshift(identifierOf(sentAs ?? splitSuffix(id).stem), identifierOf(id));
  if (digest) document.digests.unshift(digest);
  document.citations.unshift(citation);
}

/** The parts of a citation that a decision may correct, by the tag of their field. */
const CORRECTABLE_PARTS: Record<string, keyof DocumentCitation> = { B210: "authors", B230: "title", B630: "year" };

function addDecided(known: Map<string, KnownDocument>, decision: StoredDecision): void {
  addSubject(known, decision.subject, decision.place);
  const document = known.get(idKey(decision.subject.id));
  if (!document) return;
  // The source may take a correction over before it is published.
  if (decision.action === "set" && Object.hasOwn(CORRECTABLE_PARTS, decision.field)) {
    const [latest] = document.citations.slice(-1);
    const to = decision.field === "B230" ? decision.to.split(BETWEEN)[0] : decision.to;
    document.citations.push({ ...latest, [CORRECTABLE_PARTS[decision.field]]: to || undefined });
  }
  if (document.registered) return;
  document.awaited = decision.action !== "same-as";
  if (decision.action === "suppress" || decision.action === "restore")
    document.suppressed = decision.action === "suppress";
}

/** The records that proofreaders corrected, as their galleys had them, where no record has that A110 and title now. */
function strandedBases(records: readonly DevsisRecord[]): DevsisRecord[] {
  const bases = records.flatMap((record) => (isAmendment(record) && record.id && madeAgainst(record)) || []);
  if (bases.length === 0) return [];
  const nameOf = ({ id = "", titles = [] }: DevsisRecord): string => `${idKey(id)} ${titleLetters(titles[0] ?? "")}`;
  const present = new Set(records.filter((record) => !isAmendment(record)).map(nameOf));
  const stillThere = new Set(bases.filter((base) => present.has(nameOf(base))).map(({ id }) => id));
  return bases.filter(({ id }) => !stillThere.has(id));
}

/** Every document that has its A110 already, by key. */
export function knownDocuments(
  published: ReadonlyMap<string, Published>,
  decisions: readonly StoredDecision[],
  records: readonly DevsisRecord[],
): Map<string, KnownDocument> {
  const known = new Map<string, KnownDocument>();
  for (const [key, one] of published) if (one.record.id) known.set(key, fromRegister(key, one));
  for (const decision of decisions) addDecided(known, decision);
  for (const base of strandedBases(records)) {
    addSubject(known, { id: base.id as string, citation: citationFrom(base) }, placeOf(base));
  }
  return known;
}
