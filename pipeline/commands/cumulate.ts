import { applyPolicy } from "../../src/checks/policy.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { counted } from "../../src/diagnostics/wording.ts";
import { volumeDate } from "../../src/record/days.ts";
import { issuesLabelled, openRegister } from "../../src/register/register.ts";
import { listOf, text } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import {
  checkedOptions,
  checkedSettings,
  RUN_OPTIONS,
  type RunOptions,
  WRITING_OPTIONS,
  type WritingOptions,
} from "../options.ts";
import { type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile, safeName } from "../outputs/destination.ts";
import { OUTPUTS, outputAsked, writeVolume } from "../outputs/table.ts";
import { cumulation } from "../volumes.ts";

/** What to cumulate, and where. */
export interface CumulateOptions extends RunOptions, WritingOptions {
  /** Labels; by default every issue. */
  issues?: string[];
  /** By default that of the register's latest issue, whose corrections the cumulation has. */
  date?: string;
}

/** What `cumulate` did. It draws on the register, so it has no `sources`. */
export interface CumulateResult extends RecordsOutcome {}

/** Prints the indexes to published issues in one sequence, with all published corrections applied. */
export async function cumulate(settings: Settings, options: CumulateOptions = {}): Promise<CumulateResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, { ...RUN_OPTIONS, ...WRITING_OPTIONS, issues: listOf(text), date: text });
  const { progress = UNWATCHED } = options;
  await progress.stage("Reading the register");
  const register = openRegister(settings.register);
  const issues = options.issues?.length ? issuesLabelled(register, options.issues) : register.issues;
  const [first, last, latest] = [issues[0], issues.at(-1), register.issues.at(-1)];
  if (!last || !latest) {
    throw new Failure("The register has no issues.", "Publish an issue first, or name the register with --register.", {
      file: register.folder,
    });
  }
  const date = volumeDate(options.date ?? latest.date);
  const output = outputAsked(options);
  const span = [...new Set([first, last])].map(({ label }) => safeName(label)).join("-to-");
  const name = `cumulation-${span}.${OUTPUTS[output].extension}`;
  const out = await outputFile(settings, { out: options.out, name });

  const { volume, tally, diagnostics: found } = await cumulation(issues, register, settings, date);
  if (volume.entries.length === 0) {
    throw new Failure("These issues have no entries to index.", "Name other issues with --issues.");
  }

  await progress.stage("Typesetting");
  const { written, diagnostics } = await writeVolume(output, volume, settings, { out, progress: progress.advance });
  return {
    diagnostics: applyPolicy(found.concat(diagnostics), settings),
    sources: [],
    tally,
    notes: [`Cumulated ${counted(issues.length, "issue")}: ${issues.map(({ label }) => label).join(", ")}`],
    written,
  };
}
