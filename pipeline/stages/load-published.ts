import { compareText } from "../../src/collections/order.ts";
import type { StoredDecision } from "../../src/decisions/decision.ts";
import { decisionsFolder, readDecisions } from "../../src/decisions/decision-files.ts";
import { filesPresent } from "../../src/formats/files.ts";
import { mergeRecords } from "../../src/merge/merge.ts";
import { DELETED, type LeftOut, leaveOut, type Published, SUPPRESSED } from "../../src/merge/merged-record.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { idKey, recordKey } from "../../src/record/comparison.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { IssueContext } from "../../src/register/issue.ts";
import {
  publishedRecords,
  type Register,
  type RegisteredIssue,
  readIssue,
  scanRegister,
} from "../../src/register/register.ts";
import type { Correction, Entry } from "../../src/volume/volume.ts";
import { type IdentitySettings, identifyByCitations, underOwnId } from "./identify.ts";
import { type LoadSettings, scan } from "./load.ts";

/** The keys of the documents that the files suppress. That cannot wait for the next issue, as other changes do. */
async function suppressedInFiles(
  register: Register,
  decisions: readonly StoredDecision[],
  settings: IdentitySettings & LoadSettings,
): Promise<Set<string>> {
  if (settings.suppressAccess.length === 0) return new Set();
  const isSuppressed = suppressor(settings.suppressAccess);
  const eachInFiles = (visit: (record: DevsisRecord) => void) => scan(filesPresent(settings.records), settings, visit);
  const suppressed: DevsisRecord[] = [];
  await eachInFiles((record) => {
    if (isSuppressed(record)) suppressed.push(record);
  });
  const identification =
    suppressed.length > 0 ? await identifyByCitations(eachInFiles, register, decisions) : undefined;
  return new Set(suppressed.map((record) => recordKey(underOwnId(record, identification))));
}

/** The numbers of the records that the register or a decision now suppresses, however they were published. */
function suppressedNumbers(register: Register, decisions: readonly StoredDecision[], codes: string[]): Set<string> {
  const isSuppressed = suppressor(codes);
  const concerned = new Set(decisions.map(({ subject }) => idKey(subject.id)));
  scanRegister(register, ({ record, suppressed }) => {
    if (suppressed || isSuppressed(record)) concerned.add(recordKey(record));
  });
  if (concerned.size === 0) return new Set();
  const published = publishedRecords(register, (key) => concerned.has(key));
  const { mergedRecords } = mergeRecords([], { published, decisions, suppressAccess: codes });
  return new Set(mergedRecords.flatMap(({ suppressed, number }) => (suppressed && number ? number : [])));
}

/** The entries of some issues as they now stand, with every published correction, in the order of their numbers. */
export async function loadPublished(
  issues: readonly RegisteredIssue[],
  register: Register,
  settings: IdentitySettings & LoadSettings,
): Promise<{ entries: Entry[]; read: number; leftOut: LeftOut }> {
  const inIssues = (number = ""): boolean =>
    issues.some(({ first, last }) => first && last && number >= first && number <= last);
  const decisions = readDecisions(decisionsFolder(settings));
  const hiddenKeys = await suppressedInFiles(register, decisions, settings);
  const published = publishedRecords(register, (_, number) => inIssues(number));
  const { mergedRecords } = mergeRecords([], { published, decisions, suppressAccess: settings.suppressAccess });
  const entries: Entry[] = [];
  const leftOut: LeftOut = {};
  for (const { key, number = "", suppressed } of mergedRecords) {
    const { record, printed = record, deleted } = published.get(key) as Published;
    if (suppressed || hiddenKeys.has(key)) leaveOut(leftOut, SUPPRESSED);
    else if (deleted) leaveOut(leftOut, DELETED);
    else entries.push({ number, record: printed });
  }
  return { entries: entries.sort((a, b) => compareText(a.number, b.number)), read: published.size, leftOut };
}

/** An issue as it was printed, less the records suppressed since, which are counted, and every link to them. */
export function loadAsPrinted(
  issue: RegisteredIssue,
  register: Register,
  settings: IdentitySettings,
): IssueContext & { entries: Entry[]; corrections: Correction[]; withheld: number } {
  const suppressed = suppressedNumbers(register, readDecisions(decisionsFolder(settings)), settings.suppressAccess);
  const { lines, head: _, ...context } = readIssue(issue);
  const entries: Entry[] = [];
  const corrections: Correction[] = [];
  let withheld = 0;
  for (const { kind, number, record, printed = record, heading, alsoUnder, fields, links: all } of lines) {
    if (kind === "noted" || !number) continue;
    const open = all?.filter((link) => !suppressed.has(link.number));
    const links = open?.length ? open : undefined;
    if (suppressed.has(number)) withheld++;
    else if (kind === "entry") entries.push({ number, record: printed, heading, alsoUnder, links });
    else corrections.push({ kind, number, record: printed, fields, links });
  }
  return { ...context, entries, corrections, withheld };
}
