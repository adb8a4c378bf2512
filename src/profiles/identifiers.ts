import { addTo } from "../collections/groups.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { describePlace } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import type { SourceRecord } from "../formats/source-record.ts";
import { diagnosticFor, placeOf } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { SUFFIX_LENGTH, shortCode } from "../record/short-code.ts";
import { isReplacedBy, type Revision } from "./revisions.ts";

/** Records are held back until there are this many identifiers, which bounds the memory that a scan takes. */
const MOST_HELD = 50_000;
const DIGEST_LENGTH = 10;

/** The code that a text gives a derived identifier. Registers hold identifiers made by it, so it must never change. */
export function digest(text: string): string {
  return shortCode(headingKey(text), DIGEST_LENGTH);
}

/** What tells two source records apart, in whatever order a format delivers their fields. */
export function sourceDigest({ fields }: SourceRecord): string {
  const texts = fields.map(({ tag, value }) => `${tag}\t${value}`);
  return shortCode(texts.sort().join("\n"), SUFFIX_LENGTH);
}

function contentDigest(record: DevsisRecord): string {
  return shortCode(JSON.stringify({ ...record, origin: undefined }), SUFFIX_LENGTH);
}

/** A foreign record, and what is known of its identity. */
export interface Identified {
  record: DevsisRecord;
  /** Whether its A110 is derived from the document, and not the source's own. */
  derived: boolean;
  sourceDigest: string;
  revision?: Revision;
}

/**
 * The suffix that would tell each record from the others. It comes from the mapped fields, which change less often
 * than the source's, unless only the source's differ.
 */
function suffixesOf(group: Identified[]): string[] {
  const contents = group.map(({ record }) => contentDigest(record));
  const keys = group.map(({ record }, at) => `${contents[at]} ${record.origin.source.file}`);
  const disputed = keysWithSeveral(group.map((one, at) => [keys[at], one.sourceDigest]));
  return group.map((one, at) => (disputed.has(keys[at]) ? one.sourceDigest : contents[at]));
}

function keysWithSeveral(pairs: [key: string, value: string][]): Set<string> {
  const last = new Map(pairs);
  return new Set(pairs.flatMap(([key, value]) => (last.get(key) === value ? [] : key)));
}

/** Two files that give their own identifier to one title hold two versions of a record, which is for merging to judge. */
function mustPart(group: Identified[], suffixes: string[]): boolean {
  if (new Set(group.map(({ record }) => headingKey(record.titles?.[0] ?? ""))).size > 1) return true;
  const scopeOf = ({ record, derived }: Identified): string => (derived ? "" : record.origin.source.file);
  return keysWithSeveral(group.map((one, at) => [scopeOf(one), suffixes[at]])).size > 0;
}

/** Marks the records that a corrected one replaces, and gives the others. */
function withoutReplaced(group: Identified[]): Identified[] {
  const corrected = group.filter(({ derived, revision }) => revision?.corrected && !derived);
  for (const one of corrected.length > 0 ? group : []) {
    if (corrected.some((other) => isReplacedBy(one, other))) one.record.origin.replaced = true;
  }
  return group.filter(({ record }) => !record.origin.replaced);
}

/**
 * Keeps apart the different foreign records that come with one identifier, by adding a digest of its content to each.
 * Records are held back so that their order decides nothing; past 50,000, one already passed on keeps its identifier.
 */
export class Identifiers {
  private held = new Map<string, Identified[]>();
  private readonly passed = new Map<string, string>();
  private readonly pass: (record: DevsisRecord) => void;
  private readonly report: Report;

  constructor(pass: (record: DevsisRecord) => void, report: Report) {
    this.pass = pass;
    this.report = report;
  }

  add(identified: Identified): void {
    const { record, derived, sourceDigest: digest, revision } = identified;
    const id = record.id as string;
    const { profile } = record.origin.source;
    record.origin.sent = { id, derived: derived || undefined, digest, profile, changed: revision?.changed };
    // A deletion is meant for the record that has its identifier, and must not be kept apart from it.
    if (record.origin.withdrawn) this.pass(record);
    else addTo(this.held, id.toUpperCase(), identified);
    if (this.held.size >= MOST_HELD) this.release(true);
  }

  /** Passes on the records that are held. */
  release(moreToCome = false): void {
    for (const [key, all] of this.held) {
      const group = all.length > 1 ? withoutReplaced(all) : all;
      const earlier = this.passed.get(key);
      if (earlier !== undefined) {
        const others = group.filter((one) => one.sourceDigest !== earlier);
        this.part(others, suffixesOf(others));
      } else {
        if (moreToCome) this.passed.set(key, group[0].sourceDigest);
        const suffixes = group.length > 1 && suffixesOf(group);
        if (suffixes && mustPart(group, suffixes)) this.part(group, suffixes);
      }
      for (const { record } of all) this.pass(record);
    }
    this.held = new Map();
  }

  private part(group: Identified[], suffixes: string[]): void {
    group.forEach(({ record, derived }, at) => {
      const shared = record.id;
      record.id = `${shared}-${suffixes[at]}`;
      if (derived) return;
      const other = group[at === 0 ? 1 : 0];
      const where = other ? `the record at ${describePlace(placeOf(other.record))}` : "an earlier record";
      const message = `The identifier ${shared} also belongs to ${where}, so this record is known as ${record.id}.`;
      const hint = "Give each record its own identifier in the source, before you publish.";
      this.report(diagnosticFor(record, "warning", "shared-identifier", { field: "A110", message, hint }));
    });
  }
}
