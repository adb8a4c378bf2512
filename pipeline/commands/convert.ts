import { applyPolicy } from "../../src/checks/policy.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { writeRecords } from "../../src/formats/write.ts";
import { Links } from "../../src/merge/links.ts";
import { openRegister, publishedRecords } from "../../src/register/register.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { noRecords, toDatabase, together, withoutEmptyFolders } from "../database.ts";
import { counted, type Outcome, type Progress, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs.ts";
import { load } from "../stages/load.ts";
import { select } from "../stages/select.ts";

/** What to convert to, and where. */
export interface ConvertOptions {
  to: string;
  /** Without it, or as `-`, the outcome's `output` holds the result. */
  out?: string;
  /** Whether to add the published records that the files do not hold. */
  all?: boolean;
  progress?: Progress;
}

/** Writes the merged records in another format, in the order of their A110, the published ones with their A100. */
export async function convert(settings: Settings, options: ConvertOptions): Promise<Outcome> {
  const { to, all, progress = UNWATCHED } = options;
  const out =
    options.out === undefined || options.out === "-"
      ? undefined
      : await outputFile(settings, { out: options.out, name: to });
  const register = openRegister(settings.register);
  if (settings.records.length === 0 && !(all && register.issues.length > 0)) throw noRecords();

  await progress.stage("Reading records");
  const loaded = await load(all ? withoutEmptyFolders(settings.records) : settings.records, settings);
  await progress.stage("Merging");
  const database = toDatabase(loaded, publishedRecords(register), settings);
  const { chosen, leftOut } = select(
    database.standings.filter(({ inFiles, amendments }) => all || inFiles || amendments.length > 0),
  );
  const links = new Links(database);
  const records = chosen.map(({ record, number }) => ({ ...(number && { number }), ...links.withoutHidden(record) }));

  await progress.stage("Writing");
  const { chunks, diagnostics } = await writeRecords(records, to);
  if (out) {
    await writeWholeFile(out, (write) => {
      for (const chunk of chunks) write(chunk);
    });
  }
  const fromRegister = chosen.filter(({ inFiles }) => !inFiles).length;
  return {
    diagnostics: applyPolicy(database.diagnostics.concat(diagnostics), settings),
    sources: database.sources,
    tally: {
      read: database.read + fromRegister,
      used: records.length,
      verb: "written",
      leftOut: together(database.leftOut, leftOut),
    },
    notes: fromRegister > 0 ? [`${counted(fromRegister, "record")} came from the register`] : [],
    ...(out ? { written: [{ file: out }] } : { output: chunks }),
  };
}
