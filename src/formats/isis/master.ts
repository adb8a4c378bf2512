import { Failure } from "../../diagnostics/diagnostic.ts";
import { LIMITS } from "../../limits.ts";
import type { Encoding } from "../encodings/encoding.ts";
import type { Input } from "../input.ts";
import { decodeIsis, encodingOfRaw, type RawField, type RawRecord } from "../raw-record.ts";
import type { Reading } from "../reader.ts";
import type { SourceRecord } from "../source-record.ts";

const BLOCK = 512;
/** A block of the cross-reference file holds its own number, then a pointer for each record. */
const POINTER_SIZE = 4;
const POINTERS_IN_BLOCK = BLOCK / POINTER_SIZE - 1;
/** A pointer is its block's number times this, plus the offset within the block and two flags. */
const POINTER_BLOCK_FACTOR = 2048;
const DELETED_STATUS = 1;

/** The size of a leader and of a directory entry, and of the lengths in them; and where a leader has its base. */
interface Layout {
  leader: number;
  entry: number;
  width: 2 | 4;
  base: number;
}

/** Packed and unpacked, then the same with four-byte lengths. No flag says which a file has. */
const LAYOUTS: Layout[] = [
  { leader: 18, entry: 6, width: 2, base: 12 },
  { leader: 20, entry: 6, width: 2, base: 14 },
  { leader: 22, entry: 10, width: 4, base: 14 },
  { leader: 24, entry: 12, width: 4, base: 16 },
];

/** The record at a position, if it is the one expected and is sound in a layout. */
function recordAt(master: Input, offset: number, mfn: number, layout: Layout): RawField[] | "deleted" | undefined {
  const { leader, entry, width } = layout;
  const head = master.read(offset, leader);
  if (head.length < leader || head.readInt32LE(0) !== mfn) return undefined;
  // A negative length only means that the record is locked.
  const length = Math.abs(head.readIntLE(4, width));
  const base = head.readUIntLE(layout.base, width);
  const count = head.readUInt16LE(leader - 4);
  if (base !== leader + entry * count || length < base || length > LIMITS.record) return undefined;
  if (head.readUInt16LE(leader - 2) === DELETED_STATUS) return "deleted";
  const bytes = master.read(offset, length);
  const fields: RawField[] = [];
  for (let at = leader; at < base && base <= bytes.length; at += entry) {
    const start = base + bytes.readUIntLE(at + entry - 2 * width, width);
    const end = start + bytes.readUIntLE(at + entry - width, width);
    if (end > bytes.length) return undefined;
    fields.push({ tag: String(bytes.readUInt16LE(at)), bytes: bytes.subarray(start, end) });
  }
  return fields.length === count ? fields : undefined;
}

/** Where the cross-reference file keeps the pointer to a record. */
function placeOfPointer(mfn: number): number {
  const block = Math.floor((mfn - 1) / POINTERS_IN_BLOCK);
  const slot = (mfn - 1) % POINTERS_IN_BLOCK;
  return block * BLOCK + (1 + slot) * POINTER_SIZE;
}

/** The byte of the master file that a pointer leads to. A large database drops the `shift` low bits of its offsets. */
function offsetOf(pointer: number, shift: number): number {
  const block = Math.floor(pointer / (POINTER_BLOCK_FACTOR >> shift));
  const withinBlock = (pointer & ((BLOCK - 1) >> shift)) << shift;
  return Math.max(0, block - 1) * BLOCK + withinBlock;
}

/** The live records of a database. An edited record is written again further on, so only the cross-references know where. */
function* masterRecords(master: Input, references: Input, reading: Reading): Generator<RawRecord> {
  const control = master.read(0, 16);
  if (control.length < 16) return;
  const nextMfn = control.readInt32LE(4);
  const shift = control[15] & 0b111;
  const pointers = references.read(0, references.size);
  let layouts = LAYOUTS;
  for (let mfn = 1; mfn < nextMfn; mfn++) {
    const at = placeOfPointer(mfn);
    if (at + POINTER_SIZE > pointers.length) {
      reading.lose(
        { offset: 4 },
        `The .xrf file ends before record ${mfn}, so it and any later ones cannot be found.`,
        "Copy both files again, or rebuild the .xrf in CDS/ISIS.",
      );
      return;
    }
    const pointer = pointers.readInt32LE(at);
    if (pointer <= 0) continue;
    const offset = offsetOf(pointer, shift);
    let fields: ReturnType<typeof recordAt>;
    for (const layout of layouts) {
      fields = recordAt(master, offset, mfn, layout);
      // A record without fields fits more than one layout.
      if (Array.isArray(fields) && fields.length > 0) layouts = [layout];
      if (fields) break;
    }
    if (!fields)
      reading.lose(
        { offset },
        `Record ${mfn} is damaged, or not where the .xrf file says.`,
        "Copy both files again, or repair the database in CDS/ISIS.",
      );
    else if (fields !== "deleted") yield { fields, offset };
  }
}

/** Reads a CDS/ISIS database: a master file with its cross-reference file beside it. */
export async function readMaster(
  master: Input,
  reading: Reading,
  given?: Encoding,
): Promise<{ records: Iterable<SourceRecord>; encoding: string }> {
  const references = master.beside?.(".xrf");
  if (!references) {
    const hint = `Copy ${master.file.replace(/\.\w+$/, "")}.xrf too, or export the records as ISO 2709.`;
    throw new Failure("This CDS/ISIS database has no .xrf file beside it.", hint, { file: master.file });
  }
  const raw = (own: Reading): Iterable<RawRecord> => masterRecords(master, references, own);
  const encoding = await encodingOfRaw(raw, reading, { given });
  return { records: decodeIsis(raw(reading), encoding), encoding: encoding.name };
}
