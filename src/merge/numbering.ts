import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { recordKey } from "../record/comparison.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { permanentNumber } from "../record/numbers.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Published } from "./merged-record.ts";
import { whereIs } from "./versions.ts";

/** Tells what is wrong with the A100 of a record among these, if anything: a number means one record for ever. */
export function numberChecker(
  records: readonly DevsisRecord[],
  register: ReadonlyMap<string, Published>,
): (record: DevsisRecord) => Diagnostic | undefined {
  const claims = new Map<string, Map<string, DevsisRecord>>();
  for (const record of records) {
    const number = permanentNumber(record.number);
    if (number) claims.set(number, (claims.get(number) ?? new Map()).set(recordKey(record), record));
  }
  const owners = new Map<string, Published>();
  for (const published of claims.size > 0 ? register.values() : []) {
    if (published.number && claims.has(published.number)) owners.set(published.number, published);
  }

  return (record) => {
    if (record.number === undefined) return undefined;
    const fault = (code: string, message: string): Diagnostic =>
      diagnosticFor(record, "error", code, {
        field: "A100",
        message,
        hint: "Correct or remove A100. For a one-off printing, build --renumber ignores it.",
      });
    const number = permanentNumber(record.number);
    if (!number) return fault("unusable-number", `"${record.number}" is not a number from 000001 to 999999.`);
    const key = recordKey(record);
    const own = register.get(key);
    if (own?.number === number) return undefined;
    if (own?.number)
      return fault(
        "number-clash",
        `This record was published as ${own.number}, not ${number} (${whereIs(own.record)}).`,
      );
    const owner = owners.get(number);
    if (owner)
      return fault("number-clash", `The register has given ${number} to another record (${whereIs(owner.record)}).`);
    for (const [rivalKey, rival] of claims.get(number) ?? []) {
      if (rivalKey !== key)
        return fault("number-clash", `Another record, at ${whereIs(rival)}, has the number ${number} too.`);
    }
    return undefined;
  };
}
