import type { Division } from "../../../src/compose/division.ts";

function withSuffix(file: string, suffix: string): string {
  return `${file.replace(/\.pdf$/i, "")}-${suffix}.pdf`;
}

/** `issue-vol-2-of-3.pdf`. The count shows when a volume is missing, or is left over from another division. */
export function volumeFile(out: string, division?: Division): string {
  if (!division) return out;
  const count = String(division.volumes.length);
  return withSuffix(out, `vol-${String(division.number).padStart(count.length, "0")}-of-${count}`);
}

export function coverFile(volume: string): string {
  return withSuffix(volume, "cover");
}
