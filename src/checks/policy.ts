import type { Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import { fieldOf } from "../record/fields.ts";
import type { CheckSettings } from "../settings/settings.ts";
import { CHECKS } from "./definitions.ts";
import { PAGE_CHECKS } from "./stage-definitions.ts";

/** The ways that a setting, a waiver or a profile can name a finding, the most particular first. */
export function selectorsOf(code: string, tag: string | undefined): string[] {
  if (!tag) return [code];
  const parent = fieldOf(tag)?.tag ?? tag;
  return parent === tag ? [`${code}:${tag}`, code] : [`${code}:${tag}`, `${code}:${parent}`, code];
}

/** An error in reading, merging or numbering means that something is left out, which the editor must always see. */
function tellsOfLoss({ severity, code }: Diagnostic): boolean {
  return severity === "error" && !Object.hasOwn(CHECKS, code) && !Object.hasOwn(PAGE_CHECKS, code);
}

/**
 * The findings as the publication wants them: at the severities of its settings, without those that are off or
 * waived, and all errors under `strict`. A loss that is off or waived becomes a warning, and never disappears.
 */
export function applyPolicy(diagnostics: Diagnostic[], settings: CheckSettings & { strict: boolean }): Diagnostic[] {
  const severities = new Map(Object.entries(settings.checks));
  const waivers = new Map(Object.entries(settings.waivers).map(([id, codes]) => [id.toUpperCase(), codes]));

  const chosen = ({ code, field, record, severity }: Diagnostic): Severity | "off" => {
    if (severities.size === 0 && waivers.size === 0) return severity;
    const selectors = selectorsOf(code, field);
    const waived = record === undefined ? undefined : waivers.get(record.toUpperCase());
    if (waived?.some((selector) => selectors.includes(selector))) return "off";
    return selectors.map((selector) => severities.get(selector)).find(Boolean) ?? severity;
  };

  const kept: Diagnostic[] = [];
  for (const diagnostic of diagnostics) {
    const choice = chosen(diagnostic);
    if (choice === "off" && !tellsOfLoss(diagnostic)) continue;
    const severity = choice === "off" ? "warning" : settings.strict ? "error" : choice;
    kept.push(severity === diagnostic.severity ? diagnostic : { ...diagnostic, severity });
  }
  return kept;
}
