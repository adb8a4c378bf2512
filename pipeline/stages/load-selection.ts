import { existsSync, statSync } from "node:fs";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import { isAmendment } from "../../src/merge/amendments.ts";
import { isLive, leaveOut } from "../../src/merge/merged-record.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { idKey, recordKey } from "../../src/record/comparison.ts";
import { permanentNumber } from "../../src/record/numbers.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { publishedRecords, type Register, scanRegister } from "../../src/register/register.ts";
import type { PublicationSettings } from "../../src/settings/subjects/publication.ts";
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

/** Goes through the files as often as it is asked to. */
function rereader(settings: PublicationSettings & LoadSettings, mostHeld: number) {
  let held: DevsisRecord[] | undefined;
  let first: Omit<Loaded, "records"> | undefined;
  const once = settings.records.some((path) => path === "-" || (existsSync(path) && statSync(path).isFIFO()));
  return async (visit: (record: DevsisRecord) => void): Promise<Omit<Loaded, "records">> => {
    if (first && held) {
      for (const record of held) visit(record);
      return first;
    }
    held = first ? undefined : [];
    first = await scan(withoutEmptyFolders(settings.records), settings, (record) => {
      if (held && held.push(record) > mostHeld && !once) held = undefined;
      visit(record);
    });
    return first;
  };
}

/** The keys and numbers of the records to keep. */
class Wanted {
  readonly keys = new Set<string>();
  readonly numbers = new Set<string>();

  add(key: string, number?: string): void {
    if (!this.keys.has(key)) this.keys.add(structuredClone(key));
    if (number) this.numbers.add(number);
  }

  has(key: string | undefined, number: string | undefined): boolean {
    return (key !== undefined && this.keys.has(key)) || (number !== undefined && this.numbers.has(number));
  }
}

type End = [key: string | undefined, number: string | undefined];

/** Adds the records at the other end of the wanted records' links, whose numbers and access codes matter. */
function addNeighbours(wanted: Wanted, links: [End, End][]): void {
  for (const [key, number] of links.filter((ends) => ends.some((end) => wanted.has(...end))).flat()) {
    if (key) wanted.keys.add(key);
    if (number) wanted.numbers.add(number);
  }
}

/**
 * Merges just what a selection needs of the files and the register, however large they are. A first pass notes the
 * A110 of each record that meets the criteria in any version, or that an amendment may bring to meet them. A second
 * keeps every version of those, so that amendments, deletions and clashes come out as in a merge of the whole.
 */
export async function loadSelection(
  settings: PublicationSettings & LoadSettings,
  register: Register,
  filter: SelectionFilter,
): Promise<LoadedSelection> {
  const eachInFiles = rereader(settings, filter.mostHeld ?? MOST_HELD);
  const isSuppressed = suppressor(settings.suppressAccess);
  const wanted = new Wanted();
  const [inIssues, unprintable] = [new Set<string>(), new Set<string>()];
  const links: [End, End][] = [];
  const note = (record: DevsisRecord, number: string | undefined, amended: boolean): void => {
    const key = recordKey(record);
    if (amended || ((!filter.issues || inIssues.has(key)) && filter.matches(record))) wanted.add(key, number);
    if (isSuppressed(record)) unprintable.add(structuredClone(key));
    for (const link of record.related ?? []) {
      links.push(
        structuredClone([
          [key, number],
          [link.id && idKey(link.id), permanentNumber(link.number)],
        ]),
      );
    }
  };

  scanRegister(register, ({ kind, record, number, amendments }, label) => {
    if (kind === "entry" && filter.issues?.includes(label)) inIssues.add(recordKey(record));
    note(record, number, amendments !== undefined);
  });
  const { diagnostics } = await eachInFiles((record) =>
    note(record, permanentNumber(record.number), isAmendment(record)),
  );
  // Whether an error may be shown depends on whether its record is suppressed.
  for (const { severity, record } of diagnostics) if (severity === "error" && record) wanted.add(idKey(record));
  // A finding that names no record may lie within a suppressed one, so then all of those are needed.
  if (diagnostics.some(({ record }) => !record)) for (const key of unprintable) wanted.add(key);
  addNeighbours(wanted, links.splice(0));

  const published = publishedRecords(register, (key, number) => wanted.has(key, number));
  for (const key of published.keys()) wanted.add(key);
  const records: DevsisRecord[] = [];
  let passedOver = 0;
  const loaded = await eachInFiles((record) => {
    if (wanted.has(recordKey(record), permanentNumber(record.number))) records.push(detached(record));
    else passedOver++;
  });
  const database = merge({ ...loaded, records }, published, settings);
  leaveOut(database.leftOut, NOT_SELECTED, passedOver);

  return {
    database,
    async survey(visit) {
      for (const merged of database.mergedRecords) if (isLive(merged)) visit(merged.record);
      const ifOther = (record: DevsisRecord): void => {
        const key = recordKey(record);
        if (!wanted.keys.has(key) && !unprintable.has(key)) visit(record);
      };
      scanRegister(register, ({ record }) => ifOther(record));
      await eachInFiles(ifOther);
    },
  };
}
