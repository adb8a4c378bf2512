import type { Definition } from "./definitions.ts";

/** What shows only once the issue is arranged and set in type. */
// biome-ignore format: a table reads best a row to a line
export const PAGE_CHECKS: Record<string, Definition> = {
  unclassified: ["warning", "A record has no heading in the main index"],
  "missing-glyph": ["error", "No font has one of the record's characters"],
  "forced-break": ["warning", "A word wider than the column is broken where no hyphen belongs"],
  "loose-line": ["warning", "A justified line has very wide spaces"],
  "undivided-locators": ["warning", "An index heading has too many locators without a subheading"],
};
