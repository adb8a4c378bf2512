// Turns the codes that an editor has chosen, in a table or one by one, into the values of fields.
import type { CodeField } from "../src/classify/code-fields.ts";
import type { ReviewedRow } from "../src/classify/review-table.ts";
import { isUnreviewed, titleOf } from "../src/classify/suggestions.ts";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { titleLikeness, titleWords } from "../src/likeness/title-likeness.ts";
import { isLive, type MergedRecord } from "../src/merge/merged-record.ts";
import { type CodeFieldName, SUGGESTED_FIELDS } from "../src/record/arrangements.ts";
import { idKey } from "../src/record/comparison.ts";
import { findRecord } from "./decide.ts";
import type { Database } from "./stages/merge.ts";

/** In place of a code: the record is to have none. */
const NO_CODE = "none";

const MOST_LINES_NAMED = 10;

/** A value to store as a decision. An empty one says that the record is to have no code. */
export interface AcceptedCode {
  merged: MergedRecord;
  tag: string;
  value: string;
}

interface Context {
  database: Database;
  fieldNamed(name: CodeFieldName): CodeField;
  /** For a row that names none. */
  field?: CodeFieldName;
}

/** Tells whether an editor has decided that a record is to have no code in a field. */
export function declinedCodes({ decisions }: Database): (id: string | undefined, tag: string) => boolean {
  const isEmptied = new Map<string, boolean>();
  for (const decision of decisions) {
    if (decision.action === "set") isEmptied.set(`${decision.field} ${idKey(decision.subject.id)}`, !decision.to);
  }
  return (id = "", tag) => isEmptied.get(`${tag} ${idKey(id)}`) ?? false;
}

/** Whether a row's title, if it has one, is the record's but for a correction. */
function hasTitleOf({ title }: ReviewedRow, { record }: MergedRecord): boolean {
  const words = titleWords(title);
  return (
    words.length === 0 || ["equal", "slip", "extended"].includes(titleLikeness(words, titleWords(titleOf(record))))
  );
}

/**
 * A row may name another record than it was written for: a new export can deal its identifiers out anew, and a
 * spreadsheet turns the A110 000123 into 123, which is also a permanent number. The title tells.
 */
function recordOfRow(row: ReviewedRow, byKey: Map<string, MergedRecord>, database: Database): MergedRecord {
  const merged = byKey.get(idKey(row.record)) ?? findRecord(database, row.record);
  if (!merged) {
    const hint = "Correct the row, or delete it. In a spreadsheet, format the column `record` as text.";
    throw new Failure(`There is no record "${row.record}".`, hint, row.place);
  }
  if (!isLive(merged) || hasTitleOf(row, merged)) return merged;
  const hint =
    "If the records have changed since, make the table again. If it is the same document, empty the row's title.";
  throw new Failure(`The record ${row.record} has another title: "${titleOf(merged.record)}".`, hint, row.place);
}

function fieldOfRow(row: ReviewedRow, { fieldNamed, field }: Context): CodeField {
  const name = SUGGESTED_FIELDS.find((one) => one === (row.field ?? field));
  if (name && (field ?? name) === name) return fieldNamed(name);
  const message = name
    ? `This row is for the field ${name}, and not for ${field}.`
    : "This row names no field that takes codes.";
  throw new Failure(
    message,
    `Give --field, or the column \`field\`, one of ${SUGGESTED_FIELDS.join(", ")}.`,
    row.place,
  );
}

function valueOfRow({ code, place }: ReviewedRow, field: CodeField): string {
  const value = code.toLowerCase() === NO_CODE ? "" : field.valueFor(code);
  if (value !== undefined) return value;
  const hint = `Write its code or its caption; or ${NO_CODE}; or empty the cell to decide later.`;
  throw new Failure(`"${code}" is not a ${field.noun}.`, hint, place);
}

/** Whether a row still has the code that was suggested. */
function isUntouched({ code, suggested }: ReviewedRow, field: CodeField): boolean {
  if (suggested === undefined) return false;
  return suggested.startsWith(`${code} `) || field.valueFor(suggested) === (field.valueFor(code) ?? code);
}

/**
 * What some rows decide that is not yet decided. `outdated` counts the untouched suggestions for records that have
 * since been coded in another way, which keep that code. One faulty row refuses them all.
 */
export function codesToAccept(
  rows: readonly ReviewedRow[],
  context: Context,
): { accepted: AcceptedCode[]; outdated: number } {
  const { database } = context;
  const byKey = new Map(database.mergedRecords.map((merged) => [merged.key, merged]));
  const isDeclined = declinedCodes(database);
  const [accepted, faults]: [AcceptedCode[], Failure[]] = [[], []];
  const values = new Map<string, string>();
  let outdated = 0;

  const take = (row: ReviewedRow): void => {
    const [merged, field] = [recordOfRow(row, byKey, database), fieldOfRow(row, context)];
    const [{ record }, { tag }, value] = [merged, field, valueOfRow(row, field)];
    const earlier = values.get(`${tag} ${merged.key}`);
    if ((earlier ?? value) !== value) {
      throw new Failure(
        `An earlier row gives ${row.record} another ${field.noun}.`,
        "Delete one of the two.",
        row.place,
      );
    }
    values.set(`${tag} ${merged.key}`, value);
    if (earlier !== undefined || !isLive(merged)) return;

    const current = field.codesOf(record).join(" ");
    const isSettled = (current !== "" || isDeclined(record.id, tag)) && !isUnreviewed(record, field);
    if (isSettled && current === value) return;
    if (isSettled && isUntouched(row, field)) outdated++;
    else accepted.push({ merged, tag, value });
  };
  for (const row of rows) {
    try {
      take(row);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      faults.push(error);
    }
  }
  if (faults.length === 0) return { accepted, outdated };
  const [{ message, hint, place }, ...others] = faults;
  const lines = others.slice(0, MOST_LINES_NAMED).flatMap((fault) => fault.place?.line ?? []);
  const more =
    lines.length > 0
      ? ` Rows with further faults: ${lines.join(", ")}${others.length > lines.length ? " and more" : ""}.`
      : "";
  throw new Failure(message, `${hint}${more} Nothing was accepted.`, place);
}

/** Whether an editor has put codes into a table that accepting it would store, or would find fault with. */
export function hasUnacceptedEdits(rows: readonly ReviewedRow[], { database, fieldNamed }: Context): boolean {
  const context = { database, fieldNamed };
  try {
    const edited = rows.filter((row) => !isUntouched(row, fieldOfRow(row, context)));
    return codesToAccept(edited, context).accepted.length > 0;
  } catch (error) {
    if (error instanceof Failure) return true;
    throw error;
  }
}
