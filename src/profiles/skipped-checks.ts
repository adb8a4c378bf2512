import type { ProfileDefinition } from "./definition.ts";

/** The rules of the DEVSIS worksheet, which no other system's cataloguers were asked to keep. */
const WORKSHEET_RULES = ["invalid-id", "too-many-authors", "too-many-descriptors", "too-many-report-numbers"];

/** The essential fields that nothing else implies. */
const ESSENTIAL = ["A160", "B540", "B640", "C210"];

/** The checks that a profile's records cannot meet: those that it names, and those on fields that it does not fill. */
export function skippedChecks({ native, fields, skipChecks = [] }: ProfileDefinition): string[] {
  if (native) return skipChecks;
  const lacks = (tag: string): boolean => !fields[tag]?.length;
  const implied = [
    ESSENTIAL.filter(lacks).map((tag) => `missing-field:${tag}`),
    lacks("C100") ? "no-primary-area" : [],
    lacks("C210") ? "no-primary-descriptor" : [],
    ["B240", "B250", "B260", "B270"].every(lacks) ? "missing-translation" : [],
  ];
  return [...new Set([WORKSHEET_RULES, ...implied, skipChecks].flat())];
}
