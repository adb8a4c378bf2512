// Which records `convert` is asked for.
import { type Authorities, loadAuthorities } from "../../src/authority/authorities.ts";
import type { Report } from "../../src/diagnostics/diagnostic.ts";
import type { Baseline, IsWanted } from "../../src/exchange/dispatch.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { issuesLabelled, publishedRecords, type Register } from "../../src/register/register.ts";
import { Availability } from "../../src/selection/availability.ts";
import { type Criteria, criteriaIn } from "../../src/selection/criteria.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { loadWords } from "../../src/words/words.ts";
import { loadClassing } from "../classing.ts";
import { selectorFor } from "../selecting.ts";

/** The register as it was just after the issue with this label. */
export function baselineOf(label: string, register: Register, settings: Settings): Baseline {
  const [issue] = issuesLabelled(register, [label]);
  const issues = register.issues.slice(0, register.issues.indexOf(issue) + 1);
  const published = publishedRecords({ ...register, issues });
  return { label, sequence: issues.length, published, isSuppressed: suppressor(settings.suppressAccess) };
}

/** The records that were asked for. */
interface Request {
  isWanted: IsWanted;
  /** What some records have instead, in words. */
  available(records: DevsisRecord[]): string;
}

/** Reads the authority files that a conversion needs, and the criteria if any are given. */
export async function prepareConversion(
  settings: Settings,
  options: Criteria & { issues?: string[] },
  register: Register,
  report: Report,
): Promise<{ authorities: Authorities; selection?: Request }> {
  const issues = issuesLabelled(register, options.issues ?? []).map(({ label }) => label);
  const selects = issues.length > 0 || criteriaIn(options).length > 0;
  // A thesaurus may take a minute to read, and only a selection needs it.
  const needed = { ...settings, persons: undefined, thesaurus: selects ? settings.thesaurus : undefined };
  const { authorities, diagnostics } = await loadAuthorities(needed);
  for (const diagnostic of diagnostics) report(diagnostic);
  if (!selects) return { authorities };

  const words = await loadWords(settings.language, settings.templates);
  const classing = await loadClassing(settings, { words, register, authorities }, report);
  const { criteria, matches } = selectorFor(options, classing);
  const isWanted: IsWanted = (record, published) =>
    matches(record) && (issues.length === 0 || issues.includes(published?.issue ?? ""));
  const available = (records: DevsisRecord[]): string => {
    const availability = new Availability(criteria, classing);
    for (const record of records) availability.add(record);
    return availability.describe();
  };
  return { authorities, selection: { isWanted, available } };
}
