import { inputPath, inputPaths, nameOrPath, namesOrPaths, outputPath } from "./kinds.ts";
import { SETTINGS_SCHEMA } from "./schema.ts";
import type { Settings } from "./settings.ts";

const LOOKS_LIKE_PATH = /[/\\]|\.(ya?ml|csl|[ot]tf|ttc|woff2?)$/i;

type Paths = Record<string, string | string[] | undefined>;

function settingsOfKind(...kinds: unknown[]): string[] {
  return Object.entries(SETTINGS_SCHEMA.shape).flatMap(([name, schema]) =>
    kinds.includes(schema.unwrap()) ? name : [],
  );
}

const INPUTS = settingsOfKind(inputPath, inputPaths);
const OUTPUTS = settingsOfKind(outputPath);
const NAMES_OR_PATHS = settingsOfKind(nameOrPath, namesOrPaths);

/** Every file and folder that a run with these settings may read. */
export function inputsOf(settings: Settings): string[] {
  const paths = settings as unknown as Paths;
  return [...INPUTS, ...NAMES_OR_PATHS].flatMap((name) => paths[name] || []);
}

/** A copy of some settings with each of their paths changed. Standard input is no path. */
export function withPaths(settings: Partial<Settings>, change: (path: string) => string): Partial<Settings> {
  const changed = { ...settings } as Paths;
  for (const name of [...INPUTS, ...OUTPUTS, ...NAMES_OR_PATHS]) {
    const isPath = (typed: string): boolean =>
      NAMES_OR_PATHS.includes(name) ? LOOKS_LIKE_PATH.test(typed) : typed !== "-";
    const changeOne = (typed: string): string => (isPath(typed) ? change(typed) : typed);
    const value = changed[name];
    if (value !== undefined) changed[name] = Array.isArray(value) ? value.map(changeOne) : changeOne(value);
  }
  return changed;
}
