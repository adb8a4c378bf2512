import type { MergedRecord } from "../merge/merged-record.ts";
import { differingFields } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Correction, Entry, Volume } from "../volume/volume.ts";
import type { RegisterLine, StoredIssue } from "./issue.ts";

/** Status, access code and the local D fields are housekeeping: a change to them alone is not for readers. */
const concernsReaders = (tag: string): boolean => !/^(A150|A190|D\d+)$/.test(tag);

/** What readers must be told of a published record, if anything. Of a suppressed one they are told nothing. */
export function correctionTo(merged: MergedRecord): Correction | undefined {
  const { number, record, published } = merged;
  const announced = published ? published.announced : merged.submitted;
  if (!number || !announced || merged.suppressed) return undefined;
  if (merged.deleted) return { kind: "deleted", number, record };
  const fields = differingFields(announced, record).filter(concernsReaders);
  return fields.length > 0 ? { kind: "changed", number, record, fields } : undefined;
}

function lineFor(
  kind: RegisterLine["kind"],
  merged: MergedRecord,
  number: string,
  printed?: DevsisRecord,
): RegisterLine {
  const { record, submitted, amendments } = merged;
  const ifOther = (version?: DevsisRecord): DevsisRecord | undefined =>
    version && differingFields(record, version).length > 0 ? version : undefined;
  return {
    kind,
    number,
    record,
    // Not `ifOther`: an established name may differ from the typed one only in how its accents are coded.
    printed: printed === record ? undefined : printed,
    submitted: ifOther(submitted),
    amendments: amendments.length > 0 ? amendments : undefined,
  };
}

/** Whether the register lacks anything that this run knows of a numbered record. */
function isNews({ published, record, submitted, amendments }: MergedRecord): boolean {
  if (!published || amendments.length > 0) return true;
  if (published.deleted) return false;
  return differingFields(published.submitted, submitted).length + differingFields(published.record, record).length > 0;
}

/** All that the register must keep of an issue: what it prints, and what else has become known of numbered records. */
export function toStoredIssue(
  volume: Volume & { label: string },
  mergedRecords: readonly MergedRecord[],
  mergedOf: (printed: Entry | Correction) => MergedRecord,
): StoredIssue {
  const { label, date, arrangeBy, entries, corrections = [], vocabularies } = volume;
  const listed = new Set(corrections.map(mergedOf));
  const lines: RegisterLine[] = [
    ...entries.map((entry) => {
      const { number, record, heading, links } = entry;
      return { ...lineFor("entry", mergedOf(entry), number, record), heading, links };
    }),
    ...corrections.map((correction) => {
      const { kind, number, record, fields, links } = correction;
      return { ...lineFor(kind, mergedOf(correction), number, record), fields, links };
    }),
    ...mergedRecords.flatMap((merged) =>
      merged.number && !listed.has(merged) && isNews(merged)
        ? { ...lineFor("noted", merged, merged.number), deleted: merged.deleted || undefined }
        : [],
    ),
  ];
  const head = {
    label,
    date,
    first: entries[0]?.number,
    last: entries.at(-1)?.number,
    count: entries.length,
    arrangeBy,
  };
  return { head, vocabularies, lines };
}
