import { counted } from "../src/diagnostics/wording.ts";
import { together } from "../src/merge/merged-record.ts";
import type { DevsisRecord } from "../src/record/record.ts";
import { CRITERIA, type Criteria, matcher } from "../src/selection/criteria.ts";
import type { Lexicon } from "../src/selection/lexicon.ts";
import { resolveRequest } from "../src/selection/request.ts";
import { listOf, type Shape, text } from "../src/settings/kinds.ts";
import type { Tally } from "./outcome.ts";
import type { Database } from "./stages/merge.ts";
import type { Selected } from "./stages/select.ts";

/** For the options of a command that selects records. */
export const CRITERIA_OPTIONS = Object.fromEntries(
  Object.keys(CRITERIA).map((criterion) => [criterion, listOf(text)]),
) as unknown as Shape<Criteria>;

/** The criteria among a command's options, as codes, and the test of a record. With none, every record passes. */
export function selectorFor(
  options: Criteria,
  lexicon: Lexicon,
): { criteria: Criteria; matches: (record: DevsisRecord) => boolean } {
  const criteria = resolveRequest(options, lexicon);
  return { criteria, matches: matcher(criteria, lexicon) };
}

/** The account of a command that chooses among the records of the files and of the register alike. */
export function tallyOf(database: Database, { chosen, leftOut }: Selected, verb: string): Tally {
  const fromRegister = chosen.filter(({ merged }) => !merged.inFiles).length;
  return {
    read: database.read + fromRegister,
    used: chosen.length,
    verb,
    leftOut: together(database.leftOut, leftOut),
  };
}

/** The note for records that a tally counts and the files do not hold. */
export function registerNote({ read }: Tally, database: Database): string[] {
  return read > database.read ? [`${counted(read - database.read, "record")} came from the register`] : [];
}
