import { differingFields } from "../merge/identity.ts";
import type { Standing } from "../merge/standing.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Correction, Entry, Volume } from "../volume/volume.ts";
import type { RegisterLine, StoredIssue } from "./issue.ts";

/** Status, access code and the local D fields are housekeeping: a change to them alone is not for readers. */
const concernsReaders = (tag: string): boolean => !/^(A150|A190|D\d+)$/.test(tag);

/** What readers must be told of a published record, if anything. Of a suppressed one they are told nothing. */
export function correctionTo(standing: Standing): Correction | undefined {
  const { number, record, published } = standing;
  const announced = published ? published.announced : standing.submitted;
  if (!number || !announced || standing.suppressed) return undefined;
  if (standing.deleted) return { kind: "deleted", number, record };
  const fields = differingFields(announced, record).filter(concernsReaders);
  return fields.length > 0 ? { kind: "changed", number, record, fields } : undefined;
}

function lineFor(kind: RegisterLine["kind"], standing: Standing, number: string, printed?: DevsisRecord): RegisterLine {
  const { record, submitted, amendments } = standing;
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
function isNews({ published, record, submitted, amendments }: Standing): boolean {
  if (!published || amendments.length > 0) return true;
  if (published.deleted) return false;
  return differingFields(published.submitted, submitted).length + differingFields(published.record, record).length > 0;
}

/** All that the register must keep of an issue: what it prints, and what else has become known of numbered records. */
export function toStoredIssue(
  volume: Volume & { label: string },
  standings: readonly Standing[],
  standingOf: (printed: Entry | Correction) => Standing,
): StoredIssue {
  const { label, date, arrangeBy, entries, corrections = [], vocabularies } = volume;
  const listed = new Set(corrections.map(standingOf));
  const lines: RegisterLine[] = [
    ...entries.map((entry) => {
      const { number, record, heading, links } = entry;
      return { ...lineFor("entry", standingOf(entry), number, record), heading, links };
    }),
    ...corrections.map((correction) => {
      const { kind, number, record, fields, links } = correction;
      return { ...lineFor(kind, standingOf(correction), number, record), fields, links };
    }),
    ...standings.flatMap((standing) =>
      standing.number && !listed.has(standing) && isNews(standing)
        ? { ...lineFor("noted", standing, standing.number), deleted: standing.deleted || undefined }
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

/** A stored issue as it was printed, less the records with some numbers and every link to them. */
export function toVolume({ head, vocabularies, lines }: StoredIssue, withheld: ReadonlySet<string>): Volume {
  const entries: Entry[] = [];
  const corrections: Correction[] = [];
  for (const { kind, number, record, printed = record, heading, fields, links: all } of lines) {
    if (kind === "noted" || withheld.has(number)) continue;
    const open = all?.filter((link) => !withheld.has(link.number));
    const links = open?.length ? open : undefined;
    if (kind === "entry") entries.push({ number, record: printed, heading, links });
    else corrections.push({ kind, number, record: printed, fields, links });
  }
  const { label, date, arrangeBy } = head;
  return { kind: "issue", label, date, provisional: false, arrangeBy, entries, corrections, vocabularies };
}
