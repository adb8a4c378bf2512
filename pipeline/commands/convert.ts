import { applyPolicy } from "../../src/checks/policy.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import { writeRecords } from "../../src/formats/write.ts";
import { together } from "../../src/merge/merged-record.ts";
import { openRegister } from "../../src/register/register.ts";
import { outputPath, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { noRecords, readDatabase } from "../database.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import { counted, type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import { select } from "../stages/select.ts";

/** What to convert to, and where. */
export interface ConvertOptions extends RunOptions {
  to: string;
  /** Without it, or as `-`, the outcome's `output` holds the result. */
  out?: string;
  /** Whether to add the published records that the files do not hold. */
  all?: boolean;
}

/** What `convert` did. Without `out`, `output` holds the records. */
export interface ConvertResult extends RecordsOutcome {}

/** Writes the merged records in another format, in the order of their A110, the published ones with their A100. */
export async function convert(settings: Settings, options: ConvertOptions): Promise<ConvertResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, { ...RUN_OPTIONS, to: text, out: outputPath, all: yesOrNo }, ["to"]);
  const { to, all, progress = UNWATCHED } = options;
  const out =
    options.out === undefined || options.out === "-"
      ? undefined
      : await outputFile(settings, { out: options.out, name: to });
  const register = openRegister(settings.register);
  if (settings.records.length === 0 && !(all && register.issues.length > 0)) throw noRecords();

  const paths = all ? withoutEmptyFolders(settings.records) : settings.records;
  const database = await readDatabase({ ...settings, records: paths }, register, { progress });
  const { chosen, leftOut } = select(database, ({ inFiles, amendments }) =>
    all || inFiles || amendments.length > 0 ? undefined : "only in the register",
  );
  const records = chosen.map(({ record, merged: { number } }) => ({ ...(number && { number }), ...record }));

  await progress.stage("Writing");
  const { chunks, diagnostics } = await writeRecords(records, to);
  if (out) {
    await writeWholeFile(out, (write) => {
      for (const chunk of chunks) write(chunk);
    });
  }
  const fromRegister = chosen.filter(({ merged }) => !merged.inFiles).length;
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
    written: out ? [{ file: out }] : [],
    output: out ? undefined : chunks,
  };
}
