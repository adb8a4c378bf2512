import { z } from "zod";
import { applyPolicy } from "../../src/checks/policy.ts";
import type { ChosenCode } from "../../src/classify/review-table.ts";
import type { RecordSuggestions } from "../../src/classify/suggestions.ts";
import { type Diagnostic, Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import { type CodeFieldName, SUGGESTED_FIELDS } from "../../src/record/arrangements.ts";
import { openRegister } from "../../src/register/register.ts";
import { inputPath, oneOf, outputPath, type Shape, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { classingForCodes, codableIn } from "../coding.ts";
import { noRecords, readDatabase } from "../database.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import { type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { tallyOf } from "../selecting.ts";
import { acceptReviewed, suggestInTable } from "./classify-steps.ts";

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

function asJson(suggested: RecordSuggestions[]): string {
  const plain = suggested.map(({ record, field, sure, suggestions }) => ({
    record,
    field,
    sure,
    suggestions: suggestions.map(({ code, reason }) => ({ code, reason })),
  }));
  return `${JSON.stringify(plain, undefined, 2)}\n`;
}

/** Suggests codes for the records that have none, or stores as decisions those that an editor accepts. */
export async function classify(settings: Settings, options: ClassifyOptions = {}): Promise<ClassifyResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, CLASSIFY_OPTIONS);
  const { field, accept, progress = UNWATCHED } = options;
  const unreviewed = accept === "sure" || accept === "all" ? accept : undefined;
  const reviewed = unreviewed ? undefined : accept;
  if (reviewed && options.out) throw new Failure("Accepting a table writes no new one.", "Leave out --out.");
  const register = openRegister(settings.register);
  if (settings.records.length + register.issues.length === 0) throw noRecords();
  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => void found.push(diagnostic);
  const classing = await classingForCodes(settings, register, report);

  const paths = register.issues.length > 0 ? withoutEmptyFolders(settings.records) : settings.records;
  const database = await readDatabase({ ...settings, records: paths }, register, { progress });
  const { selected, usualFields, fieldNamed } = codableIn(database, classing);
  const run = { settings, database, chosen: selected.chosen, field, fieldNamed, report };

  await progress.stage(reviewed ? "Accepting codes" : "Learning and suggesting");
  const names = field ? [field] : usualFields;
  const done = reviewed
    ? await acceptReviewed(reviewed, run)
    : await suggestInTable(names, { ...options, accept: unreviewed }, run);
  return {
    ...done,
    diagnostics: applyPolicy(database.diagnostics.concat(found), settings),
    sources: database.sources,
    tally: tallyOf(database, selected, "examined"),
    output: options.json ? [asJson(done.suggested)] : undefined,
  };
}
