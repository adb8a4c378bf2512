// What `classify` and the desk both need in order to suggest codes.
import { loadAuthorities } from "../src/authority/authorities.ts";
import { type CodeField, codeField } from "../src/classify/code-fields.ts";
import { memoised } from "../src/collections/memoised.ts";
import type { Report } from "../src/diagnostics/diagnostic.ts";
import { type CodeFieldName, SUGGESTED_FIELDS } from "../src/record/arrangements.ts";
import type { DevsisRecord } from "../src/record/record.ts";
import type { Register } from "../src/register/register.ts";
import type { Settings } from "../src/settings/settings.ts";
import { loadWords } from "../src/words/words.ts";
import { type Classing, loadClassing } from "./classing.ts";
import type { Database } from "./stages/merge.ts";
import { type Selected, select } from "./stages/select.ts";

/** The records that can be given codes, published or not, and the fields that take them. */
export interface Codable {
  selected: Selected;
  records: DevsisRecord[];
  /** Sectors and purposes, and headings if there is an outline. */
  usualFields: CodeFieldName[];
  fieldNamed(name: CodeFieldName): CodeField;
}

/** A thesaurus may take a minute to read, and here only an outline needs it. */
export async function classingForCodes(settings: Settings, register: Register, report: Report): Promise<Classing> {
  const words = await loadWords(settings.language, settings.templates);
  const authorities = settings.scheme ? (await loadAuthorities(settings)).authorities : undefined;
  return loadClassing(settings, { words, register, authorities }, report);
}

/** A decision needs an identifier to name its record by. */
export function codableIn(database: Database, classing: Classing): Codable {
  const selected = select(database, ({ record }) => (record.id ? undefined : "without an A110"));
  const records = selected.chosen.map(({ record }) => record);
  return {
    selected,
    records,
    usualFields: SUGGESTED_FIELDS.filter((name) => name !== "local" || classing.outline),
    fieldNamed: memoised((name: CodeFieldName) => codeField(name, records, classing)),
  };
}
