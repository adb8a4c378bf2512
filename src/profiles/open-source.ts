import type { Report } from "../diagnostics/diagnostic.ts";
import type { FormatOptions } from "../formats/format-options.ts";
import { type OpenFile, openFiles } from "../formats/open.ts";
import type { SourceRecord } from "../formats/source-record.ts";
import { isDevsisHead } from "../formats/tables/heads.ts";
import type { ReadSettings } from "../settings/subjects/reading.ts";
import type { MappingRule, ProfileDefinition } from "./definition.ts";
import type { Sample } from "./detect.ts";
import { fieldOfHead } from "./heads.ts";
import { fieldKey } from "./selector.ts";

const SAMPLE_SIZE = 100;

/** An open file, or one sheet of it, whose first records have been read to tell its profile by. */
export interface SampledFile extends Sample {
  sheet?: string;
  encoding(): string;
  /** Every record, the sampled ones included. */
  batches: AsyncIterable<SourceRecord[]>;
  unreadable(): number;
}

/** A list of codes may have a "Title" and a "Description" too, but none of these. */
const OF_A_DOCUMENT = ["author", "institution", "year", "date", "journal", "publisher", "doi", "url", "isbn"];

/** The columns that some rules of a user's profile read, by their keys. */
function columnsOf(rules: MappingRule[] = []): Set<string> {
  return new Set(rules.flatMap(({ from = [] }) => from.map(fieldKey)));
}

/** The formats know nothing of profiles, so they are told here which column heads mean something. */
function formatOptions(settings: ReadSettings, profile: ProfileDefinition | undefined): FormatOptions {
  const { format, encoding, sheets } = settings;
  const own = columnsOf(Object.values(profile?.fields ?? {}).flat());
  const ownTitles = columnsOf(profile?.fields.B230);
  const isHead = (cell: string): boolean =>
    isDevsisHead(cell) || own.has(fieldKey(cell)) || fieldOfHead(cell, settings) !== undefined;
  const holdsRecords = (heads: string[]): boolean => {
    const meanings = heads.map((head) => fieldOfHead(head, settings));
    if (meanings.includes("title") && OF_A_DOCUMENT.some((meaning) => meanings.includes(meaning))) return true;
    const keys = heads.map(fieldKey).filter((key) => own.has(key));
    return keys.length >= 2 && keys.some((key) => ownTitles.has(key));
  };
  return { format, encoding, sheets, isHead, holdsRecords };
}

/** Looks at the first records of a file. Standard input cannot be read twice, so they are kept. */
async function sampled({ file, format, encoding, batches, unreadable }: OpenFile): Promise<SampledFile> {
  const rest = batches[Symbol.asyncIterator]();
  let first: SourceRecord[] = [];
  while (first.length < SAMPLE_SIZE) {
    const next = await rest.next();
    if (next.done) break;
    first = first.concat(next.value);
  }
  async function* all(): AsyncGenerator<SourceRecord[]> {
    yield first.splice(0);
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  const records = first.slice(0, SAMPLE_SIZE);
  return { file, sheet: records[0]?.sheet, format, records, encoding: () => encoding, batches: all(), unreadable };
}

/** Each sheet of a workbook as a file of its own, and any other file as it is. One must be read before the next. */
async function* sheetsOf(opened: OpenFile): AsyncGenerator<OpenFile> {
  const rest = opened.batches[Symbol.asyncIterator]();
  let next = await rest.next();
  async function* ofOneSheet(): AsyncGenerator<SourceRecord[]> {
    const sheet = next.done ? undefined : next.value[0].sheet;
    while (!next.done && next.value[0].sheet === sheet) {
      yield next.value;
      next = await rest.next();
    }
  }
  // The records that the file has lost are counted once, with its last sheet.
  const unreadable = (): number => (next.done ? opened.unreadable() : 0);
  do yield { ...opened, batches: ofOneSheet(), unreadable };
  while (!next.done);
}

/** Opens in turn each source that some paths stand for: a file, a file in an archive, or a sheet of a workbook. */
export async function* openSources(
  paths: readonly string[],
  settings: ReadSettings,
  named: ProfileDefinition | undefined,
  report: Report,
): AsyncGenerator<SampledFile> {
  for await (const opened of openFiles(paths, formatOptions(settings, named), report))
    for await (const sheet of sheetsOf(opened)) yield sampled(sheet);
}
