import type { SourceField, SourceRecord } from "../../formats/source-record.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import { FIELDS } from "../../record/fields.ts";
import type { OriginalScript, RecordFields } from "../../record/record.ts";
import { occurrencesOf } from "../../record/values.ts";
import { hasOtherScript } from "./linked-fields.ts";

/** Maps a source record by a profile's rules, with no findings and nothing added. */
type MapAlone = (source: SourceRecord) => RecordFields;

/** The texts of a record, by the tag of their field or subfield. Each descriptor is a text of its own. */
function textsByTag(record: RecordFields): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  for (const field of FIELDS) {
    if (record[field.key] === undefined) continue;
    const occurrences = occurrencesOf(record, field);
    const whole = occurrences.filter((one) => typeof one === "string");
    const terms = (list: string): string[] => parseDescriptors(list).map(({ term }) => term);
    texts.set(field.tag, field.key === "descriptors" ? whole.flatMap(terms) : whole);
    for (const { tag, key } of field.subfields ?? []) {
      texts.set(
        tag,
        occurrences.flatMap((one) => (typeof one === "string" ? [] : (one[key] ?? []))),
      );
    }
  }
  return texts;
}

/**
 * Fills E310 from the source fields that have a twin in their own script. Each of the two is mapped alone by the same
 * rules, so that both lose the same punctuation and role words, and what they give is paired by its place.
 */
export function addOriginalScript(record: RecordFields, source: SourceRecord, mapAlone: MapAlone): void {
  if (!source.fields.some(({ original }) => original)) return;
  const inRecord = textsByTag(record);
  const textsOf = (field: SourceField) => textsByTag(mapAlone({ leader: source.leader, fields: [field] }));
  const pairs = new Map<string, OriginalScript>();
  for (const field of source.fields) {
    if (!field.original) continue;
    const originals = textsOf(field.original);
    for (const [tag, romanizedTexts] of textsOf(field)) {
      for (const [at, romanized] of romanizedTexts.entries()) {
        const text = originals.get(tag)?.[at];
        const isTwin = text && text !== romanized && hasOtherScript(text);
        if (isTwin && inRecord.get(tag)?.includes(romanized))
          pairs.set(`${tag} ${romanized}`, { tag, text, romanized });
      }
    }
  }
  if (pairs.size > 0) record.originalScript = [...pairs.values()];
}
