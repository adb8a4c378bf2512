import { existsSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { applyPolicy } from "../../src/checks/policy.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { writeFailure } from "../../src/files/whole-file.ts";
import { SUPPRESSED } from "../../src/merge/standing.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { toVolume } from "../../src/register/corrections.ts";
import { sweepLeftovers, withRegisterLocked } from "../../src/register/lock.ts";
import {
  openRegister,
  type Register,
  type RegisteredIssue,
  readIssue,
  scanRegister,
} from "../../src/register/register.ts";
import { completeList, storeIssue } from "../../src/register/store.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { describeIssue, type IssueOptions, isEmpty, nextIssue, nothingNew } from "../next-issue.ts";
import { hasErrors, type Outcome, UNWATCHED } from "../outcome.ts";
import { outputFile, safeName } from "../outputs.ts";
import { printVolume, writeVolume } from "../print.ts";

/** What decides a publication, besides the settings. */
export interface PublishOptions extends Omit<IssueOptions, "renumber"> {
  issue: string;
  out?: string;
  /** Whether to write an issue that is already published as a web page. */
  html?: boolean;
}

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

/** The numbers of the records that are suppressed as the register now has them, however they were published. */
function suppressedNumbers(register: Register, codes: string[]): Set<string> {
  const [numbers, isSuppressed] = [new Set<string>(), suppressor(codes)];
  if (codes.length > 0)
    scanRegister(register, ({ number, record }) => numbers[isSuppressed(record) ? "add" : "delete"](number));
  return numbers;
}

async function reprint(
  issue: RegisteredIssue,
  register: Register,
  settings: Settings,
  out: string,
  { html, progress = UNWATCHED }: PublishOptions,
) {
  await completeList(register);
  await progress.stage("Reading the register");
  const stored = readIssue(issue);
  const volume = toVolume(stored, suppressedNumbers(register, settings.suppressAccess));
  const printedThen = stored.lines.filter(({ kind }) => kind !== "noted").length;

  await progress.stage("Typesetting");
  const { pages, diagnostics } = await writeVolume(volume, settings, { out, html, progress: progress.advance });
  const notes = [
    `Issue ${issue.label} was published on ${issue.date}, and is reprinted from the register: ${describeIssue(volume)}.`,
    "No new records were taken in, and no file of records was read.",
  ];
  if (volume.entries.length + (volume.corrections?.length ?? 0) < printedThen) {
    notes.push("Records that have been suppressed since are left out, so this differs from the first printing.");
  }
  const used = volume.entries.length;
  const tally = { read: issue.count, used, verb: "printed", leftOut: { [SUPPRESSED]: issue.count - used } };
  return { diagnostics: applyPolicy(diagnostics, settings), tally, notes, written: [{ file: out, pages }] };
}

/** Stores the issue between typesetting its PDF and giving that its name: no PDF ever shows numbers not yet fixed. */
async function publishNew(label: string, register: Register, settings: Settings, out: string, options: PublishOptions) {
  const { progress = UNWATCHED } = options;
  const {
    volume,
    diagnostics: found,
    sources,
    tally,
    toStore,
  } = await nextIssue(settings, { ...options, issue: label }, register);
  let diagnostics = applyPolicy(found, settings);
  const refusal = (): Outcome => ({
    diagnostics,
    sources,
    tally: { ...tally, verb: "ready" },
    notes: [`Issue ${label} is not published, because of the errors. Nothing was stored or written.`],
  });
  if (hasErrors(diagnostics)) return refusal();
  if (isEmpty(volume)) throw nothingNew(tally);

  const staged = join(dirname(out), `.${basename(out).slice(0, 30)}.${process.pid}.tmp`);
  const discard = (): void => rmSync(staged, { force: true });
  process.on("exit", discard);
  try {
    await progress.stage("Typesetting");
    const printed = await printVolume({ ...volume, provisional: false }, settings, {
      out: staged,
      progress: progress.advance,
    });
    diagnostics = applyPolicy(found.concat(printed.diagnostics), settings);
    if (hasErrors(diagnostics)) return refusal();

    await progress.stage("Storing the issue");
    const grown = await storeIssue(register, toStore(label));
    try {
      await completeList(grown);
      renameSync(staged, out);
    } catch (error) {
      const { message, hint, place } = error instanceof Failure ? error : writeFailure(out, error);
      throw new Failure(message, `${hint} Issue ${label} is stored: publishing it again finishes the job.`, place);
    }
    const notes = [`Published issue ${label}: ${describeIssue(volume)}`];
    return {
      diagnostics,
      sources,
      tally,
      notes,
      written: [{ file: grown.issues[register.issues.length].file }, { file: out, pages: printed.pages }],
    };
  } catch (error) {
    throw error instanceof Failure && error.place?.file === staged
      ? new Failure(error.message, error.hint, { file: out })
      : error;
  } finally {
    process.off("exit", discard);
    if (existsSync(staged)) discard();
  }
}

/** Fixes the numbers of the next issue for good and prints it; or reprints the issue that has this label already. */
export async function publish(settings: Settings, options: PublishOptions): Promise<Outcome> {
  const label = checkedLabel(options.issue);
  const out = await outputFile(settings, {
    out: options.out,
    name: `issue-${safeName(label)}.${options.html ? "html" : "pdf"}`,
  });
  return withRegisterLocked(settings.register, async () => {
    const register = openRegister(settings.register);
    sweepLeftovers(dirname(out), basename(out).slice(0, 30));
    const earlier = register.issues.find((issue) => issue.label === label);
    if (earlier) return reprint(earlier, register, settings, out, options);
    refuseLookAlike(label, register);
    // Only typesetting finds some errors, so no number is fixed without it.
    if (options.html) throw new Failure(`Issue ${label} is not published yet.`, "Publish it without --html first.");
    return publishNew(label, register, settings, out, options);
  });
}
