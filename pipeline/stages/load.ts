import type { Diagnostic, Report } from "../../src/diagnostics/diagnostic.ts";
import type { ProfileDefinition } from "../../src/profiles/definition.ts";
import { chooseProfile } from "../../src/profiles/detect.ts";
import { Identifiers } from "../../src/profiles/identifiers.ts";
import { openSources, type SampledFile } from "../../src/profiles/open-source.ts";
import { readProfile } from "../../src/profiles/read-profile.ts";
import { type Receiver, readSource } from "../../src/profiles/read-source.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { Source } from "../../src/record/source.ts";
import type { CodeSettings } from "../../src/settings/subjects/classing.ts";
import type { ReadSettings } from "../../src/settings/subjects/reading.ts";

/** The settings that decide what a file's records say. */
export type LoadSettings = ReadSettings & CodeSettings;

/** The records of some files. Those read are those in `records` plus those left out. */
export interface Loaded {
  records: DevsisRecord[];
  sources: Source[];
  read: number;
  /** How many records were left out, by the reason in plain words. */
  leftOut: Record<string, number>;
  diagnostics: Diagnostic[];
}

/** Reads one file or sheet through its profile. Whatever is found on a sheet names it. */
async function readOpened(
  opened: SampledFile,
  named: ProfileDefinition | undefined,
  settings: LoadSettings,
  receiver: Receiver,
): Promise<Source> {
  const { sheet } = opened;
  const profile = await chooseProfile(opened, named, settings);
  if (sheet === undefined) return readSource(opened, profile, settings, receiver);
  const report: Report = (diagnostic) => receiver.report({ ...diagnostic, sheet });
  const source = await readSource(opened, profile, settings, { ...receiver, report });
  source.sheet = sheet;
  return source;
}

/** Reads files and folders of records, of any format and profile, and shows each record to `visit` without keeping it. */
export async function scan(
  paths: string[],
  settings: LoadSettings,
  visit: (record: DevsisRecord) => void,
): Promise<Omit<Loaded, "records">> {
  const sources: Source[] = [];
  const diagnostics: Diagnostic[] = [];
  const leftOut = new Map<string, number>();
  let read = 0;
  // Runs ahead of `read` while records wait for their identifiers.
  let received = 0;

  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const pass = (record: DevsisRecord): void => {
    read++;
    visit(record);
  };
  const identifiers = new Identifiers(pass, report);
  const receiver: Receiver = {
    report,
    native(record) {
      received++;
      pass(record);
    },
    foreign(identified) {
      received++;
      identifiers.add(identified);
    },
    leftOut(reason, count) {
      read += count;
      received += count;
      if (count > 0) leftOut.set(reason, (leftOut.get(reason) ?? 0) + count);
    },
  };

  const named = settings.profile ? await readProfile(settings.profile) : undefined;
  for await (const opened of openSources(paths, settings, named, report)) {
    const before = received;
    const source = await readOpened(opened, named, settings, receiver);
    sources.push(source);
    if (received > before) continue;
    report({
      severity: "warning",
      code: "no-records",
      file: source.file,
      message: `This file, read as ${source.format}, holds no record.`,
      hint: "If it should hold some, name its format with --format.",
    });
  }
  identifiers.release();
  return { sources, read, leftOut: Object.fromEntries(leftOut), diagnostics };
}

/** Reads files and folders of records, of any format and profile. */
export async function load(paths: string[], settings: LoadSettings): Promise<Loaded> {
  const records: DevsisRecord[] = [];
  return { records, ...(await scan(paths, settings, (record) => records.push(record))) };
}
