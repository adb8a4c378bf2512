import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Division } from "../../../src/compose/division.ts";
import type { Written } from "../../outcome.ts";

const stemOf = (file: string): string => file.replace(/\.pdf$/i, "");

function withSuffix(file: string, suffix: string): string {
  return `${stemOf(file)}-${suffix}.pdf`;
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

const VOLUME_OR_COVER = /^(?:-vol-\d+-of-\d+)?(?:-cover)?\.pdf$/i;

/**
 * A book's files, the last with those that another printing of it has left in the folder. They are named and not
 * removed, since they may be what a printer was sent.
 */
export function withLeftovers(written: Written[], out: string): Written[] {
  const [folder, stem] = [dirname(out), stemOf(basename(out))];
  const own = written.map(({ file }) => basename(file));
  const leftovers = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.startsWith(stem) && VOLUME_OR_COVER.test(name.slice(stem.length)) && !own.includes(name))
    .sort()
    .map((name) => join(folder, name));
  return leftovers.length > 0 ? written.with(-1, { ...written[written.length - 1], leftovers }) : written;
}
