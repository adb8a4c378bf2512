import type { RawRecord } from "../raw-record.ts";

/** The record status codes. */
export const STATUS = { new: "a", replacement: "b", deletion: "c" } as const;

/** Where a record's label has its status and its bibliographic level. */
export const STATUS_POSITION = 5;
export const LEVEL_POSITION = 7;

/** Numbers are padded to this width, so that version 10 sorts after version 9. */
const NUMBER_WIDTH = 16;

/** What the records of a file that have one identifier come to. */
interface History {
  /** The statuses that they have. */
  statuses: string;
  /** The place of the version in force, and what ranks it. */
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
  const given = leader?.[STATUS_POSITION].toLowerCase();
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
    const rank = status + textOf(record, "23").replace(/\d+/g, (digits) => digits.padStart(NUMBER_WIDTH, "0"));
    if (status !== STATUS.deletion && rank >= (history.last?.rank ?? ""))
      history.last = { offset: record.offset, rank };
  }

  /**
   * What a record comes to in the second reading. The last replacement of a new record is itself new, and a deletion
   * stands for all that its record held, so that the component parts go with it.
   */
  resolve(record: RawRecord): { inForce: RawRecord; leader: string; replaced?: boolean } {
    const history = this.histories.get(keyOf(record));
    const { leader = "", offset } = record;
    if (!history || history.statuses === STATUS.new) return { inForce: record, leader };
    if (statusOf(record) === STATUS.deletion) {
      const inForce = history.deleted ?? record;
      return { inForce, leader: leader.slice(0, LEVEL_POSITION) + (inForce.leader ?? leader).slice(LEVEL_POSITION) };
    }
    if (offset !== history.last?.offset) return { inForce: record, leader, replaced: true };
    if (history.statuses.includes(STATUS.deletion)) history.deleted = record;
    const isNew = history.statuses.includes(STATUS.new);
    const asNew = leader.slice(0, STATUS_POSITION) + STATUS.new + leader.slice(STATUS_POSITION + 1);
    return { inForce: record, leader: isNew ? asNew : leader };
  }
}
