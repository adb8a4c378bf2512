// The DEVSIS manual's amendment: it names its record by A110 and title, and gives only the fields to change. One that
// `marks` made also gives the values that the galley had, and so changes only the words that the proofreader changed.
import { fromNotation, occurrencesAt, withOccurrences } from "../decisions/field-values.ts";
import { fingerprint, titlesAlike } from "../record/comparison.ts";
import { placeOf } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { type Amendment, asksDeletion, dayOfChange } from "./amendment.ts";
import { basesIn, fieldsGiven, withAmendedFields, withYearInStep } from "./change.ts";
import { amendedTitles, confirms, titleStatement } from "./confirmation.ts";
import { correctField } from "./correct-field.ts";
import type { MergedRecord } from "./merged-record.ts";
import { wordsApart } from "./three-way.ts";

/** What an amendment says that its record was when it was made, if it says. */
export function madeAgainst(worksheet: DevsisRecord): DevsisRecord | undefined {
  const bases = basesIn(worksheet);
  if (bases.size === 0) return undefined;
  let base: DevsisRecord = { id: worksheet.id, titles: titleStatement(worksheet).existing, origin: worksheet.origin };
  for (const [tag, text] of bases) base = withOccurrences(base, tag, fromNotation(text, tag));
  return base;
}

/** The fields that an amendment changes. Its title is one only if it gives a new one. */
function fieldsAmended(worksheet: DevsisRecord): string[] {
  return fieldsGiven(worksheet).concat(titleStatement(worksheet).amended ? "B230" : []);
}

/** A record with the amendment's values in some of its fields. */
function amendedBy(worksheet: DevsisRecord, record: DevsisRecord, tags: string[]): DevsisRecord {
  const title = titleStatement(worksheet);
  const given = title.amended ? { ...worksheet, titles: amendedTitles(title, record) } : worksheet;
  return withAmendedFields(record, given, tags);
}

/** The record that an amendment was made against, as the amendment would leave it. */
export function madeInto(worksheet: DevsisRecord, base: DevsisRecord): DevsisRecord {
  return withYearInStep(base, amendedBy(worksheet, base, fieldsAmended(worksheet)));
}

export function worksheetAmendment(worksheet: DevsisRecord): Amendment {
  const title = titleStatement(worksheet);
  const deletes = asksDeletion(worksheet);
  const fields = deletes ? [] : fieldsAmended(worksheet);
  const base = madeAgainst(worksheet);
  const hasBase = (tag: string): boolean => base !== undefined && occurrencesAt(base, tag).length > 0;

  function change(merged: MergedRecord, tags: string[]): void {
    const before = merged.record;
    merged.record = amendedBy(
      worksheet,
      before,
      tags.filter((tag) => !hasBase(tag)),
    );
    for (const tag of tags.filter(hasBase)) {
      const old = base as DevsisRecord;
      const corrected = occurrencesAt(amendedBy(worksheet, old, [tag]), tag);
      correctField(merged, { tag, base: occurrencesAt(old, tag), corrected, place: placeOf(worksheet, tag) });
    }
    merged.record = withYearInStep(before, merged.record);
  }

  return {
    worksheet,
    deletes,
    fields,
    date: dayOfChange(worksheet),
    fingerprint: fingerprint(worksheet),
    remedyIfDeleted: "Remove the amendment, or correct its A110.",
    confirms: (versions) =>
      versions.some((version) => confirms(title, version) || (base !== undefined && titlesAlike(base, version))),
    distanceFrom: (record) =>
      fields
        .filter(hasBase)
        .reduce(
          (sum, tag) => sum + wordsApart(occurrencesAt(base as DevsisRecord, tag), occurrencesAt(record, tag)),
          0,
        ),
    fieldsIn: () => fields,
    builtOn: (tag, before) => hasBase(tag) || (tag === "B230" && confirms(title, before)),
    change,
  };
}
