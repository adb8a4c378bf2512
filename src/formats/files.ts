import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readFailure } from "./input.ts";
import { expandWildcards } from "./wildcards.ts";

/** A file to be read. One that was only found, in a folder or an archive, may turn out to hold no records. */
export interface FoundFile {
  path: string;
  named: boolean;
}

/** What is passed over without a word, since it never holds records of its own. */
const SYSTEM_FILES = [
  // Hidden files, and those that Office, Windows and macOS leave behind.
  /^(\.|~\$|thumbs\.db$|desktop\.ini$|__MACOSX$)/i,
  // The tables and indexes of a CDS/ISIS database.
  /\.(xrf|fdt|fst|pft|fmt|stw|cnt|ifp|iyp|[ln]0[12]|ly[12])$/i,
  // Settings and profiles.
  /\.ya?ml$/i,
];

/** What is not read unless it is named, whatever is in it. */
const ASIDES: [name: RegExp, kind: string][] = [
  [/^~|~$|\.(bak|tmp)$/i, "a backup or a temporary file"],
  [/^readme|\.md$/i, "a note"],
  [/\.html?$/i, "a web page"],
  [/\.pdf$/i, "a PDF"],
];

export function isSystemFile(name: string): boolean {
  return SYSTEM_FILES.some((pattern) => pattern.test(name));
}

/** What a file is, in words, if its name shows that it only lies beside the records. */
export function asideKind(path: string): string | undefined {
  return ASIDES.find(([name]) => name.test(basename(path)))?.[1];
}

/** The files that paths name: a folder stands for the files in and below it, in order of name. Each comes once. */
export function findFiles(paths: readonly string[]): FoundFile[] {
  const found = new Map<string, FoundFile>();
  const folders = new Set<string>();
  const add = (path: string, named: boolean): void => {
    try {
      const status = path === "-" ? undefined : statSync(path);
      const real = status?.isFile() || status?.isDirectory() ? realpathSync(path) : path;
      if (!status?.isDirectory()) {
        const earlier = found.get(real);
        found.set(real, { path: earlier?.path ?? path, named: named || Boolean(earlier?.named) });
      } else if (!folders.has(real)) {
        folders.add(real);
        for (const name of readdirSync(path).sort()) if (!isSystemFile(name)) add(join(path, name), false);
      }
    } catch (error) {
      throw error instanceof Failure ? error : readFailure(path, error);
    }
  };
  for (const path of paths) {
    const matches = expandWildcards(path);
    // cds.* also fits the other files of that database.
    for (const match of matches) if (matches.length === 1 || !isSystemFile(basename(match))) add(match, true);
  }
  return [...found.values()];
}

/** The files of records that are still there, for a command that can do without them. */
export function filesPresent(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    try {
      const files = path === "-" ? [] : findFiles([path]);
      return files.flatMap((file) => (file.named || !asideKind(file.path) ? file.path : []));
    } catch {
      return [];
    }
  });
}

/** Paths without the folders that have been emptied, for a command that also draws on the register. */
export function withoutEmptyFolders(paths: readonly string[]): string[] {
  const isEmptyFolder = (path: string): boolean =>
    existsSync(path) && statSync(path).isDirectory() && readdirSync(path).every((name) => name.startsWith("."));
  return paths.filter((path) => !isEmptyFolder(path));
}
