import { type Authorities, loadAuthorities } from "../../src/authority/authorities.ts";
import { reportBareCodes } from "../../src/authority/institution-codes.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { groupBy } from "../../src/collections/groups.ts";
import { type Diagnostic, Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import {
  type Baseline,
  changesSince,
  everyRecord,
  type IsWanted,
  recordsOfFiles,
} from "../../src/exchange/dispatch.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import type { Outgoing } from "../../src/formats/outgoing.ts";
import { targetNamed, writeRecords } from "../../src/formats/write.ts";
import { isLive } from "../../src/merge/merged-record.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { volumeDate } from "../../src/record/days.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { issuesLabelled, openRegister, publishedRecords, type Register } from "../../src/register/register.ts";
import { Availability } from "../../src/selection/availability.ts";
import { type Criteria, criteriaIn } from "../../src/selection/criteria.ts";
import { listOf, outputPath, type Shape, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { loadWords } from "../../src/words/words.ts";
import { loadClassing } from "../classing.ts";
import { noRecords, readDatabase } from "../database.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import { hasErrors, type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import { CRITERIA_OPTIONS, registerNote, selectorFor } from "../selecting.ts";
import { dispatch } from "../stages/dispatch.ts";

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

function baselineOf(label: string, register: Register, settings: Settings): Baseline {
  const [issue] = issuesLabelled(register, [label]);
  const issues = register.issues.slice(0, register.issues.indexOf(issue) + 1);
  const published = publishedRecords({ ...register, issues });
  return { label, sequence: issues.length, published, isSuppressed: suppressor(settings.suppressAccess) };
}

/** The records that were asked for. */
interface Request {
  isWanted: IsWanted;
  /** What some records have instead, in words. */
  available(records: DevsisRecord[]): string;
}

/** Reads the authority files that a conversion needs, and the criteria if any are given. */
async function prepare(
  settings: Settings,
  options: ConvertOptions,
  register: Register,
  report: Report,
): Promise<{ authorities: Authorities; selection?: Request }> {
  const issues = issuesLabelled(register, options.issues ?? []).map(({ label }) => label);
  const selects = issues.length > 0 || criteriaIn(options).length > 0;
  // A thesaurus may take a minute to read, and only a selection needs it.
  const needed = { ...settings, persons: undefined, thesaurus: selects ? settings.thesaurus : undefined };
  const { authorities, diagnostics } = await loadAuthorities(needed);
  for (const diagnostic of diagnostics) report(diagnostic);
  if (!selects) return { authorities };

  const words = await loadWords(settings.language, settings.templates);
  const classing = await loadClassing(settings, { words, register, authorities }, report);
  const { criteria, matches } = selectorFor(options, classing);
  const isWanted: IsWanted = (record, published) =>
    matches(record) && (issues.length === 0 || issues.includes(published?.issue ?? ""));
  const available = (records: DevsisRecord[]): string => {
    const availability = new Availability(criteria, classing);
    for (const record of records) availability.add(record);
    return availability.describe();
  };
  return { authorities, selection: { isWanted, available } };
}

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
  const { authorities, selection } = await prepare(settings, options, register, report);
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
