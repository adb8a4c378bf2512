// Corrections to records, from the editor and from proofreaders.
import type { MergedRecord } from "../../../src/merge/merged-record.ts";
import { idKey } from "../../../src/record/comparison.ts";
import { type AmendOptions, amendWithin } from "../../commands/amend.ts";
import { answerMarks } from "../../proof-rulings.ts";
import { DeskRefusal } from "../refusal.ts";
import type { Action } from "../requests.ts";
import { type Intention, touchOf, type Writes } from "./done.ts";
import { notationAt, notationOf } from "./field-values.ts";
import { contentsOf, type DeskReading } from "./reading.ts";
import { standingOf } from "./records.ts";

/** The access code for a record that is suppressed at the desk, unless the settings list one. */
const INTERNAL = "INT";

/** A correction of the date may change the year, and the other way round. */
const DATE_FIELDS = ["B620", "B630"];

const touchesOf = (key: string, tag: string): string[] =>
  (DATE_FIELDS.includes(tag) ? DATE_FIELDS : [tag]).map((one) => touchOf(key, one));

function recordSeen(reading: DeskReading, id: string, isAsSeen: (merged: MergedRecord) => boolean): MergedRecord {
  const merged = contentsOf(reading).recordWith(id);
  if (merged && isAsSeen(merged)) return merged;
  throw new DeskRefusal("changed");
}

async function amendRecord(
  reading: DeskReading,
  merged: MergedRecord,
  options: Partial<AmendOptions>,
): Promise<Writes> {
  const { settings, issue } = contentsOf(reading);
  const record = merged.number ?? merged.record.id ?? merged.key;
  return { decisions: (await amendWithin(settings, issue.database, { ...options, record })).decisions };
}

/** A finding that the correction was made for leaves the queue. If the fault is still there, the next reading has it. */
export function correct(
  reading: DeskReading,
  { record, field, was, values, item }: Action & { do: "correct" },
): Intention {
  const merged = recordSeen(reading, record, (one) => notationAt(one.record, field) === was);
  const to = notationOf(field, values);
  if (to === was) throw new DeskRefusal("unchanged");
  return {
    settled: item === undefined ? [] : [item],
    touched: touchesOf(merged.key, field),
    write: () => amendRecord(reading, merged, { set: [`${field}=${to}`] }),
  };
}

export function changeStanding(reading: DeskReading, action: Extract<Action, { standing: string }>): Intention {
  const { settings, queue } = contentsOf(reading);
  const merged = recordSeen(reading, action.record, (one) => standingOf(one) === action.standing);
  const options =
    action.do === "suppress" ? { suppress: settings.suppressAccess[0] ?? INTERNAL } : { [action.do]: true };
  const about = [...queue.values()].filter(
    ({ finding, suggested }) => (finding ?? suggested)?.record === action.record,
  );
  return {
    settled: action.do === "restore" ? [] : about.map(({ row }) => row.id).filter((id) => !reading.settled.has(id)),
    touched: [touchOf(merged.key)],
    write: () => amendRecord(reading, merged, options),
  };
}

export function settleMarks(reading: DeskReading, items: string[], accept: boolean): Intention {
  const { settings, issue, proofs } = contentsOf(reading);
  const marks = items.map((id) => {
    const mark = proofs.marks.get(id)?.mark;
    if (!mark || reading.settled.has(id)) throw new DeskRefusal("changed");
    return mark;
  });
  return {
    settled: items,
    // A mark says what it was made against, and is merged with whatever has changed since.
    neverWaits: true,
    touched: marks.flatMap((mark) => (accept && "to" in mark ? touchesOf(idKey(mark.record), mark.field) : [])),
    write: async () => ({ decisions: (await answerMarks(settings, issue.database, marks, accept)).keys }),
  };
}
