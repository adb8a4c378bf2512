// Signs that some other copy of the register has given numbers that this one knows nothing of.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { LIST } from "./register.ts";

/** How Dropbox, Nextcloud, Syncthing and others name the copy that they could not merge. */
const CONFLICT = /conflict|conflit|konflikt|conflito/i;

export function namesInFolder(folder: string): string[] {
  return existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder).sort() : [];
}

/** OneDrive, Google Drive and iCloud only add a machine's name or a number: 0002-LAPTOP.jsonl, 0002 (1).jsonl. */
function isCopyOfRegisterFile(name: string): boolean {
  if (name === LIST || /^\d{4,}\.jsonl$/.test(name) || name.startsWith(".")) return false;
  const isOurs = name.startsWith(LIST) || /^\d{4,}\D/.test(name);
  return isOurs && (CONFLICT.test(name) || /^\d+\D.*\.jsonl$/.test(name) || /^[A-Z\d]+[ (-]/.test(name));
}

/** Refuses a register in or beside which a sync tool has left a second version: two machines may have published. */
export function refuseConflictedCopies(folder: string): void {
  const [above, own] = [dirname(resolve(folder)), basename(resolve(folder))];
  const inside = namesInFolder(folder).filter(isCopyOfRegisterFile);
  const beside = namesInFolder(above).filter(
    (name) =>
      name !== own && name.startsWith(own) && (CONFLICT.test(name) || /^ \(\d+\)$/.test(name.slice(own.length))),
  );
  const [file] = [...inside.map((name) => join(folder, name)), ...beside.map((name) => join(folder, "..", name))];
  if (file === undefined) return;
  throw new Failure(
    "This looks like a sync tool's conflicted copy of the register, so two machines may have given the same numbers.",
    "Find out which version's issue was printed, keep that one under the plain name, and move the other away.",
    { file },
  );
}
