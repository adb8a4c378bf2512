import { existsSync } from "node:fs";
import { join } from "node:path";
import { verifySelectors } from "../src/checks/selectors.ts";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { defaultSettings, type Settings } from "../src/settings/settings.ts";
import { checkedOverrides } from "./options.ts";

/** The settings file of a folder, if it has one. */
export function findSettingsFile(folder: string): string | undefined {
  return ["devindex.yaml", "devindex.yml"].map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The defaults, then the settings file (by default devindex.yaml, if there is one), then the overrides. */
export async function loadSettings(file?: string, overrides: Partial<Settings> = {}): Promise<Settings> {
  if (typeof (file ?? "") !== "string") {
    throw new Failure(
      "The settings file must be given by its name.",
      "Pass its path first, or undefined, then the overrides.",
    );
  }
  const given = checkedOverrides(overrides);
  const found = file ?? findSettingsFile(".");
  const stated = found === undefined ? {} : await (await import("../src/settings/file.ts")).readSettingsFile(found);
  const settings = { ...defaultSettings(), ...stated, ...given };
  verifySelectors(settings);
  return settings;
}
