// The two halves of `classify`: suggesting codes, and accepting those that an editor has reviewed.

import { existsSync } from "node:fs";
import type { CodeField } from "../../src/classify/code-fields.ts";
import { type ChosenCode, readReviewTable, reviewRows } from "../../src/classify/review-table.ts";
import { isUnreviewed, type RecordSuggestions, suggestCodes } from "../../src/classify/suggestions.ts";
import { Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import { counted } from "../../src/diagnostics/wording.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { csvText } from "../../src/formats/csv-write.ts";
import type { CodeFieldName } from "../../src/record/arrangements.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { codesToAccept, declinedCodes, hasUnacceptedEdits } from "../accept-codes.ts";
import { decideFields } from "../decide.ts";
import type { Written } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import type { Database } from "../stages/merge.ts";
import type { Chosen } from "../stages/select.ts";

/** What both halves of the command work with. */
interface ClassifyRun {
  settings: Settings;
  database: Database;
  /** The records that may be printed, published or not. */
  chosen: Chosen[];
  field?: CodeFieldName;
  fieldNamed(name: CodeFieldName): CodeField;
  report: Report;
}

/** What either half did. */
interface Done {
  suggested: RecordSuggestions[];
  decisions: string[];
  notes: string[];
  written: Written[];
}

/** Where the table goes, and what is accepted of it at once. */
interface Asked {
  out?: string;
  accept?: "sure" | "all";
  review?: boolean;
}

/** Stores the codes of a table, or of a list, as reviewed. */
export async function acceptReviewed(accept: string | ChosenCode[], run: ClassifyRun): Promise<Done> {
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
async function refuseUnacceptedEdits(file: string, run: ClassifyRun): Promise<void> {
  if (!existsSync(file)) return;
  // A file that is no such table holds no review.
  const rows = await readReviewTable(file, run.settings, () => {}).catch(() => []);
  if (!hasUnacceptedEdits(rows, run)) return;
  const hint = `Accept them with --accept ${file}, delete the table, or give --out another name.`;
  throw new Failure("This table has codes that were entered by hand and are not yet accepted.", hint, { file });
}

async function acceptUnreviewed(suggested: RecordSuggestions[], run: ClassifyRun): Promise<Omit<Done, "suggested">> {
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

/** Writes the table of suggestions for some fields. */
export async function suggestInTable(
  names: CodeFieldName[],
  { out, accept, review }: Asked,
  run: ClassifyRun,
): Promise<Done> {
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
