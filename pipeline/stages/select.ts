import type { Account } from "../../src/merge/amendments.ts";
import { DELETED, leaveOut, type Standing, SUPPRESSED } from "../../src/merge/standing.ts";
import { about } from "../../src/record/origin.ts";
import { type DateRange, inputWithin } from "../../src/selection/input-dates.ts";

/** The records chosen for a volume, and why the other records of the files are not. */
export interface Selected extends Account {
  chosen: Standing[];
}

/** Chooses among the records that may be printed at all. `objection` gives the reason for leaving one out. */
export function select(
  standings: readonly Standing[],
  objection: (standing: Standing) => string | undefined = () => undefined,
): Selected {
  const selected: Selected = { chosen: [], leftOut: {}, diagnostics: [] };
  for (const standing of standings) {
    const reason = standing.suppressed ? SUPPRESSED : standing.deleted ? DELETED : objection(standing);
    if (reason === undefined) selected.chosen.push(standing);
    else if (standing.inFiles) leaveOut(selected.leftOut, reason);
  }
  return selected;
}

export const PUBLISHED = "already published";

/** Chooses the records of the next issue: those not yet published, within a range of input dates if one is given. */
export function selectForIssue(standings: readonly Standing[], options: DateRange & { renumber?: boolean }): Selected {
  const within = inputWithin(options);
  const undated: Standing[] = [];
  const selected = select(standings, (standing) => {
    if (options.renumber ? !standing.inFiles : standing.number) return PUBLISHED;
    const inRange = within(standing.record);
    if (inRange !== undefined) return inRange ? undefined : "input outside the range of dates";
    undated.push(standing);
    return "without a date of input";
  });
  const diagnostics = undated.map(({ record }) =>
    about(record, "warning", "undated-record", {
      field: "D120",
      message: "The record has no usable date of input, so no range of dates takes it into an issue.",
      hint: "Enter D120 as YYYY-MM-DD, or leave out --from and --until.",
    }),
  );
  return { ...selected, diagnostics };
}
