import { constants, inflateSync } from "node:zlib";
import { LIMITS } from "../limits.ts";
import { pastLimit } from "./galley-data.ts";

/** Streams smaller than this, such as the sheets themselves, do not count towards the limit. */
const SMALL_STREAM = 1 << 20;

/** A stream may be compressed several times over. */
const MOST_LAYERS = 8;

const [KEYWORD, CARRIAGE_RETURN] = ["stream", 0x0d];

/** The low four bits of a zlib stream's first byte are 8, for deflate. */
const isCompressed = (data: Buffer): boolean => (data[0] & 0x0f) === 8;

/** Unpacks every compressed stream of a PDF once, within the limit, since the PDF library would unpack them without any. */
export function holdToLimit(bytes: Buffer, file: string): void {
  let total = 0;
  for (let at = bytes.indexOf(KEYWORD); at >= 0; at = bytes.indexOf(KEYWORD, at + KEYWORD.length)) {
    if (bytes.toString("latin1", at - "end".length, at) === "end") continue;
    const lineEnd = at + KEYWORD.length;
    let data: Buffer = bytes.subarray(lineEnd + (bytes[lineEnd] === CARRIAGE_RETURN ? 2 : 1));
    try {
      for (let layer = 0; layer < MOST_LAYERS && isCompressed(data); layer++) {
        data = inflateSync(data, { maxOutputLength: LIMITS.galley - total + 1, finishFlush: constants.Z_SYNC_FLUSH });
        if (data.length > SMALL_STREAM) total += data.length;
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw pastLimit(file);
    }
    if (total > LIMITS.galley) throw pastLimit(file);
  }
}
