import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { conform } from "../files/conform.ts";
import { readYaml, type YamlFile } from "../files/yaml.ts";
import { camelCase } from "./names.ts";
import { withPaths } from "./paths.ts";
import { SETTINGS_SCHEMA } from "./schema.ts";
import type { Settings } from "./settings.ts";

/** Every value as text, since YAML takes a title such as 1984 for a number; a name without a value is not set. */
function asTyped(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value === null ? value : String(value);
  if (Array.isArray(value)) return value.filter((item) => item !== null).map(asTyped);
  const set = Object.entries(value).filter(([, item]) => item !== null);
  return Object.fromEntries(set.map(([name, item]) => [name, asTyped(item)]));
}

/** Lets a setting be spelt as its flag is: `arrange-by` for `arrangeBy`. */
function withCamelCaseNames(yaml: YamlFile, file: string): YamlFile {
  const value = asTyped(yaml.value);
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    const hint = "Write one setting a line, as `name: value`, with a space after the colon.";
    throw new Failure("This file holds no settings.", hint, { file, line: 1 });
  }
  const typedNames = new Map<PropertyKey, string>();
  const settings = Object.entries(value).map(([typed, setting]) => {
    const camel = camelCase(typed);
    const name = Object.hasOwn(SETTINGS_SCHEMA.shape, camel) ? camel : typed;
    if (typedNames.has(name)) {
      throw new Failure(`"${name}" is set twice.`, "Remove one of the two.", { file, line: yaml.lineOf([typed]) });
    }
    typedNames.set(name, typed);
    return [name, setting];
  });
  return {
    value: Object.fromEntries(settings),
    lineOf: ([name, ...rest]) => yaml.lineOf([typedNames.get(name) ?? name, ...rest]),
  };
}

/**
 * Reads a settings file, or the devindex.yaml of a folder. Its paths count from its own folder, and so do the
 * publication's register, records and templates where it does not name them.
 */
export async function readSettingsFile(path: string): Promise<Partial<Settings>> {
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, "devindex.yaml") : path;
  const settings = conform(withCamelCaseNames(await readYaml(file), file), SETTINGS_SCHEMA, file);

  // A publication made on Windows keeps working elsewhere.
  const beside = (typed: string): string => {
    const [asTyped, withSlashes] = [typed, typed.replaceAll("\\", "/")].map((name) =>
      isAbsolute(name) ? name : join(dirname(file), name),
    );
    return existsSync(asTyped) ? asTyped : withSlashes;
  };

  settings.register ??= "register";
  if (!settings.records && existsSync(beside("records"))) settings.records = ["records"];
  if (!settings.templates && existsSync(beside("templates"))) settings.templates = "templates";
  return { ...withPaths(settings, beside), settingsFile: file };
}
