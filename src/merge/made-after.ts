// Several galleys of one record may be marked on one day. So an amendment made from a galley says which changes the
// galley already showed, and is applied after them.
import { counted } from "../diagnostics/wording.ts";
import type { ChangeCount } from "../record/origin.ts";
import type { DevsisRecord } from "../record/record.ts";

export const MADE_AFTER = "Made-after";

/** The worksheet's field that says so, as in "Made-after: 2 amendments, 1 decision". */
export function madeAfterField({ amendments, decisions }: ChangeCount): Record<string, string[]> {
  return { [MADE_AFTER]: [`${counted(amendments, "amendment")}, ${counted(decisions, "decision")}`] };
}

export function madeAfter({ extra }: DevsisRecord): ChangeCount {
  const [amendments = 0, decisions = 0] = extra?.[MADE_AFTER]?.[0].match(/\d+/g)?.map(Number) ?? [];
  return { amendments, decisions };
}
