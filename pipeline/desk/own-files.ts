// The publication's files. The desk and its workers run in its folder, so paths are those that a command there has.
import { hash } from "node:crypto";
import { existsSync, lstatSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { decisionsFolder } from "../../src/decisions/decision-files.ts";
import { expandWildcards } from "../../src/formats/wildcards.ts";
import { inputsOf } from "../../src/settings/paths.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { DeskRefusal } from "./refusal.ts";

/** The marked copies of galleys. */
export const PROOFS_FOLDER = "proofs";

/** The desk deletes no file. One that is removed or replaced goes here. */
const ASIDE_FOLDER = "set-aside";

/** Hidden files, locks and what editors leave beside a file that they have open. */
const PASSING = /^[.~]|~$|\.lock$/;

const DEEPEST = 16;
const DIGEST_LENGTH = 16;

/** A short name for some data, which is the same whenever they are. */
export const digestOfData = (data: unknown): string =>
  hash("sha256", JSON.stringify(data), "hex").slice(0, DIGEST_LENGTH);

/** Whether a path lies in a folder, going by their names alone. */
export function liesIn(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

/** Where a path leads through any links, whether or not its last steps exist. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  if (lstatSync(path, { throwIfNoEntry: false })) throw new DeskRefusal("outside", path);
  return join(realPath(dirname(resolve(path))), basename(path));
}

/** Refuses a path that a link takes out of the publication's folder, and out of the folder that it was found in. */
export function refuseLinkOut(path: string, named = "."): void {
  const home = liesIn(".", named) ? "." : named;
  if (!liesIn(realPath(home), realPath(path))) throw new DeskRefusal("outside", path);
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A path and all below it. */
function* walk(path: string, depth = 0): Generator<[path: string, status: Stats | undefined]> {
  const status = statusOf(path);
  yield [path, status];
  if (!status?.isDirectory() || depth === DEEPEST) return;
  for (const name of readdirSync(path).sort()) if (!PASSING.test(name)) yield* walk(join(path, name), depth + 1);
}

function matchesOf(pattern: string): string[] {
  try {
    return expandWildcards(pattern);
  } catch {
    return [];
  }
}

/** All that the next issue and its proofs are made from. */
export function sourcesOf(settings: Settings): string[] {
  const named = [settings.settingsFile ?? [], inputsOf(settings), decisionsFolder(settings), PROOFS_FOLDER].flat();
  return named.flatMap(matchesOf);
}

/** The files in and below a path. */
export const filesAt = (path: string): string[] =>
  matchesOf(path).flatMap((match) => [...walk(match)].flatMap(([file, status]) => (status?.isFile() ? file : [])));

/** A path outside the folder is the publication's own if the settings name it. Where a link leads is not. */
export function refuseLinksOut(settings: Settings): void {
  for (const named of [...sourcesOf(settings), settings.output])
    for (const [path] of walk(named)) refuseLinkOut(path, named);
}

const versionOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): number[] => [ino, size, mtimeMs, ctimeMs];

/** Tells one version of a file from another. */
export const stampOf = (file: string): string => digestOfData(versionOf(statSync(file)));

/** A digest that changes whenever a file under these paths does. Network drives send no notices, so it is polled. */
export function stateOfFiles(paths: readonly string[]): string {
  const files = paths.flatMap((path) => [...walk(path)]);
  return digestOfData(files.flatMap(([file, status]) => (status?.isFile() ? [[file, versionOf(status)]] : [])));
}

/** A path in a folder that no file has yet: `name.csv`, else `name (2).csv`. */
export function freePath(folder: string, name: string): string {
  const [stem, extension] = [basename(name, extname(name)), extname(name)];
  let path = join(folder, name);
  for (let copy = 2; lstatSync(path, { throwIfNoEntry: false }); copy++)
    path = join(folder, `${stem} (${copy})${extension}`);
  return path;
}

/** Where a file goes when it is set aside. */
export function asidePath(file: string): string {
  refuseLinkOut(ASIDE_FOLDER);
  return freePath(ASIDE_FOLDER, basename(file));
}
