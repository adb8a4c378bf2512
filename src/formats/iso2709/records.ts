import type { Input } from "../input.ts";
import { plainTag, type RawField, type RawRecord } from "../raw-record.ts";
import type { Reading } from "../reader.ts";

const LEADER = 24;
/** CDS/ISIS ends a line after this many bytes, and does not count the line ends in any length. */
const LINE = 80;
/** Room for the longest record, with all its line ends, and the start of the next. */
const REACH = 110_000;
const LEADER_PATTERN = /[\d ]{5}[ -~]{5}[\d ]{2}\d{5}[ -~]{3}[3-5][3-6][ -~]{2}[\dA-Za-z]{3}\d{7}/;
const EXPORT_AGAIN = "Export the file again, and copy it as binary, not as text.";
const AT_LEADER = new RegExp(`^${LEADER_PATTERN.source}`);

/** Whether some text starts with a leader and a directory. */
export function startsWithLeader(text: string): boolean {
  return AT_LEADER.test(text);
}

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/** Takes `length` bytes, leaving out the line ends that `skips` allows after so many bytes. Also gives how many it passed. */
function unfold(bytes: Buffer, length: number, skips: (taken: number) => boolean): [record: Buffer, passed: number] {
  const record = Buffer.allocUnsafe(Math.min(length, bytes.length));
  let [taken, at] = [0, 0];
  while (taken < record.length && at < bytes.length) {
    if (skips(taken) && bytes[at] === 0x0d) at++;
    if (skips(taken) && bytes[at] === 0x0a) at++;
    if (at < bytes.length) record[taken++] = bytes[at++];
  }
  return [record.subarray(0, taken), at];
}

const withoutLineEnds = (bytes: Buffer): Buffer => Buffer.from(bytes.filter((byte) => !isLineEnd(byte)));

interface Entry {
  tag: string;
  length: number;
  start: number;
  attributes?: Record<string, string>;
}

/** The directory, by the leader's entry map. Nothing if it is not sound. */
function directoryOf(record: Buffer): { entries: Entry[]; base: number } | undefined {
  const leader = record.toString("latin1", 0, LEADER);
  const base = Number(leader.slice(12, 17));
  const [lengths, starts] = [Number(leader[20]), Number(leader[21])];
  const own = /\d/.test(leader[22] ?? "") ? Number(leader[22]) : 0;
  const size = 3 + lengths + starts + own;
  if (!(base > LEADER && base <= record.length && lengths > 0 && starts > 0) || (base - LEADER - 1) % size !== 0)
    return undefined;
  const directory = record.toString("latin1", LEADER, base - 1);
  const entries: Entry[] = [];
  for (let at = 0; at < directory.length; at += size) {
    const numbers = directory.slice(at + 3, at + size - own);
    if (!/^\d+$/.test(numbers)) return undefined;
    // CCF keeps a field's segment and occurrence in the part of the entry that ISO 2709 leaves to the implementation.
    const attributes =
      own === 2 ? { segment: directory[at + size - 2], occurrence: directory[at + size - 1] } : undefined;
    entries.push({
      tag: plainTag(directory.slice(at, at + 3)),
      length: Number(numbers.slice(0, lengths)),
      start: Number(numbers.slice(lengths)),
      attributes,
    });
  }
  return { entries, base };
}

/** The fields of a record whose directory leads to a terminator at the end of each, and leaves nothing over. */
function byDirectory(record: Buffer): RawField[] | undefined {
  const { entries, base = 0 } = directoryOf(record) ?? {};
  if (!entries) return undefined;
  const terminator = record[base - 1];
  const longest = 10 ** (record[20] - 0x30) - 1;
  const fields: RawField[] = [];
  let pieces: Buffer[] = [];
  let reached = base;
  for (const { tag, length, start, attributes } of entries) {
    const end = base + start + (length || longest);
    reached = Math.max(reached, end);
    // A length of zero marks a field too long for one entry, which goes on in the next.
    pieces.push(record.subarray(base + start, length ? end - 1 : end));
    if (length === 0) continue;
    if (record[end - 1] !== terminator) return undefined;
    fields.push({ tag, bytes: pieces.length === 1 ? pieces[0] : Buffer.concat(pieces), attributes });
    pieces = [];
  }
  const closed = record[reached] === 0x1d || record[reached] === terminator;
  return closed && reached === record.length - 1 ? fields : undefined;
}

/** The fields of a record whose lengths are wrong, if it has just as many terminators as entries. */
function byTerminators(record: Buffer): RawField[] | undefined {
  const { entries, base = 0 } = directoryOf(record) ?? {};
  if (!entries) return undefined;
  const texts = record.toString("latin1", base).split(record.toString("latin1", base - 1, base));
  const rest = texts.splice(entries.length);
  if (rest.length === 0 || [...rest.join("")].some((char) => char > " ")) return undefined;
  const inOrder = [...entries].sort((a, b) => a.start - b.start);
  return inOrder.map(({ tag, attributes }, at) => ({ tag, bytes: Buffer.from(texts[at], "latin1"), attributes }));
}

/** The record that starts some bytes, as it stands or once unfolded, with how many bytes it takes up. */
function soundRecord(bytes: Buffer): { record: Buffer; fields: RawField[]; passed: number } | undefined {
  const length = Number(bytes.toString("latin1", 0, 5));
  if (!(length > LEADER)) return undefined;
  const ways = [
    (): [Buffer, number] => [bytes.subarray(0, length), length],
    () => unfold(bytes, length, (taken) => taken > 0 && taken % LINE === 0),
    () => unfold(bytes, length, () => true),
  ];
  for (const way of ways) {
    const [record, passed] = way();
    const fields = byDirectory(record);
    if (fields) return { record, fields, passed };
  }
  return undefined;
}

/** Of a record that is all there but partly overwritten: the fields that still start and end where they should. */
function salvage(stretch: Buffer): { leader: string; fields: RawField[]; damaged: string[] } | undefined {
  const length = Number(stretch.toString("latin1", 0, 5));
  const { entries = [], base = 0 } = directoryOf(withoutLineEnds(stretch)) ?? {};
  const folded = stretch.length > LINE && isLineEnd(stretch[LINE]);
  const [record, passed] = unfold(stretch, length || 0, (taken) => folded && taken > 0 && taken % LINE === 0);
  if (record.length !== length || !stretch.subarray(passed).every(isLineEnd)) return undefined;
  const terminator = record[base - 1];
  const isSound = ({ start, length: own }: Entry): boolean =>
    own > 0 && record[base + start - 1] === terminator && record[base + start + own - 1] === terminator;
  const sound = entries.filter(isSound);
  if (sound.length * 2 <= entries.length) return undefined;
  return {
    leader: record.toString("latin1", 0, LEADER),
    fields: sound.map(({ tag, start, length: own, attributes }) => ({
      tag,
      bytes: record.subarray(base + start, base + start + own - 1),
      attributes,
    })),
    damaged: [...new Set(entries.filter((entry) => !isSound(entry)).map(({ tag }) => tag))],
  };
}

/** Where the next leader is, after the first byte. A run of digits inside a directory is told apart by trying it. */
function nextLeader(bytes: Buffer): number {
  const text = bytes.toString("latin1");
  const leaders = new RegExp(LEADER_PATTERN.source, "g");
  leaders.lastIndex = 1;
  for (let match = leaders.exec(text); match; match = leaders.exec(text)) {
    const { index } = match;
    const afterRecord = "\x1d\x1e#\n\r".includes(text[index - 1]);
    const plausible =
      /^45/.test(match[0].slice(20)) &&
      (Number(match[0].slice(12, 17)) - LEADER - 1) % (/[1-9]/.test(match[0][22]) ? 12 + Number(match[0][22]) : 12) ===
        0;
    if (afterRecord || (plausible && !/^\d{24}/.test(match[0])) || (plausible && soundRecord(bytes.subarray(index))))
      return index;
    leaders.lastIndex = index + 1;
  }
  return -1;
}

/** The records of an ISO 2709 file, plain or folded. After damage it goes on at the next leader. */
export function* isoRecords(input: Input, reading: Reading): Generator<RawRecord> {
  let window: Buffer = Buffer.alloc(0);
  let start = 0;
  let lost = false;
  for (let offset = 0; offset < input.size; ) {
    if (offset + REACH > start + window.length && start + window.length < input.size)
      [start, window] = [offset, input.read(offset, 10 * REACH)];
    const bytes = window.subarray(offset - start, offset - start + REACH);
    if (bytes.length === 0) break;
    const mark = offset === 0 && bytes.toString("hex", 0, 3) === "efbbbf" ? 3 : 0;
    if (mark || (bytes[0] <= 0x20 && !startsWithLeader(bytes.toString("latin1", 0, 40)))) {
      offset += mark || 1;
      continue;
    }
    const sound = soundRecord(bytes);
    if (sound) {
      yield { fields: sound.fields, leader: sound.record.toString("latin1", 0, LEADER), offset };
      [offset, lost] = [offset + sound.passed, false];
      continue;
    }
    const next = nextLeader(bytes);
    const stretch = next < 0 ? bytes : bytes.subarray(0, next);
    const record = withoutLineEnds(stretch);
    const fields = byDirectory(record) ?? byTerminators(record);
    const rest = fields ? undefined : salvage(stretch);
    if (rest) {
      const message = `This record is damaged. It is read without its fields ${rest.damaged.join(", ")}.`;
      reading.report({
        severity: "error",
        code: "damaged-record",
        file: reading.file,
        offset,
        message,
        hint: EXPORT_AGAIN,
      });
      yield { fields: rest.fields, leader: rest.leader, offset };
    } else if (fields) {
      reading.repair(
        { offset },
        "The lengths in this record are wrong; it was read by its separators.",
        "Check its text, and export the file again.",
      );
      yield { fields, leader: record.toString("latin1", 0, LEADER), offset };
    } else if (!lost) {
      reading.lose(
        { offset },
        "This record is damaged or cut short: its directory does not fit its fields.",
        EXPORT_AGAIN,
      );
    }
    lost = next < 0;
    offset += next < 0 && bytes.length === REACH ? REACH - 40 : stretch.length;
  }
}
