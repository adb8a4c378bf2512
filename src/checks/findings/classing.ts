import type { Definition } from "../definitions.ts";

/** What arranging the main index can show. */
// biome-ignore format: a table reads best a row to a line
export const CLASSING_FINDINGS: Record<string, Definition> = {
  unclassified: ["warning", "A record has no heading in the main index"],
};
