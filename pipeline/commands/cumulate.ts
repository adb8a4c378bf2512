import { established, loadAuthorities, vocabulariesFor } from "../../src/authority/authorities.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { type Diagnostic, Failure } from "../../src/diagnostics/diagnostic.ts";
import { compareText, recordKey } from "../../src/merge/identity.ts";
import { DELETED, type LeftOut, leaveOut, SUPPRESSED } from "../../src/merge/standing.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { issuesLabelled, openRegister, publishedRecords } from "../../src/register/register.ts";
import { volumeDate } from "../../src/settings/date.ts";
import type { Settings } from "../../src/settings/settings.ts";
import type { Entry, Volume } from "../../src/volume/volume.ts";
import { filesPresent } from "../database.ts";
import { counted, type Outcome, type Progress, UNWATCHED } from "../outcome.ts";
import { outputFile, safeName } from "../outputs.ts";
import { printVolume } from "../print.ts";
import { scan } from "../stages/load.ts";

/** What to cumulate, and where. */
export interface CumulateOptions {
  /** Labels; by default every issue. */
  issues?: string[];
  out?: string;
  /** By default that of the register's latest issue, whose corrections the cumulation has. */
  date?: string;
  progress?: Progress;
}

/** The keys of the records that the files suppress. That cannot wait for the next issue, as other changes do. */
async function suppressedInFiles(settings: Settings): Promise<Set<string>> {
  const [keys, isSuppressed] = [new Set<string>(), suppressor(settings.suppressAccess)];
  if (settings.suppressAccess.length === 0) return keys;
  await scan(filesPresent(settings.records), settings, (record) => {
    if (isSuppressed(record)) keys.add(recordKey(record));
  });
  return keys;
}

/** Prints the indexes to published issues in one sequence, with all published corrections applied. */
export async function cumulate(settings: Settings, options: CumulateOptions = {}): Promise<Outcome> {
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
  const name = `cumulation-${[...new Set([first, last])].map(({ label }) => safeName(label)).join("-to-")}.pdf`;
  const out = await outputFile(settings, { out: options.out, name });

  const { authorities, diagnostics: found } = await loadAuthorities(settings);
  const report = (diagnostic: Diagnostic): void => void found.push(diagnostic);
  const inIssues = (number: string): boolean =>
    issues.some(({ first, last }) => first && last && number >= first && number <= last);
  const published = publishedRecords(register, (_, number) => inIssues(number));
  const [isSuppressed, hidden] = [suppressor(settings.suppressAccess), await suppressedInFiles(settings)];
  const entries: Entry[] = [];
  const leftOut: LeftOut = {};
  for (const [key, { number, record, printed, deleted }] of published) {
    if (isSuppressed(record) || hidden.has(key)) leaveOut(leftOut, SUPPRESSED);
    else if (deleted) leaveOut(leftOut, DELETED);
    else entries.push({ number, record: established(printed ?? record, authorities, report) });
  }
  if (entries.length === 0)
    throw new Failure("These issues have no entries to index.", "Name other issues with --issues.");
  entries.sort((a, b) => compareText(a.number, b.number));

  await progress.stage("Typesetting");
  const volume: Volume = {
    kind: "cumulation",
    date,
    provisional: false,
    arrangeBy: last.arrangeBy,
    entries,
    vocabularies: vocabulariesFor(
      entries.map(({ record }) => record),
      authorities,
    ),
    issues: issues.map(({ label, date, first, last, count }) => ({ label, date, first, last, count })),
  };
  const { pages, diagnostics } = await printVolume(volume, settings, { out, progress: progress.advance });
  return {
    diagnostics: applyPolicy(found.concat(diagnostics), settings),
    tally: { read: published.size, used: entries.length, verb: "indexed", leftOut },
    notes: [`Cumulated ${counted(issues.length, "issue")}: ${issues.map(({ label }) => label).join(", ")}`],
    written: [{ file: out, pages }],
  };
}
