import type { Definition } from "../definitions.ts";

/** What arranging the main index can show. */
// biome-ignore format: a table reads best a row to a line
export const CLASSING_FINDINGS: Record<string, Definition> = {
  unclassified: ["warning", "A record has no heading in the main index"],
  "empty-arrangement": ["warning", "No record can supply the arrangement that was asked for"],
  "unknown-heading": ["warning", "An editor put a record under a heading that the outline does not have"],
  "outline-column": ["warning", "A column of the outline is not read"],
  "unused-outline": ["warning", "The settings name an outline, but arrange the main index in another way"],
};
