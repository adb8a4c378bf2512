// The two sides that are matched: the records of the files, and the documents that are already known.
import type { Place } from "../diagnostics/diagnostic.ts";
import { FoldedCitation } from "../likeness/folded-citation.ts";
import type { Published } from "../merge/merged-record.ts";
import { citationFrom, type DocumentCitation } from "../record/citation.ts";
import { idKey } from "../record/comparison.ts";
import { placeOf } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Identifier, identifierOf, splitSuffix } from "./identifier-kinds.ts";

/** A record of the files, with its exact repeats in the same file. */
export class Arrival extends FoldedCitation {
  readonly record: DevsisRecord;
  readonly id: string;
  readonly key: string;
  /** The name of its file, as the register keeps it. */
  readonly file: string;
  readonly identifier: Identifier;

  constructor(record: DevsisRecord, file: string) {
    super(citationFrom(record));
    const { sent } = record.origin;
    this.record = record;
    this.id = record.id as string;
    this.key = idKey(this.id);
    this.file = file;
    this.identifier = identifierOf(sent?.id ?? this.id, sent ?? {});
  }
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
  /** Whether it is unpublished, and has a decision that its record must not slip past. */
  awaited?: boolean;
  /** Whether a decision suppresses it. */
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

export function fromRegister(key: string, published: Omit<Published, "amendments">): KnownDocument {
  const { number, record, submitted, source, deleted, superseded } = published;
  const id = record.id ?? "";
  const document: KnownDocument = {
    id,
    key,
    number,
    place: placeOf(record),
    registered: { poorlyRead: source === undefined, deleted },
    suppressed: published.suppressed,
    source,
    profile: undefined,
    type: submitted.documentType,
    identifiers: [],
    digests: [],
    citations: [citationFrom(submitted)],
  };
  const { identifiers, digests, citations } = document;
  if (record !== submitted) citations.push(citationFrom(record));
  for (const version of superseded ? [published, ...superseded.toReversed()] : [published]) {
    if (version !== published) citations.push(citationFrom(version.submitted));
    if (!version.sent) continue;
    document.profile ??= version.sent.profile;
    identifiers.push(identifierOf(version.sent.id, version.sent));
    digests.push(version.sent.digest);
  }
  if (source === undefined) {
    // Format 1 has only the A110. Where records differed in nothing that was read, its suffix is the source's digest.
    const { stem, suffix } = splitSuffix(id);
    identifiers.push(identifierOf(stem));
    if (suffix) digests.push(suffix);
  }
  if (document.profile === undefined && identifiers[0]?.key !== key) identifiers.push(identifierOf(id));
  return document;
}
