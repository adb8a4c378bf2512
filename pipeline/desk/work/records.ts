import { fold } from "../../../src/checks/across/likeness.ts";
import { entryParagraphs } from "../../../src/compose/entry.ts";
import { describePlace } from "../../../src/diagnostics/diagnostic.ts";
import type { MergedRecord } from "../../../src/merge/merged-record.ts";
import { citationFrom } from "../../../src/record/citation.ts";
import { placeOf } from "../../../src/record/diagnostics.ts";
import type { EntryParagraph, FoundRecord, RecordState, RecordView } from "../views.ts";
import { filledFields } from "./field-values.ts";
import type { Contents } from "./reading.ts";
import { lineFor } from "./wording.ts";

export function standingOf({ deleted, suppressed, number }: MergedRecord): RecordState {
  if (deleted) return "deleted";
  if (suppressed) return "suppressed";
  return number ? "published" : "fresh";
}

/** A record's entry in the publication's own templates. One that is not yet published has its provisional number. */
export function entryOf(merged: MergedRecord, { issue, composer }: Contents): EntryParagraph[] {
  const { record, number } = merged;
  const entry = issue.volume.entries.find((one) => issue.mergedOf(one) === merged) ?? { record, number };
  return entryParagraphs(entry, composer).map(({ style, direction = composer.words.direction, label, runs }) => ({
    style,
    direction,
    label: label?.map(({ text }) => text).join(""),
    runs: runs.map(({ text, styles }) => ({ text, styles })),
  }));
}

export function recordView(merged: MergedRecord, contents: Contents): RecordView {
  const { record, key, number } = merged;
  return {
    id: record.id ?? key,
    number,
    standing: standingOf(merged),
    place: describePlace(placeOf(record)),
    entry: entryOf(merged, contents),
    fields: filledFields(record),
  };
}

const searchTexts = new WeakMap<MergedRecord, string>();

function searchText(merged: MergedRecord): string {
  const { record, number } = merged;
  if (!searchTexts.has(merged))
    searchTexts.set(merged, fold([record.id, number, ...Object.values(citationFrom(record))].join(" ")));
  return searchTexts.get(merged) as string;
}

/** The records, published or not, whose citation, descriptors or numbers have all these words, whatever their accents. */
export function searchRecords(query: string, { issue }: Contents): FoundRecord[] {
  const words = fold(query).split(" ");
  const found = issue.database.mergedRecords.filter((merged) =>
    words.every((word) => searchText(merged).includes(word)),
  );
  return found.map((merged) => ({
    id: merged.record.id ?? merged.key,
    number: merged.number,
    text: lineFor(merged.record),
    standing: standingOf(merged),
  }));
}
