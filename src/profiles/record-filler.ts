import { Failure } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import { placeOf } from "../record/diagnostics.ts";
import { FIELDS, type Field, fieldOf } from "../record/fields.ts";
import type { Area, DevsisRecord } from "../record/record.ts";
import { type Occurrence, setOccurrences } from "../record/values.ts";
import { toArea } from "./coded-values.ts";
import { compileField, withoutRepeatedOccurrences } from "./field-mapping.ts";
import { type MappingContext, RecordInHand } from "./record-in-hand.ts";
import { compileTexts } from "./rule.ts";
import type { SourceValue } from "./selector.ts";

/** Dates are written in the language of analysis, and keywords are chosen by the title and the abstract. */
const TURNS: Record<string, number> = { analysisLanguage: -1, descriptors: 1 };

/** The source's own areas are primary. Those found among its keywords are too, unless it has such areas. */
function addPlaces({ record, places }: RecordInHand, { profile }: MappingContext): void {
  const areas: Area[] = places.map((name) => toArea(name, profile));
  if (areas.length === 0) return;
  const key = record.primaryAreas ? "secondaryAreas" : "primaryAreas";
  record[key] = withoutRepeatedOccurrences([...(record[key] ?? []), ...areas]);
}

function addBodies({ record, bodies, hostBodies }: RecordInHand): void {
  if (bodies.length > 0) record.institutions = withoutRepeatedOccurrences([...bodies, ...(record.institutions ?? [])]);
  if (hostBodies.length > 0) {
    record.hostInstitutions = withoutRepeatedOccurrences([...hostBodies, ...(record.hostInstitutions ?? [])]);
  }
}

/** The limit on repeats holds also where one cell is divided into many values. */
function holdToRepeats(record: DevsisRecord, { key, name }: Field, occurrences: Occurrence[]): void {
  const [first] = occurrences;
  const isLongList = key === "descriptors" && typeof first === "string" && first.length > LIMITS.repeats;
  if ((isLongList ? parseDescriptors(first) : occurrences).length <= LIMITS.repeats) return;
  const message = `This is past the limit of ${LIMITS.repeats.toLocaleString("en")} repeats of a field (${name}).`;
  throw new Failure(message, "The file is probably damaged, or not in this format.", placeOf(record));
}

/** Compiles a profile's `fields` into the step that fills a record from a source record. */
export function recordFiller(context: MappingContext): (record: DevsisRecord, scope: SourceValue) => RecordInHand {
  const { fields } = context.profile;
  const mappers = FIELDS.filter(({ tag }) => fields[tag]?.length)
    .sort((a, b) => (TURNS[a.key] ?? 0) - (TURNS[b.key] ?? 0))
    .map((field) => ({ field, take: compileField(field, fields[field.tag], context) }));
  const locals = Object.keys(fields)
    .filter((tag) => !fieldOf(tag))
    .map((tag) => ({
      tag,
      take: compileTexts(fields[tag], context, false, (value) => context.inHand.use(value, tag)),
    }));

  return (record, scope) => {
    const inHand = new RecordInHand(record);
    context.inHand = inHand;
    for (const { field, take } of mappers) {
      context.language = record.analysisLanguage;
      inHand.tag = field.tag;
      const occurrences = take(scope);
      holdToRepeats(record, field, occurrences);
      if (occurrences.length > 0) setOccurrences(record, field, occurrences);
    }
    for (const { tag, take } of locals) {
      const texts = take(scope);
      if (texts.length > 0) record.extra = { ...record.extra, [tag]: texts };
    }
    addBodies(inHand);
    addPlaces(inHand, context);
    inHand.addEmphasis();
    return inHand;
  };
}
