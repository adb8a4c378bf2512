import type { DevsisRecord } from "../src/record/record.ts";
import { CRITERIA, type Criteria, matcher } from "../src/selection/criteria.ts";
import type { Lexicon } from "../src/selection/lexicon.ts";
import { resolveRequest } from "../src/selection/request.ts";
import { listOf, type Shape, text } from "../src/settings/kinds.ts";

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
