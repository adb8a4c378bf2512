// A zip file is read by its directory, and each entry is held to its checksum: a damaged byte must not reach the page.
import { isUtf8 } from "node:buffer";
import { crc32, inflateRawSync } from "node:zlib";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { LIMITS } from "../../limits.ts";
import type { Input } from "../input.ts";
import type { Reading } from "../reader.ts";

/** Counts the bytes that are unpacked from one file, and refuses the file past its limit. */
export class Allowance {
  readonly #limit: "archive" | "workbook";
  readonly #reading: Reading;
  #left: number;
  #leftForCells: number = LIMITS.workbook;

  constructor(limit: "archive" | "workbook", reading: Reading) {
    this.#limit = limit;
    this.#reading = reading;
    this.#left = LIMITS[limit];
  }

  spend(bytes: number): void {
    this.#left -= bytes;
    if (this.#left < 0) this.#reading.refuse(this.#limit);
  }

  /** A workbook's cells are a second unpacking, since one string of its file may fill any number of them. */
  spendOnCells(characters: number): void {
    this.#leftForCells -= characters;
    if (this.#leftForCells < 0) this.#reading.refuse("workbook");
  }

  /** Runs one of zlib's functions, and stops it at the limit whatever size the file claims. */
  unpack(packed: Buffer, inflate: (packed: Buffer, options: { maxOutputLength: number }) => Buffer): Buffer {
    let bytes: Buffer;
    try {
      bytes = inflate(packed, { maxOutputLength: this.#left + 1 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") this.#reading.refuse(this.#limit);
      throw damaged(this.#reading.file);
    }
    this.spend(bytes.length);
    return bytes;
  }
}

/** A file in a zip. */
export interface ZipEntry {
  unpack(allowance: Allowance): Buffer;
  /** Its bytes as they lie in the zip, for a reader that streams them. */
  packed(): { input: Input; isDeflated: boolean };
}

/** The files of a zip, by their names. */
export type Zip = Map<string, ZipEntry>;

// The marks and fixed sizes of a zip file's parts, and its methods of packing.
const FIRST_ENTRY = "PK\x03\x04";
const DIRECTORY_ENTRY = "PK\x01\x02";
const END = "PK\x05\x06";
const END_64 = "PK\x06\x06";
const LOCAL_HEADER_SIZE = 30;
const DIRECTORY_ENTRY_SIZE = 46;
/** The end record may be followed by a comment of 64 KiB. */
const END_REACH = 66_000;
/** A size or position with this value is in the entry's extra field for 64-bit numbers. */
const SEE_64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

function damaged(file: string): Failure {
  return new Failure("This file is damaged or cut short, and cannot be unpacked.", "Copy or save it again.", { file });
}

/** Whether a file starts as a zip does. So do workbooks and Word files. */
export function isZip(head: Buffer): boolean {
  return [FIRST_ENTRY, END].includes(head.toString("latin1", 0, 4));
}

function directoryOf(input: Input): Buffer {
  const tail = input.read(Math.max(0, input.size - END_REACH), END_REACH);
  const end = tail.lastIndexOf(END, undefined, "latin1");
  if (end < 0) throw damaged(input.file);
  if (tail.readUInt32LE(end + 16) !== SEE_64)
    return input.read(tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12));
  const end64 = tail.lastIndexOf(END_64, end, "latin1");
  return input.read(Number(tail.readBigUInt64LE(end64 + 48)), Number(tail.readBigUInt64LE(end64 + 40)));
}

/** The 64-bit numbers among an entry's extra fields, which are the field of kind 1. */
function longNumbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

function entryOf(input: Input, entry: Buffer, extra: Buffer): ZipEntry {
  const { file } = input;
  const long = longNumbers(extra);
  const numberAt = (at: number): number =>
    entry.readUInt32LE(at) === SEE_64 ? (long.shift() ?? 0) : entry.readUInt32LE(at);
  const [size, packedSize, position] = [numberAt(24), numberAt(20), numberAt(42)];
  const isLocked = (entry.readUInt16LE(8) & 1) === 1;
  const method = entry.readUInt16LE(10);
  const checksum = entry.readUInt32LE(16);
  const packed: ZipEntry["packed"] = () => {
    if (isLocked) throw new Failure("This archive is locked with a password.", "Unpack it yourself.", { file });
    if (method !== STORED && method !== DEFLATED)
      throw new Failure("This archive is packed by a method that devindex does not read.", "Unpack it yourself.", {
        file,
      });
    const header = input.read(position, LOCAL_HEADER_SIZE);
    if (header.length < LOCAL_HEADER_SIZE) throw damaged(file);
    const start = position + LOCAL_HEADER_SIZE + header.readUInt16LE(26) + header.readUInt16LE(28);
    if (start + packedSize > input.size) throw damaged(file);
    const read: Input["read"] = (from, length) => input.read(start + from, Math.min(length, packedSize - from));
    return { input: { file, size: packedSize, read }, isDeflated: method === DEFLATED };
  };
  const unpack: ZipEntry["unpack"] = (allowance) => {
    const { input: own, isDeflated } = packed();
    if (!isDeflated) allowance.spend(packedSize);
    const bytes = isDeflated ? allowance.unpack(own.read(0, packedSize), inflateRawSync) : own.read(0, packedSize);
    if (bytes.length !== size || crc32(bytes) !== checksum) throw damaged(file);
    return bytes;
  };
  return { packed, unpack };
}

function listFiles(input: Input): Zip {
  const directory = directoryOf(input);
  const zip: Zip = new Map();
  for (let at = 0; at < directory.length; ) {
    const entry = directory.subarray(at);
    if (entry.toString("latin1", 0, 4) !== DIRECTORY_ENTRY) throw damaged(input.file);
    const nameEnd = DIRECTORY_ENTRY_SIZE + entry.readUInt16LE(28);
    const extraEnd = nameEnd + entry.readUInt16LE(30);
    at += extraEnd + entry.readUInt16LE(32);
    const written = entry.subarray(DIRECTORY_ENTRY_SIZE, nameEnd);
    const name = written.toString(isUtf8(written) ? "utf8" : "latin1").replaceAll("\\", "/");
    if (name.endsWith("/")) continue;
    if (zip.has(name))
      throw new Failure(`This archive holds two files named "${name}".`, "Unpack it yourself.", { file: input.file });
    zip.set(name, entryOf(input, entry, entry.subarray(nameEnd, extraEnd)));
  }
  return zip;
}

/** Lists a zip file. Nothing is unpacked until it is asked for, and nothing is ever written to disk. */
export function openZip(input: Input): Zip {
  try {
    return listFiles(input);
  } catch (error) {
    // A directory that points outside itself.
    throw error instanceof RangeError ? damaged(input.file) : error;
  }
}
