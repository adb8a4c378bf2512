import type { RawRecord } from "../raw-record.ts";

/** The record status codes. */
export const STATUS = { new: "a", replacement: "b", deletion: "c" } as const;

/** What the records of a file that have one identifier come to. */
interface History {
  /** The statuses that they have. */
  statuses: string;
  /** The place of the version that stands, and what ranks it. */
  last?: { offset: number; rank: string };
  /** That version, kept for a deletion that follows it. */
  deleted?: RawRecord;
}

const textOf = ({ fields }: RawRecord, wanted: string): string =>
  fields.find(({ tag }) => tag === wanted)?.bytes.toString("latin1") ?? "";

/** An identifier is unique only within its agency, which is known by its code or else by its name. */
function keyOf(record: RawRecord): string {
  const [, ...subfields] = textOf(record, "20").toUpperCase().split("\x1f");
  const id = textOf(record, "1").trim();
  return id && `${subfields.sort()[0] ?? ""}\x1e${id}`;
}

function statusOf({ leader }: RawRecord): string {
  const given = leader?.[5].toLowerCase();
  return given === STATUS.replacement || given === STATUS.deletion ? given : STATUS.new;
}

/** The versions of each record within one file. A replacement of a record from another file is left for merging. */
export class Versions {
  private readonly histories = new Map<string, History>();

  /** Takes note of a record in the first reading. Field 023 ranks replacements, and then their order in the file. */
  note(record: RawRecord): void {
    const [key, status] = [keyOf(record), statusOf(record)];
    if (!key) return;
    const history = this.histories.get(key) ?? { statuses: "" };
    this.histories.set(key, history);
    if (!history.statuses.includes(status)) history.statuses += status;
    const rank = status + textOf(record, "23").replace(/\d+/g, (digits) => digits.padStart(16, "0"));
    if (status !== STATUS.deletion && rank >= (history.last?.rank ?? ""))
      history.last = { offset: record.offset, rank };
  }

  /**
   * What a record comes to in the second reading. The last replacement of a new record is itself new, and a deletion
   * stands for all that its record held, so that the component parts go with it.
   */
  resolve(record: RawRecord): { standing: RawRecord; leader: string; replaced?: boolean } {
    const history = this.histories.get(keyOf(record));
    const { leader = "", offset } = record;
    if (!history || history.statuses === STATUS.new) return { standing: record, leader };
    if (statusOf(record) === STATUS.deletion) {
      const standing = history.deleted ?? record;
      return { standing, leader: leader.slice(0, 7) + (standing.leader ?? leader).slice(7) };
    }
    if (offset !== history.last?.offset) return { standing: record, leader, replaced: true };
    if (history.statuses.includes(STATUS.deletion)) history.deleted = record;
    const isNew = history.statuses.includes(STATUS.new);
    return { standing: record, leader: isNew ? leader.slice(0, 5) + STATUS.new + leader.slice(6) : leader };
  }
}
