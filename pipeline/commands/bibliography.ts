import { join } from "node:path";
import { loadAuthorities } from "../../src/authority/authorities.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { compareText } from "../../src/collections/order.ts";
import { type Diagnostic, Failure } from "../../src/diagnostics/diagnostic.ts";
import { idKey } from "../../src/record/comparison.ts";
import { volumeDate } from "../../src/record/days.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { issuesLabelled, openRegister } from "../../src/register/register.ts";
import { Availability, unmetAlternatives } from "../../src/selection/availability.ts";
import { headingsMet } from "../../src/selection/by-class.ts";
import { CRITERIA, type Criteria, criteriaIn, matcher, sectorKey } from "../../src/selection/criteria.ts";
import { listOf, type Shape, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import type { Selection } from "../../src/volume/volume.ts";
import { loadWords } from "../../src/words/words.ts";
import { loadClassing } from "../classing.ts";
import { noRecords } from "../database.ts";
import {
  checkedOptions,
  checkedSettings,
  RUN_OPTIONS,
  type RunOptions,
  WRITING_OPTIONS,
  type WritingOptions,
} from "../options.ts";
import { hasErrors, type RecordsOutcome, UNWATCHED, type Written } from "../outcome.ts";
import { outputFile, safeName } from "../outputs/destination.ts";
import { OUTPUTS, outputAsked, writeVolume } from "../outputs/table.ts";
import { CRITERIA_OPTIONS, registerNote, selectorFor, tallyOf } from "../selecting.ts";
import { loadSelection, NOT_SELECTED } from "../stages/load-selection.ts";
import { select } from "../stages/select.ts";
import { bibliographies } from "../volumes.ts";

/** What to select, by codes or names: alternatives within a criterion, all criteria together. */
export interface BibliographyOptions extends Criteria, RunOptions, WritingOptions {
  /** Only the records published in the issues with these labels. */
  issues?: string[];
  /** Whether to print one volume for each sector that has records. `out` is then a folder. */
  eachSector?: boolean;
  /** YYYY-MM-DD. */
  date?: string;
}

/** What `bibliography` did. `written` has one file for each volume. */
export interface BibliographyResult extends RecordsOutcome {}

const BIBLIOGRAPHY_OPTIONS = {
  ...RUN_OPTIONS,
  ...WRITING_OPTIONS,
  ...CRITERIA_OPTIONS,
  issues: listOf(text),
  eachSector: yesOrNo,
  date: text,
} satisfies Shape<BibliographyOptions>;

const NOTHING = "No record meets this selection.";

/** One selection for each sector that the records have, among those asked for if any were. */
function bySector(selection: Selection, sectors: string[]): Selection[] {
  const asked = selection.sectors?.map(sectorKey);
  return [...new Set(sectors)]
    .filter((code) => asked?.includes(code) ?? true)
    .sort(compareText)
    .map((code) => ({ ...selection, sectors: [code] }));
}

/** Names for the volumes, distinct even where two local codes differ only in what a file name cannot hold. */
function fileNames(selections: Selection[], extension: string): string[] {
  const taken = new Set<string>();
  return selections.map(({ sectors = [], ...others }) => {
    const stem = ["bibliography", safeName([sectors, ...Object.values(others)].flat().join(" "))]
      .filter(Boolean)
      .join("-");
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}`;
    taken.add(name.toLowerCase());
    return `${name}.${extension}`;
  });
}

/** A record that is in several volumes has its findings in each. */
function onceEach(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
}

/** Prints a specialised bibliography of published and unpublished records. It never writes to the register. */
export async function bibliography(settings: Settings, options: BibliographyOptions): Promise<BibliographyResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, BIBLIOGRAPHY_OPTIONS);
  const { eachSector, out, html, progress = UNWATCHED } = options;
  const date = volumeDate(options.date);
  const register = openRegister(settings.register);
  if (settings.records.length + register.issues.length === 0) throw noRecords();
  const words = await loadWords(settings.language, settings.templates);
  const { authorities, diagnostics: inOwnFiles } = await loadAuthorities(settings);
  const classing = await loadClassing(settings, { words, register, authorities }, (found) => inOwnFiles.push(found));
  const { criteria, matches: meets } = selectorFor(options, classing);
  const issues = options.issues?.length
    ? issuesLabelled(register, options.issues).map(({ label }) => label)
    : undefined;
  const selection: Selection = issues ? { ...criteria, issues: [...new Set(options.issues)] } : criteria;
  if (!eachSector && !issues && criteriaIn(criteria).length === 0) {
    throw new Failure(
      "A bibliography needs something to select by.",
      "Give --sector, --each-sector, or another criterion that --help lists.",
    );
  }

  await progress.stage("Selecting records");
  const sectorsOf = (record: DevsisRecord): string[] => CRITERIA.sectors.valuesOf(record, classing);
  const matches = (record: DevsisRecord): boolean => meets(record) && (!eachSector || sectorsOf(record).length > 0);
  const { database, survey } = await loadSelection(settings, register, { matches, issues });
  const selected = select(database, ({ record, published }) =>
    matches(record) && (issues?.includes(published?.issue ?? "") ?? true) ? undefined : NOT_SELECTED,
  );
  const { chosen } = selected;
  const keys = new Set(chosen.map(({ merged }) => merged.key));
  const relevant = database.diagnostics.filter(
    ({ severity, record }) => severity === "error" || !record || keys.has(idKey(record)),
  );
  const available = async (): Promise<string> => {
    const availability = new Availability(criteria, classing);
    await survey((record) => availability.add(record));
    return availability.describe();
  };
  if (chosen.length === 0 && !hasErrors(relevant)) throw new Failure(NOTHING, await available());

  const records = chosen.map(({ record }) => record);
  let selections = eachSector ? bySector(selection, records.flatMap(sectorsOf)) : [selection];
  if (chosen.length === 0) selections = [];
  const output = outputAsked({ html });
  const files: string[] = [];
  for (const name of fileNames(selections, OUTPUTS[output].extension)) {
    files.push(await outputFile(settings, { out: out && eachSector ? join(out, name) : out, name }));
  }

  await progress.stage("Checking");
  const classes = criteria.classes && headingsMet(criteria.classes, records, classing);
  const parts = selections.map((own) => ({
    selection: { ...own, classes },
    belongsIn: matcher({ sectors: own.sectors }, classing),
  }));
  const made = bibliographies(chosen, parts, { database, authorities, classing, date });
  const found = [inOwnFiles, relevant, made.diagnostics];
  const written: Written[] = [];
  for (const [at, volume] of made.volumes.entries()) {
    await progress.stage(`Typesetting ${files[at]}`);
    const printed = await writeVolume(output, volume, settings, { out: files[at], progress: progress.advance });
    found.push(printed.diagnostics);
    written.push(...printed.written);
  }

  const tally = tallyOf(database, selected, "printed");
  return {
    diagnostics: applyPolicy(onceEach(found.flat()), settings),
    sources: database.sources,
    tally,
    notes: [
      ...(eachSector ? [] : made.notes),
      ...registerNote(tally, database),
      ...(chosen.length === 0 ? [`${NOTHING} ${await available()}`] : unmetAlternatives(criteria, records, classing)),
    ],
    written,
  };
}
