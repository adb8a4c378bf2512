import { pipeline, Readable } from "node:stream";
import { createGunzip, createInflateRaw } from "node:zlib";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { isZip, openZip } from "../archives/zip.ts";
import { isSystemFile } from "../files.ts";
import { chunksOf, type Input } from "../input.ts";

/** A file that may be too large to unpack into memory. */
export interface PackedFile {
  /** Its name in messages. */
  file: string;
  /** Its content, a piece at a time. Each call starts again. */
  bytes(): AsyncIterable<Buffer>;
}

const GZIP_MARK = "1f8b";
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

function zipMembers(archive: Input): PackedFile[] {
  const members = [...openZip(archive)].filter(([name]) => !name.split("/").some(isSystemFile));
  return members.map(([name, entry]) => ({
    file: `${archive.file}/${name}`,
    bytes() {
      const { input, isDeflated } = entry.packed();
      return isDeflated ? unpacked(input, createInflateRaw(UNPACKED_PIECE)) : asItIs(input);
    },
  }));
}

/** The files in a zip, the one in a gzip, or else the file itself. */
export function packedFiles(input: Input): PackedFile[] {
  const { file } = input;
  const head = input.read(0, 4);
  if (isZip(head)) return zipMembers(input);
  if (head.toString("hex", 0, 2) === GZIP_MARK)
    return [{ file, bytes: () => unpacked(input, createGunzip(UNPACKED_PIECE)) }];
  return [{ file, bytes: () => asItIs(input) }];
}
