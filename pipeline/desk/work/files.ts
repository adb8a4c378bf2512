// What each file of records was taken for, and what became of it.
import { sep } from "node:path";
import { groupBy } from "../../../src/collections/groups.ts";
import { isLive } from "../../../src/merge/merged-record.ts";
import type { Settings } from "../../../src/settings/settings.ts";
import { inspect } from "../../commands/inspect.ts";
import { filesAt, stampOf } from "../own-files.ts";
import { DeskRefusal } from "../refusal.ts";
import type { FileColumn, RecordsFile } from "../views.ts";
import type { Contents, DeskReading } from "./reading.ts";
import { entryOf } from "./records.ts";
import { findingOf } from "./wording.ts";

const SAMPLES_SHOWN = 3;
const FINDINGS_SHOWN = 8;

export const recordFiles = (settings: Settings | undefined): string[] => [
  ...new Set(settings?.records.flatMap(filesAt)),
];

/** The encoding that the settings give for this file alone, by its whole path. */
export function encodingNamedFor(file: string, { encoding = [] }: Partial<Settings>): string | undefined {
  const start = `${file.replaceAll(sep, "/")}=`;
  return [encoding]
    .flat()
    .findLast((entry) => entry.startsWith(start))
    ?.slice(start.length);
}

/** What is in an archive is named by a path that goes through it. */
const isIn = (file: string, name = ""): boolean =>
  name === file || name.startsWith(file + sep) || name.startsWith(`${file}/`);

function describeContents(files: string[], contents: Contents): Partial<RecordsFile>[] {
  const { sources, mergedRecords, amendments } = contents.issue.database;
  const inFiles = mergedRecords.filter((merged) => merged.inFiles);
  const byFile = [...groupBy(inFiles, ({ submitted }) => submitted.origin.source.file)];
  const aboutFiles = contents.findings.filter(({ record }) => record === undefined);
  return files.map((file) => {
    const own = sources.filter((source) => isIn(file, source.file));
    const records = byFile.flatMap(([name, all]) => (isIn(file, name) ? all : []));
    const live = records.filter(isLive);
    const fresh = live.filter(({ number }) => !number);
    return {
      sources: own.map(({ file: name, sheet, format, profile, encoding }) => ({
        name: [name.slice(file.length + 1), sheet].filter(Boolean).join(", "),
        ...{ format, profile, encoding },
      })),
      counts: {
        fresh: fresh.length,
        published: live.length - fresh.length,
        keptOut: records.length - live.length,
        amendments: amendments.filter(({ origin }) => isIn(file, origin.source.file)).length,
      },
      unread: own.flatMap(({ unread = [] }) => unread),
      findings: aboutFiles
        .filter((finding) => isIn(file, finding.file) && finding.code !== "unread-field")
        .slice(0, FINDINGS_SHOWN)
        .map(findingOf),
      samples: (fresh.length > 0 ? fresh : live).slice(0, SAMPLES_SHOWN).map((merged) => entryOf(merged, contents)),
    };
  });
}

export function filesView({ settings, contents }: DeskReading): RecordsFile[] {
  const files = recordFiles(settings);
  const described = contents ? describeContents(files, contents) : [];
  return files.map((file, at) => ({
    ...{ file, encoding: settings && encodingNamedFor(file, settings), stamp: stampOf(file) },
    ...{ sources: [], unread: [], findings: [], samples: [] },
    counts: { fresh: 0, published: 0, keptOut: 0, amendments: 0 },
    ...described[at],
  }));
}

/** The columns or fields of a file. They can be listed even if no profile fits them. */
export async function columnsView({ settings }: DeskReading, file: string): Promise<FileColumn[]> {
  if (!settings || !recordFiles(settings).includes(file)) throw new DeskRefusal("missing", file);
  const { inspection } = await inspect(settings, { file });
  const heads = new Map(Object.entries(settings.heads ?? {}));
  return inspection.fields.map(({ field, records, sample, goesTo, notForPrint }) => ({
    ...{ field, records, sample, goesTo, notForPrint },
    assigned: heads.get(field),
  }));
}
