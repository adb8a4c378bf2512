import { pipeline, Readable } from "node:stream";
import { createGunzip, createInflateRaw } from "node:zlib";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { chunksOf, type Input } from "../input.ts";

/** A file that may be too large to unpack into memory. */
export interface PackedFile {
  /** Its name in messages. */
  file: string;
  /** Its content, a piece at a time. Each call starts again. */
  bytes(): AsyncIterable<Buffer>;
}

const GZIP_MARK = "1f8b";
const ZIP_MARK = "504b0304";
const END_OF_DIRECTORY = Buffer.from("504b0506", "hex");
const DIRECTORY_ENTRY = 0x02014b50;
/** The record that ends a zip has 22 bytes, and may be followed by a comment. */
const LONGEST_END = 22 + 0xffff;
const STORED = 0;
const UNPACKED_PIECE = { chunkSize: 1 << 18 };

function damaged(file: string): Failure {
  return new Failure("This archive is damaged or cut short.", "Download it again, or unpack it first.", { file });
}

async function* unpacked(input: Input, unpacker: NodeJS.ReadWriteStream): AsyncGenerator<Buffer> {
  try {
    yield* pipeline(Readable.from(chunksOf(input)), unpacker, () => {}) as AsyncIterable<Buffer>;
  } catch (error) {
    throw error instanceof Failure ? error : damaged(input.file);
  }
}

const asItIs = (input: Input): AsyncIterable<Buffer> => Readable.from(chunksOf(input));

/** The member behind a directory entry. The offsets are those of PKWARE's APPNOTE, 4.3.7 and 4.3.12. */
function memberAt(archive: Input, entry: Buffer, name: string): PackedFile {
  const [method, size, header] = [entry.readUInt16LE(10), entry.readUInt32LE(20), entry.readUInt32LE(42)];
  const local = archive.read(header, 30);
  const start = header + local.length + local.readUInt16LE(26) + local.readUInt16LE(28);
  const file = `${archive.file}/${name}`;
  const read: Input["read"] = (position, length) => archive.read(start + position, Math.min(length, size - position));
  const packed: Input = { file, size: Math.min(size, archive.size - start), read };
  return {
    file,
    bytes: () => (method === STORED ? asItIs(packed) : unpacked(packed, createInflateRaw(UNPACKED_PIECE))),
  };
}

function zipMembers(archive: Input): PackedFile[] {
  const tail = archive.read(Math.max(0, archive.size - LONGEST_END), LONGEST_END);
  const members: PackedFile[] = [];
  try {
    const endAt = tail.lastIndexOf(END_OF_DIRECTORY);
    let entry = archive.read(tail.readUInt32LE(endAt + 16), tail.readUInt32LE(endAt + 12));
    if (endAt < 0 || entry.readUInt32LE(0) !== DIRECTORY_ENTRY) throw damaged(archive.file);
    while (entry.length > 0) {
      const nameEnd = 46 + entry.readUInt16LE(28);
      const name = entry.toString("utf8", 46, nameEnd);
      if (!name.endsWith("/") && !name.startsWith("__MACOSX/")) members.push(memberAt(archive, entry, name));
      entry = entry.subarray(nameEnd + entry.readUInt16LE(30) + entry.readUInt16LE(32));
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged(archive.file) : error;
  }
  return members;
}

/** The files in a zip, the one in a gzip, or else the file itself. */
export function packedFiles(input: Input): PackedFile[] {
  const { file } = input;
  const mark = input.read(0, 4).toString("hex");
  if (mark === ZIP_MARK) return zipMembers(input);
  if (mark.startsWith(GZIP_MARK)) return [{ file, bytes: () => unpacked(input, createGunzip(UNPACKED_PIECE)) }];
  return [{ file, bytes: () => asItIs(input) }];
}
