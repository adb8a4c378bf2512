import { established, loadAuthorities, vocabulariesFor } from "../src/authority/authorities.ts";
import type { Suggestion } from "../src/checks/suggestion.ts";
import { loadWords } from "../src/compose/words.ts";
import { type Diagnostic, Failure } from "../src/diagnostics/diagnostic.ts";
import { compareText, idKey } from "../src/merge/identity.ts";
import { Links } from "../src/merge/links.ts";
import type { Standing } from "../src/merge/standing.ts";
import type { Source } from "../src/record/origin.ts";
import type { DevsisRecord } from "../src/record/record.ts";
import { correctionTo, toStoredIssue } from "../src/register/corrections.ts";
import type { StoredIssue } from "../src/register/issue.ts";
import { firstNumber, sixDigits } from "../src/register/numbers.ts";
import { openRegister, publishedRecords, type Register } from "../src/register/register.ts";
import type { DateRange } from "../src/selection/input-dates.ts";
import { volumeDate } from "../src/settings/date.ts";
import type { Settings } from "../src/settings/settings.ts";
import type { Correction, Entry, Volume } from "../src/volume/volume.ts";
import { arrangementOf, noRecords, toDatabase, together } from "./database.ts";
import { counted, type Progress, type Tally, UNWATCHED } from "./outcome.ts";
import { check } from "./stages/check.ts";
import { load } from "./stages/load.ts";
import { resequence } from "./stages/resequence.ts";
import { PUBLISHED, selectForIssue } from "./stages/select.ts";

/** What decides the next issue, besides the settings. */
export interface IssueOptions extends DateRange {
  /** The issue's label. */
  issue?: string;
  /** YYYY-MM-DD. */
  date?: string;
  /** The first number of a new register. */
  start?: number;
  /** Whether to print every record of the files under a new number, for once. */
  renumber?: boolean;
  progress?: Progress;
}

/** The next issue, ready to print. */
export interface NextIssue {
  /** Provisional. It may have neither entries nor corrections. */
  volume: Volume;
  /** The findings so far. The settings' severities and waivers are not yet applied. */
  diagnostics: Diagnostic[];
  suggestions: Suggestion[];
  sources: Source[];
  tally: Tally;
  /** A record of the volume as it was before the authority files. */
  asGiven(record: DevsisRecord): DevsisRecord;
  /** Whether the record with an A110 is kept out of all output. */
  isSuppressed(id: string): boolean;
  /** What the register is to keep, should the issue be published under a label. */
  toStore(label: string): StoredIssue;
}

/** Load, merge, select, check and resequence: what `build`, `galley`, `check` and `publish` share. It stores nothing. */
export async function nextIssue(settings: Settings, options: IssueOptions = {}, opened?: Register): Promise<NextIssue> {
  const { progress = UNWATCHED, renumber } = options;
  const date = volumeDate(options.date);
  if (settings.records.length === 0) throw noRecords();
  const words = await loadWords(settings.language, settings.templates);

  await progress.stage("Reading records");
  const register = opened ?? openRegister(settings.register);
  const { authorities, diagnostics: aboutAuthorities } = await loadAuthorities(settings);
  const loaded = await load(settings.records, settings);

  await progress.stage("Merging");
  const database = toDatabase(loaded, publishedRecords(register), { ...settings, renumber });
  const selected = selectForIssue(database.standings, options);
  const found: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void found.push(diagnostic);
  const known = new Links(database);
  const standings = new Map<DevsisRecord, Standing>();
  const printable = (standing: Standing): DevsisRecord => {
    const record = established(known.withoutHidden(standing.record), authorities, standing.deleted ? () => {} : report);
    standings.set(record, standing);
    return record;
  };
  const standingOf = ({ record }: { record: DevsisRecord }): Standing => standings.get(record) as Standing;
  const records = selected.chosen.map(printable);
  const corrections = (renumber ? [] : database.standings)
    .flatMap((standing): Correction[] => {
      const correction = correctionTo(standing);
      return correction ? [{ ...correction, record: printable(standing) }] : [];
    })
    .sort((a, b) => compareText(a.number, b.number));
  const changed = corrections.filter(({ kind }) => kind === "changed");

  await progress.stage("Checking");
  const vocabularies = vocabulariesFor(records, authorities);
  const inPrint = records.concat(changed.map(({ record }) => record));
  const checked = check(inPrint, { thesaurus: authorities.thesaurus, vocabularies, language: settings.language });

  await progress.stage("Resequencing");
  const sources = records.length > 0 ? records.map(({ origin }) => origin.source) : database.sources;
  const arrangeBy = arrangementOf(
    settings,
    sources.map((source) => source.arrangeBy),
  );
  const { ordered, diagnostics: aboutOrder } = resequence(records, { arrangeBy, words });
  const inUse = renumber
    ? { highest: 0, newRegister: true }
    : { ...database, newRegister: register.issues.length === 0 };
  const first = firstNumber(ordered.length, { ...inUse, start: options.start });
  const entries: Entry[] = ordered.map((one, at) => ({ ...one, number: sixDigits(first + at) }));

  const numbers = new Map(entries.map((entry) => [standingOf(entry), entry.number]));
  const links = renumber ? known : new Links(database, numbers);
  for (const printed of [...entries, ...changed]) {
    printed.links = links.of(
      standingOf(printed),
      (other) => numbers.get(other) ?? (renumber ? undefined : other.number),
    );
    links.check(standingOf(printed), report);
  }

  const suppressed = new Set(database.hidden.map(({ id = "" }) => idKey(id)));
  const volume: Volume = {
    kind: "issue",
    label: options.issue,
    date,
    provisional: true,
    arrangeBy,
    entries,
    corrections,
    vocabularies,
  };
  return {
    volume,
    diagnostics: [
      aboutAuthorities,
      database.diagnostics,
      selected.diagnostics,
      found,
      checked.diagnostics,
      aboutOrder,
    ].flat(),
    suggestions: checked.suggestions,
    sources: database.sources,
    tally: {
      read: database.read,
      used: entries.length,
      verb: "printed",
      leftOut: together(database.leftOut, selected.leftOut),
    },
    asGiven: (record) => standingOf({ record }).record,
    isSuppressed: (id) => suppressed.has(idKey(id)),
    toStore: (label) => toStoredIssue({ ...volume, label }, database.standings, standingOf),
  };
}

/** Whether an issue would have anything in it. */
export function isEmpty({ entries, corrections = [] }: Volume): boolean {
  return entries.length + corrections.length === 0;
}

/** The failure for an issue that would be empty, which says what became of the records. */
export function nothingNew({ read, leftOut }: Tally): Failure {
  const reasons = Object.entries(leftOut).map(([reason, count]) => `${count} ${reason}`);
  const message = `There is nothing new to print: ${counted(read, "record")} read${reasons.length > 0 ? `, ${reasons.join(", ")}` : ""}.`;
  const again = "To print them again, use publish with their issue's label, or build --renumber.";
  return new Failure(
    message,
    leftOut[PUBLISHED] ? again : "Add records, or check the settings and any range of dates.",
  );
}

/** What an issue holds, for the closing summary. */
export function describeIssue({ entries, corrections = [] }: Volume): string {
  const numbers = entries.length > 0 ? `numbers ${entries[0].number}-${entries.at(-1)?.number}` : "no new numbers";
  if (corrections.length === 0) return numbers;
  const deletions = corrections.filter(({ kind }) => kind === "deleted").length;
  return `${numbers}, ${counted(corrections.length - deletions, "correction")}, ${counted(deletions, "deletion")}`;
}
