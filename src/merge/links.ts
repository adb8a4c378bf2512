import type { Report } from "../diagnostics/diagnostic.ts";
import { idKey, recordKey } from "../record/comparison.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord, RelatedRecord } from "../record/record.ts";
import type { EntryLink } from "../volume/volume.ts";
import { isLive, type MergedRecord } from "./merged-record.ts";

/** The relator for another language version. If either record gives it, it holds for both. */
const TRANSLATION = "T";

/** The A140 links between the records of a database, in both directions. */
export class Links {
  private readonly byKey = new Map<string, MergedRecord>();
  private readonly byNumber = new Map<string, MergedRecord>();
  private readonly hidden: Set<string>;
  private readonly neighbours = new Map<MergedRecord, Map<MergedRecord, string | undefined>>();

  /** `provisional` has the numbers that this issue is about to give, which an A142 may anticipate. */
  constructor(
    database: { mergedRecords: readonly MergedRecord[]; hidden: readonly DevsisRecord[] },
    provisional: ReadonlyMap<MergedRecord, string> = new Map(),
  ) {
    this.hidden = new Set(database.hidden.map(recordKey));
    if (!database.mergedRecords.some(({ record }) => record.related)) return;
    for (const merged of database.mergedRecords) {
      this.byKey.set(merged.key, merged);
      const number = merged.number ?? provisional.get(merged);
      if (number) this.byNumber.set(number, merged);
    }
    for (const from of database.mergedRecords) {
      for (const link of isLive(from) ? (from.record.related ?? []) : []) {
        const to = this.target(link);
        if (!to || to === from || !isLive(to)) continue;
        this.join(from, to, link.relator?.toUpperCase());
        this.join(to, from, link.relator?.toUpperCase());
      }
    }
  }

  private join(from: MergedRecord, to: MergedRecord, relator: string | undefined): void {
    const known = this.neighbours.get(from) ?? new Map<MergedRecord, string | undefined>();
    const earlier = known.get(to);
    known.set(to, earlier === TRANSLATION ? earlier : (relator ?? earlier));
    this.neighbours.set(from, known);
  }

  private target({ id, number }: RelatedRecord): MergedRecord | undefined {
    return (id ? this.byKey.get(idKey(id)) : undefined) ?? this.byNumber.get(permanentNumber(number) ?? "");
  }

  private isHidden(link: RelatedRecord): boolean {
    return this.target(link)?.suppressed ?? (link.id !== undefined && this.hidden.has(idKey(link.id)));
  }

  /** A record without its links to suppressed records, which would give their numbers away. */
  withoutHidden(record: DevsisRecord): DevsisRecord {
    if (!record.related?.some((link) => this.isHidden(link))) return record;
    const { related: all = [], ...rest } = record;
    const related = all.filter((link) => !this.isHidden(link));
    return related.length > 0 ? { ...rest, related } : rest;
  }

  /** The references to print with a record. A related record that has no number yet will refer back when it gets one. */
  of(merged: MergedRecord, numberOf: (other: MergedRecord) => string | undefined): EntryLink[] | undefined {
    const links = Array.from(this.neighbours.get(merged) ?? []).flatMap(([other, relator]): EntryLink[] => {
      const number = numberOf(other);
      return number ? [{ relator, number }] : [];
    });
    return links.length > 0
      ? links.sort((a, b) => a.number.length - b.number.length || Number(a.number) - Number(b.number))
      : undefined;
  }

  /** Reports a record's links that lead nowhere, or perhaps not where they should. */
  check(merged: MergedRecord, report: Report): void {
    for (const link of merged.record.related ?? []) {
      if (this.isHidden(link)) continue;
      const warn = (code: string, message: string, hint: string): void =>
        report(diagnosticFor(merged.record, "warning", code, { field: link.id ? "A143" : "A142", message, hint }));
      const [to, named] = [this.target(link), link.id ?? link.number];
      const correct = "Correct or remove the link.";
      if (!named) warn("dangling-link", "This link names no record.", "Give the other record's A142 or A143.");
      else if (!to)
        warn("dangling-link", `The related record ${named} is in neither the files nor the register.`, correct);
      else if (to.deleted) warn("dangling-link", `The related record ${named} has been deleted.`, correct);
      else if (to === merged) warn("dangling-link", "This record is linked to itself.", correct);
      else if (!link.number) continue;
      else if (link.id && to.key !== idKey(link.id)) {
        warn(
          "doubtful-link",
          `No record has the A110 ${link.id}, so the link follows A142 to ${link.number}.`,
          correct,
        );
      } else if (link.id && to.number && to.number !== permanentNumber(link.number)) {
        warn(
          "doubtful-link",
          `${link.id} has the number ${to.number}, not ${link.number}; the link follows A143.`,
          correct,
        );
      } else if (!link.id && !to.number) {
        const message = `${link.number} is not a published number. In this issue it falls to "${to.record.titles?.[0] ?? ""}".`;
        warn("doubtful-link", message, "Link to an unpublished record by its A110, in A143.");
      }
    }
  }
}
