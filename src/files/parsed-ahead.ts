import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { packagePath } from "./package.ts";

/** Where the build keeps the text and content of a YAML file of the package; nowhere for any other file. */
export function parsedAheadPath(file: string): string | undefined {
  const name = relative(packagePath(), file);
  return name.startsWith("..") || isAbsolute(name) ? undefined : packagePath("dist", "parsed", `${name}.json`);
}

/** The content of one of the package's YAML files, if it has not changed since the build parsed it. */
export function parsedAhead(file: string, text: string): unknown {
  const path = parsedAheadPath(file);
  if (!path || !existsSync(path)) return undefined;
  const parsed = JSON.parse(readFileSync(path, "utf8")) as { text: string; value: unknown };
  return parsed.text === text ? parsed.value : undefined;
}
