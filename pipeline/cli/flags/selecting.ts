import type { Criteria, Criterion } from "../../../src/selection/criteria.ts";
import { camelCase } from "../../../src/settings/names.ts";
import type { Flag } from "../command.ts";

/** Each flag that selects records, and the criterion that it gives. All may be repeated. */
// biome-ignore format: a table reads best a row to a line
const SELECTING: [usage: string, criterion: Criterion, help: string][] = [
  ["--sector <list>", "sectors", "sectors (C150, C160), by code or name"],
  ["--class <heading>", "classes", "a heading of any scheme, with all below it: 630, udc:63, Crops; may be repeated"],
  ["--country <list>", "places", "countries (C100, C110), by code or name"],
  ["--region <list>", "places", "regions, each with its countries; alternatives to --country"],
  ["--division <list>", "divisions", "administrative divisions (C410)"],
  ["--natural-region <list>", "naturalRegions", "natural regions (C430), such as Sahel"],
  ["--purpose <list>", "purposes", "purposes (C130) or their groups, by code or name"],
  ["--descriptor <term>", "descriptors", "a descriptor (C210), primary or not; may be repeated"],
  ["--text-language <list>", "languages", "languages of the documents (B540), by code or name"],
  ["--years <list>", "years", "years of imprint (B630): 1981, 1978-1982, 1980-"],
  ["--origin <list>", "origins", "countries or regions of origin (A160), by code or name"],
  ["--other-system <list>", "otherSystems", "systems that the records are also reported to (C170), such as AGRIS"],
];

export const CRITERIA_FLAGS: Flag[] = [
  ...SELECTING.map(([usage, , help]) => ({ usage, help, repeats: true })),
  { usage: "--issues <list>", help: "only records published in these issues", list: true },
];

/** `--natural-region <list>` comes as `naturalRegion`. */
const nameOf = (usage: string): string => camelCase(usage.replace(/^--| .*/g, ""));

/** A command's flags as its options: those that select become criteria, and the others stay as they are. */
export function withCriteria<Flags extends object>(flags: Flags): Flags & Criteria {
  const others = { ...flags } as Record<string, unknown>;
  const criteria: Criteria = {};
  for (const [usage, criterion] of SELECTING) {
    const values = others[nameOf(usage)] as string[] | undefined;
    delete others[nameOf(usage)];
    if (values) criteria[criterion] = [...(criteria[criterion] ?? []), ...values];
  }
  return { ...(others as Flags), ...criteria };
}
