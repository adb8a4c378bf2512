import { FIELDS, type Field, type Subfield } from "../../record/fields.ts";
import type { Origin } from "../../record/origin.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { type Occurrence, setOccurrences } from "../../record/values.ts";
import { type Parts, writeOccurrence } from "./notation.ts";

const ORDER = new Map(FIELDS.map((field, at) => [field, at]));

/** A record while its fields are being read, in any order and whether whole or a subfield at a time. */
export class Draft {
  readonly #fields = new Map<Field, (string | Parts)[]>();
  /** For subfields given one at a time: where the occurrences that they are filling start. */
  readonly #groups = new Map<Field, number>();
  readonly #extra: [tag: string, text: string][] = [];
  readonly #emptied = new Set<string>();

  /** Adds a whole occurrence. */
  add(field: Field, occurrence: string | Parts): void {
    const count = this.#fields.get(field)?.push(occurrence) ?? 1;
    if (count === 1) this.#fields.set(field, [occurrence]);
    if (field.subfields) this.#groups.set(field, count - 1);
  }

  /** Adds one subfield of one or more occurrences; "" for `* *`. A subfield that comes again starts new ones. */
  addSubfield(field: Field, { key }: Subfield, values: string[]): void {
    const occurrences = (this.#fields.get(field) ?? []) as Parts[];
    this.#fields.set(field, occurrences);
    let start = this.#groups.get(field) ?? 0;
    if (occurrences.slice(start).some((parts) => key in parts)) start = occurrences.length;
    this.#groups.set(field, start);
    values.forEach((value, at) => {
      occurrences[start + at] ??= {};
      occurrences[start + at][key] = value;
    });
  }

  addLocal(tag: string, text: string): void {
    this.#extra.push([tag, text]);
  }

  /** Notes a field given as `* *`. */
  empty(tag: string): void {
    this.#emptied.add(tag);
  }

  finish(origin: Origin): DevsisRecord {
    const record = {} as DevsisRecord;
    const fields = [...this.#fields.keys()].sort((a, b) => (ORDER.get(a) as number) - (ORDER.get(b) as number));
    for (const field of fields) {
      const given = this.#fields.get(field) as (string | Parts)[];
      const occurrences = field.subfields ? given.flatMap((parts) => this.#withData(parts as Parts, field)) : given;
      setOccurrences(record, field, field.listed ? occurrences.slice() : occurrences);
      if (field.listed) continue;
      for (const surplus of occurrences.slice(1)) {
        this.addLocal(field.tag, typeof surplus === "string" ? surplus : writeOccurrence(surplus, field));
      }
    }
    if (this.#extra.length > 0) {
      const extra = new Map<string, string[]>();
      for (const [tag, text] of this.#extra) if (!extra.get(tag)?.push(text)) extra.set(tag, [text]);
      record.extra = Object.fromEntries(extra);
    }
    // Outside an amendment, `* *` only says that there is nothing to enter.
    if (this.#emptied.size > 0 && record.status?.toUpperCase() === "C") record.emptied = [...this.#emptied].sort();
    // An object or array that grew a member at a time keeps room to grow; its copy does not.
    if (origin.lines) origin.lines = { ...origin.lines };
    record.origin = origin;
    return { ...record };
  }

  #withData(parts: Parts, field: Field): Occurrence[] {
    let filled: Parts | undefined;
    for (const { key, tag } of field.subfields ?? []) {
      if (parts[key]) {
        filled ??= {};
        filled[key] = parts[key];
      } else if (parts[key] === "" && !field.repeatable) {
        this.empty(tag);
      }
    }
    if (!filled && field.repeatable && Object.keys(parts).length > 0 && this.#fields.get(field)?.length === 1)
      this.empty(field.tag);
    return filled ? [filled] : [];
  }
}
