import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { verifySelectors } from "../src/checks/selectors.ts";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { defaultSettings, type Settings } from "../src/settings/settings.ts";
import { checkedOverrides } from "./options.ts";

/** The settings file of a folder, if it has one. */
export function findSettingsFile(folder: string): string | undefined {
  return ["devindex.yaml", "devindex.yml"].map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The settings file of the current folder, else that of the nearest folder above it that has one. */
function nearestSettingsFile(): string | undefined {
  for (let folder = "."; ; folder = join(folder, "..")) {
    const file = findSettingsFile(folder);
    if (file || resolve(folder) === resolve(folder, "..")) return file;
  }
}

/** The defaults, then the settings file (by default the nearest devindex.yaml, if there is one), then the overrides. */
export async function loadSettings(file?: string, overrides: Partial<Settings> = {}): Promise<Settings> {
  if (typeof (file ?? "") !== "string") {
    throw new Failure(
      "The settings file must be given by its name.",
      "Pass its path first, or undefined, then the overrides.",
    );
  }
  const given = checkedOverrides(overrides);
  const found = file ?? nearestSettingsFile();
  const stated: Partial<Settings> =
    found === undefined ? {} : await (await import("../src/settings/file.ts")).readSettingsFile(found);
  // From a subfolder, a run writes where it would from the publication's own.
  if (found && !file) stated.output ??= join(dirname(found), defaultSettings().output);
  // A flag wins over the file, and `scheme` would otherwise lose to the file's arrangement.
  if (given.scheme && !given.arrangeBy) stated.arrangeBy = undefined;
  const settings = { ...defaultSettings(), ...stated, ...given };
  verifySelectors(settings);
  return settings;
}
