import { readFileSync } from "node:fs";
import { Failure } from "../diagnostics/diagnostic.ts";
import { looksLikeDevsis, OWN_FORMATS } from "../formats/devsis/read.ts";
import type { SourceRecord } from "../formats/source-record.ts";
import type { MappingSettings } from "../settings/subjects/mapping.ts";
import { withEvidentHeads } from "../systems/sheet/columns.ts";
import { plainHead } from "../values/heads.ts";
import { compileConditions } from "./condition.ts";
import type { ProfileDefinition } from "./definition.ts";
import { gatherFields } from "./entries.ts";
import { fieldKeys } from "./field-keys.ts";
import { withHeads } from "./heads.ts";
import { builtInFile, builtInProfiles, DEVSIS, readProfile } from "./read-profile.ts";
import { scopeOf } from "./selector.ts";

/** A file's format and its first records. */
export interface Sample {
  file: string;
  format: string;
  records: SourceRecord[];
}

/** The name by which a condition under `detect` can test the format. */
const FORMAT_FIELD = "file format";

const builtIns = new Map<string, Promise<ProfileDefinition>>();

/** A profile for Excel's workbooks reads OpenDocument's too. */
const asListed = (format: string): string => (format === "ods" ? "xlsx" : format);

const listsFormat = ({ detect }: ProfileDefinition, format: string): boolean =>
  detect?.formats?.some((listed) => listed === format || listed === asListed(format)) ?? false;

/** The built-in profiles for a format. One whose text does not even name the format is not worth parsing. */
async function profilesFor(format: string): Promise<ProfileDefinition[]> {
  const profiles: ProfileDefinition[] = [];
  for (const name of builtInProfiles()) {
    if (!builtIns.has(name) && !readFileSync(builtInFile(name), "utf8").includes(asListed(format))) continue;
    if (!builtIns.has(name)) builtIns.set(name, readProfile(name));
    const profile = await (builtIns.get(name) as Promise<ProfileDefinition>);
    if (listsFormat(profile, format)) profiles.push(profile);
  }
  return profiles;
}

/** A profile with the heads that the settings name and, for a plain sheet, those that its cells explain. */
function withHeadsOf(
  profile: ProfileDefinition,
  { records }: Sample,
  settings: MappingSettings,
): Promise<ProfileDefinition> {
  return withHeads(
    profile,
    profile.plainHeads ? { ...settings, heads: withEvidentHeads(records, settings.heads) } : settings,
  );
}

/** The share of the sample that meets a profile's conditions. */
function shareFitting(profile: ProfileDefinition, { format, records }: Sample): number {
  const holds = compileConditions(profile.detect ?? {});
  const keyOf = fieldKeys(profile);
  const fitting = records.filter((record) => {
    const fields = gatherFields(record, keyOf).set(FORMAT_FIELD, [{ tag: FORMAT_FIELD, value: format }]);
    return holds(scopeOf(fields));
  });
  return records.length === 0 ? 1 : fitting.length / records.length;
}

/** The built-in profiles that fit at least half of the sample, and those that fit only some of it. */
async function candidatesFor(
  sample: Sample,
  settings: MappingSettings,
): Promise<{ fitting: ProfileDefinition[]; partly: ProfileDefinition[] }> {
  if (looksLikeDevsis(sample.format, sample.records)) return { fitting: [DEVSIS], partly: [] };
  const fitting: ProfileDefinition[] = [];
  const partly: ProfileDefinition[] = [];
  for (const profile of await profilesFor(sample.format)) {
    const share = shareFitting(profile.plainHeads ? await withHeadsOf(profile, sample, settings) : profile, sample);
    if (share >= 0.5) fitting.push(profile);
    else if (share > 0) partly.push(profile);
  }
  const particular = fitting.filter(({ detect }) => !detect?.lastResort);
  return { fitting: particular.length > 0 ? particular : fitting, partly };
}

/** Whether a profile that the user names is meant for a file, since one run may mix files of several systems. */
function isMeantFor(profile: ProfileDefinition, { format, records }: Sample): boolean {
  if (profile.detect?.formats) return listsFormat(profile, format);
  if (profile.native) return profile === DEVSIS || looksLikeDevsis(format, records);
  return !OWN_FORMATS.includes(format);
}

/** The profile for a file: the one named, else the only one that fits. Anything less certain ends the run. */
export async function chooseProfile(
  sample: Sample,
  named: ProfileDefinition | undefined,
  settings: MappingSettings = {},
): Promise<ProfileDefinition> {
  return withHeadsOf(await profileFor(sample, named, settings), sample, settings);
}

async function profileFor(
  sample: Sample,
  named: ProfileDefinition | undefined,
  settings: MappingSettings,
): Promise<ProfileDefinition> {
  if (named && isMeantFor(named, sample)) return named;
  const { fitting, partly } = await candidatesFor(sample, settings);
  if (fitting.length === 1) return fitting[0];
  if (named) return named;
  // Without a record to go by, there is nothing to map either.
  if (sample.records.length === 0) return DEVSIS;

  const { file, format } = sample;
  const names = (fitting.length > 0 ? fitting : partly).map(({ name }) => name);
  const flags = names.map((name) => `--profile ${name}`).join(" or ");
  if (fitting.length > 1) {
    throw new Failure(`These records fit several profiles: ${names.join(", ")}.`, `Choose with ${flags}.`, { file });
  }
  const write = `\`devindex inspect ${file} --starter my.yaml\` starts a profile, to use with --profile my.yaml.`;
  if (names.length === 0 && (await profilesFor(format)).some(({ plainHeads }) => plainHeads))
    throw unknownHeads(sample);
  if (names.length === 0) {
    const kind = /xml|json/.exec(format)?.[0].toUpperCase();
    const cause = kind ? `This seems to be ${kind} of a program's own making. ` : "";
    const hint = `Export the records from their source as RIS, MARC or CSV. Or ${write}`;
    throw new Failure(`${cause}No built-in profile fits the fields of this ${kind ?? format} file.`, hint, { file });
  }
  const message = `Only a few of these records fit a built-in profile: ${names.join(", ")}.`;
  throw new Failure(message, `If that is their system, say ${flags}. Otherwise ${write}`, { file });
}

const MOST_HEADS_SHOWN = 12;

function unknownHeads({ file, records }: Sample): Failure {
  const heads = [...new Set(records.flatMap(({ fields }) => fields.map(({ tag }) => tag)))];
  const shown = heads.slice(0, MOST_HEADS_SHOWN).map((head) => `"${head.slice(0, 40)}"`);
  return new Failure(
    `No built-in profile fits this table: its heads (${shown.join(", ")}) name no title with an author, a date or the like.`,
    `Say what the columns hold, as in --heads "${(heads.find((head) => !plainHead(head)) ?? heads[0])?.slice(0, 40)}=title", or under \`heads\` in devindex.yaml. \`devindex inspect ${file} --starter my.yaml\` starts a profile of your own.`,
    { file },
  );
}
