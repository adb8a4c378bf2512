import { Failure } from "../src/diagnostics/diagnostic.ts";
import { publishedRecords, type Register } from "../src/register/register.ts";
import type { PublicationSettings } from "../src/settings/subjects/publication.ts";
import { type Progress, UNWATCHED } from "./outcome.ts";
import { type LoadSettings, load } from "./stages/load.ts";
import { type Database, merge } from "./stages/merge.ts";

/** The failure for a command that has nothing to read. */
export function noRecords(): Failure {
  const hint = "Name files or folders, or list them under `records` in devindex.yaml; `devindex init` makes one.";
  return new Failure("There are no records to read.", hint);
}

/** Load and merge: all the files and the whole register as one database. */
export async function readDatabase(
  settings: PublicationSettings & LoadSettings,
  register: Register,
  { renumber, progress = UNWATCHED }: { renumber?: boolean; progress?: Progress } = {},
): Promise<Database> {
  await progress.stage("Reading records");
  const loaded = await load(settings.records, settings);
  await progress.stage("Merging");
  return merge(loaded, publishedRecords(register), { suppressAccess: settings.suppressAccess, renumber });
}
