import { decisionsFolder, readDecisions } from "../src/decisions/decision-files.ts";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import type { Register } from "../src/register/register.ts";
import type { Settings } from "../src/settings/settings.ts";
import { type Progress, UNWATCHED } from "./outcome.ts";
import type { IdentitySettings } from "./stages/identify.ts";
import { type Loaded, type LoadSettings, load } from "./stages/load.ts";
import type { Database } from "./stages/merge.ts";
import { mergeWithRegister } from "./stages/merge-with-register.ts";

/** What may spare a run the reading of its files. */
export interface KeptRecords<Given = Settings> {
  load(settings: Given): Promise<Loaded>;
}

/** The failure for a command that has nothing to read. */
export function noRecords(): Failure {
  const hint = "Name files or folders, or list them under `records` in devindex.yaml; `devindex init` makes one.";
  return new Failure("There are no records to read.", hint);
}

/** Load, identify and merge: all the files, the register and the decisions as one database. */
export async function readDatabase<Given extends IdentitySettings & LoadSettings>(
  settings: Given,
  register: Register,
  options: {
    renumber?: boolean;
    onlyInPlay?: boolean;
    progress?: Progress;
    kept?: KeptRecords<Given>;
  } = {},
): Promise<Database> {
  const { renumber, onlyInPlay, progress = UNWATCHED, kept } = options;
  const decisions = readDecisions(decisionsFolder(settings));
  await progress.stage("Reading records");
  const loaded = await (kept?.load(settings) ?? load(settings.records, settings));
  await progress.stage("Merging");
  return mergeWithRegister(loaded, register, decisions, { ...settings, renumber, onlyInPlay });
}
