import { loadAuthorities } from "../../../src/authority/authorities.ts";
import { remembered } from "../../../src/classes/scheme.ts";
import { codeField } from "../../../src/classify/code-fields.ts";
import { suggestCodes } from "../../../src/classify/suggestions.ts";
import { groupBy } from "../../../src/collections/groups.ts";
import { type CodeFieldName, SUGGESTED_FIELDS } from "../../../src/record/arrangements.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import type { Register } from "../../../src/register/register.ts";
import type { Settings } from "../../../src/settings/settings.ts";
import { loadWords } from "../../../src/words/words.ts";
import { declinedCodes } from "../../accept-codes.ts";
import { loadClassing } from "../../classing.ts";
import { select } from "../../stages/select.ts";
import type { NextIssue } from "../../volumes.ts";
import type { Coding } from "./reading.ts";

/** What `classify` would suggest for the records of the next issue. Its table is not written. */
export async function suggestClasses(issue: NextIssue, settings: Settings, register: Register): Promise<Coding> {
  const words = await loadWords(settings.language, settings.templates);
  const authorities = settings.scheme ? (await loadAuthorities(settings)).authorities : undefined;
  // The issue has reported what there is to say about the outline.
  const classing = await loadClassing(settings, { words, register, authorities }, () => {});
  const { chosen } = select(issue.database, ({ record }) => (record.id ? undefined : "without an A110"));
  const records = chosen.map(({ record }) => record);
  const unpublished = new Set(chosen.flatMap(({ merged, record }) => (merged.number ? [] : record)));
  const fieldNamed = remembered((name: CodeFieldName) => codeField(name, records, classing));
  const isDeclined = declinedCodes(issue.database);

  const fields = SUGGESTED_FIELDS.filter((name) => name !== "local" || classing.outline).map(fieldNamed);
  const suggested = fields.flatMap((field) => {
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
