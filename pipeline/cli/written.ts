import { counted } from "../../src/diagnostics/wording.ts";
import type { Written } from "../outcome.ts";

function describeFile({ file, pages, parts = [], volume, spine }: Written): string[] {
  if (spine !== undefined) return [`Wrote ${file} (the cover, with a spine of ${spine} mm)`];
  if (pages === undefined) return [`Wrote ${file}`];
  const numbers = volume?.first ? `, numbers ${volume.first} to ${volume.last}` : "";
  const width = String(pages).length;
  return [
    `Wrote ${file} (${counted(pages, "page")}${numbers})`,
    ...parts.map((part) => `  ${String(part.pages).padStart(width)} ${part.title}`),
  ];
}

/** The lines of the summary for a file: what it is, under that the pages of its parts, and what was left beside it. */
export function describeWritten(written: Written): string[] {
  const { leftovers = [] } = written;
  const warning = "These are from another printing, and were not replaced. Do not send them with this one:";
  return [
    ...describeFile(written),
    ...(leftovers.length > 0 ? [warning] : []),
    ...leftovers.map((file) => `  ${file}`),
  ];
}
