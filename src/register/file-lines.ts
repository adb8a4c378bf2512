// A register's files may be larger than the memory that a run should take, so they are read a piece at a time.
import { isAscii } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { Failure } from "../diagnostics/diagnostic.ts";

const CHUNK = 1 << 20;
export const LF = 0x0a;

function unreadable(file: string, error: unknown): Failure {
  const { code } = error as NodeJS.ErrnoException;
  return new Failure(`This file of the register cannot be read (${code}).`, "Check its permissions.", { file });
}

/** The last reading's buffer, for the next one. Fresh memory costs as much as the reading does. */
let spare: Buffer | undefined;

/** A file in pieces of whole lines, each of which is good only until the next. */
export function* wholeLinesOf(file: string): Generator<Buffer> {
  let handle: number | undefined;
  let buffer = spare ?? Buffer.allocUnsafe(CHUNK);
  spare = undefined;
  try {
    handle = openSync(file, "r");
    let held = 0;
    for (;;) {
      if (held === buffer.length) buffer = Buffer.concat([buffer], 2 * held);
      const size = held + readSync(handle, buffer, held, buffer.length - held, null);
      if (size === held) break;
      const end = buffer.lastIndexOf(LF, size - 1) + 1;
      if (end > 0) yield buffer.subarray(0, end);
      held = buffer.copy(buffer, 0, end, size);
    }
    if (held > 0) yield Buffer.concat([buffer.subarray(0, held), Buffer.of(LF)]);
  } catch (error) {
    throw unreadable(file, error);
  } finally {
    if (buffer.length === CHUNK) spare = buffer;
    if (handle !== undefined) closeSync(handle);
  }
}

/** Shows each line as a stretch of a piece of the file, with the place in the file where the piece starts. */
export function eachLine(
  file: string,
  visit: (piece: Buffer, start: number, end: number, offset: number) => void,
): void {
  let offset = 0;
  for (const piece of wholeLinesOf(file)) {
    for (let start = 0, end = 0; start < piece.length; start = end + 1) {
      end = piece.indexOf(LF, start);
      visit(piece, start, end, offset);
    }
    offset += piece.length;
  }
}

/** Lines are asked for in bursts of thousands, and opening a file costs more than reading one. */
const handles = new Map<string, number>();
const MOST_OPEN = 100;

function closeAll(): void {
  for (const handle of handles.values()) closeSync(handle);
  handles.clear();
}

/** The file stays open only until the caller next waits for something. */
function handleOf(file: string): number {
  if (!handles.has(file)) {
    if (handles.size >= MOST_OPEN) closeAll();
    if (handles.size === 0) queueMicrotask(closeAll);
    handles.set(file, openSync(file, "r"));
  }
  return handles.get(file) as number;
}

export function textBetween(file: string, start: number, end: number): string {
  const bytes = Buffer.allocUnsafe(end - start);
  try {
    const length = readSync(handleOf(file), bytes, 0, bytes.length, start);
    // Decoding UTF-8 takes several times as long.
    return bytes.toString(isAscii(bytes) ? "latin1" : "utf8", 0, length);
  } catch (error) {
    throw unreadable(file, error);
  }
}
