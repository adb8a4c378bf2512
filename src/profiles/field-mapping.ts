import { memoised } from "../collections/memoised.ts";
import type { Field } from "../record/fields.ts";
import { withUnfiledMarks } from "../record/titles.ts";
import type { Occurrence } from "../record/values.ts";
import { textAndEmphasis } from "../values/text.ts";
import { finishedPersons, personMaker } from "./author-mapping.ts";
import { bodyMaker, type SubfieldTexts } from "./body-mapping.ts";
import { coderFor, toArea } from "./coded-values.ts";
import type { MappingRule } from "./definition.ts";
import { keywordMapper } from "./keyword-mapping.ts";
import type { MappingContext } from "./record-in-hand.ts";
import { compileRules } from "./rule.ts";
import type { SourceValue } from "./selector.ts";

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

/** A value that gives no DOI or type may be meant for another field, so it is not yet accounted for. */
const SOUGHT_IN_OTHERS = new Set(["doi", "documentType"]);
const LONGEST_QUOTATION = 80;

const isBody = ({ key }: Field): boolean => key === "institutions" || key === "hostInstitutions";
const isArea = ({ key }: Field): boolean => key === "primaryAreas" || key === "secondaryAreas";

/** Makes the step from a value to a field's text, or to its codes. */
function textMaker(tag: string, key: string, context: MappingContext): (value: SourceValue) => string[] {
  const coder = coderFor(key, context.profile);
  const codesOf = coder && memoised(coder.code);
  const kind = key === "authors" || key === "hostAuthors" ? "name" : "title";
  return (value) => {
    const { inHand } = context;
    const { text, spans } = textAndEmphasis(withUnfiledMarks(value.text, kind));
    if (!text.trim()) return [];
    const codes = codesOf?.(text);
    if (codes?.length === 0 && SOUGHT_IN_OTHERS.has(key)) return [];
    inHand.use(value, tag);
    if (!coder) {
      inHand.emphasise(tag, text, spans);
      return [text];
    }
    if (codes) return codes;
    inHand.findings.push({
      code: "unknown-value",
      field: tag,
      message: `"${text.slice(0, LONGEST_QUOTATION)}" is not the code or name of a ${coder.kind}, and is not printed.`,
      hint: "Correct it in the source, or translate it with a `lookup` in the profile.",
    });
    return [];
  };
}

/** The value itself goes to the first subfield, unless that has a rule of its own. */
function occurrenceMaker(
  field: Field,
  rule: MappingRule,
  context: MappingContext,
): (value: SourceValue) => Occurrence[] {
  const subfields = field.subfields ?? [];
  const parts = subfields.flatMap(({ tag, key }, at) => {
    const rules = rule.subfields?.[tag] ?? (at === 0 && !rule.affiliation ? [{}] : undefined);
    if (!rules) return [];
    const text = textMaker(tag, key, context);
    return { key, take: compileRules(rules, context, () => firstOnly(text), true) };
  });
  const startOf = isBody(field) ? bodyMaker(field, rule, context) : (): SubfieldTexts[] => [{}];
  /** Gives an occurrence its subfields, and tells whether it then says anything. */
  const fill = (found: SubfieldTexts, value: SourceValue): boolean => {
    for (const { key, take } of parts) {
      const [text] = take(value);
      if (text && isArea(field) && key === "code") Object.assign(found, toArea(text, context.profile));
      else if (text && !(key === "name" && found.name)) found[key] = text;
    }
    return Boolean(isBody(field) ? (found.name ?? found.code) : Object.keys(found)[0]);
  };
  return (value) => startOf(value).filter((found) => fill(found, value));
}

/** Where only one value is kept, the later ones must not be made, or they would count as read. */
function firstOnly<Made>(make: (value: SourceValue) => Made[]): (value: SourceValue, at: number) => Made[] {
  let isMade = false;
  return (value, at) => {
    if (at > 0 && isMade) return [];
    const made = make(value);
    isMade = made.length > 0;
    return made;
  };
}

/** Occurrences without those that repeat an earlier one. */
export function withoutRepeatedOccurrences<One>(occurrences: One[]): One[] {
  if (occurrences.length < 2) return occurrences;
  // Most differ in their first subfield already, which spares writing them out.
  const starts = new Set(occurrences.map((one) => (typeof one === "string" ? one : Object.values(one as object)[0])));
  if (starts.size === occurrences.length) return occurrences;
  const byText = new Map<string, One>();
  for (const one of occurrences) byText.set(typeof one === "string" ? one : JSON.stringify(one), one);
  return [...byText.values()];
}

/** Compiles the rules of one DEVSIS field. A field that is not repeatable takes the first value that they give. */
export function compileField(field: Field, rules: MappingRule[], context: MappingContext): Mapper {
  const { key, tag, repeatable, listed } = field;
  if (key === "descriptors" || key === "proposedDescriptors") return keywordMapper(field, rules, context);
  const text = textMaker(tag, key, context);
  if (key === "authors" || key === "hostAuthors") {
    const maker = (rule: MappingRule) => (rule.names || rule.roles ? personMaker(tag, rule, context) : text);
    const persons = compileRules(rules, context, maker, false);
    // Repeats stay: two authors of one paper may well have the same name and initial.
    return (scope) => finishedPersons(persons(scope), context);
  }
  const listsCodes = CODE_LISTS.has(key);
  const maker = (rule: MappingRule): ((value: SourceValue, at: number) => Occurrence[]) => {
    const make: Mapper = field.subfields ? occurrenceMaker(field, rule, context) : text;
    return listed || listsCodes ? make : firstOnly(make);
  };
  const take = compileRules(rules, context, maker, !repeatable && !listsCodes);
  if (listsCodes) return (scope) => [[...new Set(take(scope))].join(" ")].filter(Boolean);
  return (scope) => withoutRepeatedOccurrences(take(scope));
}
