import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { Failure } from "../diagnostics/diagnostic.ts";

/** A file of records, which can be read more than once. */
export interface Input {
  /** Its name in messages. */
  file: string;
  size: number;
  /** Up to `length` bytes from a position. */
  read(position: number, length: number): Buffer;
  /** The file of the same name but for its extension, such as `.xrf`, in the same folder or archive. */
  beside?(extension: string): Input | undefined;
}

/** How many bytes are read at a time. */
export const CHUNK = 256 * 1024;

/** Why a file could not be read, in plain words. */
export function readFailure(file: string, error: unknown): Failure {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR")
    return new Failure("This file does not exist.", "Check its name and folder.", { file });
  if (code === "EISDIR") return new Failure("This is a folder, not a file.", "Name a file in it.", { file });
  return new Failure(
    `This file cannot be read (${code}).`,
    "Check that you may read it and that no program has it locked.",
    { file },
  );
}

/** Bytes in memory as an input. */
export function inputOf(file: string, bytes: Buffer, beside?: Input["beside"]): Input {
  return { file, size: bytes.length, read: (position, length) => bytes.subarray(position, position + length), beside };
}

/** A file's name with another extension. */
export function withExtension(file: string, extension: string): string {
  return file.replace(/\.\w+$/, "") + extension;
}

function openBeside(path: string, extension: string): Input | undefined {
  const found = [extension, extension.toUpperCase()].map((one) => withExtension(path, one)).find(existsSync);
  return found === undefined ? undefined : openInput(found);
}

/** Opens a file, or standard input for `-`. No descriptor stays open between reads, so there is nothing to close. */
export function openInput(path: string): Input {
  const using = <Result>(use: (descriptor: number) => Result): Result => {
    let descriptor: number | undefined;
    try {
      descriptor = path === "-" ? 0 : openSync(path, "r");
      return use(descriptor);
    } catch (error) {
      throw readFailure(path, error);
    } finally {
      if (descriptor) closeSync(descriptor);
    }
  };
  const read = (position: number, length: number, size: number): Buffer =>
    using((descriptor) => {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, position));
    });
  return using((descriptor) => {
    const status = fstatSync(descriptor);
    if (path === "-" || !status.isFile())
      return inputOf(path === "-" ? "standard input" : path, readFileSync(descriptor));
    return {
      file: path,
      size: status.size,
      read: (position, length) => read(position, length, status.size),
      beside: (extension) => openBeside(path, extension),
    };
  });
}

/** The bytes of an input, a piece at a time. */
export function* chunksOf(input: Input): Generator<Buffer> {
  for (let position = 0; position < input.size; position += CHUNK) yield input.read(position, CHUNK);
}

/** The start of an input: enough to tell its format by. */
export function headOf(input: Input): Buffer {
  return input.read(0, 64 * 1024);
}
