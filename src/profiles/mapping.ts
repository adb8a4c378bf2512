import type { Report } from "../diagnostics/diagnostic.ts";
import { toDevsisRecord } from "../formats/devsis/read.ts";
import type { SourceRecord } from "../formats/source-record.ts";
import { citationKey } from "../record/citation-key.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { fieldOf } from "../record/fields.ts";
import type { DevsisRecord, RecordFields } from "../record/record.ts";
import type { Source } from "../record/source.ts";
import type { CodeSettings } from "../settings/subjects/classing.ts";
import type { ReadSettings } from "../settings/subjects/reading.ts";
import { nameHabits } from "../values/names.ts";
import { FieldAccount } from "./accounting.ts";
import { namesIn } from "./author-mapping.ts";
import { restoreReassigned } from "./coded-values.ts";
import { complete } from "./complete.ts";
import type { ProfileDefinition } from "./definition.ts";
import { entryReader, gatherFields, type PreparedRecord } from "./entries.ts";
import { fieldKeys } from "./field-keys.ts";
import { digest, type Identified, sourceDigest } from "./identifiers.ts";
import { recordFiller } from "./record-filler.ts";
import { type MappingContext, RecordInHand } from "./record-in-hand.ts";
import { compileRules, compileTexts } from "./rule.ts";
import type { SourceFields, SourceValue } from "./selector.ts";
import { structureOf } from "./structures.ts";
import { subjectCoder } from "./subject-codes.ts";

/** What becomes of a source record: a DEVSIS record, or a reason to leave it out. */
export type MappingResult = Identified | { leftOut: string };

/** The settings that decide what a profile makes of a record. */
export type ProfileSettings = ReadSettings & CodeSettings & { suppressAccess?: string[] };

/** A profile made ready for one file. */
export interface Mapping {
  /** Whether rules look up other records, so that the whole file must be given as one batch. */
  linksRecords: boolean;
  map(batch: SourceRecord[]): MappingResult[];
  /** What has become of the fields of the records mapped so far. */
  account: FieldAccount;
}

const DELETED = "deleted in the source";

/** Makes the step that gives a record its A110, and tells whether that had to be derived. */
function identifier(context: MappingContext): (record: DevsisRecord, scope: SourceValue) => boolean {
  const { profile } = context;
  const { prefix, from = [], digest: digested = [] } = profile.identifier ?? {};
  const ownName = profile.name.replace(/\.ya?ml$/i, "").toUpperCase();
  const [prefixes, own, basis] = [prefix ?? [], from, digested].map((rules) =>
    compileTexts(rules, context, true, (value) => context.inHand.use(value, "A110")),
  );
  return (record, scope) => {
    const [given] = own(scope);
    if (profile.native && !given) return false;
    const start = prefixes(scope)[0] ?? (given && (prefix || profile.native) ? "" : ownName);
    const lasting = given === undefined ? basis(scope)[0] : undefined;
    // A deleted record has no citation to be known by.
    if (record.origin.withdrawn && !given && !lasting) return true;
    const rest = given ?? digest(lasting ?? citationKey(record));
    record.id = [start, rest].filter(Boolean).join("-").replace(/\s+/g, "_");
    return given === undefined;
  };
}

/** The names in a file's first records, from which its habits are learnt. */
function namesOfSample(entries: PreparedRecord[], context: MappingContext): string[] {
  const rules = [context.profile.fields.B210 ?? [], context.profile.fields.B310 ?? []].flat();
  const readsNames = rules.filter(({ names, follow }) => names && !follow);
  const take = compileRules(readsNames, context, (rule) => (value) => namesIn(value, rule), false);
  return entries.flatMap(({ scope }) => take(scope));
}

/** Gives a record the lines of those of its fields that have lines of their own. */
function addLines({ record: { origin }, used }: RecordInHand): void {
  for (const { value, tag } of used) {
    const line = (value.field ?? value.madeFrom?.[0].field)?.line;
    if (!tag || tag === "A110" || line === undefined || line === origin.line) continue;
    origin.lines ??= {};
    origin.lines[fieldOf(tag)?.tag ?? tag] ??= line;
  }
}

/** Compiles a profile for the records of one file, of which `sample` holds the first. */
export function compileMapping(
  profile: ProfileDefinition,
  source: Source,
  settings: ProfileSettings,
  report: Report,
  sample: SourceRecord[] = [],
): Mapping {
  const links: { keysOf: (scope: SourceValue) => string[]; records: Map<string, SourceFields> }[] = [];
  const doubts = new Set<string>();
  const context: MappingContext = {
    profile,
    tables: profile.tables ?? {},
    inHand: new RecordInHand({ origin: { source } }),
    allKeywords: settings.keywords === "all",
    linkBy(rules) {
      const records = new Map<string, SourceFields>();
      links.push({ keysOf: compileTexts(rules, context, false), records });
      return (key) => records.get(key.toUpperCase());
    },
    doubt(message, hint) {
      context.inHand.findings.push({ code: "doubtful-value", field: context.inHand.tag, message, hint });
    },
  };
  const fill = recordFiller(context);
  const classes = compileTexts(profile.classes ?? [], context, false, (value) => context.inHand.use(value));
  const identify = identifier(context);
  const addCodes = subjectCoder(profile, settings);
  const entriesOf = entryReader(profile, source.file, report, sample);
  const account = new FieldAccount(context, settings.suppressAccess);
  if (!profile.native) {
    const entries = sample.flatMap(entryReader(profile, source.file, () => {}));
    context.nameHabits = nameHabits(namesOfSample(entries, context));
  }

  const { finish } = structureOf(profile);
  const keyOf = fieldKeys(profile);
  const mapAlone = (other: SourceRecord): RecordFields => {
    const { inHand } = context;
    const { record } = fill({ origin: { source } }, { text: "", record: gatherFields(other, keyOf) });
    context.inHand = inHand;
    return record;
  };

  const mapEntry = ({ record: raw, scope, leftOut, deleted }: PreparedRecord): MappingResult => {
    if (leftOut) return { leftOut };
    const place = raw.line === undefined ? { offset: raw.offset } : { line: raw.line };
    const record: DevsisRecord = profile.native
      ? toDevsisRecord(raw, source, report)
      : { origin: { source, ...place } };
    if (profile.native && profile.countryCodes === "1974") restoreReassigned(record);
    if (deleted) record.origin.withdrawn = true;
    const inHand = fill(record, scope);
    finish?.(record, raw, mapAlone);
    if (!profile.native && record.titles) complete(record);
    addCodes(record, classes(scope));
    const derived = identify(record, scope);
    if (deleted && !record.id) return { leftOut: DELETED };
    addLines(inHand);
    if (!profile.native && !deleted) account.add(scope, inHand);
    for (const { code, ...finding } of deleted ? [] : inHand.findings) {
      if (doubts.has(finding.message)) continue;
      if (code === "doubtful-value") doubts.add(finding.message);
      report(diagnosticFor(record, "warning", code, finding));
    }
    return { record, derived, sourceDigest: profile.native ? "" : sourceDigest(raw) };
  };

  const map = (batch: SourceRecord[]): MappingResult[] => {
    const entries = batch.flatMap(entriesOf);
    for (const { keysOf, records } of links) {
      // What the profile leaves out may be private, so no link leads to it.
      for (const { scope, leftOut, deleted } of entries) {
        if (!leftOut && !deleted) for (const key of keysOf(scope)) records.set(key.toUpperCase(), scope.record);
      }
    }
    return entries.map(mapEntry);
  };
  return { linksRecords: links.length > 0, map, account };
}
