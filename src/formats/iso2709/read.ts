import { isUtf8 } from "node:buffer";
import { CP037 } from "../encodings/ebcdic.ts";
import { type Encoding, encodingNamed, UTF_8 } from "../encodings/encoding.ts";
import type { Input } from "../input.ts";
import { encodingOfRaw, type RawRecord } from "../raw-record.ts";
import type { Reading } from "../reader.ts";
import type { SourceRecord } from "../source-record.ts";
import { decodeIso } from "./decode.ts";
import { isMarc, LEADER_LENGTH, startsWithLeader } from "./leader.ts";
import { isoRecords } from "./records.ts";

const fromEbcdic = (bytes: Buffer): Buffer => Buffer.from(bytes.map((byte) => CP037.charCodeAt(byte)));
const isEbcdic = (head: Buffer): boolean => startsWithLeader(fromEbcdic(head.subarray(0, 40)).toString("latin1"));

/** The end of a leader and what follows it: a whole directory, or the start of one that CDS/ISIS has folded. */
const LEADER_AND_DIRECTORY = /45[0-2][ 0]\d{24,4000}(?![\t\r\n])\p{Cc}|0{7}\d{5}0004500\d{48}/u;

/** Whether a file starts with a leader, or has one soon after a damaged start. */
export function looksLikeIso2709(head: Buffer): boolean {
  const text = head.toString("latin1").replace(/^\xef\xbb\xbf|^[\r\n]+/, "");
  const afterTerminator = text.split("\x1d", 3).slice(1);
  return (
    [text, ...afterTerminator].some((start) => startsWithLeader(start.slice(0, 44).replace(/^[\r\n]+/, ""))) ||
    LEADER_AND_DIRECTORY.test(text) ||
    isEbcdic(head)
  );
}

/** The CCF adds a segment and an occurrence to each directory entry. Its first record may be damaged. */
const isCcf = (head: Buffer): boolean => /(?:^|\D)\d{5}[ -~]{5}22\d{5} {3}452[ 0]\d{12}/.test(head.toString("latin1"));

/** Reads ISO 2709 of any kind: MARC, CDS/ISIS exports, DEVSIS. */
export async function readIso2709(
  file: Input,
  reading: Reading,
  given?: Encoding,
): Promise<{ records: Iterable<SourceRecord>; encoding: string }> {
  const ebcdic = isEbcdic(file.read(0, 40));
  // Code page 037 has the characters of Latin-1 in another order, so lengths are the same in both.
  const input = ebcdic
    ? { ...file, read: (position: number, length: number) => fromEbcdic(file.read(position, length)) }
    : file;
  const raw = (own: Reading): Iterable<RawRecord> => isoRecords(input, own);
  const head = input.read(0, 1 << 16);
  if (isCcf(head)) {
    const { readCcf } = await import("../ccf/read.ts");
    const read = await readCcf(raw, reading, ebcdic ? await encodingNamed("latin1") : given);
    return ebcdic ? { ...read, encoding: "cp037" } : read;
  }
  const marc = isMarc(head.toString("latin1", 0, LEADER_LENGTH));
  const marc8 = marc && !given && !ebcdic ? await encodingNamed("marc-8") : undefined;
  const escapes = marc8 && head[9] === 0x20 && head.includes(0x1b) ? marc8 : undefined;
  const encoding = ebcdic
    ? await encodingNamed("latin1")
    : (given ?? escapes ?? (await encodingOfRaw(raw, reading, marc8?.name)));

  function* records(): Generator<SourceRecord> {
    for (const record of raw(reading)) {
      // Each MARC record says which of the two it is in, and some that say MARC-8 are in UTF-8 all the same.
      const isUnicode = (): boolean =>
        record.leader?.[9] === "a" || record.fields.every(({ bytes }) => isUtf8(bytes) && !bytes.includes(0x1b));
      yield decodeIso(record, (marc8 ? (isUnicode() ? UTF_8 : marc8) : encoding).decode);
    }
  }
  return { records: records(), encoding: ebcdic ? "cp037" : encoding.name };
}

/** For ccf/read.ts, until it imports decode.ts. */
export { decodeIso };
