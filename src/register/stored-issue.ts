import type { Identification } from "../identity/identify.ts";
import { isLive, type MergedRecord } from "../merge/merged-record.ts";
import { differingFields } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Correction, Entry, Volume } from "../volume/volume.ts";
import type { RegisterLine, StoredIssue } from "./issue.ts";

/** The database behind an issue. */
interface Behind {
  mergedRecords: readonly MergedRecord[];
  identification: Pick<Identification, "exports" | "sourceOf">;
}

function lineFor(kind: RegisterLine["kind"], merged: MergedRecord, { identification }: Behind): RegisterLine {
  const { number, record, submitted, amendments, published, inFiles } = merged;
  const isReplaced = amendments.some(({ whole }) => whole);
  const sentAnew = inFiles ? submitted : isReplaced && record;
  return {
    kind,
    number,
    record,
    submitted: differingFields(record, submitted).length > 0 ? submitted : undefined,
    source: sentAnew ? identification.sourceOf(sentAnew) : published?.source,
    sent: inFiles ? submitted.origin.sent : published?.sent,
    suppressed: merged.suppressedByDecision || undefined,
    unreviewed: record.origin.unreviewed,
    amendments: amendments.length > 0 ? amendments : undefined,
  };
}

/** Whether the register lacks anything that this run knows of a record that it does not print. */
function isNews(merged: MergedRecord): boolean {
  const { number, published, record, submitted, amendments, inFiles, deleted } = merged;
  if (!published) return number !== undefined || !isLive(merged);
  if (amendments.length > 0 || deleted !== published.deleted) return true;
  const [ours, stored] = [submitted.origin.sent, published.sent];
  const isSentAnew = published.source === undefined || ours?.id !== stored?.id || ours?.digest !== stored?.digest;
  if (inFiles && isSentAnew) return true;
  return differingFields(published.submitted, submitted).length + differingFields(published.record, record).length > 0;
}

/** All that the register must keep of an issue: what it prints, and what else has become known of other records. */
export function toStoredIssue(
  volume: Volume & { label: string },
  database: Behind,
  mergedOf: (printed: Entry | Correction) => MergedRecord,
): StoredIssue {
  const { label, date, arrangeBy, entries, corrections = [], vocabularies, classification, names } = volume;
  const printedLine = (kind: RegisterLine["kind"], item: Entry | Correction): RegisterLine => {
    const merged = mergedOf(item);
    // An established name may differ from the typed one only in how its accents are coded, so no comparison will do.
    const printed: DevsisRecord | undefined = item.record === merged.record ? undefined : item.record;
    return { ...lineFor(kind, merged, database), number: item.number, printed, links: item.links };
  };
  const inPrint = new Set([...entries, ...corrections].map(mergedOf));
  const noted = database.mergedRecords.filter((merged) => !inPrint.has(merged) && isNews(merged));
  const lines: RegisterLine[] = [
    ...entries.map((entry) => ({ ...printedLine("entry", entry), heading: entry.heading, alsoUnder: entry.alsoUnder })),
    ...corrections.map((correction) => ({ ...printedLine(correction.kind, correction), fields: correction.fields })),
    ...noted.map((merged) => ({
      ...lineFor("noted", merged, database),
      deleted: merged.deleted || undefined,
      unlisted: isLive(merged) || undefined,
    })),
  ];
  const span = { first: entries[0]?.number, last: entries.at(-1)?.number, count: entries.length };
  const head = { label, date, ...span, arrangeBy, exports: database.identification.exports };
  return { head, vocabularies, classification, names, lines };
}
