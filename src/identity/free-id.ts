import { citationKey } from "../record/citation-key.ts";
import type { DevsisRecord } from "../record/record.ts";
import { SUFFIX_LENGTH, shortCode } from "../record/short-code.ts";

/** An A110 for a record whose own is another document's: the same, with a suffix that comes from its citation. */
export function freeId(record: DevsisRecord, isTaken: (id: string) => boolean): string {
  const { sent } = record.origin;
  for (let attempt = 0; ; attempt++) {
    const suffix = shortCode([citationKey(record), sent?.digest, attempt].join("\n"), SUFFIX_LENGTH);
    const id = `${sent?.id ?? record.id}-${suffix}`;
    if (!isTaken(id)) return id;
  }
}
