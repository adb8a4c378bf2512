import { compareText } from "../../src/collections/order.ts";
import { filesPresent } from "../../src/formats/files.ts";
import { DELETED, type LeftOut, leaveOut, SUPPRESSED } from "../../src/merge/merged-record.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { recordKey } from "../../src/record/comparison.ts";
import {
  publishedRecords,
  type Register,
  type RegisteredIssue,
  readIssue,
  scanRegister,
} from "../../src/register/register.ts";
import type { PublicationSettings } from "../../src/settings/subjects/publication.ts";
import type { Correction, Entry, Vocabularies } from "../../src/volume/volume.ts";
import { type LoadSettings, scan } from "./load.ts";

/** The keys of the records that the files suppress. That cannot wait for the next issue, as other changes do. */
async function suppressedInFiles(settings: PublicationSettings & LoadSettings): Promise<Set<string>> {
  const [keys, isSuppressed] = [new Set<string>(), suppressor(settings.suppressAccess)];
  if (settings.suppressAccess.length === 0) return keys;
  await scan(filesPresent(settings.records), settings, (record) => {
    if (isSuppressed(record)) keys.add(recordKey(record));
  });
  return keys;
}

/** The entries of some issues as they now stand, with every published correction, in the order of their numbers. */
export async function loadPublished(
  issues: readonly RegisteredIssue[],
  register: Register,
  settings: PublicationSettings & LoadSettings,
): Promise<{ entries: Entry[]; read: number; leftOut: LeftOut }> {
  const inIssues = (number: string): boolean =>
    issues.some(({ first, last }) => first && last && number >= first && number <= last);
  const published = publishedRecords(register, (_, number) => inIssues(number));
  const isSuppressed = suppressor(settings.suppressAccess);
  const hidden = await suppressedInFiles(settings);
  const entries: Entry[] = [];
  const leftOut: LeftOut = {};
  for (const [key, { number, record, printed, deleted }] of published) {
    if (isSuppressed(record) || hidden.has(key)) leaveOut(leftOut, SUPPRESSED);
    else if (deleted) leaveOut(leftOut, DELETED);
    else entries.push({ number, record: printed ?? record });
  }
  return { entries: entries.sort((a, b) => compareText(a.number, b.number)), read: published.size, leftOut };
}

/** The numbers of the records that are suppressed as the register now has them, however they were published. */
function suppressedNumbers(register: Register, codes: string[]): Set<string> {
  const numbers = new Set<string>();
  if (codes.length === 0) return numbers;
  const isSuppressed = suppressor(codes);
  scanRegister(register, ({ number, record }) => {
    if (isSuppressed(record)) numbers.add(number);
    else numbers.delete(number);
  });
  return numbers;
}

/** An issue as it was printed, less the records suppressed since, which are counted, and every link to them. */
export function loadAsPrinted(
  issue: RegisteredIssue,
  register: Register,
  { suppressAccess }: PublicationSettings,
): { entries: Entry[]; corrections: Correction[]; vocabularies?: Vocabularies; withheld: number } {
  const suppressed = suppressedNumbers(register, suppressAccess);
  const { lines, vocabularies } = readIssue(issue);
  const entries: Entry[] = [];
  const corrections: Correction[] = [];
  let withheld = 0;
  for (const { kind, number, record, printed = record, heading, fields, links: all } of lines) {
    if (kind === "noted") continue;
    const open = all?.filter((link) => !suppressed.has(link.number));
    const links = open?.length ? open : undefined;
    if (suppressed.has(number)) withheld++;
    else if (kind === "entry") entries.push({ number, record: printed, heading, links });
    else corrections.push({ kind, number, record: printed, fields, links });
  }
  return { entries, corrections, vocabularies, withheld };
}
