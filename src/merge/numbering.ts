import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { about } from "../record/origin.ts";
import type { DevsisRecord } from "../record/record.ts";
import { permanentNumber } from "../register/numbers.ts";
import { recordKey } from "./identity.ts";
import type { Published } from "./standing.ts";
import { placeIn } from "./versions.ts";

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
  for (const published of register.values()) if (claims.has(published.number)) owners.set(published.number, published);

  return (record) => {
    if (record.number === undefined) return undefined;
    const fault = (code: string, message: string): Diagnostic =>
      about(record, "error", code, {
        field: "A100",
        message,
        hint: "Correct or remove A100. For a one-off printing, build --renumber ignores it.",
      });
    const number = permanentNumber(record.number);
    if (!number) return fault("unusable-number", `"${record.number}" is not a number from 000001 to 999999.`);
    const key = recordKey(record);
    const own = register.get(key);
    if (own?.number === number) return undefined;
    if (own)
      return fault(
        "number-clash",
        `This record was published as ${own.number}, not ${number} (${placeIn(own.record)}).`,
      );
    const owner = owners.get(number);
    if (owner)
      return fault("number-clash", `The register has given ${number} to another record (${placeIn(owner.record)}).`);
    for (const [rivalKey, rival] of claims.get(number) ?? []) {
      if (rivalKey !== key)
        return fault("number-clash", `Another record, at ${placeIn(rival)}, has the number ${number} too.`);
    }
    return undefined;
  };
}
