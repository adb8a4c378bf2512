import { type Structure, SYSTEM_STRUCTURES } from "../systems/structures.ts";
import { ccfEntries } from "./ccf-entries.ts";
import type { ProfileDefinition } from "./definition.ts";
import { slstinetRecord } from "./slstinet-records.ts";

/** What a profile's `structure` can name: the steps for records whose meaning lies partly outside their fields' names. */
export const STRUCTURES: Record<string, Structure> = {
  ...SYSTEM_STRUCTURES,
  ccf: { rearrange: ccfEntries },
  slstinet: { rearrange: slstinetRecord },
};

/** The steps of a profile's structure, if it names one. */
export function structureOf({ structure }: ProfileDefinition): Structure {
  return structure ? STRUCTURES[structure] : {};
}
