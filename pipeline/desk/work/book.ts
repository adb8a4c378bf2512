// The settings that the desk offers. None of them can name a file that the publication does not have already.
import { existsSync, readdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { FileEdit } from "../../../src/files/edit-file.ts";
import { packagePath } from "../../../src/files/package.ts";
import { INDEXES } from "../../../src/indexes/catalogue.ts";
import { ARRANGEMENTS } from "../../../src/record/arrangements.ts";
import { editSettings } from "../../../src/settings/edit.ts";
import type { SettingValue } from "../../../src/settings/edit-text.ts";
import { readSettingsFile } from "../../../src/settings/file.ts";
import { defaultSettings, type Settings } from "../../../src/settings/settings.ts";
import { DeskRefusal } from "../refusal.ts";
import type { Action } from "../requests.ts";
import type { BookView } from "../views.ts";
import type { DeskReading } from "./reading.ts";

const TEXTS = ["title", "subtitle", "publisher", "issn"];

/** The names of the built-in files of a kind, and of those in the publication's own templates. */
function templateNames(kind: string, { templates }: Partial<Settings>): string[] {
  const folders = [packagePath("templates"), templates ?? []].flat().map((folder) => join(folder, kind));
  const files = folders.filter(existsSync).flatMap((folder) => readdirSync(folder).sort());
  return [...new Set(files.filter((name) => extname(name) === ".yaml").map((name) => basename(name, ".yaml")))];
}

function choicesFor(stated: Partial<Settings>): Record<string, string[]> {
  return {
    language: templateNames("words", stated),
    arrangeBy: ARRANGEMENTS.filter((name) => name !== "outline" || stated.scheme),
    style: ["devsis", "isbd", ...readdirSync(".").filter((name) => extname(name) === ".csl")],
    theme: templateNames("themes", stated),
    paper: ["A4", "letter", "B5", "A5"],
    columns: ["1", "2", "3"],
    indexes: [...INDEXES.keys(), ...Object.keys(stated.customIndexes ?? {})],
  };
}

function valueIn(settings: Partial<Settings>, name: string): SettingValue {
  const value = settings[name as keyof Settings] as SettingValue | number;
  return typeof value === "number" ? String(value) : value;
}

export async function bookView({ settingsFile, contents }: DeskReading): Promise<BookView> {
  const stated = await readSettingsFile(settingsFile);
  const choices = choicesFor(stated);
  const valuesIn = (settings: Partial<Settings>) =>
    Object.fromEntries([...TEXTS, ...Object.keys(choices)].map((name) => [name, valueIn(settings, name)]));
  const defaults = valuesIn({ ...defaultSettings(), style: "devsis" });
  return { stated: valuesIn(stated), defaults, choices, sectors: contents?.coding.sectors ?? [] };
}

export function changeSetting(file: string, { setting, was, value }: Action & { do: "set" }): Promise<FileEdit> {
  return editSettings(file, (stated) => {
    const choices = new Map(Object.entries(choicesFor(stated))).get(setting);
    const isOffered = choices ? [value ?? []].flat().every((one) => choices.includes(one)) : TEXTS.includes(setting);
    if (!isOffered || Array.isArray(value) !== (setting === "indexes")) throw new DeskRefusal("malformed");
    if (!isDeepStrictEqual(valueIn(stated, setting), was)) throw new DeskRefusal("changed");
    const tidied = typeof value === "string" ? value.trim() || undefined : value;
    return [{ name: setting as keyof Settings, value: tidied }];
  });
}
