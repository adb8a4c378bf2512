import { applyPolicy } from "../../src/checks/policy.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { describeIssue, type IssueOptions, isEmpty, nextIssue, nothingNew } from "../next-issue.ts";
import { hasErrors, type Outcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs.ts";
import { writeVolume } from "../print.ts";

/** Prints the next issue with provisional numbers. It stores nothing. */
export async function build(
  settings: Settings,
  options: IssueOptions & { out?: string; html?: boolean } = {},
): Promise<Outcome> {
  const { html, progress = UNWATCHED } = options;
  const out = await outputFile(settings, {
    out: options.out,
    name: html ? "next-issue.html" : "next-issue.pdf",
  });
  const { volume, diagnostics: found, sources, tally } = await nextIssue(settings, options);
  if (isEmpty(volume)) {
    const diagnostics = applyPolicy(found, settings);
    if (hasErrors(diagnostics)) return { diagnostics, sources, tally, notes: ["No record is left to print."] };
    throw nothingNew(tally);
  }

  await progress.stage("Typesetting");
  const { pages, diagnostics } = await writeVolume(volume, settings, { out, html, progress: progress.advance });
  return {
    diagnostics: applyPolicy(found.concat(diagnostics), settings),
    sources,
    tally,
    notes: [`Provisional issue: ${describeIssue(volume)}`],
    written: [{ file: out, pages }],
  };
}
