// The long work: each job is one command of the library, called as the command line calls it.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { PAGE_CHECKS } from "../../../src/checks/findings/page.ts";
import { sweepLeftovers } from "../../../src/files/folder-lock.ts";
import { issuesLabelled, openRegister } from "../../../src/register/register.ts";
import type { Settings } from "../../../src/settings/settings.ts";
import { bibliography } from "../../commands/bibliography.ts";
import { rebuild } from "../../commands/build.ts";
import { cumulate } from "../../commands/cumulate.ts";
import { galley } from "../../commands/galley.ts";
import { publish } from "../../commands/publish.ts";
import { KeptWork } from "../../kept-work.ts";
import type { Progress, RecordsOutcome } from "../../outcome.ts";
import { outputFile } from "../../outputs/destination.ts";
import { writeEntryPage } from "../../outputs/pdf/entry-page.ts";
import { loadSettings } from "../../settings.ts";
import { nextIssue } from "../../volumes.ts";
import { filesAt, liesIn, PROOFS_FOLDER, refuseLinksOut, sourcesOf, stateOfFiles } from "../own-files.ts";
import { DeskRefusal } from "../refusal.ts";
import type { JobRequest } from "../requests.ts";
import type { JobResult } from "../views.ts";
import { findingOf } from "./wording.ts";

type Made = Pick<RecordsOutcome, "written" | "diagnostics">;

const FINDINGS_SHOWN = 20;

/** The pages that the desk shows are set again after every change, in this process, which lives on. */
const kept = new KeptWork();

/** The page that a record stands on in the next issue, without the wait for the checks and the other pages. */
async function showPage(settings: Settings, id: string, progress: Progress): Promise<Made> {
  const out = await outputFile(settings, { name: "record-page.pdf" });
  const { volume } = await nextIssue(settings, { progress, kept, checkLater: true });
  const printed = [...volume.entries, ...(volume.corrections ?? [])].find(({ record }) => record.id === id);
  const written =
    printed && (await writeEntryPage(printed.number, volume, settings, { out, kept, progress: progress.advance }));
  return { written: written ?? [], diagnostics: [] };
}

/** What a revise is compared with: the galley that went out or the copy that came back, whichever is later. */
function lastGalley({ output }: Settings): string {
  const sent = join(output, "galley.pdf");
  const galleys = [sent, ...filesAt(PROOFS_FOLDER)].filter((file) => /\.pdf$/i.test(file) && existsSync(file));
  const [latest] = galleys.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  if (latest) return latest;
  throw new DeskRefusal("noGalley");
}

/**
 * Publishes what the editor was shown, or nothing. The files are compared with their state then at every stage, of
 * which the last comes after the pages are set and before the issue is stored.
 */
function publishAsShown(settings: Settings, request: JobRequest & { job: "publish" }, progress: Progress) {
  const { label, date, state } = request;
  const refuseIfChanged = (): void => {
    if (stateOfFiles(sourcesOf(settings)) !== state) throw new DeskRefusal("changed");
  };
  refuseIfChanged();
  // The library would take such a label as a request for a reprint.
  if (openRegister(settings.register).issues.some((issue) => issue.label === label.trim().normalize("NFC")))
    throw new DeskRefusal("labelTaken");
  const stage = (name: string): Promise<void> => progress.stage(name).then(refuseIfChanged);
  return publish(settings, { issue: label, date, progress: { ...progress, stage } });
}

function run(settings: Settings, request: JobRequest, progress: Progress): Promise<Made> {
  switch (request.job) {
    case "book":
      return rebuild(settings, { progress }, kept);
    case "page":
      return showPage(settings, request.record, progress);
    case "galley":
      return galley(settings, { progress });
    case "revise":
      return galley(settings, { since: lastGalley(settings), progress });
    case "bibliography":
      return bibliography(settings, { ...request.criteria, progress });
    case "publish":
      return publishAsShown(settings, request, progress);
    case "reprint": {
      // Any other label would publish a new issue.
      const [{ label }] = issuesLabelled(openRegister(settings.register), [request.label]);
      return publish(settings, { issue: label, html: request.html, progress });
    }
    case "cumulation":
      return cumulate(settings, { issues: request.labels, progress });
  }
}

export async function runJob(settingsFile: string, request: JobRequest, progress: Progress): Promise<JobResult> {
  const settings = await loadSettings(settingsFile);
  refuseLinksOut(settings);
  // A job that was cancelled may have left its temporary file.
  sweepLeftovers(settings.output);
  const { written, diagnostics } = await run(settings, request, progress);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const onPages = diagnostics.filter(({ severity, code }) => severity !== "error" && Object.hasOwn(PAGE_CHECKS, code));
  const products = written.filter(({ file }) => liesIn(settings.output, file) && !liesIn(settings.register, file));
  return {
    products: products.map(({ file, pages, parts }) => ({ file, pages, parts })),
    findings: [...errors, ...onPages].slice(0, FINDINGS_SHOWN).map(findingOf),
    errors: errors.length,
  };
}
