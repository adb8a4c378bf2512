// Changes to files that people also edit by hand: the settings and the authority files.
import { hash } from "node:crypto";
import { chmodSync, existsSync, realpathSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { withFolderLocked } from "./folder-lock.ts";
import { readSmallFile } from "./small-text.ts";
import { writeWholeFile } from "./whole-file.ts";

/** What it takes to put a file back as it was. */
export interface FileEdit {
  file: string;
  /** None if the edit made the file. */
  before?: Uint8Array;
  /** The digest of what the edit left. */
  after: string;
}

const LOCK = { name: "edit", attempts: 80, busy: "Another run is changing a file in this folder." };

const digestOf = (bytes: Uint8Array): string => hash("sha256", bytes, "hex");

const contentOf = (file: string): Buffer | undefined => (existsSync(file) ? readSmallFile(file, Infinity) : undefined);

/** A link stays a link, and a file that colleagues may write to stays so. */
async function replace(file: string, bytes: Uint8Array): Promise<void> {
  const mode = statSync(file, { throwIfNoEntry: false })?.mode;
  const target = mode === undefined ? file : realpathSync(file);
  await writeWholeFile(target, (write) => write(bytes));
  if (mode !== undefined && statSync(target).mode !== mode) chmodSync(target, mode);
}

/** Reads a file, which need not exist, and writes what `change` makes of it, while no other run does the same. */
export function editFile(file: string, change: (bytes: Buffer | undefined) => Promise<Uint8Array>): Promise<FileEdit> {
  return withFolderLocked(dirname(file), LOCK, async () => {
    const before = contentOf(file);
    const after = await change(before);
    await replace(file, after);
    return { file, before, after: digestOf(after) };
  });
}

/** Whether a file is still as an edit left it. */
export function isAsEdited({ file, after }: FileEdit): boolean {
  const bytes = contentOf(file);
  return bytes !== undefined && digestOf(bytes) === after;
}

/** Takes an edit back, unless the file has been changed since. */
export function revertEdit(edit: FileEdit): Promise<void> {
  const { file, before } = edit;
  return withFolderLocked(dirname(file), LOCK, async () => {
    if (!isAsEdited(edit))
      throw new Failure("This file has been changed since.", "Take the change back in the file itself.", { file });
    if (before) await replace(file, before);
    else rmSync(file);
  });
}
