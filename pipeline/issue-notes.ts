// What an issue does to published records, which the editor must see before it is fixed for good.
import { groupBy } from "../src/collections/groups.ts";
import { counted } from "../src/diagnostics/wording.ts";
import type { MergedRecord } from "../src/merge/merged-record.ts";
import type { Question } from "../src/merge/questions.ts";
import { suppressor } from "../src/merge/suppression.ts";
import { fieldOf } from "../src/record/fields.ts";
import { correctionTo } from "../src/register/corrections.ts";
import type { Correction } from "../src/volume/volume.ts";
import type { NextIssue } from "./volumes.ts";

/** What the next issue holds besides its entries, as plain data. */
export interface IssueChanges {
  /** Those that it lists. `fields` has the tags of the fields that changed. */
  corrections: (Pick<Correction, "kind" | "number" | "fields"> & { record?: string })[];
  /** The numbers of the records whose changes alter nothing in print. */
  unlisted: string[];
  /** How many published records are read better than they were, in all and by the tag of the field. */
  reread: { records: number; fields: Record<string, number> };
  /** The A110s of the records that are newly kept out of print for good, without a line in the issue. */
  withdrawn: string[];
  /** For each whole export, how many of its source's published records it lacks. */
  lacking: { file: string; count: number }[];
  questions: Question[];
}

/** A record that merely arrives suppressed is no news: it is stored with the next issue that has other things. */
function isNewlyWithdrawn(merged: MergedRecord, suppressAccess: string[]): boolean {
  const { number, published, suppressed, deleted, amendments } = merged;
  if (deleted && !number) return !published?.deleted && amendments.length > 0;
  if (!suppressed || published?.suppressed) return false;
  if (merged.suppressedByDecision) return true;
  return published?.number !== undefined && !suppressor(suppressAccess)(published.record);
}

export function changesOf({ volume, database }: NextIssue, suppressAccess: string[]): IssueChanges {
  const { mergedRecords, questions, identification } = database;
  const corrections = (volume.corrections ?? []).map(({ kind, number, fields, record }) => ({
    kind,
    number,
    record: record.id,
    fields,
  }));
  const listed = new Set(corrections.map(({ number }) => number));
  const reread = mergedRecords.flatMap((merged) => (merged.number && !merged.suppressed && merged.reread) || []);
  const byTag = groupBy(reread.flatMap(({ tags }) => tags).sort(), (tag) => tag);
  return {
    corrections,
    unlisted: mergedRecords.flatMap((merged) => correctionTo(merged)?.number ?? []).filter((one) => !listed.has(one)),
    reread: {
      records: reread.length,
      fields: Object.fromEntries(Array.from(byTag, ([tag, all]) => [tag, all.length])),
    },
    withdrawn: mergedRecords
      .filter((one) => isNewlyWithdrawn(one, suppressAccess))
      .map(({ record, key }) => record.id ?? key),
    lacking: identification.lacking,
    questions,
  };
}

/** A field in words, with its tag. */
export function fieldInWords(tag: string): string {
  const name = fieldOf(tag)?.name.replace(/^[A-Z](?=[a-z])/, (capital) => capital.toLowerCase());
  return name ? `${name} (${tag})` : tag;
}

/** The changes as sentences for the closing summary. */
export function describeChanges({
  corrections,
  unlisted,
  reread,
  withdrawn,
  lacking,
  questions,
}: IssueChanges): string[] {
  const notes = corrections.map(({ kind, number, fields = [] }) =>
    kind === "deleted" ? `  ${number} is deleted` : `  ${number} is corrected: ${fields.map(fieldInWords).join(", ")}`,
  );
  if (unlisted.length > 0)
    notes.push(`Not listed, since nothing in print would differ: ${counted(unlisted.length, "change")}.`);
  if (withdrawn.length > 0)
    notes.push(`Newly suppressed, or deleted before publication: ${counted(withdrawn.length, "record")}.`);
  if (reread.records > 0) {
    const fields = Object.entries(reread.fields).map(([tag, count]) => `${fieldInWords(tag)} in ${count}`);
    notes.push(
      `Read better than when they were published: ${counted(reread.records, "record")}; ${fields.join(", ")}. ` +
        "The issue stores this without listing it as corrections, unless you add --list-rereadings.",
    );
  }
  for (const { file, count } of lacking) {
    notes.push(
      `${file} lacks ${counted(count, "published record")} that its source had. Absence is not deletion: use \`devindex amend --delete\`.`,
    );
  }
  if (questions.length > 0)
    notes.push(`${counted(questions.length, "question")} must be answered before the issue can be published.`);
  return notes;
}
