import { CROSS_RECORD_CHECKS, type Definition, RULE_CHECKS, TEXT_CHECKS } from "../definitions.ts";
import { CLASSING_FINDINGS } from "./classing.ts";
import { EXCHANGE_FINDINGS } from "./exchange.ts";
import { MAPPING_FINDINGS } from "./mapping.ts";
import { MERGING_FINDINGS } from "./merging.ts";
import { PAGE_CHECKS } from "./page.ts";
import { READING_FINDINGS } from "./reading.ts";

/** Every kind of finding, under the headings of the manual. */
export const FINDINGS: Record<string, Record<string, Definition>> = {
  "The manual's rules": RULE_CHECKS,
  "Across records": CROSS_RECORD_CHECKS,
  "In the text": TEXT_CHECKS,
  "Reading files": READING_FINDINGS,
  "Applying profiles": MAPPING_FINDINGS,
  "Identity, merging and numbers": MERGING_FINDINGS,
  "Exchange and authority files": EXCHANGE_FINDINGS,
  Arranging: CLASSING_FINDINGS,
  "On the page": PAGE_CHECKS,
};
