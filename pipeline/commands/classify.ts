import { existsSync } from "node:fs";
import { z } from "zod";
import { loadAuthorities } from "../../src/authority/authorities.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { remembered } from "../../src/classes/scheme.ts";
import { type CodeField, codeField } from "../../src/classify/code-fields.ts";
import { type ChosenCode, readReviewTable, reviewRows } from "../../src/classify/review-table.ts";
import { isUnreviewed, type RecordSuggestions, suggestCodes } from "../../src/classify/suggestions.ts";
import { type Diagnostic, Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { csvText } from "../../src/formats/csv-write.ts";
import { together } from "../../src/merge/merged-record.ts";
import { type CodeFieldName, SUGGESTED_FIELDS } from "../../src/record/arrangements.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { openRegister } from "../../src/register/register.ts";
import { inputPath, oneOf, outputPath, type Shape, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { loadWords } from "../../src/words/words.ts";
import { codesToAccept, declinedCodes, hasUnacceptedEdits } from "../accept-codes.ts";
import { loadClassing } from "../classing.ts";
import { noRecords, readDatabase } from "../database.ts";
import { decideFields } from "../decide.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import { counted, type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import type { Database } from "../stages/merge.ts";
import { type Chosen, select } from "../stages/select.ts";

/** What to suggest, or what to accept. */
export interface ClassifyOptions extends RunOptions {
  /** By default both sectors and purposes, and headings too if there is an outline. */
  field?: CodeFieldName;
  /** The table to write; by default a well-named one in the output folder. */
  out?: string;
  /** `sure` or `all` for those first suggestions, unreviewed; the file of a reviewed table; or some reviewed codes. */
  accept?: string | ChosenCode[];
  /** Whether to suggest anew for the records whose codes were accepted unreviewed. */
  review?: boolean;
  /** Whether `output` is to hold the suggestions as JSON. */
  json?: boolean;
}

/** What `classify` did. When it is given reviewed codes to accept, it suggests nothing. */
export interface ClassifyResult extends RecordsOutcome {
  suggested: RecordSuggestions[];
  /** The keys of the decisions that it stored, by which they can be undone. */
  decisions: string[];
}

const CLASSIFY_OPTIONS = {
  ...RUN_OPTIONS,
  field: oneOf(SUGGESTED_FIELDS),
  out: outputPath,
  accept: z.union([inputPath, z.array(z.strictObject({ record: text, field: text.optional(), code: text }))], {
    error: "expected sure, all, the name of a table, or a list of records with their codes",
  }),
  review: yesOrNo,
  json: yesOrNo,
} satisfies Shape<ClassifyOptions>;

/** What both halves of the command work with. */
interface Run {
  settings: Settings;
  database: Database;
  /** The records that may be printed, published or not. */
  chosen: Chosen[];
  field?: CodeFieldName;
  fieldNamed(name: CodeFieldName): CodeField;
  report: Report;
}

type Done = Pick<ClassifyResult, "suggested" | "decisions" | "notes" | "written">;

async function acceptReviewed(accept: string | ChosenCode[], run: Run): Promise<Done> {
  const rows = typeof accept === "string" ? await readReviewTable(accept, run.settings, run.report) : accept;
  const { accepted, outdated } = codesToAccept(rows, run);
  const stored = accepted.length > 0 ? await decideFields(run.settings, run.database, accepted) : undefined;
  const notes = [
    stored ? `Accepted ${counted(accepted.length, "code")}.` : "These codes have all been accepted already.",
  ];
  if (outdated > 0)
    notes.push(`Passed over ${counted(outdated, "suggestion")} for records that have been coded since.`);
  return { suggested: [], decisions: stored?.keys ?? [], notes, written: stored ? [{ file: stored.file }] : [] };
}

/** An afternoon's review must not be lost to a second run of the command. */
async function refuseUnacceptedEdits(file: string, run: Run): Promise<void> {
  if (!existsSync(file)) return;
  // A file that is no such table holds no review.
  const rows = await readReviewTable(file, run.settings, () => {}).catch(() => []);
  if (!hasUnacceptedEdits(rows, run)) return;
  const hint = `Accept them with --accept ${file}, delete the table, or give --out another name.`;
  throw new Failure("This table has codes that were entered by hand and are not yet accepted.", hint, { file });
}

async function acceptUnreviewed(suggested: RecordSuggestions[], run: Run): Promise<Omit<Done, "suggested">> {
  const byId = new Map(run.chosen.map(({ merged }) => [merged.record.id, merged]));
  const values = suggested.flatMap(({ record, field: name, suggestions: [first] }) => {
    const [merged, field] = [byId.get(record), run.fieldNamed(name)];
    if (!first || !merged || field.codesOf(merged.record)[0] === first.code) return [];
    return { merged, tag: field.tag, value: first.code, reason: first.reason, unreviewed: true };
  });
  if (values.length === 0) return { decisions: [], notes: ["There is no such suggestion to accept."], written: [] };
  const { file, keys } = await decideFields(run.settings, run.database, values);
  const notes = [`Accepted ${counted(values.length, "suggestion")}. Until they are reviewed, the imprint says so.`];
  return { decisions: keys, notes, written: [{ file }] };
}

function describeSuggestions(suggested: RecordSuggestions[], learntFrom: number, { noun }: CodeField): string {
  const sure = suggested.filter((one) => one.sure);
  const none = suggested.filter(({ suggestions }) => suggestions.length === 0);
  const source =
    learntFrom > 0 ? `Learnt from ${counted(learntFrom, "coded record")}` : "No coded record to learn from";
  return `${counted(suggested.length, "record")} without a ${noun}: ${sure.length} with a sure suggestion, ${none.length} with none. ${source}.`;
}

async function suggest(names: CodeFieldName[], { out, accept, review }: ClassifyOptions, run: Run): Promise<Done> {
  const file = await outputFile(run.settings, { out, name: `suggested-${run.field ?? "codes"}.csv` });
  await refuseUnacceptedEdits(file, run);
  const records = run.chosen.map(({ record }) => record);
  const isDeclined = declinedCodes(run.database);
  const notes: string[] = [];
  const suggested = names.map(run.fieldNamed).flatMap((field) => {
    const isWanted = (record: DevsisRecord): boolean => {
      if (isUnreviewed(record, field)) return review === true;
      return field.codesOf(record).length === 0 && !isDeclined(record.id, field.tag);
    };
    const { suggested, learntFrom } = suggestCodes(records, field, isWanted);
    notes.push(describeSuggestions(suggested, learntFrom, field));
    return suggested;
  });
  await writeWholeFile(file, (write) => write(csvText(reviewRows(suggested))));

  const advice = suggested.length > 0 ? [`Review the table's column "code", then give --accept ${file}.`] : [];
  if (!accept) return { suggested, decisions: [], notes: [...notes, ...advice], written: [{ file }] };
  const { decisions, ...accepted } = await acceptUnreviewed(
    suggested.filter(({ sure }) => sure || accept === "all"),
    run,
  );
  return {
    suggested,
    decisions,
    notes: [...notes, ...accepted.notes, ...advice],
    written: [{ file }, ...accepted.written],
  };
}

function asJson(suggested: RecordSuggestions[]): string {
  const plain = suggested.map(({ record, field, sure, suggestions }) => ({
    ...{ record, field, sure },
    suggestions: suggestions.map(({ code, reason }) => ({ code, reason })),
  }));
  return `${JSON.stringify(plain, undefined, 2)}\n`;
}

/** Suggests codes for the records that have none, or stores as decisions those that an editor accepts. */
export async function classify(settings: Settings, options: ClassifyOptions = {}): Promise<ClassifyResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, CLASSIFY_OPTIONS);
  const { field, accept, progress = UNWATCHED } = options;
  const reviewed = accept === "sure" || accept === "all" ? undefined : accept;
  if (reviewed && options.out) throw new Failure("Accepting a table writes no new one.", "Leave out --out.");
  const register = openRegister(settings.register);
  if (settings.records.length + register.issues.length === 0) throw noRecords();
  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => void found.push(diagnostic);
  const words = await loadWords(settings.language, settings.templates);
  const authorities = settings.scheme ? (await loadAuthorities(settings)).authorities : undefined;
  const classing = await loadClassing(settings, { words, register, authorities }, report);

  const database = await readDatabase(settings, register, { progress });
  const { chosen, leftOut } = select(database, ({ record }) => (record.id ? undefined : "without an A110"));
  const records = chosen.map(({ record }) => record);
  const fieldNamed = remembered((name: CodeFieldName) => codeField(name, records, classing));
  const run = { settings, database, chosen, field, fieldNamed, report };

  await progress.stage(reviewed ? "Accepting codes" : "Learning and suggesting");
  const names = field ? [field] : SUGGESTED_FIELDS.filter((name) => name !== "local" || classing.outline);
  const done = reviewed ? await acceptReviewed(reviewed, run) : await suggest(names, options, run);
  const fromRegister = chosen.filter(({ merged }) => !merged.inFiles).length;
  return {
    ...done,
    diagnostics: applyPolicy(database.diagnostics.concat(found), settings),
    sources: database.sources,
    tally: {
      read: database.read + fromRegister,
      used: chosen.length,
      verb: "examined",
      leftOut: together(database.leftOut, leftOut),
    },
    output: options.json ? [asJson(done.suggested)] : undefined,
  };
}
