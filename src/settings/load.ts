import { existsSync } from "node:fs";
import { join } from "node:path";
import { verifySelectors } from "../checks/selectors.ts";
import { defaultSettings, type Settings } from "./settings.ts";

/** The settings file of a folder, if it has one. */
export function findSettingsFile(folder: string): string | undefined {
  return ["devindex.yaml", "devindex.yml"].map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The defaults, then the settings file (by default devindex.yaml, if there is one), then the overrides. */
export async function loadSettings(file?: string, overrides: Partial<Settings> = {}): Promise<Settings> {
  const found = file ?? findSettingsFile(".");
  const stated = found === undefined ? {} : await (await import("./file.ts")).readSettingsFile(found);
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  const settings = { ...defaultSettings(), ...stated, ...Object.fromEntries(given) };
  verifySelectors(settings);
  return settings;
}
