import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { toDevsisRecord } from "../formats/devsis/read.ts";
import type { SourceRecord } from "../formats/source-record.ts";
import { citationKey } from "../record/citation-key.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { FIELDS, fieldOf } from "../record/fields.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Source } from "../record/source.ts";
import { setOccurrences } from "../record/values.ts";
import type { CodeSettings } from "../settings/subjects/classing.ts";
import type { ReadSettings } from "../settings/subjects/reading.ts";
import { restoreReassigned } from "./coded-values.ts";
import { complete } from "./complete.ts";
import { compileConditions } from "./condition.ts";
import type { ProfileDefinition } from "./definition.ts";
import { unescaper } from "./escapes.ts";
import { fieldKeys } from "./field-keys.ts";
import { compileField, type MappingContext } from "./field-mapping.ts";
import { digest, type Identified, sourceDigest } from "./identifiers.ts";
import { compileTexts } from "./rule.ts";
import { gatherFields, type SourceFields, type SourceValue } from "./selector.ts";
import { STRUCTURES } from "./structures.ts";
import { subjectCoder } from "./subject-codes.ts";

/** What becomes of a source record: a DEVSIS record, or a reason to leave it out. */
export type MappingResult = Identified | { leftOut: string };

/** A profile made ready for one file. */
export interface Mapping {
  /** Whether rules look up other records, so that the whole file must be given as one batch. */
  linksRecords: boolean;
  map(batch: SourceRecord[]): MappingResult[];
}

/** A source record with its fields gathered, or the reason why the profile leaves it out. */
interface Entry {
  record: SourceRecord;
  scope: SourceValue;
  leftOut?: string;
}

/** Makes the step that takes a source record to the entries that rules work on. */
export function entryReader(
  profile: ProfileDefinition,
  file: string,
  report: Report,
): (record: SourceRecord) => Entry[] {
  const decode = unescaper(profile.escapes);
  const keyOf = fieldKeys(profile);
  const structure = profile.structure ? STRUCTURES[profile.structure] : undefined;
  const exclusions = (profile.leaveOut ?? []).map((one) => ({ reason: one.reason, holds: compileConditions(one) }));
  return (raw) => {
    const placed: Report = (found) => report({ file, line: raw.line, offset: raw.offset, ...found });
    return (structure ? structure(decode(raw), placed) : [decode(raw)]).map((record) => {
      const scope = { text: "", record: gatherFields(record, keyOf) };
      return { record, scope, leftOut: exclusions.find(({ holds }) => holds(scope))?.reason };
    });
  };
}

/** Makes the step that gives a record its A110, and tells whether that had to be derived. */
function identifier(
  profile: ProfileDefinition,
  context: MappingContext,
): (record: DevsisRecord, scope: SourceValue) => boolean {
  const { prefix, from = [], digest: digested = [] } = profile.identifier ?? {};
  const ownName = profile.name.replace(/\.ya?ml$/i, "").toUpperCase();
  const prefixes = compileTexts(prefix ?? [], context, true);
  const own = compileTexts(from, context, true);
  const basis = compileTexts(digested, context, true);
  return (record, scope) => {
    const [given] = own(scope);
    if (profile.native && !given) return false;
    const start = prefixes(scope)[0] ?? (given && (prefix || profile.native) ? "" : ownName);
    const rest = given ?? digest(basis(scope)[0] ?? citationKey(record));
    record.id = [start, rest].filter(Boolean).join("-").replace(/\s+/g, "_");
    return given === undefined;
  };
}

/** Compiles a profile for the records of one file. */
export function compileMapping(
  profile: ProfileDefinition,
  source: Source,
  settings: ReadSettings & CodeSettings,
  report: Report,
): Mapping {
  const links: { keysOf: (scope: SourceValue) => string[]; records: Map<string, SourceFields> }[] = [];
  let current: DevsisRecord;
  let findings: Pick<Diagnostic, "field" | "message" | "hint">[] = [];
  const context: MappingContext = {
    profile,
    tables: profile.tables ?? {},
    linkBy(rules) {
      const records = new Map<string, SourceFields>();
      links.push({ keysOf: compileTexts(rules, context, false), records });
      return (key) => records.get(key.toUpperCase());
    },
    used(tag, { field }) {
      if (field?.line === undefined || field.line === current.origin.line) return;
      current.origin.lines ??= {};
      current.origin.lines[fieldOf(tag)?.tag ?? tag] ??= field.line;
    },
    unknown(field, kind, text) {
      const message = `"${text.slice(0, 80)}" is not the code or name of a ${kind}, and is not printed.`;
      findings.push({
        field,
        message,
        hint: "Correct it in the source, or translate it with a `lookup` in the profile.",
      });
    },
  };

  // Dates are written in the language of analysis, so that comes first.
  const mappers = FIELDS.filter(({ tag }) => profile.fields[tag]?.length)
    .sort((a, b) => Number(b.key === "analysisLanguage") - Number(a.key === "analysisLanguage"))
    .map((field) => ({ field, take: compileField(field, profile.fields[field.tag], context) }));
  const localTags = Object.keys(profile.fields).filter((tag) => !fieldOf(tag));
  const locals = localTags.map((tag) => ({ tag, take: compileTexts(profile.fields[tag], context, false) }));
  const classes = compileTexts(profile.classes ?? [], context, false);
  const identify = identifier(profile, context);
  const addCodes = subjectCoder(profile, settings);
  const entriesOf = entryReader(profile, source.file, report);

  const mapEntry = ({ record: raw, scope, leftOut }: Entry): MappingResult => {
    if (leftOut) return { leftOut };
    const place = raw.line === undefined ? { offset: raw.offset } : { line: raw.line };
    const record: DevsisRecord = profile.native
      ? toDevsisRecord(raw, source, report)
      : { origin: { source, ...place } };
    if (profile.native && profile.countryCodes === "1974") restoreReassigned(record);
    current = record;
    findings = [];
    for (const { field, take } of mappers) {
      context.language = record.analysisLanguage;
      const occurrences = take(scope);
      if (occurrences.length > 0) setOccurrences(record, field, occurrences);
    }
    for (const { tag, take } of locals) {
      const texts = take(scope);
      if (texts.length > 0) record.extra = { ...record.extra, [tag]: texts };
    }
    if (!profile.native && record.titles) complete(record);
    addCodes(record, classes(scope));
    const derived = identify(record, scope);
    for (const finding of findings) report(diagnosticFor(record, "warning", "unknown-value", finding));
    return { record, derived, sourceDigest: profile.native ? "" : sourceDigest(raw) };
  };

  const map = (batch: SourceRecord[]): MappingResult[] => {
    const entries = batch.flatMap(entriesOf);
    for (const { keysOf, records } of links) {
      // What the profile leaves out may be private, so no link leads to it.
      for (const { scope, leftOut } of entries) {
        if (!leftOut) for (const key of keysOf(scope)) records.set(key.toUpperCase(), scope.record);
      }
    }
    return entries.map(mapEntry);
  };
  return { linksRecords: links.length > 0, map };
}
