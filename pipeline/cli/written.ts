import { counted } from "../../src/diagnostics/wording.ts";
import type { Written } from "../outcome.ts";

/** The lines of the summary for a file: what it is, and under that the pages of its parts. */
export function describeWritten({ file, pages, parts = [], volume, spine }: Written): string[] {
  if (spine !== undefined) return [`Wrote ${file} (the cover, with a spine of ${spine} mm)`];
  if (pages === undefined) return [`Wrote ${file}`];
  const numbers = volume?.first ? `, numbers ${volume.first} to ${volume.last}` : "";
  const width = String(pages).length;
  return [
    `Wrote ${file} (${counted(pages, "page")}${numbers})`,
    ...parts.map((part) => `  ${String(part.pages).padStart(width)} ${part.title}`),
  ];
}
