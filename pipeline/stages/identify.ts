import { dirname, relative, resolve, sep } from "node:path";
import type { StoredDecision } from "../../src/decisions/decision.ts";
import { type Identification, identifyRecords } from "../../src/identity/identify.ts";
import { isAmendment } from "../../src/merge/amendments.ts";
import { leaveOut } from "../../src/merge/merged-record.ts";
import { citedPart } from "../../src/record/citation.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { knownExports, type Register } from "../../src/register/register.ts";
import { StoredRecords } from "../../src/register/stored-records.ts";
import type { Settings } from "../../src/settings/settings.ts";
import type { PublicationSettings } from "../../src/settings/subjects/publication.ts";
import type { Loaded } from "./load.ts";

/** The settings that say where a publication's records, register and decisions are. */
export type IdentitySettings = PublicationSettings & Pick<Settings, "settingsFile">;

/** How many of the folders above a file outside the publication are kept, to tell one centre's export from another's. */
const FOLDERS_KEPT = 1;

/** Names files from the folder that holds the register, so that a publication can be moved. No name is absolute. */
function fileNamer({ folder }: Register): (file: string) => string {
  const home = dirname(resolve(folder));
  const names = new Map<string, string>();
  return (file) => {
    if (!names.has(file)) {
      const steps = relative(home, resolve(file)).split(sep);
      const isInside = steps[0] !== ".." && !steps[0].endsWith(":");
      const kept = isInside
        ? steps
        : resolve(file)
            .split(sep)
            .slice(-1 - FOLDERS_KEPT);
      names.set(file, kept.join("/").normalize("NFC"));
    }
    return names.get(file) as string;
  };
}

/** Finds which document each record of the files is. */
export function identify(
  records: readonly DevsisRecord[],
  register: Register,
  { decisions, stored = new StoredRecords(register) }: { decisions: readonly StoredDecision[]; stored?: StoredRecords },
): Identification {
  const context = { published: stored, decisions, exports: knownExports(register), nameOf: fileNamer(register) };
  return identifyRecords(records, context);
}

/** The same for files too large to hold: only their citations are kept. */
export async function identifyByCitations(
  eachInFiles: (visit: (record: DevsisRecord) => void) => Promise<unknown>,
  register: Register,
  decisions: readonly StoredDecision[],
): Promise<Identification> {
  const cited: DevsisRecord[] = [];
  await eachInFiles((record) => cited.push(isAmendment(record) ? record : citedPart(record)));
  return identify(cited, register, { decisions });
}

/** A record under the A110 of its document. */
export function underOwnId(record: DevsisRecord, identification: Identification | undefined): DevsisRecord {
  const id = identification?.assignmentOf(record)?.id;
  return id === undefined || id === record.id ? record : { ...record, id };
}

/** Gives the records, and the findings about them, the A110s of their documents, and counts those left out. */
export function underOwnIds(loaded: Loaded, identification: Identification): Loaded {
  const records: DevsisRecord[] = [];
  const leftOut = { ...loaded.leftOut };
  const renamed = new Map<string, string>();
  const reunited = new Set<string>();
  for (const record of loaded.records) {
    const assignment = identification.assignmentOf(record);
    if (assignment?.leftOut) leaveOut(leftOut, assignment.leftOut);
    else records.push(assignment && assignment.id !== record.id ? { ...record, id: assignment.id } : record);
    if (!assignment || assignment.id === record.id) continue;
    if (assignment.id === record.origin.sent?.id) reunited.add(`${record.origin.source.file}\n${record.id}`);
    for (const id of [record.id, record.origin.sent?.id])
      renamed.set(`${record.origin.source.file}\n${id}`, assignment.id);
  }
  const diagnostics = loaded.diagnostics.flatMap((found) => {
    // Reading gave the record a suffix, which it does not need after all.
    if (found.code === "shared-identifier" && reunited.has(`${found.file}\n${found.record}`)) return [];
    const record = renamed.get(`${found.file}\n${found.record}`);
    return record ? { ...found, record } : found;
  });
  return { ...loaded, records, leftOut, diagnostics };
}
