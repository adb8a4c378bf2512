import type { ProfileDefinition } from "./definition.ts";

/** The rules of the DEVSIS worksheet, which no other system's cataloguers were asked to keep. */
const WORKSHEET_RULES = ["invalid-id", "too-many-authors", "too-many-descriptors", "too-many-report-numbers"];

/** What `cataloguing-rules` stands for: the rules that only a source made to the DEVSIS manual can be held to. */
// biome-ignore format: one list
const CATALOGUING_RULES = [
  "missing-field", "missing-subfield", "missing-level-field", "missing-translation", "invalid-level", "level-mismatch",
  "no-primary-area", "no-primary-descriptor", "too-many-sectors", "too-many-values", "thesis-without-institution",
  "repeated-host-author", "repeated-host-institution", "year-mismatch",
];

/** The essential fields that nothing else implies. */
const ESSENTIAL = ["A160", "B540", "B640", "C210"];

/** The checks that a profile's records cannot meet: those that it names, and those on fields that it does not fill. */
export function skippedChecks({ native, fields, skipChecks = [] }: ProfileDefinition): string[] {
  const named = skipChecks.flatMap((check) => (check === "cataloguing-rules" ? CATALOGUING_RULES : check));
  if (native) return named;
  const lacks = (tag: string): boolean => !fields[tag]?.length;
  const implied = [
    ESSENTIAL.filter(lacks).map((tag) => `missing-field:${tag}`),
    lacks("C100") ? "no-primary-area" : [],
    lacks("C210") ? "no-primary-descriptor" : [],
    ["B240", "B250", "B260", "B270"].every(lacks) ? "missing-translation" : [],
  ];
  return [...new Set([WORKSHEET_RULES, ...implied, named].flat())];
}
