const CR = 0x0d;
const LF = 0x0a;
/** CDS/ISIS ends a line after this many bytes, and does not count the line ends in any length. */
const LINE_LENGTH = 80;

/** Whether a line end may stand after so many bytes of a record. */
export type Folding = (taken: number) => boolean;

export const NOT_FOLDED: Folding = () => false;
export const FOLDED_BY_ISIS: Folding = (taken) => taken > 0 && taken % LINE_LENGTH === 0;
export const FOLDED_ANYWHERE: Folding = () => true;

export const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

/** How a record is folded, to judge by its first line. */
export function foldingOf(bytes: Buffer): Folding {
  return isLineEnd(bytes[LINE_LENGTH]) ? FOLDED_BY_ISIS : NOT_FOLDED;
}

/** Takes a record of some length without the line ends of its folding, and tells how many bytes that passed. */
export function unfold(bytes: Buffer, length: number, folding: Folding): { record: Buffer; passed: number } {
  const size = Math.min(length, bytes.length);
  if (folding === NOT_FOLDED) return { record: bytes.subarray(0, size), passed: size };
  const record = Buffer.allocUnsafe(size);
  let taken = 0;
  let passed = 0;
  while (taken < size && passed < bytes.length) {
    if (folding(taken) && bytes[passed] === CR) passed++;
    if (folding(taken) && bytes[passed] === LF) passed++;
    if (passed < bytes.length) record[taken++] = bytes[passed++];
  }
  return { record: record.subarray(0, taken), passed };
}

export function withoutLineEnds(bytes: Buffer): Buffer {
  return Buffer.from(bytes.filter((byte) => !isLineEnd(byte)));
}
