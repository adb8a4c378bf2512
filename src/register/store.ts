import { closeSync, existsSync, fsyncSync, linkSync, openSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { temporaryPath, writeFailure, writeWholeFile } from "../files/whole-file.ts";
import type { StoredIssue } from "./issue.ts";
import { writeIssue } from "./issue-file.ts";
import { issueFileName, LIST, type Register } from "./register.ts";

/** A new name survives a power cut only once its folder is on disk. Some systems cannot open a folder for this. */
function flushFolder(folder: string): void {
  try {
    const handle = openSync(folder, "r");
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
  } catch {
    return;
  }
}

/** Gives a file a name that nothing has yet. A hard link fails if the name is taken, even where locks do not work. */
function claimName(temporary: string, file: string): void {
  try {
    linkSync(temporary, file);
  } catch {
    if (existsSync(file)) {
      throw new Failure("Another run has published an issue meanwhile.", "Run the command again.", { file });
    }
    try {
      renameSync(temporary, file);
    } catch (error) {
      throw writeFailure(file, error);
    }
  }
}

/** Brings the list of issues up to date, if it is not. */
export async function completeList(register: Register): Promise<void> {
  if (register.listed) return;
  const rows = register.issues.map(({ checksum, file }) => `${checksum}  ${basename(file)}\n`);
  await writeWholeFile(join(register.folder, LIST), (write) => write(rows.join("")));
  flushFolder(register.folder);
}

/**
 * Publishes an issue in one step, when its complete file gets its name, and gives the register as it then is.
 * The caller holds the lock, and completes the list afterwards.
 */
export async function storeIssue(register: Register, issue: StoredIssue): Promise<Register> {
  const { folder, issues } = register;
  const chain = { sequence: issues.length + 1, previous: issues.at(-1)?.checksum };
  const file = join(folder, issueFileName(chain.sequence));
  const temporary = temporaryPath(file);
  try {
    const checksum = await writeWholeFile(temporary, (write) => writeIssue(issue, chain, write));
    if (!existsSync(file)) await completeList(register);
    claimName(temporary, file);
    flushFolder(folder);
    flushFolder(dirname(folder));
    return { folder, issues: [...issues, { ...issue.head, file, checksum }], listed: false };
  } catch (error) {
    throw error instanceof Failure && error.place?.file === temporary
      ? new Failure(error.message, error.hint, { file })
      : error;
  } finally {
    rmSync(temporary, { force: true });
  }
}
