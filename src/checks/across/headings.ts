import { compareText } from "../../collections/order.ts";
import { headingKey } from "../../filing/heading-key.ts";
import type { Body, DevsisRecord } from "../../record/record.ts";
import type { Vocabulary } from "../../volume/volume.ts";

/** One place where a record gives a heading. */
export interface Use {
  record: DevsisRecord;
  field: string;
  /** The words as the record has them. */
  typed: string;
  body?: Body;
}

/** A heading of an index, and what would stand under it. */
export interface HeadingInUse {
  text: string;
  /** The records that have it, each as often as it does. */
  records: DevsisRecord[];
  /** Its use in the record with the first A110, where a finding about it is placed. */
  first: Use;
  /** Whether an authority file has it. */
  established: boolean;
}

/** Two headings that are probably one, and what makes it likely. */
export interface Likeness {
  headings: [HeadingInUse, HeadingInUse];
  reason: string;
  /** The better form, where the likeness itself shows which that is. */
  better?: HeadingInUse;
}

/** Gathers headings as the index does: without regard to case, and with variants under their established forms. */
export class HeadingsInUse {
  private readonly preferred = new Map<string, string>();
  private readonly byKey = new Map<string, HeadingInUse>();
  private readonly byText = new Map<string, HeadingInUse>();

  constructor(vocabulary?: Vocabulary) {
    for (const [, heading] of vocabulary?.preferred ?? []) this.preferred.set(headingKey(heading), heading);
    for (const [key, heading] of vocabulary?.preferred ?? []) this.preferred.set(key, heading);
  }

  add(text: string, use: Use): void {
    let heading = this.byText.get(text);
    if (!heading) {
      const preferred = this.preferred.get(headingKey(text));
      const key = headingKey(preferred ?? text);
      heading = this.byKey.get(key) ?? {
        text: preferred ?? text,
        records: [],
        first: use,
        established: preferred !== undefined,
      };
      if (!heading.established && text < heading.text) heading.text = text;
      this.byKey.set(key, heading);
      this.byText.set(text, heading);
    }
    heading.records.push(use.record);
    if ((use.record.id ?? "") < (heading.first.record.id ?? "")) heading.first = use;
  }

  /** In an order that does not depend on that of the records. */
  all(): HeadingInUse[] {
    return [...this.byKey.values()].sort((a, b) => compareText(a.text, b.text));
  }
}
