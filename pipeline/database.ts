import { decisionsFolder, readDecisions } from "../src/decisions/decision-files.ts";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { publishedRecords, type Register } from "../src/register/register.ts";
import { type Progress, UNWATCHED } from "./outcome.ts";
import { type IdentitySettings, identify, underOwnIds } from "./stages/identify.ts";
import { type Loaded, type LoadSettings, load } from "./stages/load.ts";
import { type Database, merge } from "./stages/merge.ts";

/** The failure for a command that has nothing to read. */
export function noRecords(): Failure {
  const hint = "Name files or folders, or list them under `records` in devindex.yaml; `devindex init` makes one.";
  return new Failure("There are no records to read.", hint);
}

/** Load, identify and merge: all the files, the whole register and the decisions as one database. */
export async function readDatabase<Given extends IdentitySettings & LoadSettings>(
  settings: Given,
  register: Register,
  options: { renumber?: boolean; progress?: Progress; kept?: { load(settings: Given): Promise<Loaded> } } = {},
): Promise<Database> {
  const { renumber, progress = UNWATCHED, kept } = options;
  const decisions = readDecisions(decisionsFolder(settings));
  await progress.stage("Reading records");
  const loaded = await (kept?.load(settings) ?? load(settings.records, settings));
  await progress.stage("Merging");
  const known = { published: publishedRecords(register), decisions };
  const identification = identify(loaded.records, register, known);
  return merge(underOwnIds(loaded, identification), { ...known, identification }, { ...settings, renumber });
}
