// The publication's files. The desk and its workers run in its folder, so paths are those that a command there has.
import { hash } from "node:crypto";
import { existsSync, lstatSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { decisionsFolder } from "../../src/decisions/decision-files.ts";
import { inputsOf } from "../../src/settings/paths.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { matchesOf, withFilesBeside } from "../file-state.ts";
import { DeskRefusal } from "./refusal.ts";

/** The marked copies of galleys. */
export const PROOFS_FOLDER = "proofs";

/** The desk deletes no file. One that is removed or replaced goes here. */
const ASIDE_FOLDER = "set-aside";

/** Hidden files, and what editors leave beside a file that they have open. The library reads none of them. */
const PASSING = /^[.~]|~$/;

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

/** Whether a link takes a path out of the publication's folder, or out of the folder elsewhere that it was found in. */
function leadsOut(path: string, named: string): boolean {
  return !liesIn(realPath(liesIn(".", named) ? "." : named), realPath(path));
}

export function refuseLinkOut(path: string, named = "."): void {
  if (leadsOut(path, named)) throw new DeskRefusal("outside", path);
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A folder may go while it is looked at, and one that cannot be read is the library's to report. */
function namesIn(folder: string, named: string, seen: Set<string>): string[] {
  try {
    const real = realpathSync(folder);
    if (seen.has(real) || leadsOut(folder, named)) return [];
    seen.add(real);
    return readdirSync(folder)
      .filter((name) => !PASSING.test(name))
      .sort();
  } catch {
    return [];
  }
}

/** A path and all below it, without following a link that leads out or round in a circle. */
function* walk(path: string, named = path, seen = new Set<string>()): Generator<[string, Stats | undefined]> {
  const status = statusOf(path);
  yield [path, status];
  if (!status?.isDirectory()) return;
  for (const name of namesIn(path, named, seen)) yield* walk(join(path, name), named, seen);
}

/** All that the next issue and its proofs are made from. */
export function sourcesOf(settings: Settings): string[] {
  const inputs = withFilesBeside(inputsOf(settings));
  return [settings.settingsFile ?? [], inputs, decisionsFolder(settings), PROOFS_FOLDER].flat();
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

/** A lock comes and goes with every run, and the output folder may lie among the records. */
function isByProduct(file: string, { size }: Stats): boolean {
  if (extname(file) === ".lock") return size === 0;
  return [".pdf", ".html"].includes(extname(file)) && !liesIn(PROOFS_FOLDER, file);
}

/** A digest that changes whenever a file under these paths does. Network drives send no notices, so it is polled. */
export function stateOfFiles(paths: readonly string[]): string {
  const all = paths.flatMap((path) => [...walk(path)]);
  return digestOfData(
    all.flatMap(([file, status]) =>
      status?.isFile() && !isByProduct(file, status) ? [[file, versionOf(status)]] : [],
    ),
  );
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
