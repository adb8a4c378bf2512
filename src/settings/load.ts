import { existsSync } from "node:fs";
import { defaultSettings, type Settings } from "./settings.ts";

const USUAL_NAMES = ["devindex.yaml", "devindex.yml"];

/** The defaults, then the settings file (by default devindex.yaml, if there is one), then the overrides. */
export async function loadSettings(file?: string, overrides: Partial<Settings> = {}): Promise<Settings> {
  const found = file ?? USUAL_NAMES.find((name) => existsSync(name));
  const stated = found === undefined ? {} : await (await import("./file.ts")).readSettingsFile(found);
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return { ...defaultSettings(), ...stated, ...Object.fromEntries(given) };
}
