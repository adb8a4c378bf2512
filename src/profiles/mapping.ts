import type { Report } from "../diagnostics/diagnostic.ts";
import { toDevsisRecord } from "../formats/devsis/read.ts";
import { reportAccentEscapes } from "../formats/devsis/read-iso.ts";
import type { SourceRecord } from "../formats/source-record.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import type { DevsisRecord, RecordFields } from "../record/record.ts";
import type { Source } from "../record/source.ts";
import type { CodeSettings } from "../settings/subjects/classing.ts";
import type { ReadSettings } from "../settings/subjects/reading.ts";
import { withPlainNumbers } from "../values/page-numbers.ts";
import { statesNoTitle } from "../values/text.ts";
import { FieldAccount } from "./accounting.ts";
import { restoreReassigned } from "./coded-values.ts";
import { complete, doubtsOfDate } from "./complete.ts";
import type { ProfileDefinition } from "./definition.ts";
import { entryReader, gatherFields, type PreparedRecord } from "./entries.ts";
import { fieldKeys } from "./field-keys.ts";
import { identifierMapper } from "./identifier-mapping.ts";
import { type Identified, sourceDigest } from "./identifiers.ts";
import { habitsOfSample } from "./name-reading.ts";
import { recordFiller } from "./record-filler.ts";
import { type MappingContext, RecordInHand } from "./record-in-hand.ts";
import { revisionOf } from "./revisions.ts";
import { compileTexts } from "./rule.ts";
import { type SourceFields, type SourceValue, scopeOf } from "./selector.ts";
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
  const identify = identifierMapper(context);
  const addCodes = subjectCoder(profile, settings);
  const entriesOf = entryReader(profile, source.file, report, sample);
  const account = new FieldAccount(context, settings.suppressAccess);
  if (!profile.native) {
    const entries = sample.flatMap(entryReader(profile, source.file, () => {}));
    context.nameHabits = habitsOfSample(
      entries.map(({ scope }) => scope),
      context,
    );
  }

  const { finish } = structureOf(profile);
  // MARC has character sets of its own. Other tapes and ISIS databases may write accents in any way.
  const mayHaveEscapes = !profile.native && /^is(?:o|is)/.test(source.format) && !/marc/.test(profile.structure ?? "");
  const keyOf = fieldKeys(profile);
  const mapAlone = (other: SourceRecord): RecordFields => {
    const { inHand } = context;
    const { record } = fill({ origin: { source } }, scopeOf(gatherFields(other, keyOf)));
    context.inHand = inHand;
    return record;
  };

  const mapEntry = ({ record: raw, asSent, scope, leftOut, deleted }: PreparedRecord): MappingResult => {
    if (leftOut) return { leftOut };
    const place = raw.line === undefined ? { offset: raw.offset } : { line: raw.line };
    const record: DevsisRecord = profile.native
      ? toDevsisRecord(raw, source, report)
      : { origin: { source, ...place } };
    if (profile.native && profile.countryCodes === "1974") restoreReassigned(record);
    if (deleted) record.origin.withdrawn = true;
    const inHand = fill(record, scope);
    finish?.(record, raw, mapAlone);
    // Words such as "No Title" are no value, but keep a record that has no better title, for the editor to amend.
    const stated = record.titles ? undefined : raw.fields.find(({ value }) => statesNoTitle(value.trim()));
    if (stated) record.titles = [stated.value.trim()];
    if (!profile.native && record.titles) {
      complete(record);
      inHand.findings.push(...doubtsOfDate(record));
    }
    addCodes(record, classes(scope));
    const derived = identify(record, scope);
    // Only now, since a derived identifier rests on the first page as the source writes it.
    if (!profile.native && record.collation?.pagination)
      record.collation.pagination = withPlainNumbers(record.collation.pagination);
    if (deleted && !record.id) return { leftOut: DELETED };
    inHand.addLines();
    if (mayHaveEscapes) reportAccentEscapes(record, report);
    if (!profile.native && !deleted) account.add(scope, inHand);
    for (const { code, ...finding } of deleted ? [] : inHand.findings) {
      if (doubts.has(finding.message)) continue;
      if (code === "doubtful-value") doubts.add(finding.message);
      report(diagnosticFor(record, "warning", code, finding));
    }
    const revision = profile.structure === "marc" || profile.structure === "unimarc" ? revisionOf(raw) : undefined;
    return { record, derived, revision, sourceDigest: profile.native ? "" : sourceDigest(asSent) };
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
