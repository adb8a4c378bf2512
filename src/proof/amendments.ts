import { addTo, groupBy } from "../collections/groups.ts";
import { occurrencesAt, toNotation, withOccurrences } from "../decisions/field-values.ts";
import { recordFromJson } from "../formats/devsis/json.ts";
import { baseTag, withYearInStep } from "../merge/change.ts";
import { madeAfterField } from "../merge/made-after.ts";
import { differingFields } from "../record/comparison.ts";
import { fieldOf } from "../record/fields.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Occurrence } from "../record/values.ts";
import type { ProofCorrection } from "./correction.ts";
import { withEdits } from "./edit-fields.ts";
import { type Edit, editOf } from "./edits.ts";
import type { GalleyData, GalleyRecord } from "./galley-data.ts";
import type { Mark } from "./marks.ts";

const ORIGIN = { source: { file: "", format: "", profile: "", encoding: "" } };

/** A record as the galley had it and as the proofreader left it. */
interface Proofread {
  record: GalleyRecord;
  before: DevsisRecord;
  after: DevsisRecord;
  /** The marks that made the difference. */
  marks: Mark[];
}

const isFilled = (one: Occurrence): boolean => Object.values(typeof one === "string" ? [one] : one).some(Boolean);

/** In a field that is amended subfield by subfield, one that is struck out has to be named. */
function emptiedTags(tag: string, occurrences: Occurrence[]): string[] {
  const field = fieldOf(tag);
  if (occurrences.length === 0) return [tag];
  if (!field?.subfields || field.repeatable) return [];
  const first = occurrences[0] as Record<string, string>;
  return field.subfields.filter(({ key }) => first[key] === "").map((subfield) => subfield.tag);
}

function titlesFor([existing, ...parallel]: string[], [amended, ...others]: Occurrence[]): string[] {
  return [`Existing: ${existing}`, ...parallel, `Amended: ${amended}`, ...(others as string[])];
}

/** The amendment also says what each field was, so that it changes only the words that the proofreader changed. */
function amendmentOf({ record, before, after, marks }: Proofread, date: string): DevsisRecord {
  const readers = [...new Set(marks.flatMap(({ author }) => author || []))].join("; ");
  const signature = { documentalist: readers || undefined, dateChanged: date };
  let amendment: DevsisRecord = { id: record.id, status: "C", titles: before.titles, ...signature, origin: ORIGIN };
  const emptied: string[] = [];
  const changed = differingFields(before, after);
  for (const tag of changed) {
    const occurrences = occurrencesAt(after, tag).filter(isFilled);
    emptied.push(...emptiedTags(tag, occurrences));
    amendment = withOccurrences(
      amendment,
      tag,
      tag === "B230" ? titlesFor(before.titles ?? [], occurrences) : occurrences,
    );
  }
  const bases = [...new Set([...changed, ...(record.cited ?? [])])].map((tag) => [
    baseTag(tag),
    occurrencesAt(before, tag).map((one) => toNotation([one], tag)),
  ]);
  const extra = { ...Object.fromEntries(bases), ...(record.changesMade && madeAfterField(record.changesMade)) };
  return { ...amendment, extra, emptied: emptied.length > 0 ? emptied : undefined };
}

function correctionsIn({ record, before, after }: Proofread): ProofCorrection[] {
  return differingFields(before, after).map((field) => ({
    record: record.id,
    field,
    was: toNotation(occurrencesAt(before, field), field),
    to: toNotation(occurrencesAt(after, field).filter(isFilled), field),
  }));
}

function proofread(record: GalleyRecord, edits: Edit[], data: GalleyData, refused: Map<Mark, string>): Proofread {
  const before = recordFromJson(record.fields, ORIGIN);
  let after = before;
  const marks: Mark[] = [];
  for (const [[start, end], own] of groupBy(edits, ({ span }) => span)) {
    const outcome = withEdits(after, data.blocks[own[0].mark.block].text.slice(start, end), own);
    if (typeof outcome === "string") {
      for (const { mark } of own) refused.set(mark, outcome);
    } else {
      after = outcome;
      marks.push(...own.map(({ mark }) => mark));
    }
  }
  return { record, before, after: withYearInStep(before, after), marks };
}

/** The A150 amendments that marks plainly ask for, one to a record, and for each other mark that asks for one, why not. */
export function amendmentsFrom(
  marks: readonly Mark[],
  data: GalleyData,
  date: string,
): { amendments: DevsisRecord[]; corrections: ProofCorrection[]; used: Set<Mark>; refused: Map<Mark, string> } {
  const refused = new Map<Mark, string>();
  const byRecord = new Map<GalleyRecord, Edit[]>();
  for (const mark of marks) {
    const edit = editOf(mark, data.blocks[mark.block]);
    if (typeof edit === "string") refused.set(mark, edit);
    else if (edit) addTo(byRecord, mark.records[0], edit);
  }
  const all = Array.from(byRecord, ([record, edits]) => proofread(record, edits, data, refused));
  const changed = all.filter(({ before, after }) => differingFields(before, after).length > 0);
  return {
    amendments: changed.map((one) => amendmentOf(one, date)),
    corrections: changed.flatMap(correctionsIn),
    used: new Set(all.flatMap((one) => one.marks)),
    refused,
  };
}
