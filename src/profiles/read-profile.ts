import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { packagePath } from "../files/package.ts";
import { parsedAhead } from "../files/parsed-ahead.ts";
import { readSmallText } from "../files/small-text.ts";
import { placeIn, readYaml, type YamlFile } from "../files/yaml.ts";
import type { MappingRule, ProfileDefinition } from "./definition.ts";
import type { ProfileFile } from "./schema.ts";

/** The profile of DEVSIS's own records. It maps nothing, and so has no file to read. */
export const DEVSIS: ProfileDefinition = { name: "devsis", native: true, fields: {} };

/** The names of the profiles that ship as YAML files. */
export function builtInProfiles(): string[] {
  const files = readdirSync(packagePath("profiles")).filter((name) => name.endsWith(".yaml"));
  return files.map((name) => basename(name, ".yaml")).sort();
}

/** The file of a built-in profile. */
export function builtInFile(name: string): string {
  return packagePath("profiles", `${name}.yaml`);
}

/** Reads a built-in profile by its name, or a user's from its file. */
export function readProfile(name: string): Promise<ProfileDefinition> {
  return readNamed(name, [], undefined);
}

async function readNamed(name: string, heirs: string[], namedAt: Place | undefined): Promise<ProfileDefinition> {
  const lower = name.toLowerCase();
  if (lower === DEVSIS.name) return DEVSIS;
  const builtIn = builtInProfiles().includes(lower);
  const ownFile = namedAt && !isAbsolute(name) ? join(dirname(namedAt.file), name) : name;
  const file = builtIn ? builtInFile(lower) : ownFile;
  if (!existsSync(file)) throw unknownProfile(name, namedAt);
  if (heirs.includes(resolve(file))) {
    throw new Failure(`The profile "${name}" extends itself.`, "Extend a built-in profile or another file.", namedAt);
  }

  // The build has checked the built-in profiles, unless one has been edited since.
  const ahead = builtIn && (parsedAhead(`${file}.checked`, readSmallText(file)) as ProfileFile | undefined);
  const yaml = ahead ? undefined : await readYaml(file);
  const own = ahead || (await (await import("./schema.ts")).checkedProfile(file, yaml));
  const place = yaml ? placeIn(yaml, file, ["extends"]) : { file };
  const base = own.extends ? await readNamed(own.extends, [...heirs, resolve(file)], place) : undefined;
  const profile = extend(base ?? { name, native: false, fields: {} }, own, builtIn ? lower : basename(file));
  if (builtIn) profile.builtOn = true;
  if (!yaml) return profile;
  checkTables(profile, own, yaml, file);
  if (!profile.native && !profile.fields.B230?.length) {
    const hint = "Name the source field of the title under `fields`, as in `B230: 24`, or extend a profile.";
    throw new Failure("This profile maps nothing to the title, B230.", hint, { file, line: yaml.lineOf(["fields"]) });
  }
  return profile;
}

function unknownProfile(name: string, place: Place | undefined): Failure {
  const names = [DEVSIS.name, ...builtInProfiles()];
  const guess = /[./\\]/.test(name) ? "Check the file's name and folder." : `Did you mean "${nearest(name, names)}"?`;
  const hint = `${guess} The built-in profiles are ${names.join(", ")}.`;
  return new Failure(`"${name}" is neither a built-in profile nor a file.`, hint, place);
}

/** Lists and tables grow; a field's rules, and any other key, are replaced. */
function extend(base: ProfileDefinition, file: ProfileFile, name: string): ProfileDefinition {
  const { extends: _, add, ...own } = file;
  const fields = { ...base.fields, ...own.fields };
  for (const [tag, rules] of Object.entries(add ?? {})) fields[tag] = [...(fields[tag] ?? []), ...rules];
  const tables = { ...base.tables };
  for (const [table, rows] of Object.entries(own.tables ?? {})) tables[table] = { ...tables[table], ...rows };
  return {
    ...base,
    ...own,
    name,
    fields,
    tables,
    identifier: { ...base.identifier, ...own.identifier },
    rename: { ...base.rename, ...own.rename },
    escapes: { ...base.escapes, ...own.escapes },
    skipChecks: [...(base.skipChecks ?? []), ...(own.skipChecks ?? [])],
    notForPrint: [...(base.notForPrint ?? []), ...(own.notForPrint ?? [])],
    leaveOut: [...(base.leaveOut ?? []), ...(own.leaveOut ?? [])],
  };
}

function checkTables(profile: ProfileDefinition, own: ProfileFile, yaml: YamlFile, file: string): void {
  const names = Object.keys(profile.tables ?? {});
  const check = (rules: MappingRule[] | undefined, path: string[]): void => {
    for (const { lookup, subfields, follow, roles, subdivisions } of rules ?? []) {
      for (const inner of [follow, roles, subdivisions, ...Object.values(subfields ?? {})]) check(inner, path);
      if (typeof lookup !== "string" || names.includes(lookup)) continue;
      const meant = nearest(lookup, names);
      const hint = meant ? `Did you mean "${meant}"?` : "Define it under `tables`.";
      throw new Failure(`There is no table "${lookup}".`, hint, { file, line: yaml.lineOf(path) });
    }
  };
  for (const section of ["fields", "add"] as const) {
    for (const [tag, rules] of Object.entries(own[section] ?? {})) check(rules, [section, tag]);
  }
  check(Object.values(own.identifier ?? {}).flat(), ["identifier"]);
  check(own.classes, ["classes"]);
  check(own.notForPrint, ["notForPrint"]);
}
