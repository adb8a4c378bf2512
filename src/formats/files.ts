import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readFailure } from "./input.ts";

/** What lies beside records without being any: the other files of a CDS/ISIS database, notes, backups and output. */
const COMPANION =
  /^[.~]|~$|^(readme|thumbs\.db$|desktop\.ini$)|\.(xrf|fdt|fst|pft|fmt|stw|cnt|ifp|iyp|[ln]0[12]|ly[12]|md|ya?ml|pdf|html?|bak|tmp)$/i;

/** The files that paths name: a folder stands for the record files in and below it, in order of name. Each comes once. */
export function expandPaths(paths: readonly string[]): string[] {
  const seen = new Set<string>();
  const expand = (path: string): string[] => {
    if (path === "-") return [path];
    try {
      const status = statSync(path);
      const real = status.isFile() || status.isDirectory() ? realpathSync(path) : path;
      if (seen.has(real)) return [];
      seen.add(real);
      if (!status.isDirectory()) return [path];
      const names = readdirSync(path).filter((name) => !COMPANION.test(name));
      return names.sort().flatMap((name) => expand(join(path, name)));
    } catch (error) {
      throw error instanceof Failure ? error : readFailure(path, error);
    }
  };
  const files = paths.flatMap(expand);
  if (files.length === 0 && paths.length > 0) {
    throw new Failure("This folder holds no file of records.", "Put the records in it, or name their files.", {
      file: paths[0],
    });
  }
  return files;
}

/** The files of records that are still there, for a command that can do without them. */
export function filesPresent(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    try {
      return path === "-" ? [] : expandPaths([path]);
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
