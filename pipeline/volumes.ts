// The four kinds of volume, each a chain of the same stages. outputs/table.ts takes a volume from here.
//
//   an issue        load > identify > merge > select > apply authorities > check > resequence > number > link > assemble
//   a bibliography  load > identify > merge > select > apply authorities > check > resequence > number > link > assemble
//   a cumulation    load published                   > apply authorities                                      > assemble
//   a reprint       load as printed                                                                           > assemble
import { type Authorities, loadAuthorities, vocabulariesFor } from "../src/authority/authorities.ts";
import type { Suggestion } from "../src/checks/suggestion.ts";
import type { Diagnostic, Report } from "../src/diagnostics/diagnostic.ts";
import { type MergedRecord, SUPPRESSED, together } from "../src/merge/merged-record.ts";
import { volumeDate } from "../src/record/days.ts";
import type { DevsisRecord } from "../src/record/record.ts";
import { openRegister, type Register, type RegisteredIssue } from "../src/register/register.ts";
import type { Settings } from "../src/settings/settings.ts";
import type { Selection, Volume } from "../src/volume/volume.ts";
import { loadWords } from "../src/words/words.ts";
import { type Classing, loadClassing } from "./classing.ts";
import { type KeptRecords, noRecords, readDatabase } from "./database.ts";
import type { IssueOptions } from "./options.ts";
import { type Tally, UNWATCHED } from "./outcome.ts";
import { applyAuthorities } from "./stages/apply-authorities.ts";
import { assembleVolume } from "./stages/assemble.ts";
import { checkRecords } from "./stages/check.ts";
import { linker } from "./stages/link.ts";
import { loadAsPrinted, loadPublished } from "./stages/load-published.ts";
import type { Database } from "./stages/merge.ts";
import { numberForIssue, numberFromOne } from "./stages/number.ts";
import { arrange } from "./stages/resequence.ts";
import { type Chosen, selectForIssue } from "./stages/select.ts";
import { selectVisible } from "./stages/select-visible.ts";

/** A volume, and what became of the records read for it. The settings' severities and waivers are not yet applied. */
interface Made {
  volume: Volume;
  tally: Tally;
  diagnostics: Diagnostic[];
}

/** The next issue, with provisional numbers. It may have neither entries nor corrections. */
export interface NextIssue extends Made {
  database: Database;
  suggestions: Suggestion[];
  /** With `checkLater`, runs the checks that were put off so that pages could come first. They change no record. */
  laterFindings(): Diagnostic[];
  /** Sentences for the closing summary. */
  notes: string[];
  /** The merged record behind an entry or a correction. */
  mergedOf(printed: { record: DevsisRecord }): MergedRecord;
}

const recordsOf = (items: readonly { record: DevsisRecord }[]): DevsisRecord[] => items.map(({ record }) => record);

/** What `build`, `galley`, `check` and `publish` share. It stores nothing. */
export async function nextIssue(
  settings: Settings,
  options: IssueOptions & { kept?: KeptRecords; checkLater?: boolean; wholeRegister?: boolean } = {},
  opened?: Register,
): Promise<NextIssue> {
  const { progress = UNWATCHED, renumber, start } = options;
  const date = volumeDate(options.date);
  if (settings.records.length === 0) throw noRecords();
  const words = await loadWords(settings.language, settings.templates);
  const register = opened ?? openRegister(settings.register);
  const { authorities, diagnostics: inAuthorityFiles } = await loadAuthorities(settings);
  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => void found.push(diagnostic);
  const classing = await loadClassing(settings, { words, register, authorities }, report);

  const database = await readDatabase(settings, register, { ...options, onlyInPlay: !options.wholeRegister });
  const selected = selectForIssue(database, options);
  const chosen = applyAuthorities(selected.chosen, authorities, report);
  const corrected = applyAuthorities(await selectVisible(selected.corrections, settings), authorities, report);
  const vocabularies = vocabulariesFor(recordsOf(chosen), authorities);

  await progress.stage("Checking");
  const inPrint = recordsOf([...chosen, ...corrected.filter(({ kind }) => kind === "changed")]);
  const against = { thesaurus: authorities.thesaurus, vocabularies, language: words.language };
  const checked = checkRecords(options.checkLater ? [] : inPrint, against);

  await progress.stage("Resequencing");
  const { ordered, notes, ...headings } = arrange(chosen, classing, report);
  const newRegister = Boolean(renumber) || register.issues.every(({ count }) => count === 0);
  const numbered = numberForIssue(ordered, { highest: renumber ? 0 : database.highest, newRegister, start });
  const link = linker(numbered, database, renumber ? "one-off" : "permanent", report);
  const [entries, corrections] = [numbered.map(link), corrected.map(link)];

  const mergedRecords = new Map([...entries, ...corrections].map(({ record, merged }) => [record, merged]));
  const head = { kind: "issue", label: options.issue, date, provisional: true } as const;
  return {
    volume: assembleVolume({ ...head, ...headings, entries, corrections, vocabularies }),
    tally: {
      read: database.read,
      used: entries.length,
      verb: "printed",
      leftOut: together(database.leftOut, selected.leftOut),
    },
    diagnostics: [inAuthorityFiles, database.diagnostics, selected.diagnostics, found, checked.diagnostics].flat(),
    notes,
    database,
    suggestions: checked.suggestions,
    laterFindings: () => (options.checkLater ? checkRecords(inPrint, against).diagnostics : []),
    mergedOf: ({ record }) => mergedRecords.get(record) as MergedRecord,
  };
}

/** One volume for each selection, of the chosen records that `belongsIn` it. The records are checked once for all. */
export function bibliographies(
  chosen: Chosen[],
  parts: { selection: Selection; belongsIn: (record: DevsisRecord) => boolean }[],
  from: { database: Database; authorities: Authorities; classing: Classing; date: string },
): { volumes: Volume[]; diagnostics: Diagnostic[]; notes: string[] } {
  const { database, authorities, classing, date } = from;
  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => void found.push(diagnostic);

  const established = applyAuthorities(chosen, authorities, report);
  // The register does not say which checks a record's profile cannot meet, and its records were checked in their day.
  const inFiles = recordsOf(established.filter(({ merged }) => merged.inFiles));
  const checked = checkRecords(inFiles, {
    thesaurus: authorities.thesaurus,
    vocabularies: vocabulariesFor(inFiles, authorities),
    language: classing.words.language,
  });

  const made = parts.map(({ selection, belongsIn }) => {
    const own = established.filter(({ record }) => belongsIn(record));
    const { ordered, notes, ...headings } = arrange(own, classing, report, selection);
    const numbered = numberFromOne(ordered);
    const entries = numbered.map(linker(numbered, database, "running", report));
    const vocabularies = vocabulariesFor(recordsOf(own), authorities);
    return {
      notes,
      volume: assembleVolume({ kind: "bibliography", date, ...headings, entries, vocabularies, selection }),
    };
  });
  return {
    volumes: made.map(({ volume }) => volume),
    diagnostics: checked.diagnostics.concat(found),
    notes: made[0]?.notes ?? [],
  };
}

/** The indexes to some published issues in one sequence, under today's authority files. */
export async function cumulation(
  issues: RegisteredIssue[],
  register: Register,
  settings: Settings,
  date: string,
): Promise<Made> {
  const { authorities, diagnostics } = await loadAuthorities(settings);
  const { read, leftOut, ...published } = await loadPublished(issues, register, settings);
  const entries = applyAuthorities(published.entries, authorities, (diagnostic) => void diagnostics.push(diagnostic));
  const volume = assembleVolume({
    kind: "cumulation",
    date,
    arrangeBy: issues[issues.length - 1].arrangeBy,
    entries,
    vocabularies: vocabulariesFor(recordsOf(entries), authorities),
    issues: issues.map(({ label, date, first, last, count }) => ({ label, date, first, last, count })),
  });
  return { volume, tally: { read, used: entries.length, verb: "indexed", leftOut }, diagnostics };
}

/** A published issue as it was printed. `withheld` counts the entries and corrections suppressed since. */
export function reprint(issue: RegisteredIssue, register: Register, settings: Settings): Made & { withheld: number } {
  const { withheld, ...printed } = loadAsPrinted(issue, register, settings);
  const { label, date, arrangeBy, count } = issue;
  const used = printed.entries.length;
  return {
    volume: assembleVolume({ kind: "issue", label, date, arrangeBy, ...printed }),
    tally: { read: count, used, verb: "printed", leftOut: { [SUPPRESSED]: count - used } },
    diagnostics: [],
    withheld,
  };
}
