import { basename, dirname, resolve } from "node:path";
import { applyPolicy } from "../../src/checks/policy.ts";
import { type Diagnostic, Failure } from "../../src/diagnostics/diagnostic.ts";
import { sweepLeftovers } from "../../src/files/folder-lock.ts";
import { StagedFiles } from "../../src/files/staged-files.ts";
import { writeFailure } from "../../src/files/whole-file.ts";
import { diagnosticFor } from "../../src/record/diagnostics.ts";
import { withRegisterLocked } from "../../src/register/lock.ts";
import { openRegister, type Register, type RegisteredIssue } from "../../src/register/register.ts";
import { refuseConflictedCopies } from "../../src/register/rivals.ts";
import { completeList, storeIssue } from "../../src/register/store.ts";
import { toStoredIssue } from "../../src/register/stored-issue.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { isSampleRecord } from "../../src/settings/starter.ts";
import type { Volume } from "../../src/volume/volume.ts";
import { namesToStore } from "../../src/words/stored-names.ts";
import { loadWords } from "../../src/words/words.ts";
import { changesOf, describeChanges, type IssueChanges } from "../issue-notes.ts";
import { describeIssue, isEmpty, nothingNew } from "../issue-summary.ts";
import {
  checkedOptions,
  checkedSettings,
  ISSUE_OPTIONS,
  type IssueOptions,
  WRITING_OPTIONS,
  type WritingOptions,
} from "../options.ts";
import { hasErrors, type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile, safeName } from "../outputs/destination.ts";
import { OUTPUTS, outputAsked, writeVolume } from "../outputs/table.ts";
import { issueName, refuseIfBehind } from "../register-guard.ts";
import { type NextIssue, nextIssue, reprint } from "../volumes.ts";

/** What `publish` takes, besides the settings. Only an issue that is already published can be written as `html`. */
export interface PublishOptions extends Omit<IssueOptions, "renumber">, WritingOptions {
  issue: string;
}

/** What `publish` did. After errors nothing is stored, and `written` is empty. */
export interface PublishResult extends RecordsOutcome {
  /** None for a reprint. */
  changes?: IssueChanges;
}

const { renumber: _, ...PUBLISH_OPTIONS } = { ...ISSUE_OPTIONS, ...WRITING_OPTIONS };

const LONGEST_LABEL = 48;

function checkedLabel(typed: string): string {
  const label = typed.trim().normalize("NFC");
  if (safeName(label) && label.length <= LONGEST_LABEL && !/\p{Cc}/u.test(label)) return label;
  const hint = `Give one line of at most ${LONGEST_LABEL} characters, with a letter or digit in it: --issue 1982-Q1.`;
  throw new Failure(`"${label.slice(0, 60)}" will not do as the label of an issue.`, hint);
}

/** A slip in typing a label to reprint must not publish a new issue. */
function refuseLookAlike(label: string, { issues }: Register): void {
  const alike = issues.find((issue) => safeName(issue.label).toLowerCase() === safeName(label).toLowerCase());
  if (!alike) return;
  const message = `The register has an issue "${alike.label}", which is nearly "${label}".`;
  throw new Failure(message, "Type that label exactly to reprint it, or choose a distinct one.");
}

/** The record that `init` writes would keep its number for ever. No setting lets it through. */
function sampleRecords({ volume, mergedOf }: NextIssue): Diagnostic[] {
  const samples = volume.entries.filter((entry) => isSampleRecord(mergedOf(entry).record));
  return samples.map(({ record }) =>
    diagnosticFor(record, "error", "sample-record", {
      message: "This is the made-up sample record that `devindex init` wrote.",
      hint: "Remove it, or its file, and publish again.",
    }),
  );
}

async function publishAgain(
  issue: RegisteredIssue,
  register: Register,
  settings: Settings,
  out: string,
  options: PublishOptions,
): Promise<PublishResult> {
  const { progress = UNWATCHED } = options;
  await completeList(register);
  await progress.stage("Reading the register");
  const { volume, tally, withheld } = reprint(issue, register, settings);

  await progress.stage("Typesetting");
  const { written, diagnostics } = await writeVolume(outputAsked(options), volume, settings, {
    out,
    progress: progress.advance,
  });
  const notes = [
    `Issue ${issue.label} was published on ${issue.date}, and is reprinted from the register: ${describeIssue(volume)}.`,
    "No new records were taken in, and no file of records was read.",
  ];
  if (withheld > 0) {
    notes.push("Records that have been suppressed since are left out, so this differs from the first printing.");
  }
  return { diagnostics: applyPolicy(diagnostics, settings), sources: [], tally, notes, written };
}

/** No setting lets a question through that could give a document two numbers or lose a correction. */
function withQuestionsAsErrors(diagnostics: Diagnostic[]): Diagnostic[] {
  const isQuestion = ({ code }: Diagnostic): boolean => code === "same-document" || code === "correction-clash";
  return diagnostics.map((found) => (isQuestion(found) ? { ...found, severity: "error" } : found));
}

/** The names of places and languages come from Node, whose next version may word them otherwise. */
async function withNames(volume: Volume, settings: Settings): Promise<Volume> {
  const languages = new Set([settings.language, settings.secondLanguage ?? "en", "en", "ar"]);
  const words = await Promise.all(Array.from(languages, (language) => loadWords(language, settings.templates)));
  const records = [...volume.entries, ...(volume.corrections ?? [])].map(({ record }) => record);
  return { ...volume, names: namesToStore(records, words) };
}

/** Stores the issue between typesetting its PDF and giving that its name: no PDF ever shows numbers not yet fixed. */
async function publishNew(
  label: string,
  register: Register,
  settings: Settings,
  out: string,
  options: PublishOptions,
): Promise<PublishResult> {
  const { progress = UNWATCHED } = options;
  const issue = await nextIssue(settings, { ...options, issue: label }, register);
  const { diagnostics: found, database, tally } = issue;
  const { sources } = database;
  const changes = changesOf(issue, settings.suppressAccess);
  let diagnostics = withQuestionsAsErrors(applyPolicy(found, settings)).concat(sampleRecords(issue));
  const refusal = (): PublishResult => ({
    diagnostics,
    sources,
    tally: { ...tally, verb: "ready" },
    notes: [`Issue ${label} is not published, because of the errors. Nothing was stored or written.`],
    written: [],
    changes,
  });
  if (hasErrors(diagnostics)) return refusal();
  if (isEmpty(issue.volume) && changes.withdrawn.length === 0) throw nothingNew(tally, describeChanges(changes));

  const volume = await withNames({ ...issue.volume, provisional: false }, settings);
  const staged = new StagedFiles();
  try {
    await progress.stage("Typesetting");
    const printed = await writeVolume("pdf", volume, settings, { out, staged, progress: progress.advance });
    diagnostics = applyPolicy(found.concat(printed.diagnostics), settings);
    if (hasErrors(diagnostics)) return refusal();

    await progress.stage("Storing the issue");
    const grown = await storeIssue(register, toStoredIssue({ ...volume, label }, database, issue.mergedOf));
    try {
      await completeList(grown);
      staged.commit();
    } catch (error) {
      const { message, hint, place } = error instanceof Failure ? error : writeFailure(out, error);
      throw new Failure(message, `${hint} Issue ${label} is stored: publishing it again finishes the job.`, place);
    }
    const notes = [`Published issue ${label}: ${describeIssue(volume)}`, ...describeChanges(changes), ...issue.notes];
    if (register.issues.length === 0) {
      notes.push(`This starts a new register in ${resolve(register.folder)}. Back it up: it alone keeps the numbers.`);
    }
    const written = [{ file: grown.issues[register.issues.length].file }, ...printed.written];
    return { diagnostics, sources, tally, notes, written, changes };
  } finally {
    staged.discard();
  }
}

/** Fixes the numbers of the next issue for good and prints it; or reprints the issue that has this label already. */
export async function publish(settings: Settings, options: PublishOptions): Promise<PublishResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, PUBLISH_OPTIONS, ["issue"]);
  const label = checkedLabel(options.issue);
  const out = await outputFile(settings, {
    out: options.out,
    name: `${issueName(label)}.${OUTPUTS[outputAsked(options)].extension}`,
  });
  return withRegisterLocked(settings.register, async () => {
    refuseConflictedCopies(settings.register);
    const register = openRegister(settings.register);
    sweepLeftovers(dirname(out), basename(out).slice(0, 30));
    const earlier = register.issues.find((issue) => issue.label === label);
    if (earlier) return publishAgain(earlier, register, settings, out, options);
    refuseLookAlike(label, register);
    refuseIfBehind(register, settings.output);
    // Only typesetting finds some errors, so no number is fixed without it.
    if (options.html) throw new Failure(`Issue ${label} is not published yet.`, "Publish it without --html first.");
    return publishNew(label, register, settings, out, options);
  });
}
