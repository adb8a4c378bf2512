import { join } from "node:path";
import { type Authorities, established, loadAuthorities, vocabulariesFor } from "../../src/authority/authorities.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { loadWords, type Words } from "../../src/compose/words.ts";
import { type Diagnostic, Failure } from "../../src/diagnostics/diagnostic.ts";
import { compareText, idKey } from "../../src/merge/identity.ts";
import { Links } from "../../src/merge/links.ts";
import type { Standing } from "../../src/merge/standing.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { issuesLabelled, openRegister } from "../../src/register/register.ts";
import { Availability, unmet } from "../../src/selection/availability.ts";
import { matcher, sectorKey, valuesOf } from "../../src/selection/criteria.ts";
import { type Lexicon, resolveRequest } from "../../src/selection/request.ts";
import { volumeDate } from "../../src/settings/date.ts";
import type { Arrangement, Settings } from "../../src/settings/settings.ts";
import type { Entry, Selection, Volume } from "../../src/volume/volume.ts";
import { arrangementOf, noRecords, together } from "../database.ts";
import { counted, hasErrors, type Outcome, type Progress, UNWATCHED, type Written } from "../outcome.ts";
import { outputFile, safeName } from "../outputs.ts";
import { writeVolume } from "../print.ts";
import { NOT_SELECTED, sift } from "../sift.ts";
import { check } from "../stages/check.ts";
import { resequence } from "../stages/resequence.ts";
import { select } from "../stages/select.ts";

/** What to select, by codes or names: alternatives within a criterion, all criteria together. */
export interface BibliographyOptions extends Selection {
  /** Whether to print one volume for each sector that has records. `out` is then a folder. */
  eachSector?: boolean;
  out?: string;
  /** Whether to write web pages instead of PDFs. */
  html?: boolean;
  date?: string;
  progress?: Progress;
}

const NOTHING = "No record meets this selection.";

interface Setup {
  date: string;
  arrangeBy: Arrangement;
  words: Words;
  authorities: Authorities;
  links: Links;
}

/** Entries are numbered from 1. A link leads to an entry of the volume if it can, else to a Devindex number. */
function toVolume(records: Map<DevsisRecord, Standing>, selection: Selection, setup: Setup) {
  const { date, arrangeBy, links } = setup;
  const { ordered, diagnostics } = resequence([...records.keys()], setup);
  const numbers = new Map(ordered.map(({ record }, at) => [records.get(record), String(at + 1)]));
  const entries = ordered.map(({ record, heading }, at): Entry => {
    const standing = records.get(record) as Standing;
    const related = links.of(standing, (other) => numbers.get(other) ?? other.number);
    return { number: String(at + 1), record, heading, publishedNumber: standing.number, links: related };
  });
  const vocabularies = vocabulariesFor([...records.keys()], setup.authorities);
  const volume: Volume = {
    kind: "bibliography",
    date,
    provisional: false,
    arrangeBy,
    entries,
    vocabularies,
    selection,
  };
  return { volume, diagnostics };
}

/** One selection for each sector that the records have, among those asked for if any were. */
function bySector(selection: Selection, chosen: Standing[]): Selection[] {
  const found = new Set(chosen.flatMap(({ record }) => valuesOf(record, "sectors")));
  const asked = selection.sectors?.map(sectorKey);
  return [...found]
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

/** Prints a specialised bibliography of published and unpublished records. It never writes to the register. */
export async function bibliography(settings: Settings, options: BibliographyOptions): Promise<Outcome> {
  const { eachSector, out, html, date: givenDate, progress = UNWATCHED, ...typed } = options;
  const date = volumeDate(givenDate);
  const register = openRegister(settings.register);
  if (settings.records.length + register.issues.length === 0) throw noRecords();
  const words = await loadWords(settings.language, settings.templates);
  const { authorities, diagnostics: aboutAuthorities } = await loadAuthorities(settings);
  const lexicon: Lexicon = {
    words: [words, await loadWords("en")],
    categories: settings.categories,
    preferred: (term) => authorities.thesaurus?.preferred(term),
  };
  const selection = resolveRequest(typed, lexicon);
  if (!eachSector && Object.keys(selection).length === 0) {
    throw new Failure(
      "A bibliography needs something to select by.",
      "Give --sector, --each-sector, or another criterion that --help lists.",
    );
  }
  const issues = selection.issues && issuesLabelled(register, selection.issues).map(({ label }) => label);

  await progress.stage("Selecting records");
  const meets = matcher(selection, lexicon.preferred);
  const matches = (record: DevsisRecord): boolean =>
    meets(record) && (!eachSector || valuesOf(record, "sectors").length > 0);
  const { database, survey } = await sift(settings, register, { matches, issues });
  const { chosen, leftOut } = select(database.standings, ({ record, published }) =>
    matches(record) && (issues?.includes(published?.issue ?? "") ?? true) ? undefined : NOT_SELECTED,
  );
  const keys = new Set(chosen.map(({ key }) => key));
  const relevant = database.diagnostics.filter(
    ({ severity, record }) => severity === "error" || !record || keys.has(idKey(record)),
  );
  let found: Diagnostic[] = aboutAuthorities.concat(relevant);
  const available = async (): Promise<string> => {
    const availability = new Availability(selection, lexicon);
    await survey((record) => availability.add(record));
    return availability.describe();
  };
  if (chosen.length === 0 && !hasErrors(relevant)) throw new Failure(NOTHING, await available());

  await progress.stage("Checking");
  const links = new Links(database);
  const report = (diagnostic: Diagnostic): void => void found.push(diagnostic);
  const records = new Map(
    chosen.map((standing) => [established(links.withoutHidden(standing.record), authorities, report), standing]),
  );
  for (const standing of chosen) links.check(standing, report);
  // The register does not say which checks a record's profile cannot meet, and its records were checked in their day.
  const fresh = [...records].flatMap(([record, { inFiles }]) => (inFiles ? record : []));
  found = found.concat(
    check(fresh, { ...authorities, vocabularies: vocabulariesFor(fresh, authorities), language: settings.language })
      .diagnostics,
  );

  const usual = new Map(register.issues.map(({ label, arrangeBy }) => [label, arrangeBy]));
  const defaults = chosen.map(
    ({ record, published }) => record.origin.source.arrangeBy ?? usual.get(published?.issue ?? ""),
  );
  const setup: Setup = { date, arrangeBy: arrangementOf(settings, defaults), words, authorities, links };
  const selections = chosen.length === 0 ? [] : eachSector ? bySector(selection, chosen) : [selection];
  const files: string[] = [];
  for (const name of fileNames(selections, html ? "html" : "pdf"))
    files.push(await outputFile(settings, { out: out && eachSector ? join(out, name) : out, name }));

  const written: Written[] = [];
  const once = new Map<string, Diagnostic>();
  for (const [at, own] of selections.entries()) {
    await progress.stage(`Typesetting ${files[at]}`);
    const inVolume = matcher({ sectors: own.sectors });
    const { volume, diagnostics } = toVolume(new Map([...records].filter(([record]) => inVolume(record))), own, setup);
    const printed = await writeVolume(volume, settings, { out: files[at], html, progress: progress.advance });
    for (const diagnostic of diagnostics.concat(printed.diagnostics)) once.set(JSON.stringify(diagnostic), diagnostic);
    written.push({ file: files[at], pages: printed.pages });
  }

  const fromRegister = chosen.length - fresh.length;
  return {
    diagnostics: applyPolicy(found.concat([...once.values()]), settings),
    sources: database.sources,
    tally: {
      read: database.read + fromRegister,
      used: chosen.length,
      verb: "printed",
      leftOut: together(database.leftOut, leftOut),
    },
    notes: [
      ...(fromRegister > 0 ? [`${counted(fromRegister, "record")} came from the register`] : []),
      ...(chosen.length === 0 ? [`${NOTHING} ${await available()}`] : unmet(selection, [...records.keys()], lexicon)),
    ],
    written,
  };
}
