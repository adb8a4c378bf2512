import { type MergeResult, mergeRecords } from "../../src/merge/merge.ts";
import { type Published, together } from "../../src/merge/merged-record.ts";
import { withoutFindingsOn } from "../../src/merge/suppression.ts";
import type { Source } from "../../src/record/source.ts";
import type { Loaded } from "./load.ts";

/** The files and the register as one database, with the findings and counts of both loading and merging. */
export interface Database extends MergeResult {
  sources: Source[];
  read: number;
}

/** Merges loaded records with the published ones. */
export function merge(
  loaded: Loaded,
  published: ReadonlyMap<string, Published>,
  { suppressAccess, renumber }: { suppressAccess: string[]; renumber?: boolean },
): Database {
  const result = mergeRecords(loaded.records, { published, suppressAccess, renumber });
  return {
    ...result,
    sources: loaded.sources,
    read: loaded.read,
    leftOut: together(loaded.leftOut, result.leftOut),
    diagnostics: withoutFindingsOn(result.hidden, loaded.diagnostics).concat(result.diagnostics),
  };
}
