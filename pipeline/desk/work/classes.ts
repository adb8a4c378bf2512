import { suggestCodes } from "../../../src/classify/suggestions.ts";
import { groupBy } from "../../../src/collections/groups.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import type { Register } from "../../../src/register/register.ts";
import type { Settings } from "../../../src/settings/settings.ts";
import { declinedCodes } from "../../accept-codes.ts";
import { classingForCodes, codableIn } from "../../coding.ts";
import type { NextIssue } from "../../volumes.ts";
import type { Coding } from "./reading.ts";

/** What `classify` would suggest for the records of the next issue. Its table is not written. */
export async function suggestClasses(issue: NextIssue, settings: Settings, register: Register): Promise<Coding> {
  // The issue has reported what there is to say about the outline.
  const classing = await classingForCodes(settings, register, () => {});
  const { selected, records, usualFields, fieldNamed } = codableIn(issue.database, classing);
  const unpublished = new Set(selected.chosen.flatMap(({ merged, record }) => (merged.number ? [] : record)));
  const isDeclined = declinedCodes(issue.database);

  const suggested = usualFields.map(fieldNamed).flatMap((field) => {
    const lacksCode = (record: DevsisRecord): boolean =>
      unpublished.has(record) && field.codesOf(record).length === 0 && !isDeclined(record.id, field.tag);
    return suggestCodes(records, field, lacksCode).suggested;
  });
  const bySector = groupBy(records.flatMap(fieldNamed("sector").codesOf).sort(), (code) => code);
  return {
    suggested: suggested.filter(({ suggestions }) => suggestions.length > 0),
    fieldNamed,
    outline: classing.outline?.rows.map(({ key }) => key) ?? [],
    sectors: Array.from(bySector, ([code, all]) => [code, all.length]),
  };
}
