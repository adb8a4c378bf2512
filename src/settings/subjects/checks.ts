import { z } from "zod";
import type { Severity } from "../../diagnostics/diagnostic.ts";
import { namesOf, oneOf, type Shape, text, yesOrNo } from "../kinds.ts";

/** What decides which findings are reported, and how gravely. */
export interface CheckSettings {
  /** Severities by check code. */
  checks: Record<string, Severity | "off">;
  /** The codes of the findings that are waived, by A110. */
  waivers: Record<string, string[]>;
  /** Whether warnings count as errors. */
  strict: boolean;
}

/** YAML 1.1 programs write `off` as false. */
const severity = z.preprocess((value) => (value === "false" ? "off" : value), oneOf(["error", "warning", "off"]));

export const CHECK_SETTINGS = {
  checks: z.record(z.string(), severity),
  waivers: z.record(z.string(), namesOf(text)),
  strict: yesOrNo,
} satisfies Shape<CheckSettings>;
