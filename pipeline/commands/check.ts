import { join } from "node:path";
import { applyPolicy, policyOf } from "../../src/checks/policy.ts";
import { jsonReport, tableReport } from "../../src/checks/report.ts";
import { authorityRows } from "../../src/checks/suggestion.ts";
import { counted } from "../../src/diagnostics/wording.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { csvText } from "../../src/formats/csv-write.ts";
import { outputPath, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { isEmpty } from "../issue-summary.ts";
import { checkedOptions, checkedSettings, ISSUE_OPTIONS, type IssueOptions } from "../options.ts";
import { type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import { writeVolume } from "../outputs/table.ts";
import { nextIssue } from "../volumes.ts";

/** What `check` does besides finding. */
export interface CheckOptions extends IssueOptions {
  /** A CSV file for all the findings. */
  out?: string;
  /** A folder for the suggested rows of the authority files. */
  suggestions?: string;
  /** Whether to set the pages, for what only shows there. By default it does. */
  pages?: boolean;
  /** Whether `output` is to hold the findings as JSON. */
  json?: boolean;
}

/** What `check` found. */
export interface CheckResult extends RecordsOutcome {}

/** Reports what is wrong in the next issue. It prints and stores nothing. */
export async function check(settings: Settings, options: CheckOptions = {}): Promise<CheckResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, {
    ...ISSUE_OPTIONS,
    out: outputPath,
    suggestions: outputPath,
    pages: yesOrNo,
    json: yesOrNo,
  });
  const { progress = UNWATCHED } = options;
  const report = options.out && (await outputFile(settings, { out: options.out, name: "findings.csv" }));
  const issue = await nextIssue(settings, options);

  let found = issue.diagnostics;
  if (options.pages !== false && !isEmpty(issue.volume)) {
    await progress.stage("Typesetting");
    found = found.concat(
      (await writeVolume("pdf", issue.volume, settings, { progress: progress.advance })).diagnostics,
    );
  }
  const diagnostics = applyPolicy(found, settings);

  const isRaised = policyOf(settings);
  const suggestions = issue.suggestions.filter(({ diagnostic }) => isRaised(diagnostic));
  const tables = new Map(report ? [[report, tableReport(diagnostics)]] : []);
  const notes = diagnostics.length === 0 ? ["No findings."] : [];
  if (options.suggestions) {
    for (const [name, rows] of authorityRows(suggestions)) {
      const out = join(options.suggestions, `suggested-${name}.csv`);
      tables.set(await outputFile(settings, { out, name: out }), rows);
    }
    if (suggestions.length === 0) notes.push("There is nothing to suggest for the authority files.");
  } else if (suggestions.length > 0) {
    notes.push(
      `--suggestions DIR writes ${counted(suggestions.length, "suggestion")} as rows for the authority files.`,
    );
  }
  for (const [file, rows] of tables) await writeWholeFile(file, (write) => write(csvText(rows)));

  return {
    diagnostics,
    sources: issue.database.sources,
    tally: { ...issue.tally, verb: "checked" },
    notes,
    written: Array.from(tables.keys(), (file) => ({ file })),
    output: options.json ? [`${JSON.stringify(jsonReport(diagnostics), undefined, 2)}\n`] : undefined,
  };
}
