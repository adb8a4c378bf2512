import { existsSync } from "node:fs";
import { type Diagnostic, Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import { printable } from "../../src/diagnostics/printable.ts";
import { shortened } from "../../src/diagnostics/wording.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import type { ProfileDefinition } from "../../src/profiles/definition.ts";
import { chooseProfile } from "../../src/profiles/detect.ts";
import { fdtBeside, readFdt } from "../../src/profiles/fdt.ts";
import { survey } from "../../src/profiles/inspection.ts";
import { openSources, type SampledFile } from "../../src/profiles/open-source.ts";
import { builtInProfiles, DEVSIS, readProfile } from "../../src/profiles/read-profile.ts";
import { starterProfile } from "../../src/profiles/starter.ts";
import type { FieldSurvey, Survey } from "../../src/profiles/survey.ts";
import { inputPath, outputPath, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { checkedOptions, checkedSettings } from "../options.ts";
import type { Outcome } from "../outcome.ts";

/** What `inspect` takes, besides the settings. */
export interface InspectOptions {
  /** A file of records. */
  file: string;
  /** The CDS/ISIS field table; by default the one beside the file. */
  fdt?: string;
  /** Where to write a profile to start from. */
  starter?: string;
  /** Whether `output` is to hold JSON instead of a table. */
  json?: boolean;
}

/** What `inspect` found, as data and, in `output`, as text. */
export interface InspectResult extends Outcome {
  inspection: Inspection;
  output: string[];
}

/** What was detected of a file, and what it holds. */
export interface Inspection extends Survey {
  file: string;
  sheet?: string;
  format: string;
  encoding: string;
  profile?: string;
  /** Why no profile was chosen. */
  doubt?: string;
  fdt?: string;
  /** The further sheets of a workbook, or files of an archive. */
  others?: Inspection[];
}

const SAMPLE_WIDTH = 60;
const MOST_WIDTH = 48;

function table(fields: FieldSurvey[], mapped: boolean): string[] {
  const rows = [
    ["Field", "Records", "Count", mapped ? "Goes to" : "", "Sample"],
    ...fields.map(({ field, label, records, occurrences, goesTo, sample }) =>
      [[field, label].filter(Boolean).join(" "), `${records}`, `${occurrences}`, goesTo.join(" "), sample].map(
        printable,
      ),
    ),
  ];
  const width = (at: number): number =>
    Math.min(
      MOST_WIDTH,
      rows.reduce((most, row) => Math.max(most, row[at].length), 0),
    );
  const [first, second, third, fourth] = [0, 1, 2, 3].map(width);
  return rows.map(([field, records, count, goesTo, sample]) => {
    const cut = shortened(sample, SAMPLE_WIDTH);
    return `  ${[field.padEnd(first), records.padStart(second), count.padStart(third), goesTo.padEnd(fourth), cut].filter(Boolean).join("  ")}`;
  });
}

function describe({
  file,
  sheet,
  format,
  encoding,
  profile,
  doubt,
  fdt,
  records,
  leftOut,
  fields,
}: Inspection): string {
  const reasons = Object.entries(leftOut).map(([reason, count]) => `${count} ${reason}`);
  const facts = {
    File: file,
    Sheet: sheet,
    Format: format,
    Encoding: encoding,
    Profile: profile ?? `none. ${doubt}`,
    "Field table": fdt,
    Records: reasons.length > 0 ? `${records}, of which ${reasons.join(", ")}` : `${records}`,
  };
  const lines = Object.entries(facts).flatMap(([name, fact]) => (fact ? printable(`${name}:`.padEnd(13) + fact) : []));
  const mapped = fields.filter(({ goesTo }) => goesTo.length > 0);
  const unprinted = fields.filter(({ goesTo, notForPrint }) => goesTo.length === 0 && notForPrint);
  const unmapped = fields.filter(({ goesTo, notForPrint }) => goesTo.length === 0 && !notForPrint);
  const parts = [
    lines,
    mapped.length > 0 ? ["", "Mapped", ...table(mapped, true)] : [],
    unprinted.length > 0 ? ["", "Not for print", ...table(unprinted, false)] : [],
    unmapped.length > 0 ? ["", "Not mapped", ...table(unmapped, false)] : [],
  ];
  return `${parts.flat().join("\n")}\n`;
}

/** Inspects one file or sheet, as `build` would read it. */
async function inspectSource(
  opened: SampledFile,
  named: ProfileDefinition | undefined,
  settings: Settings & Pick<InspectOptions, "fdt">,
  report: Report,
): Promise<Inspection> {
  const { file, sheet, format } = opened;
  let profile: ProfileDefinition | undefined;
  let doubt: string | undefined;
  try {
    profile = await chooseProfile(opened, named, settings);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    doubt = `${error.message} ${error.hint}`;
  }
  const fdt = settings.fdt ?? (/^is(is|o)/.test(format) && existsSync(file) ? fdtBeside(file) : undefined);
  const labels = fdt ? await readFdt(fdt) : new Map<string, string>();
  const found = await survey(opened, profile, { labels, settings }, report);
  return { file, sheet, format, encoding: opened.encoding(), profile: profile?.name, doubt, fdt, ...found };
}

/** Shows what is detected of a file and where each of its fields goes, and perhaps writes a profile to start from. */
export async function inspect(settings: Settings, options: InspectOptions): Promise<InspectResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, { file: inputPath, fdt: inputPath, starter: outputPath, json: yesOrNo }, ["file"]);
  if (options.starter && existsSync(options.starter)) {
    throw new Failure("This file exists already.", "Give the starter profile another name.", { file: options.starter });
  }
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const named = settings.profile ? await readProfile(settings.profile) : undefined;
  const all: Inspection[] = [];
  for await (const opened of openSources([options.file], settings, named, report))
    all.push(await inspectSource(opened, named, { ...settings, fdt: options.fdt }, report));
  const [first, ...others] = all;
  const inspection = others.length > 0 ? { ...first, others } : first;
  const output = [options.json ? `${JSON.stringify(inspection, undefined, 2)}\n` : all.map(describe).join("\n")];
  if (!options.starter) return { diagnostics, inspection, output };

  const { format, fields, profile } = all.find(({ doubt }) => doubt) ?? first;
  const builtIn = [DEVSIS.name, ...builtInProfiles()].find((name) => name === profile);
  await writeWholeFile(options.starter, (write) => write(starterProfile(format, fields, builtIn)));
  return { diagnostics, inspection, output, written: [{ file: options.starter }] };
}
