import type { PublishedRecords, SourceCensus } from "../identity/known-documents.ts";
import type { Signed } from "../likeness/signatures.ts";
import { wholesOf } from "../merge/ccf-parts.ts";
import type { Published } from "../merge/merged-record.ts";
import { idKey } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type IssueOutline, outlineOf, readLineAt } from "./issue-lines.ts";
import { type Lookup, lookupFor, STATE } from "./lookup.ts";
import { publishedAfter } from "./published.ts";
import { type Register, type RegisteredIssue, readIssue } from "./register.ts";

/** An issue whose records are unread. `first` counts the records' lines in the issues before it. */
interface UnreadIssue {
  issue: RegisteredIssue;
  outline: IssueOutline;
  lookup: Lookup;
  first: number;
}

/** The register's records, each read from its files only when it is asked for. Their lines are counted through it. */
export class StoredRecords implements PublishedRecords {
  readonly signed: Signed<string>[] = [];
  /** The highest number given, or 0. */
  readonly highest: number = 0;
  readonly #issues: UnreadIssue[] = [];
  /** The last line of each record, and the line before each one that is not its record's first. */
  readonly #latest = new Map<string, number>();
  readonly #earlier = new Map<number, number>();
  readonly #read?: Map<string, Published>;

  /** With `remember`, no record is read twice, at the cost of keeping it. */
  constructor({ issues }: Register, { remember = false } = {}) {
    this.#read = remember ? new Map() : undefined;
    let line = 0;
    for (const issue of issues) {
      const outline = outlineOf(issue.file);
      const lookup = outline.lookup ?? lookupFor(readIssue(issue).lines);
      this.signed.push({ owners: lookup.keys, rows: lookup.signatures });
      this.#issues.push({ issue, outline, lookup, first: line });
      this.highest = lookup.numbers.reduce((a, b) => Math.max(a, b), this.highest);
      for (const key of lookup.keys) {
        const earlier = this.#latest.get(key);
        if (earlier !== undefined) this.#earlier.set(line, earlier);
        this.#latest.set(key, line++);
      }
    }
  }

  get size(): number {
    return this.#latest.size;
  }

  has(key: string): boolean {
    return this.#latest.has(key);
  }

  #asOf(line: number | undefined): Published | undefined {
    if (line === undefined) return undefined;
    const { issue, outline, first } = this.#issues.findLast(({ first }) => first <= line) as UnreadIssue;
    return publishedAfter(readLineAt(outline, line - first), issue, this.#asOf(this.#earlier.get(line)));
  }

  get(key: string): Published | undefined {
    const published = this.#read?.get(key) ?? this.#asOf(this.#latest.get(key));
    if (published) this.#read?.set(key, published);
    return published;
  }

  census(count: SourceCensus): void {
    const superseded = new Set(this.#earlier.values());
    for (const { lookup, first } of this.#issues) {
      const { keys, states, sources, sourceNames } = lookup;
      states.forEach((state, at) => {
        if (state & STATE.unnamed || superseded.has(first + at)) return;
        count(keys[at], sourceNames[sources[at]], Boolean(state & STATE.deleted));
      });
    }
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
    const found = new Map<string, Published>();
    const take = (key: string): void => {
      if (this.has(key) && !found.has(key)) found.set(key, this.get(key) as Published);
    };
    const gather = (): void => {
      wanted.forEach(take);
      for (const { lookup } of this.#issues) {
        lookup.keys.forEach((key, at) => {
          const isPart = wholesOf(key).some((whole) => wanted.has(whole));
          if (isPart || lookup.states[at] & needed || numbers.has(lookup.numbers[at])) take(key);
        });
      }
    };

    records.forEach(noteNamed);
    gather();
    const named = wanted.size + numbers.size;
    for (const { record } of found.values()) noteNamed(record);
    if (wanted.size + numbers.size > named) gather();
    return found;
  }
}
