import { reportBareCodes } from "../../src/authority/institution-codes.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { groupBy } from "../../src/collections/groups.ts";
import { type Diagnostic, Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import { changesSince, everyRecord, recordsOfFiles } from "../../src/exchange/dispatch.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import type { Outgoing } from "../../src/formats/outgoing.ts";
import { targetNamed, writeRecords } from "../../src/formats/write.ts";
import { isLive } from "../../src/merge/merged-record.ts";
import { volumeDate } from "../../src/record/days.ts";
import { openRegister } from "../../src/register/register.ts";
import type { Criteria } from "../../src/selection/criteria.ts";
import { listOf, outputPath, type Shape, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { noRecords, readDatabase } from "../database.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import { hasErrors, type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import { CRITERIA_OPTIONS, registerNote } from "../selecting.ts";
import { dispatch } from "../stages/dispatch.ts";
import { baselineOf, prepareConversion } from "./convert-selection.ts";

/** Which records to convert, to what, and where. */
export interface ConvertOptions extends RunOptions, Criteria {
  to: string;
  /** Without it, or as `-`, the outcome's `output` holds the result. */
  out?: string;
  /** Whether to add the published records that the files do not hold. */
  all?: boolean;
  /** Only the records published in the issues with these labels. */
  issues?: string[];
  /** The label of an issue. Only what is new, changed or deleted since then is written. */
  changesSince?: string;
}

/** What `convert` did. Without `out`, `output` holds the records. */
export interface ConvertResult extends RecordsOutcome {
  /** How many of the records are marked as changes and as deletions, and how many are not marked. */
  sent: { new: number; changed: number; deleted: number };
}

const CONVERT_OPTIONS = {
  ...RUN_OPTIONS,
  ...CRITERIA_OPTIONS,
  to: text,
  out: outputPath,
  all: yesOrNo,
  issues: listOf(text),
  changesSince: text,
} satisfies Shape<ConvertOptions>;

function countsOf(records: readonly Outgoing[]): ConvertResult["sent"] {
  const byStatus = groupBy(records, ({ status }) => status);
  const [changed, deleted] = ["C", "D"].map((status) => byStatus.get(status)?.length ?? 0);
  return { new: records.length - changed - deleted, changed, deleted };
}

/** Writes the merged records in another format, in the order of their A110, the published ones with their A100. */
export async function convert(settings: Settings, options: ConvertOptions): Promise<ConvertResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, CONVERT_OPTIONS, ["to"]);
  const { to, progress = UNWATCHED } = options;
  const target = targetNamed(to);
  const toFile = options.out !== undefined && options.out !== "-";
  const out = toFile ? await outputFile(settings, { out: options.out, name: to }) : undefined;
  const register = openRegister(settings.register);
  const baseline =
    options.changesSince === undefined ? undefined : baselineOf(options.changesSince, register, settings);
  const drawsOnRegister = Boolean(options.all || baseline || options.issues?.length);
  if (settings.records.length === 0 && !(drawsOnRegister && register.issues.length > 0)) throw noRecords();

  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => void found.push(diagnostic);
  const { authorities, selection } = await prepareConversion(settings, options, register, report);
  const isWanted = selection?.isWanted ?? (() => true);

  const paths = drawsOnRegister ? withoutEmptyFolders(settings.records) : settings.records;
  const database = await readDatabase({ ...settings, records: paths }, register, { progress });
  let dispatcher = drawsOnRegister ? everyRecord(isWanted) : recordsOfFiles(database.amendments, isWanted);
  if (baseline) dispatcher = changesSince(baseline, isWanted);
  const { records, fromRegister, leftOut, diagnostics } = dispatch(database, {
    dispatcher,
    target,
    // Descriptors go out as the records have them.
    authorities: { ...authorities, thesaurus: undefined },
    // An amendment need not have the fields by which records are selected.
    forwards: !drawsOnRegister && !selection,
    suppressAccess: settings.suppressAccess,
  });
  if (selection && !baseline && records.length === 0 && !hasErrors(diagnostics)) {
    const offered = database.mergedRecords.filter((merged) => isLive(merged) && (drawsOnRegister || merged.inFiles));
    throw new Failure("No record meets this selection.", selection.available(offered.map(({ record }) => record)));
  }
  if (!authorities.institutions) for (const record of records) reportBareCodes(record, report);

  await progress.stage("Writing");
  const written = await writeRecords(records, to, {
    agency: settings.agency ?? settings.publisher,
    date: volumeDate(),
  });
  if (out) {
    await writeWholeFile(out, (write) => {
      for (const chunk of written.chunks) write(chunk);
    });
  }
  const tooLong = written.diagnostics.filter(({ code }) => code === "record-too-long").length;
  if (tooLong > 0) leftOut["too long for the format"] = tooLong;
  const sent = countsOf(records);
  const tally = { read: database.read + fromRegister, used: records.length - tooLong, verb: "written", leftOut };
  const notes = registerNote(tally, database);
  if (baseline && records.length === 0) notes.push(`Nothing has changed since ${baseline.label}: send no file.`);
  if (sent.changed + sent.deleted > 0) notes.push(`${sent.new} new, ${sent.changed} changed, ${sent.deleted} deleted`);
  return {
    diagnostics: applyPolicy([found, diagnostics, written.diagnostics].flat(), settings),
    sources: database.sources,
    tally,
    sent,
    notes,
    written: out ? [{ file: out }] : [],
    output: out ? undefined : written.chunks,
  };
}
