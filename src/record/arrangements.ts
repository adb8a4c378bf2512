/** The ways to head the main index: by C130, C140, C120, C150 or C100. */
export const ARRANGEMENTS = ["purpose", "local", "agris", "sector", "country"] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];
