import type { RecordFields } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import { itemsIn } from "./cells.ts";
import { Rules } from "./rules.ts";
import { shippedTable } from "./shipped-tables.ts";

/** The manual allows a record three sectors. */
export const MOST_SECTORS = 3;

let builtIn: Rules<string> | undefined;

/** A row without a sector holds the exceptions to a wider range. */
function loadConcordances(): Rules<string> {
  const rules = new Rules<string>();
  for (const { sector, match } of shippedTable("sector-concordances")) {
    for (const rule of itemsIn(match)) rules.add(rule, sector);
  }
  return rules;
}

/**
 * The sectors that the built-in concordances give a record which has none. They are never put into the record, so a
 * change to the concordances is no correction to a published one.
 */
export function derivedSectors(record: RecordFields): string[] {
  if (record.sectors || !(record.classes || record.agrisCategories)) return [];
  builtIn ??= loadConcordances();
  return builtIn.targetsOf(record).filter(Boolean).slice(0, MOST_SECTORS);
}

/** A record's sectors (C150), or else those of its classes, unless the concordances are turned off. */
export function sectorsOf(record: RecordFields, { concordances = true }: { concordances?: boolean }): string[] {
  return record.sectors || !concordances ? codesIn(record.sectors) : derivedSectors(record);
}
