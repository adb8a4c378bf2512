import type { Report } from "../diagnostics/diagnostic.ts";
import { toDevsisRecord } from "../formats/devsis/read.ts";
import type { SourceField, SourceSubfield } from "../formats/source-record.ts";
import { suppressor } from "../merge/suppression.ts";
import { FIELDS } from "../record/fields.ts";
import type { Source } from "../record/source.ts";
import type { Settings } from "../settings/settings.ts";
import { neverPrintedTest } from "./accounting.ts";
import type { ProfileDefinition } from "./definition.ts";
import { entryReader } from "./entries.ts";
import { fieldKeys } from "./field-keys.ts";
import { fieldUses } from "./field-uses.ts";
import { compileMapping } from "./mapping.ts";
import type { SampledFile } from "./open-source.ts";
import { DEVSIS } from "./read-profile.ts";
import { parseSelector } from "./selector.ts";
import type { FieldSurvey, Survey } from "./survey.ts";

const SAMPLE_LENGTH = 120;

/** The parts of a name or a native field have names, and are reached in other ways than by `$a`. */
function isMarked({ code }: SourceSubfield): boolean {
  return code.length <= 1;
}

function sampleOf({ value, subfields }: SourceField): string {
  const marked = subfields?.every(isMarked) ? subfields : undefined;
  const text = marked?.map(({ code, value }) => (code ? `$${code}${value}` : value)).join("") ?? value;
  return [
    ...text
      .slice(0, SAMPLE_LENGTH * 2)
      .replace(/\s+/g, " ")
      .trim(),
  ]
    .slice(0, SAMPLE_LENGTH)
    .join("");
}

/** Where the reader of native records puts a field. */
function nativeTargets(field: SourceField, source: Source): string[] {
  const record = toDevsisRecord({ fields: [field] }, source, () => {});
  return FIELDS.filter(({ key }) => record[key] !== undefined).map(({ tag }) => tag);
}

/** Counts the fields of a file. Records that the profile leaves out or that are suppressed give no sample. */
export async function survey(
  opened: SampledFile,
  chosen: ProfileDefinition | undefined,
  options: { labels: Map<string, string>; settings: Settings },
  report: Report,
): Promise<Survey> {
  const profile = chosen ?? { ...DEVSIS, native: false };
  const source = { file: opened.file, format: opened.format, profile: profile.name, encoding: opened.encoding() };
  const entriesOf = entryReader(profile, opened.file, report);
  const keyOf = fieldKeys(profile);
  const uses = fieldUses(profile);
  const isNeverPrinted = neverPrintedTest(profile);
  const isSuppressed = suppressor(options.settings.suppressAccess);
  const mapping =
    options.settings.suppressAccess.length > 0
      ? compileMapping(profile, source, options.settings, () => {})
      : undefined;
  const fields = new Map<string, FieldSurvey>();
  const leftOut = new Map<string, number>();
  let records = 0;

  const start = (field: SourceField): FieldSurvey => {
    const key = keyOf(field.tag);
    const named = uses.filter(({ selector }) => parseSelector(selector).names(key));
    const targets = new Set([
      ...(profile.native ? nativeTargets(field, source) : []),
      ...named.map(({ target }) => target),
    ]);
    if (targets.size > 1) targets.delete("condition");
    const label = options.labels.get(key);
    const counts = { records: 0, occurrences: 0, subfields: "", sample: "" };
    return { field: field.tag, label, ...counts, goesTo: [...targets], notForPrint: isNeverPrinted(key) || undefined };
  };

  for await (const batch of opened.batches) {
    const mapped = mapping?.map(batch);
    for (const [at, entry] of batch.flatMap(entriesOf).entries()) {
      records++;
      const outcome = mapped?.[at];
      const reason = outcome && "record" in outcome && isSuppressed(outcome.record) ? "suppressed" : entry.leftOut;
      if (reason) leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1);
      const seen = new Set<FieldSurvey>();
      for (const field of reason ? [] : entry.record.fields) {
        if (!field.value.trim() || field.group) continue;
        const found = fields.get(field.tag) ?? start(field);
        fields.set(field.tag, found);
        found.occurrences++;
        found.sample ||= sampleOf(field);
        for (const { code } of field.subfields?.filter(isMarked) ?? [])
          if (!found.subfields.includes(code)) found.subfields += code;
        seen.add(found);
      }
      for (const found of seen) found.records++;
    }
  }
  if (opened.unreadable() > 0) leftOut.set("unreadable", opened.unreadable());
  // Tags go by number; columns and elements keep the order of the file.
  const rank = ({ field }: FieldSurvey): number => (/^\d+$/.test(field) ? Number(field) : Number.MAX_SAFE_INTEGER);
  return {
    records: records + opened.unreadable(),
    leftOut: Object.fromEntries(leftOut),
    fields: [...fields.values()].sort((a, b) => rank(a) - rank(b)),
  };
}
