import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { readSmallText } from "../files/small-text.ts";
import { fieldOf } from "../record/fields.ts";
import type { CheckSettings } from "../settings/subjects/checks.ts";
import { FINDINGS } from "./findings/all.ts";

const CODES = Object.values(FINDINGS).flatMap(Object.keys);

/** The ways that a setting, a waiver or a profile can name a finding, the most particular first. */
export function selectorsOf(code: string, tag: string | undefined): string[] {
  if (!tag) return [code];
  const parent = fieldOf(tag)?.tag ?? tag;
  return parent === tag ? [`${code}:${tag}`, code] : [`${code}:${tag}`, `${code}:${parent}`, code];
}

function placeIn(file: string | undefined, selector: string): Place | undefined {
  if (!file) return undefined;
  const lines = readSmallText(file).split(/\r\n?|\n/);
  const names = (line: string): boolean =>
    line
      .split("#")[0]
      .split(/:?(?:[\s,[\]{}"']+|$)/)
      .includes(selector);
  return { file, line: lines.findIndex(names) + 1 || undefined };
}

/** Refuses settings that name a finding which does not exist, since they would silently do nothing. */
export function verifySelectors({ checks, waivers, settingsFile }: CheckSettings & { settingsFile?: string }): void {
  for (const selector of new Set([...Object.keys(checks), ...Object.values(waivers).flat()])) {
    const [code, ...tag] = selector.split(":");
    const refuse = (message: string, hint: string): Failure =>
      new Failure(message, hint, placeIn(settingsFile, selector));
    if (!CODES.includes(code)) throw refuse(`There is no check "${code}".`, `Did you mean "${nearest(code, CODES)}"?`);
    if (tag.length > 0 && !/^[A-Z]\d{3}$/.test(tag.join(":"))) {
      const meant = `${code}:${fieldOf(tag[0])?.tag ?? "B210"}`;
      throw refuse(`"${selector}" does not end in the tag of a field.`, `Write it like "${meant}".`);
    }
  }
}
