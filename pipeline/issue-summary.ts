import { Failure } from "../src/diagnostics/diagnostic.ts";
import { counted } from "../src/diagnostics/wording.ts";
import type { Volume } from "../src/volume/volume.ts";
import { hasErrors, type RecordsOutcome, type Tally } from "./outcome.ts";
import { PUBLISHED } from "./stages/select.ts";

/** Whether an issue would have anything in it. */
export function isEmpty({ entries, corrections = [] }: Volume): boolean {
  return entries.length + corrections.length === 0;
}

/** The failure for an issue that would be empty, which says what became of the records. */
export function nothingNew({ read, leftOut }: Tally, notes: string[] = []): Failure {
  const reasons = Object.entries(leftOut).map(([reason, count]) => `${count} ${reason}`);
  const message = `There is nothing new to print: ${counted(read, "record")} read${reasons.length > 0 ? `, ${reasons.join(", ")}` : ""}.`;
  const again = "To print them again, use publish with their issue's label, or build --renumber.";
  return new Failure(
    [message, ...notes].join(" "),
    leftOut[PUBLISHED] ? again : "Add records, or check the settings and any range of dates.",
  );
}

/** The outcome for an issue that errors have left empty. One that is empty without any error is a wrong call. */
export function nothingToPrint(
  run: Pick<RecordsOutcome, "diagnostics" | "sources" | "tally">,
  notes: string[] = [],
): RecordsOutcome {
  if (!hasErrors(run.diagnostics)) throw nothingNew(run.tally, notes);
  return { ...run, written: [], notes: ["No record is left to print.", ...notes] };
}

/** What an issue holds, for the closing summary. */
export function describeIssue({ entries, corrections = [] }: Volume): string {
  const numbers = entries.length > 0 ? `numbers ${entries[0].number}-${entries.at(-1)?.number}` : "no new numbers";
  if (corrections.length === 0) return numbers;
  const deletions = corrections.filter(({ kind }) => kind === "deleted").length;
  return `${numbers}, ${counted(corrections.length - deletions, "correction")}, ${counted(deletions, "deletion")}`;
}
