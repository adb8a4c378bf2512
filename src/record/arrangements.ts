/** The published schemes whose class numbers nest and have a filing order of their own. */
export const NUMBERED_SCHEMES = ["dewey", "udc", "lcc", "agris"] as const;
export type NumberedScheme = (typeof NUMBERED_SCHEMES)[number];

/** The ways to head the main index. `outline` is the editor's own, and `none` is one alphabetical run. */
// biome-ignore format: one list
export const ARRANGEMENTS = [
  "purpose", "local", "agris", "sector", "country", "dewey", "udc", "lcc", "collection", "type", "year", "outline", "none",
] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];

/** What `classify` suggests: C150, C130, and C140 or the heading of the outline. */
export const SUGGESTED_FIELDS = ["sector", "purpose", "local"] as const;
export type CodeFieldName = (typeof SUGGESTED_FIELDS)[number];
