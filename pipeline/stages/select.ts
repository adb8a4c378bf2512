import { compareText } from "../../src/collections/order.ts";
import { Links } from "../../src/merge/links.ts";
import { DELETED, leaveOut, type MergedRecord, type MergeReport, SUPPRESSED } from "../../src/merge/merged-record.ts";
import { diagnosticFor } from "../../src/record/diagnostics.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { correctionTo } from "../../src/register/corrections.ts";
import { type DateRange, inputWithin } from "../../src/selection/input-dates.ts";
import type { Correction } from "../../src/volume/volume.ts";
import type { Database } from "./merge.ts";

export const PUBLISHED = "already published";

/** A record on its way into a volume. Later stages replace `record` and add its heading, number and links. */
export interface Chosen {
  merged: MergedRecord;
  /** As it is to be printed. */
  record: DevsisRecord;
}

/** The records chosen for a volume, and why the other records of the files are not. */
export interface Selected extends MergeReport {
  chosen: Chosen[];
}

/** Gives the reason for leaving a record out, if there is one. */
type Objection = (merged: MergedRecord) => string | undefined;

function reasonToLeaveOut(merged: MergedRecord, objection: Objection): string | undefined {
  if (merged.suppressed) return SUPPRESSED;
  return merged.deleted ? DELETED : objection(merged);
}

/** Chooses among the records that may be printed at all, and takes out their links to suppressed ones. */
export function select(database: Database, objection: Objection, links = new Links(database)): Selected {
  const selected: Selected = { chosen: [], leftOut: {}, diagnostics: [] };
  for (const merged of database.mergedRecords) {
    // The register remembers such a record only in order to keep it out.
    if (!merged.number && !merged.inFiles) continue;
    const reason = reasonToLeaveOut(merged, objection);
    if (reason === undefined) selected.chosen.push({ merged, record: links.withoutHidden(merged.record) });
    else if (merged.inFiles) leaveOut(selected.leftOut, reason);
  }
  return selected;
}

function selectCorrections(database: Database, links: Links): (Chosen & Correction)[] {
  const corrections = database.mergedRecords.flatMap((merged) => {
    const correction = correctionTo(merged);
    return correction ? { ...correction, merged, record: links.withoutHidden(merged.record) } : [];
  });
  return corrections.sort((a, b) => compareText(a.number, b.number));
}

/**
 * Chooses what the next issue holds: the records not yet published, within a range of input dates if one is given, and
 * the corrections to published ones.
 */
export function selectForIssue(
  database: Database,
  options: DateRange & { renumber?: boolean },
): Selected & { corrections: (Chosen & Correction)[] } {
  const within = inputWithin(options);
  const undated: MergedRecord[] = [];
  const objection: Objection = (merged) => {
    if (options.renumber ? !merged.inFiles : merged.number) return PUBLISHED;
    const inRange = within(merged.record);
    if (inRange !== undefined) return inRange ? undefined : "input outside the range of dates";
    undated.push(merged);
    return "without a date of input";
  };
  const links = new Links(database);
  const selected = select(database, objection, links);
  const diagnostics = undated.map(({ record }) =>
    diagnosticFor(record, "warning", "undated-record", {
      field: "D120",
      message: "The record has no usable date of input, so no range of dates takes it into an issue.",
      hint: "Enter the date of input (D120) as YYYY-MM-DD, or leave out --from and --until.",
    }),
  );
  return { ...selected, diagnostics, corrections: options.renumber ? [] : selectCorrections(database, links) };
}
