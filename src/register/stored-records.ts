import { SIGNATURE_VERSION } from "../identity/candidates.ts";
import type { PublishedRecords, SourceCensus } from "../identity/known-documents.ts";
import type { Signed } from "../identity/signatures.ts";
import { wholesOf } from "../merge/ccf-parts.ts";
import type { Published } from "../merge/merged-record.ts";
import { idKey } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type IssueOutline, outlineOf, readLineAt } from "./issue-lines.ts";
import { type Lookup, lookupFor, STATE, signaturesIn } from "./lookup.ts";
import { publishedAfter } from "./published.ts";
import { type Register, type RegisteredIssue, readIssue } from "./register.ts";

/** One line of the register, unread, and its record's line before it. */
interface Row {
  stored: { issue: RegisteredIssue; outline: IssueOutline; lookup: Lookup };
  at: number;
  earlier?: Row;
}

/** The register's records, each read from its files only when it is asked for. */
export class StoredRecords implements PublishedRecords {
  readonly signed: Signed<string>[] = [];
  /** The highest number given, or 0. */
  readonly highest: number = 0;
  readonly #latest = new Map<string, Row>();
  readonly #read?: Map<string, Published | undefined>;

  /** With `remember`, no record is read twice, at the cost of keeping it. */
  constructor({ issues }: Register, { remember = false } = {}) {
    this.#read = remember ? new Map() : undefined;
    for (const issue of issues) {
      const outline = outlineOf(issue.file);
      const isCurrent = outline.lookup?.version === SIGNATURE_VERSION;
      const lookup = isCurrent ? (outline.lookup as Lookup) : lookupFor(readIssue(issue).lines);
      this.signed.push({ owners: lookup.keys, rows: signaturesIn(lookup) });
      lookup.signatures = "";
      const stored = { issue, outline, lookup };
      for (const [at, key] of lookup.keys.entries()) {
        this.#latest.set(key, { stored, at, earlier: this.#latest.get(key) });
        this.highest = Math.max(this.highest, lookup.numbers[at]);
      }
    }
  }

  get size(): number {
    return this.#latest.size;
  }

  has(key: string): boolean {
    return this.#latest.has(key);
  }

  get(key: string): Published | undefined {
    if (this.#read?.has(key)) return this.#read.get(key);
    const rows: Row[] = [];
    for (let row = this.#latest.get(key); row; row = row.earlier) rows.unshift(row);
    let published: Published | undefined;
    for (const { stored, at } of rows)
      published = publishedAfter(readLineAt(stored.outline, at), stored.issue, published);
    this.#read?.set(key, published);
    return published;
  }

  census(count: SourceCensus): void {
    this.#latest.forEach(({ stored: { lookup }, at }, key) => {
      const state = lookup.states[at];
      if (!(state & STATE.unnamed)) count(key, lookup.sourceNames[lookup.sources[at]], Boolean(state & STATE.deleted));
    });
  }

  /**
   * The records that an issue made of some others can involve: those with one of `keys`, their parts, those that any of
   * them name by number or link to, and those that bear on every issue.
   */
  inPlay(
    keys: Iterable<string>,
    records: readonly DevsisRecord[],
    about: { suppresses: boolean },
  ): Map<string, Published> {
    const wanted = new Set(keys);
    const numbers = new Set<number>();
    const noteNamed = ({ number, related = [] }: DevsisRecord): void => {
      if (number) numbers.add(Number(number));
      for (const link of related) {
        if (link.id) wanted.add(idKey(link.id));
        if (link.number) numbers.add(Number(link.number));
      }
    };
    const needed = STATE.alwaysNeeded | (about.suppresses ? STATE.hasAccessCode : 0);
    const isNeeded = (row: Row | undefined): boolean =>
      row !== undefined && ((row.stored.lookup.states[row.at] & needed) !== 0 || isNeeded(row.earlier));
    const found = new Map<string, Published>();
    const gather = (): void =>
      this.#latest.forEach((row, key) => {
        const isNamed = wanted.has(key) || numbers.has(row.stored.lookup.numbers[row.at]);
        if (!(isNamed || isNeeded(row) || wholesOf(key).some((whole) => wanted.has(whole))) || found.has(key)) return;
        found.set(key, this.get(key) as Published);
      });

    records.forEach(noteNamed);
    gather();
    const named = wanted.size + numbers.size;
    for (const { record } of found.values()) noteNamed(record);
    if (wanted.size + numbers.size > named) gather();
    return found;
  }
}
