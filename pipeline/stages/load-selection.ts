import { existsSync, statSync } from "node:fs";
import { decisionsFolder, readDecisions } from "../../src/decisions/decision-files.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import { isAmendment } from "../../src/merge/amendments.ts";
import { isLive, leaveOut } from "../../src/merge/merged-record.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { idKey, recordKey } from "../../src/record/comparison.ts";
import { permanentNumber } from "../../src/record/numbers.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { publishedRecords, type Register, scanRegister } from "../../src/register/register.ts";
import { type IdentitySettings, identify, identifyByCitations, underOwnId, underOwnIds } from "./identify.ts";
import { type Loaded, type LoadSettings, scan } from "./load.ts";
import { type Database, merge } from "./merge.ts";

export const NOT_SELECTED = "not in the selection";

/** Up to this many records stay in memory between passes; more are read from their files again. */
const MOST_HELD = 20_000;

/** The part of a database that a selection needs. */
export interface LoadedSelection {
  database: Database;
  /** Shows every record of the whole database that is certain to be printable. */
  survey(visit: (record: DevsisRecord) => void): Promise<void>;
}

/** Which records a selection may take. */
export interface SelectionFilter {
  matches(record: DevsisRecord): boolean;
  /** Only those published in one of these issues. */
  issues?: string[];
  mostHeld?: number;
}

/** A copy that no longer holds on to the stretch of its file that its texts were cut from. */
function detached({ origin, ...fields }: DevsisRecord): DevsisRecord {
  return { ...structuredClone(fields), origin };
}

type EachInFiles = (visit: (record: DevsisRecord) => void) => Promise<Omit<Loaded, "records">>;

/** Goes through the files as often as it is asked to. What comes through a pipe can be read only once, so is held. */
function rereader(settings: IdentitySettings & LoadSettings, mostHeld: number): EachInFiles {
  const isPiped = settings.records.some((path) => path === "-" || (existsSync(path) && statSync(path).isFIFO()));
  let held: DevsisRecord[] | undefined;
  let summary: Omit<Loaded, "records"> | undefined;
  return async (visit) => {
    if (summary && held) {
      for (const record of held) visit(record);
      return summary;
    }
    held = summary ? undefined : [];
    summary = await scan(withoutEmptyFolders(settings.records), settings, (record) => {
      held?.push(record);
      if (held && held.length > mostHeld && !isPiped) held = undefined;
      visit(record);
    });
    return summary;
  };
}

/** How a record, or a link, names a record. */
interface Name {
  key?: string;
  number?: string;
}

/** The keys and numbers of the records to keep. A key is copied, for the reason that `detached` gives. */
class Wanted {
  readonly #keys = new Set<string>();
  readonly #numbers = new Set<string>();

  add({ key, number }: Name): void {
    if (key && !this.#keys.has(key)) this.#keys.add(structuredClone(key));
    if (number) this.#numbers.add(number);
  }

  has({ key, number }: Name): boolean {
    return (key !== undefined && this.#keys.has(key)) || (number !== undefined && this.#numbers.has(number));
  }
}

/** Notes each record that meets the criteria in any version, or that an amendment or a decision may bring to meet them. */
async function findWanted(
  eachIdentified: EachInFiles,
  register: Register,
  filter: SelectionFilter,
  isSuppressed: (record: DevsisRecord) => boolean,
): Promise<{ wanted: Wanted; suppressed: Wanted }> {
  const [wanted, suppressed, inIssues] = [new Wanted(), new Wanted(), new Wanted()];
  const suppressedKeys: string[] = [];
  const links: Name[][] = [];
  const note = (record: DevsisRecord, number: string | undefined, isAmended: boolean): void => {
    const name = { key: recordKey(record), number };
    if (isAmended || ((!filter.issues || inIssues.has(name)) && filter.matches(record))) wanted.add(name);
    if (isSuppressed(record)) suppressedKeys.push(structuredClone(name.key));
    for (const link of record.related ?? []) {
      links.push(structuredClone([name, { key: link.id && idKey(link.id), number: permanentNumber(link.number) }]));
    }
  };

  scanRegister(register, ({ kind, record, number, amendments, deleted }, label) => {
    if (kind === "entry" && filter.issues?.includes(label)) inIssues.add({ key: recordKey(record) });
    note(record, number, amendments !== undefined || kind === "deleted" || deleted === true);
  });
  const { diagnostics } = await eachIdentified((record) =>
    note(record, permanentNumber(record.number), isAmendment(record) || record.origin.withdrawn === true),
  );
  // Whether an error may be shown depends on whether its record is suppressed.
  for (const { severity, record } of diagnostics)
    if (severity === "error" && record) wanted.add({ key: idKey(record) });
  // A finding that names no record may lie within a suppressed one, so then all of those are needed.
  const needsSuppressed = diagnostics.some(({ record }) => !record);
  for (const key of suppressedKeys) {
    suppressed.add({ key });
    if (needsSuppressed) wanted.add({ key });
  }
  // The numbers and access codes of the records at the other ends of links matter too.
  const followed = links.filter((ends) => ends.some((end) => wanted.has(end)));
  for (const end of followed.flat()) wanted.add(end);
  return { wanted, suppressed };
}

/**
 * Merges just what a selection needs of the files and the register, however large they are. One pass identifies the
 * records by their citations, a second notes the documents that are wanted, and a third keeps every version of those,
 * so that amendments, deletions and clashes come out as in a merge of the whole.
 */
export async function loadSelection(
  settings: IdentitySettings & LoadSettings,
  register: Register,
  filter: SelectionFilter,
): Promise<LoadedSelection> {
  const eachInFiles = rereader(settings, filter.mostHeld ?? MOST_HELD);
  const decisions = readDecisions(decisionsFolder(settings));
  // With no document known, every record keeps the A110 that it comes with.
  const isAnyKnown = register.issues.length + decisions.length > 0;
  const ofAll = isAnyKnown ? await identifyByCitations(eachInFiles, register, decisions) : undefined;
  const eachIdentified: EachInFiles = (visit) => eachInFiles((record) => visit(underOwnId(record, ofAll)));

  const isSuppressed = suppressor(settings.suppressAccess);
  const { wanted, suppressed } = await findWanted(eachIdentified, register, filter, isSuppressed);
  for (const { subject } of decisions) wanted.add({ key: idKey(subject.id) });
  for (const { others } of ofAll?.doubts ?? []) for (const key of others) wanted.add({ key });
  const published = publishedRecords(register, (key, number) => wanted.has({ key, number }));
  for (const key of published.keys()) wanted.add({ key });

  const records: DevsisRecord[] = [];
  let passedOver = 0;
  const summary = await eachInFiles((record) => {
    const name = { key: recordKey(underOwnId(record, ofAll)), number: permanentNumber(record.number) };
    if (wanted.has(name)) records.push(detached(record));
    else passedOver++;
  });
  const identification = ofAll ?? identify(records, register, { decisions });
  const loaded = underOwnIds({ ...summary, records }, identification);
  const database = merge(loaded, { published, decisions, identification }, settings);
  leaveOut(database.leftOut, NOT_SELECTED, passedOver);

  return {
    database,
    async survey(visit) {
      for (const merged of database.mergedRecords) if (isLive(merged)) visit(merged.record);
      const ifOther = (record: DevsisRecord): void => {
        const name = { key: recordKey(record) };
        if (!wanted.has(name) && !suppressed.has(name)) visit(record);
      };
      scanRegister(register, ({ record }) => ifOther(record));
      await eachIdentified(ifOther);
    },
  };
}
