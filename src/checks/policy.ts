import type { Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import type { CheckSettings } from "../settings/subjects/checks.ts";
import { PAGE_CHECKS } from "./findings/page.ts";
import { selectorsOf, verifySelectors } from "./selectors.ts";

/** The warnings that tell of a record left out, as every error but one on the page may. */
const LEAVE_OUT = ["stub-record", "undated-record"];

/** A note beside the records is named, but is no fault of theirs: `strict` leaves it a warning. */
const NO_FAULT = ["skipped-file"];

/** Whether a finding may mean that something is left out, which the editor must always see. */
function tellsOfLoss({ severity, code }: Diagnostic): boolean {
  return severity === "error" ? !Object.hasOwn(PAGE_CHECKS, code) : LEAVE_OUT.includes(code);
}

/** The severity that a publication gives each finding; none if it is off or waived. A loss is at least a warning. */
export function policyOf(settings: CheckSettings): (diagnostic: Diagnostic) => Severity | undefined {
  verifySelectors(settings);
  const severities = new Map(Object.entries(settings.checks));
  const waivers = new Map(Object.entries(settings.waivers).map(([id, codes]) => [id.toUpperCase(), codes]));

  const chosen = ({ code, field, record, severity }: Diagnostic): Severity | "off" => {
    if (severities.size === 0 && waivers.size === 0) return severity;
    const selectors = selectorsOf(code, field);
    const waived = record === undefined ? undefined : waivers.get(record.toUpperCase());
    if (waived?.some((selector) => selectors.includes(selector))) return "off";
    return selectors.map((selector) => severities.get(selector)).find(Boolean) ?? severity;
  };
  return (diagnostic) => {
    const choice = chosen(diagnostic);
    if (choice === "off") return tellsOfLoss(diagnostic) ? "warning" : undefined;
    return settings.strict && !NO_FAULT.includes(diagnostic.code) ? "error" : choice;
  };
}

/** The findings at the publication's severities, without those that are off or waived. */
export function applyPolicy(diagnostics: Diagnostic[], settings: CheckSettings): Diagnostic[] {
  const severityOf = policyOf(settings);
  return diagnostics.flatMap((diagnostic) => {
    const severity = severityOf(diagnostic);
    if (!severity) return [];
    return severity === diagnostic.severity ? diagnostic : { ...diagnostic, severity };
  });
}
