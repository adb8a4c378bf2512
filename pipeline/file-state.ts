// Whether files have changed. It is polled, since editors save by replacing a file and network drives send no notices.
import { readdirSync, statSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { expandWildcards } from "../src/formats/wildcards.ts";

/** Hidden files, what editors leave beside a file that they have open, and what devindex prints. */
const PASSING = /^[.~]|~$|\.(pdf|html)$/i;
const DEEPEST_FOLDER = 16;

/** The files that are read along with one that is named: a profile or theme may build on another, and ISIS has tables. */
const BESIDE: Record<string, string[]> = {
  ".yaml": ["*.yaml"],
  ".mst": ["*.xrf", "*.XRF", "*.fdt", "*.FDT"],
  ".iso": ["*.fdt", "*.FDT"],
};

/** The paths that one stands for. That it stands for none is the run's to report. */
export function matchesOf(pattern: string): string[] {
  try {
    return expandWildcards(pattern);
  } catch {
    return [];
  }
}

/** The paths that some named inputs stand for, with those that are read along with them. */
export function withFilesBeside(inputs: readonly string[]): string[] {
  const beside = (path: string): string[] =>
    (BESIDE[extname(path).toLowerCase()] ?? []).map((pattern) => join(dirname(path), pattern));
  const named = inputs.flatMap(matchesOf);
  return [...named, ...new Set(named.flatMap(beside))].flatMap(matchesOf);
}

function stateOfPath(path: string, ignored: ReadonlySet<string>, depth: number): string {
  try {
    const status = statSync(path);
    if (!status.isDirectory()) return `${path} ${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}\n`;
    const names = depth > DEEPEST_FOLDER ? [] : readdirSync(path).filter((name) => !PASSING.test(name));
    const paths = names.map((name) => join(path, name)).filter((inner) => !ignored.has(resolve(inner)));
    return paths.map((inner) => stateOfPath(inner, ignored, depth + 1)).join("");
  } catch {
    return "";
  }
}

/** A text that changes whenever one of these inputs does, or a file in one, apart from those `written` by the run. */
export function stateOfInputs(inputs: readonly string[], written: readonly string[] = []): string {
  const ignored = new Set(written.map((path) => resolve(path)));
  return withFilesBeside(inputs)
    .map((path) => stateOfPath(path, ignored, 0))
    .join("");
}
