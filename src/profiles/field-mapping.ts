import { headingKey } from "../filing/heading-key.ts";
import { type Descriptor, formatDescriptors } from "../record/descriptors.ts";
import type { Field } from "../record/fields.ts";
import type { Occurrence } from "../record/values.ts";
import { coderFor, toArea } from "./coded-values.ts";
import type { MappingRule, ProfileDefinition } from "./definition.ts";
import { compileRules, finalText, type RuleContext } from "./rule.ts";
import type { SourceValue } from "./selector.ts";

/** What the mapping of a field draws on, and whom it tells. */
export interface MappingContext extends RuleContext {
  profile: ProfileDefinition;
  /** Told of each value that goes into the record. */
  used(tag: string, value: SourceValue): void;
  /** Told of each value that is no code or name of its kind. */
  unknown(tag: string, kind: string, text: string): void;
}

type Mapper = (scope: SourceValue) => Occurrence[];

/** The fields that are not repeatable but list several codes, which all their rules add to. */
const CODE_LISTS = new Set([
  "languages",
  "summaryLanguages",
  "literaryIndicators",
  "agrisCategories",
  "agrisObjects",
  "sectors",
  "localSectors",
]);

function textMaker(tag: string, key: string, context: MappingContext): (value: SourceValue) => string[] {
  const coder = coderFor(key, context.profile);
  return (value) => {
    const text = finalText(value);
    if (!text) return [];
    context.used(tag, value);
    if (!coder) return [text];
    const codes = coder.code(text);
    if (!codes) context.unknown(tag, coder.kind, text);
    return codes ?? [];
  };
}

function descriptorMapper(field: Field, rules: MappingRule[], context: MappingContext): Mapper {
  const text = textMaker(field.tag, field.key, context);
  const maker = (rule: MappingRule) => (value: SourceValue, at: number) =>
    text(value).flatMap((written): Descriptor[] => {
      // A slash or star at either end would be read as the notation of the list.
      const term = written.replace(/^[/* ]+|(?<![/* ])[/* ]+$/g, "").replace(/\/[\s,;.\-–—]*\//g, "/");
      const primary = typeof rule.primary === "number" ? at < rule.primary : rule.primary === true;
      return term ? [{ term, primary }] : [];
    });
  const take = compileRules(rules, context, maker, false);
  return (scope) => {
    const byKey = new Map<string, Descriptor>();
    for (const descriptor of take(scope)) {
      const key = headingKey(descriptor.term);
      const earlier = byKey.get(key);
      if (earlier) earlier.primary ||= descriptor.primary;
      else byKey.set(key, descriptor);
    }
    return [formatDescriptors([...byKey.values()]) ?? []].flat();
  };
}

/** The value itself goes to the first subfield, unless that has a rule of its own. */
function occurrenceMaker(
  field: Field,
  rule: MappingRule,
  context: MappingContext,
): (value: SourceValue) => Occurrence[] {
  const isArea = field.key === "primaryAreas" || field.key === "secondaryAreas";
  const isBody = field.key === "institutions" || field.key === "hostInstitutions";
  const parts = (field.subfields ?? []).flatMap(({ tag, key }, at) => {
    const rules = rule.subfields?.[tag] ?? (at === 0 ? [{}] : undefined);
    if (!rules) return [];
    const text = textMaker(tag, key, context);
    return { key, take: compileRules(rules, context, () => text, true) };
  });
  return (value) => {
    const occurrence: Record<string, string | undefined> = {};
    for (const { key, take } of parts) {
      const [text] = take(value);
      if (text) Object.assign(occurrence, isArea && key === "code" ? toArea(text, context.profile) : { [key]: text });
    }
    const filled = isBody ? (occurrence.name ?? occurrence.code) : Object.keys(occurrence)[0];
    return filled ? [occurrence] : [];
  };
}

function withoutRepeats(occurrences: Occurrence[]): Occurrence[] {
  if (occurrences.length < 2) return occurrences;
  const keyOf = (one: Occurrence): string => (typeof one === "string" ? one : JSON.stringify(one));
  return [...new Map(occurrences.map((one) => [keyOf(one), one])).values()];
}

/** Compiles the rules of one DEVSIS field. A field that is not repeatable takes the first value that they give. */
export function compileField(field: Field, rules: MappingRule[], context: MappingContext): Mapper {
  const { key, tag, repeatable } = field;
  if (key === "descriptors" || key === "proposedDescriptors") return descriptorMapper(field, rules, context);
  const text = textMaker(tag, key, context);
  const maker = (rule: MappingRule): ((value: SourceValue) => Occurrence[]) =>
    field.subfields ? occurrenceMaker(field, rule, context) : text;
  const take = compileRules(rules, context, maker, !repeatable && !CODE_LISTS.has(key));
  if (CODE_LISTS.has(key)) return (scope) => [[...new Set(take(scope))].join(" ")].filter(Boolean);
  // Two authors of one paper may well have the same name and initial.
  return key === "authors" || key === "hostAuthors" ? take : (scope) => withoutRepeats(take(scope));
}
