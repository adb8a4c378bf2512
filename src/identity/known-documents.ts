// The documents that have their A110 already: from the register, or from a decision or a proofreader's mark on them.
import type { DecisionSubject, StoredDecision } from "../decisions/decision.ts";
import type { Place } from "../diagnostics/diagnostic.ts";
import { type Signed, sharingKeys, signAll } from "../likeness/signatures.ts";
import { isAmendment } from "../merge/amendments.ts";
import type { Published } from "../merge/merged-record.ts";
import { madeAgainst, madeInto } from "../merge/worksheet-amendment.ts";
import { BETWEEN, citationFrom, type DocumentCitation } from "../record/citation.ts";
import { idKey, titleLetters } from "../record/comparison.ts";
import { placeOf } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { MOST_PAIRS, signArrival, signDocument } from "./candidates.ts";
import { type Arrival, fromRegister, type KnownDocument } from "./documents.ts";
import { identifierOf, splitSuffix } from "./identifier-kinds.ts";

/** Is told of each document: its key, the name of its export, and whether it is deleted. */
export type SourceCensus = (key: string, source: string | undefined, deleted: boolean) => void;

/** The register's records by key. They need not be in memory. */
export interface PublishedRecords {
  size: number;
  /** The signatures of every version, each under its record's key. */
  signed: readonly Signed<string>[];
  has(key: string): boolean;
  get(key: string): Published | undefined;
  census(count: SourceCensus): void;
}

/** The parts of a citation that a decision may correct, by the tag of their field. */
const CORRECTABLE_PARTS: Record<string, keyof DocumentCitation> = { B210: "authors", B230: "title", B630: "year" };

/**
 * The records that proofreaders corrected, where no record has that A110 and title now: each as its galley had it, and
 * as its source has it if the correction was carried back there.
 */
function strandedVersions(records: readonly DevsisRecord[]): DevsisRecord[] {
  const marked = records.flatMap((record) => {
    const base = isAmendment(record) && record.id && madeAgainst(record);
    return base ? { base, amendment: record } : [];
  });
  if (marked.length === 0) return [];
  const nameOf = ({ id = "", titles = [] }: DevsisRecord): string => `${idKey(id)} ${titleLetters(titles[0] ?? "")}`;
  const present = new Set(records.filter((record) => !isAmendment(record)).map(nameOf));
  const stillThere = new Set(marked.filter(({ base }) => present.has(nameOf(base))).map(({ base }) => base.id));
  return marked.flatMap(({ base, amendment }) => (stillThere.has(base.id) ? [] : [madeInto(amendment, base), base]));
}

/** Format 1 does not name a record's export, so its records are grouped by the prefix of their A110. */
export const UNNAMED = "?";

export function sourceOf({ source, key }: Pick<KnownDocument, "source" | "key">): string {
  return source ?? UNNAMED + identifierOf(key).prefix;
}

/** Every known document, by key. A registered one is read when it is first asked for. */
export class KnownDocuments {
  readonly #published: PublishedRecords;
  readonly #kept = new Map<string, KnownDocument>();
  /** The signatures of the documents that decisions and marks tell of. */
  readonly #decided: Signed<string>;

  constructor(published: PublishedRecords, decisions: readonly StoredDecision[], records: readonly DevsisRecord[]) {
    this.#published = published;
    for (const decision of decisions) this.#addDecided(decision);
    for (const version of strandedVersions(records)) {
      this.#addSubject({ id: version.id as string, citation: citationFrom(version) }, placeOf(version));
    }
    this.#decided = signAll([...this.#kept.keys()], (key, sign) => signDocument(this.get(key) as KnownDocument, sign));
  }

  get isEmpty(): boolean {
    return this.#published.size + this.#kept.size === 0;
  }

  has(key: string): boolean {
    return this.#kept.has(key) || this.#published.has(key);
  }

  /** The same object each time. */
  get(key: string): KnownDocument | undefined {
    const published = this.#kept.has(key) ? undefined : this.#published.get(key);
    if (published?.record.id) this.#kept.set(key, fromRegister(key, published));
    return this.#kept.get(key);
  }

  /** The whole record that a registered document was last sent as. */
  submittedAs(key: string): DevsisRecord | undefined {
    return this.#published.get(key)?.submitted;
  }

  /** The documents that share an identifier, a digest or a good part of a citation with any of some records. */
  *candidatesFor(arrivals: readonly Arrival[]): Generator<[KnownDocument, Set<Arrival>]> {
    if (arrivals.length === 0) return;
    const others = [...this.#published.signed, this.#decided];
    for (const [key, sharing] of sharingKeys(signAll(arrivals, signArrival), others, MOST_PAIRS.usual)) {
      yield [this.get(key) as KnownDocument, sharing];
    }
  }

  /** The keys of the unpublished documents that have a decision waiting for their record. */
  awaited(): string[] {
    return this.#decided.owners.filter((key) => this.#kept.get(key)?.awaited);
  }

  /** The keys of each source's documents, and how many of them are not deleted. */
  bySource(): Map<string, { keys: string[]; live: number }> {
    const sources = new Map<string, { keys: string[]; live: number }>();
    const count: SourceCensus = (key, named, deleted) => {
      const source = sourceOf({ key, source: named });
      const counted = sources.get(source) ?? { keys: [], live: 0 };
      if (counted.keys.push(key) === 1) sources.set(source, counted);
      if (!deleted) counted.live++;
    };
    this.#published.census(count);
    for (const { key, source, registered } of this.#kept.values()) if (!registered) count(key, source, false);
    return sources;
  }

  #addSubject({ id, sentAs, source, digest, citation }: DecisionSubject, place: Place): void {
    // A decision that was typed with no citation holds for whatever record has its A110.
    if (!citation.title) return;
    const key = idKey(id);
    const document = this.get(key) ?? { id, key, place, source, identifiers: [], digests: [], citations: [] };
    if (document.registered) {
      // A DEVSIS record that was given a suffix keeps arriving without it.
      if (sentAs) document.identifiers.push(identifierOf(sentAs));
      // The register lacks a title that was changed between the decision and the issue.
      if (document.citations.every(({ title }) => title !== citation.title)) document.citations.splice(1, 0, citation);
      return;
    }
    this.#kept.set(key, document);
    document.identifiers.unshift(identifierOf(sentAs ?? splitSuffix(id).stem), identifierOf(id));
    if (digest) document.digests.unshift(digest);
    document.citations.unshift(citation);
  }

  #addDecided(decision: StoredDecision): void {
    this.#addSubject(decision.subject, decision.place);
    const document = this.get(idKey(decision.subject.id));
    if (!document) return;
    // The source may take a correction over before it is published.
    if (decision.action === "set" && Object.hasOwn(CORRECTABLE_PARTS, decision.field)) {
      const [latest] = document.citations.slice(-1);
      const to = decision.field === "B230" ? decision.to.split(BETWEEN)[0] : decision.to;
      document.citations.push({ ...latest, [CORRECTABLE_PARTS[decision.field]]: to || undefined });
    }
    if (!document.registered) document.awaited = decision.action !== "same-as";
    if (decision.action === "suppress" || decision.action === "restore")
      document.suppressed = decision.action === "suppress";
  }
}
