import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

const root = findRoot();

/** The path of a file that ships with devindex, whether it runs from the source or from dist/. */
export function packagePath(...names: string[]): string {
  return join(root, ...names);
}
