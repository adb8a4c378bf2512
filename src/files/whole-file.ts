import { randomBytes } from "node:crypto";
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";

/** A name beside a file for writing it under, which no other write has. It ends in the process's number. */
export function temporaryPath(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 40)}.${randomBytes(4).toString("hex")}.${process.pid}.tmp`);
}

const unfinished = new Set<string>();

/** Removes the temporary files of all writes under way. It is synchronous, so that a signal handler can call it. */
export function discardUnfinishedFiles(): void {
  for (const path of unfinished) rmSync(path, { force: true });
  unfinished.clear();
}

/** Why a file could not be written, in plain words. */
export function writeFailure(path: string, error: unknown): Failure {
  const { code, message } = error as NodeJS.ErrnoException;
  const file = { file: path };
  if (code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG") {
    return new Failure("There is no room to write this file.", "Free some disk space and run the command again.", file);
  }
  if (code === "EISDIR") return new Failure("This is a folder, not a file.", "Name a file to write.", file);
  const hint = "Check that the folder may be written to and that no other program has the file open.";
  return new Failure(`This file cannot be written (${code ?? message}).`, hint, file);
}

/**
 * Writes a file that appears whole or not at all: `produce` writes to a temporary file beside it, which takes the
 * file's name only once it is complete and on disk.
 */
export async function writeWholeFile<Result>(
  path: string,
  produce: (write: (chunk: Uint8Array | string) => void) => Promise<Result> | Result,
): Promise<Result> {
  const attempt = <Value>(step: () => Value): Value => {
    try {
      return step();
    } catch (error) {
      throw writeFailure(path, error);
    }
  };
  const temporary = temporaryPath(path);
  const file = attempt(() => {
    mkdirSync(dirname(path), { recursive: true });
    return openSync(temporary, "w");
  });
  unfinished.add(temporary);
  try {
    let result: Result;
    try {
      result = await produce((chunk) => {
        const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
        for (let done = 0; done < bytes.length; ) done += attempt(() => writeSync(file, bytes, done));
      });
      attempt(() => fsyncSync(file));
    } finally {
      closeSync(file);
    }
    attempt(() => renameSync(temporary, path));
    return result;
  } finally {
    rmSync(temporary, { force: true });
    unfinished.delete(temporary);
  }
}
