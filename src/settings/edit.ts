import { isDeepStrictEqual } from "node:util";
import { parse } from "yaml";
import { Failure } from "../diagnostics/diagnostic.ts";
import { editFile, type FileEdit } from "../files/edit-file.ts";
import { readSmallText, utf16Order } from "../files/small-text.ts";
import { LIMITS } from "../limits.ts";
import { type SettingValue, withEntries, withSetting } from "./edit-text.ts";
import { readSettingsFile } from "./file.ts";
import type { Settings } from "./settings.ts";

/** A new value for a setting, or for some entries of one that is a table. */
export type SettingChange =
  | { name: keyof Settings; value: SettingValue }
  | { name: "waivers" | "checks" | "heads"; entries: [key: string, value: SettingValue][] };

/** A text in the encoding and with the line ends that a file had. */
function savedLike(old: Buffer, text: string): Buffer {
  const order = utf16Order(old);
  const bigEndian = order === "big";
  const encoding = order ? "utf16le" : "utf8";
  const before = (bigEndian ? Buffer.from(old).swap16() : old).toString(encoding);
  const mark = before.startsWith("\ufeff") ? "\ufeff" : "";
  const bytes = Buffer.from(mark + text.replaceAll("\n", /\r\n?|\n/.exec(before)?.[0] ?? "\n"), encoding);
  return bigEndian ? bytes.swap16() : bytes;
}

/** All that a text says, with every value as it is typed; nothing if it is not valid YAML. */
function saidBy(text: string): Record<string, unknown> | undefined {
  try {
    const pairs = Object.entries(parse(text, { schema: "failsafe", logLevel: "error" }) ?? {});
    const stated = pairs.filter(([, value]) => value !== "");
    return Object.fromEntries(stated.map(([name, value]) => [name.replaceAll("-", "").toLowerCase(), value]));
  } catch {
    return undefined;
  }
}

/** YAML has more layouts than are worth knowing, so the result is read back: it must differ by the change alone. */
function changed(text: string, change: SettingChange, file: string): string {
  const before = saidBy(text);
  const key = change.name.toLowerCase();
  const present = (pairs: [string, unknown][]) => Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
  let [result, value]: [string, unknown] = ["", undefined];
  if ("entries" in change) {
    const table = present([...new Map([...Object.entries(before?.[key] ?? {}), ...change.entries])]);
    value = Object.keys(table).length > 0 ? table : undefined;
    result = value ? withEntries(text, change.name, change.entries) : withSetting(text, change.name, undefined);
  } else {
    [result, value] = [withSetting(text, change.name, change.value), change.value];
  }
  if (before && isDeepStrictEqual(saidBy(result), present(Object.entries({ ...before, [key]: value })))) return result;
  const hint = "Make the change in the file itself, or write its settings one to a line.";
  throw new Failure(`The setting "${change.name}" cannot be changed in the layout that this file has.`, hint, { file });
}

/**
 * Changes a settings file, and keeps its comments and layout. `changesTo` is given what the file says at that moment,
 * while no other run can change it, and may refuse by throwing.
 */
export function editSettings(
  file: string,
  changesTo: (stated: Partial<Settings>) => SettingChange[],
): Promise<FileEdit> {
  return editFile(file, async (old = Buffer.alloc(0)) => {
    let text = readSmallText(file);
    if (text && !text.endsWith("\n")) text += "\n";
    for (const change of changesTo(await readSettingsFile(file))) text = changed(text, change, file);
    const bytes = savedLike(old, text);
    if (bytes.length <= LIMITS.settingsFile) return bytes;
    const hint = "Switch a check off for all records, instead of waiving it for each.";
    throw new Failure("This change would make the settings file too large to be read.", hint, { file });
  });
}
