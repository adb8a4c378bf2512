import { loadAuthorities } from "../../src/authority/authorities.ts";
import { reportBareCodes } from "../../src/authority/institutions.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { groupBy } from "../../src/collections/groups.ts";
import type { Diagnostic, Report } from "../../src/diagnostics/diagnostic.ts";
import { type Baseline, changesSince, everyRecord, recordsOfFiles } from "../../src/exchange/dispatch.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import type { Outgoing } from "../../src/formats/outgoing.ts";
import { targetNamed, writeRecords } from "../../src/formats/write.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { volumeDate } from "../../src/record/days.ts";
import { issuesLabelled, openRegister, publishedRecords, type Register } from "../../src/register/register.ts";
import { CRITERIA, type Criteria } from "../../src/selection/criteria.ts";
import { outputPath, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { loadWords } from "../../src/words/words.ts";
import { loadClassing } from "../classing.ts";
import { noRecords, readDatabase } from "../database.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import { counted, type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import { CRITERIA_OPTIONS, selectorFor } from "../selecting.ts";
import { dispatch } from "../stages/dispatch.ts";

/** Which records to convert, to what, and where. */
export interface ConvertOptions extends RunOptions, Criteria {
  to: string;
  /** Without it, or as `-`, the outcome's `output` holds the result. */
  out?: string;
  /** Whether to add the published records that the files do not hold. */
  all?: boolean;
  /** The label of an issue. Only what is new, changed or deleted since then is written. */
  changesSince?: string;
}

/** What `convert` did. Without `out`, `output` holds the records. */
export interface ConvertResult extends RecordsOutcome {
  /** How many of the records are marked as changes and as deletions, and how many are not marked. */
  sent: { new: number; changed: number; deleted: number };
}

const OPTIONS = { ...RUN_OPTIONS, ...CRITERIA_OPTIONS, to: text, out: outputPath, all: yesOrNo, changesSince: text };

function baselineOf(label: string, register: Register, settings: Settings): Baseline {
  const [issue] = issuesLabelled(register, [label]);
  const issues = register.issues.slice(0, register.issues.indexOf(issue) + 1);
  const published = publishedRecords({ ...register, issues });
  return { label, sequence: issues.length, published, isSuppressed: suppressor(settings.suppressAccess) };
}

function countsOf(records: readonly Outgoing[]): ConvertResult["sent"] {
  const byStatus = groupBy(records, ({ status }) => status);
  const [changed, deleted] = ["C", "D"].map((status) => byStatus.get(status)?.length ?? 0);
  return { new: records.length - changed - deleted, changed, deleted };
}

/** Writes the merged records in another format, in the order of their A110, the published ones with their A100. */
export async function convert(settings: Settings, options: ConvertOptions): Promise<ConvertResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, OPTIONS, ["to"]);
  const { to, progress = UNWATCHED } = options;
  const target = targetNamed(to);
  const toFile = options.out !== undefined && options.out !== "-";
  const out = toFile ? await outputFile(settings, { out: options.out, name: to }) : undefined;
  const register = openRegister(settings.register);
  const baseline =
    options.changesSince === undefined ? undefined : baselineOf(options.changesSince, register, settings);
  const drawsOnRegister = Boolean(options.all || baseline);
  if (settings.records.length === 0 && !(drawsOnRegister && register.issues.length > 0)) throw noRecords();

  // A thesaurus may take a minute to read, and only a selection needs it.
  const selects = Object.keys(CRITERIA).some((criterion) => criterion in options);
  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => void found.push(diagnostic);
  const needed = { ...settings, persons: undefined, thesaurus: selects ? settings.thesaurus : undefined };
  const { authorities, diagnostics: inAuthorityFiles } = await loadAuthorities(needed);
  const words = await loadWords(settings.language, settings.templates);
  const classing = selects ? await loadClassing(settings, { words, register, authorities }, report) : undefined;
  const isWanted = classing ? selectorFor(options, classing).matches : () => true;

  const paths = drawsOnRegister ? withoutEmptyFolders(settings.records) : settings.records;
  const database = await readDatabase({ ...settings, records: paths }, register, { progress });
  let dispatcher = options.all ? everyRecord(isWanted) : recordsOfFiles(database.amendments, isWanted);
  if (baseline) dispatcher = changesSince(baseline, isWanted);
  const { records, fromRegister, leftOut, diagnostics } = dispatch(database, {
    dispatcher,
    target,
    // Descriptors go out as the records have them.
    authorities: { ...authorities, thesaurus: undefined },
    // An amendment need not have the fields by which records are selected.
    forwards: !drawsOnRegister && !selects,
    suppressAccess: settings.suppressAccess,
  });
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
  const notes = fromRegister > 0 ? [`${counted(fromRegister, "record")} came from the register`] : [];
  if (sent.changed + sent.deleted > 0) notes.push(`${sent.new} new, ${sent.changed} changed, ${sent.deleted} deleted`);
  return {
    diagnostics: applyPolicy([inAuthorityFiles, diagnostics, found, written.diagnostics].flat(), settings),
    sources: database.sources,
    tally: { read: database.read + fromRegister, used: records.length - tooLong, verb: "written", leftOut },
    sent,
    notes,
    written: out ? [{ file: out }] : [],
    output: out ? undefined : written.chunks,
  };
}
