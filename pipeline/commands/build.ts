import { applyPolicy } from "../../src/checks/policy.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { changesOf, describeChanges, type IssueChanges } from "../issue-notes.ts";
import { describeIssue, isEmpty, nothingToPrint } from "../issue-summary.ts";
import type { KeptWork } from "../kept-work.ts";
import {
  checkedOptions,
  checkedSettings,
  ISSUE_OPTIONS,
  type IssueOptions,
  WRITING_OPTIONS,
  type WritingOptions,
} from "../options.ts";
import { type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import { OUTPUTS, outputAsked, writeVolume } from "../outputs/table.ts";
import { nextIssue } from "../volumes.ts";

/** What `build` takes, besides the settings. */
export interface BuildOptions extends IssueOptions, WritingOptions {}

/** What `build` did. It writes nothing if errors leave no record to print. */
export interface BuildResult extends RecordsOutcome {
  changes: IssueChanges;
}

/** Prints the next issue with provisional numbers. It stores nothing. */
export function build(settings: Settings, options: BuildOptions = {}): Promise<BuildResult> {
  return rebuild(settings, options);
}

/**
 * The same, using and adding to the work that is kept from earlier builds.
 * @internal
 */
export async function rebuild(settings: Settings, options: BuildOptions, kept?: KeptWork): Promise<BuildResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, { ...ISSUE_OPTIONS, ...WRITING_OPTIONS });
  const { progress = UNWATCHED } = options;
  const output = outputAsked(options);
  const out = await outputFile(settings, { out: options.out, name: `next-issue.${OUTPUTS[output].extension}` });
  const { volume, found, laterFindings, tally, sources, changes, notes } = await issueToPrint(settings, options, kept);
  if (isEmpty(volume) && changes.withdrawn.length === 0) {
    return { ...nothingToPrint({ diagnostics: applyPolicy(found, settings), sources, tally }, notes), changes };
  }

  await progress.stage("Typesetting");
  const { written, diagnostics } = await writeVolume(output, volume, settings, {
    out,
    progress: progress.advance,
    kept,
  });
  kept?.sweep();
  return {
    diagnostics: applyPolicy(found.concat(laterFindings?.() ?? [], diagnostics), settings),
    sources,
    tally,
    notes: [`Provisional issue: ${describeIssue(volume)}`, ...notes],
    written,
    changes,
  };
}

/** What a build needs of the next issue. The database behind it is let go, to leave its memory to the pages. */
async function issueToPrint(settings: Settings, options: BuildOptions, kept?: KeptWork) {
  const issue = await nextIssue(settings, { ...options, kept, checkLater: kept !== undefined });
  const { volume, diagnostics: found, tally, database } = issue;
  const changes = changesOf(issue, settings.suppressAccess);
  const notes = options.renumber ? issue.notes : [...describeChanges(changes), ...issue.notes];
  const laterFindings = kept && issue.laterFindings;
  return { volume, found, laterFindings, tally, sources: database.sources, changes, notes };
}
