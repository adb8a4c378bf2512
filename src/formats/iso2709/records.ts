import type { Input } from "../input.ts";
import type { RawField, RawRecord } from "../raw-record.ts";
import type { Reading } from "../reader.ts";
import { fieldsByCharacters, fieldsByDirectory, fieldsByTerminators, salvageFields } from "./directory.ts";
import { FOLDED_ANYWHERE, FOLDED_BY_ISIS, NOT_FOLDED, unfold, withoutLineEnds } from "./folding.ts";
import {
  directoryLayout,
  LEADER_LENGTH,
  LEADER_PATTERN,
  LEADER_SAMPLE,
  startsWithLeader,
  statedLength,
} from "./leader.ts";

/** Room for the longest record, with all its line ends, and the start of the next. */
const REACH = 110_000;
const READ_AT_ONCE = 10 * REACH;
const BYTE_ORDER_MARK = Buffer.from("\ufeff");
const SPACE = 0x20;
/** What may end a record: the standard's terminators, that of CDS/ISIS, or a line end. */
const RECORD_ENDS = "\x1d\x1e#\n\r";
const EXPORT_AGAIN = "Export the file again, and copy it as binary, not as text.";

const leaderIn = (record: Buffer): string => record.toString("latin1", 0, LEADER_LENGTH);

/** The record that starts some bytes, as it stands or once unfolded, with how many bytes it takes up. */
function soundRecord(bytes: Buffer): { leader: string; fields: RawField[]; passed: number } | undefined {
  const length = statedLength(bytes);
  if (!(length > LEADER_LENGTH)) return undefined;
  for (const folding of [NOT_FOLDED, FOLDED_BY_ISIS, FOLDED_ANYWHERE]) {
    const { record, passed } = unfold(bytes, length, folding);
    const fields = fieldsByDirectory(record);
    if (fields) return { leader: leaderIn(record), fields, passed };
  }
  return undefined;
}

/** Where the next leader is, after the first byte. A run of digits inside a directory is told apart by trying it. */
function nextLeader(bytes: Buffer): number | undefined {
  const text = bytes.toString("latin1");
  const leaders = new RegExp(LEADER_PATTERN.source, "g");
  leaders.lastIndex = 1;
  for (let match = leaders.exec(text); match; match = leaders.exec(text)) {
    const { index } = match;
    if (RECORD_ENDS.includes(text[index - 1])) return index;
    const layout = directoryLayout(match[0]);
    const hasUsualLayout = layout?.lengthDigits === 4 && layout.startDigits === 5;
    const isAllDigits = /^\d+$/.test(match[0].slice(0, LEADER_LENGTH));
    if (hasUsualLayout && (!isAllDigits || soundRecord(bytes.subarray(index)))) return index;
    leaders.lastIndex = index + 1;
  }
  return undefined;
}

/** What can be read of the bytes between one leader and the next, with a report of what was wrong. */
function repairedRecord(stretch: Buffer, offset: number, reading: Reading): RawRecord | undefined {
  const record = withoutLineEnds(stretch);
  const leader = leaderIn(record);
  const fields = fieldsByDirectory(record) ?? fieldsByTerminators(record) ?? fieldsByCharacters(record);
  if (fields) {
    const message = "The lengths in this record are wrong; it was read by its separators.";
    reading.repair({ offset }, message, "Check its text, and export the file again.");
    return { fields, leader, offset };
  }
  const salvaged = salvageFields(stretch);
  if (!salvaged) return undefined;
  reading.report({
    severity: "error",
    code: "damaged-record",
    file: reading.file,
    offset,
    message: `This record is damaged. It is read without its fields ${salvaged.damagedTags.join(", ")}.`,
    hint: EXPORT_AGAIN,
  });
  return { fields: salvaged.fields, leader, offset };
}

/** How many bytes stand before a record and are no part of it: a byte-order mark, a line end, a space. */
function paddingAt(bytes: Buffer, offset: number): number {
  if (offset === 0 && bytes.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK)) return BYTE_ORDER_MARK.length;
  return bytes[0] <= SPACE && !startsWithLeader(bytes.toString("latin1", 0, LEADER_SAMPLE)) ? 1 : 0;
}

/** Gives the bytes within reach of an offset, reading ahead. Offsets only grow. */
function windowOn(input: Input): (offset: number) => Buffer {
  let held: Buffer = Buffer.alloc(0);
  let start = 0;
  return (offset) => {
    const end = start + held.length;
    if (offset + REACH > end && end < input.size) {
      start = offset;
      held = input.read(offset, READ_AT_ONCE);
    }
    return held.subarray(offset - start, offset - start + REACH);
  };
}

/** The records of an ISO 2709 file, plain or folded. After damage it goes on at the next leader. */
export function* isoRecords(input: Input, reading: Reading): Generator<RawRecord> {
  const bytesAt = windowOn(input);
  /** Damage longer than one reach is still one loss. */
  let inReportedDamage = false;
  let offset = 0;
  while (offset < input.size) {
    const bytes = bytesAt(offset);
    if (bytes.length === 0) break;
    const padding = paddingAt(bytes, offset);
    if (padding > 0) {
      offset += padding;
      continue;
    }
    const sound = soundRecord(bytes);
    if (sound) {
      yield { fields: sound.fields, leader: sound.leader, offset };
      offset += sound.passed;
      inReportedDamage = false;
      continue;
    }
    const next = nextLeader(bytes);
    const stretch = bytes.subarray(0, next);
    const repaired = repairedRecord(stretch, offset, reading);
    if (repaired) {
      yield repaired;
    } else if (!inReportedDamage) {
      const message = "This record is damaged or cut short: its directory does not fit its fields.";
      reading.lose({ offset }, message, EXPORT_AGAIN);
    }
    inReportedDamage = next === undefined;
    // A leader may lie across the end of the reach.
    offset += stretch.length === REACH ? REACH - LEADER_SAMPLE : stretch.length;
  }
}
