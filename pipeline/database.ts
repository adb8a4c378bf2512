import { existsSync, readdirSync, statSync } from "node:fs";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { expandPaths } from "../src/formats/files.ts";
import { type LeftOut, leaveOut, type Published } from "../src/merge/standing.ts";
import { withoutFindingsOn } from "../src/merge/suppression.ts";
import type { Source } from "../src/record/origin.ts";
import type { Arrangement, Settings } from "../src/settings/settings.ts";
import type { Loaded } from "./stages/load.ts";
import { type Merged, merge } from "./stages/merge.ts";

/** The files and the register as one database, with the findings and counts of both loading and merging. */
export interface Database extends Merged {
  sources: Source[];
  read: number;
}

/** The failure for a command that has nothing to read. */
export function noRecords(): Failure {
  const hint = "Name files or folders, or list them under `records` in devindex.yaml; `devindex init` makes one.";
  return new Failure("There are no records to read.", hint);
}

/** Several counts by reason as one. */
export function together(...counts: LeftOut[]): LeftOut {
  const sum: LeftOut = {};
  for (const [reason, count] of counts.flatMap(Object.entries)) leaveOut(sum, reason, count);
  return sum;
}

/** Merges loaded records with the published ones. */
export function toDatabase(
  loaded: Loaded,
  published: ReadonlyMap<string, Published>,
  options: { suppressAccess: string[]; renumber?: boolean },
): Database {
  const merged = merge(loaded.records, {
    published,
    suppressAccess: options.suppressAccess,
    renumber: options.renumber,
  });
  return {
    ...merged,
    sources: loaded.sources,
    read: loaded.read,
    leftOut: together(loaded.leftOut, merged.leftOut),
    diagnostics: withoutFindingsOn(merged.hidden, loaded.diagnostics).concat(merged.diagnostics),
  };
}

/** The settings' arrangement; else the one that all the sources' profiles agree on; else by purpose. */
export function arrangementOf(settings: Settings, defaults: (Arrangement | undefined)[]): Arrangement {
  const [agreed, ...others] = new Set(defaults);
  return settings.arrangeBy ?? (others.length === 0 ? agreed : undefined) ?? "purpose";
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
