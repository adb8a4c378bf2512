// A Unix shell turns *.ris into the names of files. Windows's cmd and PowerShell leave that to the program.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, parse, sep } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";

const WILDCARD = /[*?]/;

/** Whether a name fits a pattern in which `*` is any text and `?` any one character. Case does not count. */
export function fitsWildcards(name: string, pattern: string): boolean {
  const source = pattern
    .normalize()
    .replace(/[$()+.[\\\]^{|}]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  return new RegExp(`^${source}$`, "isu").test(name.normalize());
}

function visibleIn(folder: string): { name: string; isDirectory(): boolean }[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  // Office keeps a file that starts with ~$ beside each one that is open.
  return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !/^(\.|~\$)/.test(name));
}

function foldersFrom(folder: string): string[] {
  const inner = visibleIn(folder).filter((entry) => entry.isDirectory());
  return [folder, ...inner.flatMap(({ name }) => foldersFrom(join(folder, name)))];
}

function follow(folder: string, step: string): string[] {
  if (step === "**") return foldersFrom(folder);
  if (!WILDCARD.test(step) || existsSync(join(folder, step))) return [join(folder, step)];
  return visibleIn(folder).flatMap(({ name }) => (fitsWildcards(name, step) ? join(folder, name) : []));
}

/** The paths that one with wildcards stands for, in order of name; `**` is any depth of folders. */
export function expandWildcards(path: string): string[] {
  if (!WILDCARD.test(path) || existsSync(path)) return [path];
  const { root } = parse(path);
  let found = [root || "."];
  for (const step of path.slice(root.length).replaceAll(sep, "/").split("/"))
    found = found.flatMap((folder) => follow(folder, step));
  found = found.filter((one) => existsSync(one));
  if (found.length === 0) throw new Failure("No file has such a name.", "Check the name and folder.", { file: path });
  return found.sort();
}
