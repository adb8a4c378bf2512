import type { SourceField, SourceSubfield } from "../formats/source-record.ts";
import { markNonfiling } from "../values/citation-parts.ts";
import { tidy, withoutMarkup } from "../values/text.ts";
import { compileConditions } from "./condition.ts";
import { CONVERSIONS, type ConversionContext } from "./conversions.ts";
import type { MappingRule, Table } from "./definition.ts";
import { toRegExp } from "./pattern.ts";
import { parseSelector, type SourceFields, type SourceValue, selectAll, type Taken } from "./selector.ts";
import { parseValueTemplate } from "./template.ts";

/** What rules draw on beside the record itself. */
export interface RuleContext extends ConversionContext {
  tables: Record<string, Table>;
  /** Makes a look-up of the file's records by the values that some rules give. */
  linkBy(rules: MappingRule[]): (key: string) => SourceFields | undefined;
}

/** The values that a rule takes from a record, or from the value of an outer rule. */
type Taker = (scope: SourceValue) => SourceValue[];

type Step = (values: SourceValue[]) => SourceValue[];

function rewriting(change: (text: string, value: SourceValue) => string): Step {
  return (values) => {
    const changed: SourceValue[] = [];
    for (const value of values) {
      const text = change(value.text, value);
      if (text) changed.push(text === value.text ? value : { ...value, text });
    }
    return changed;
  };
}

/** A separator within a field with subfields starts a new occurrence, which has the subfields that follow it. */
function splitField(field: SourceField, separator: RegExp): SourceField[] {
  const occurrences: SourceSubfield[][] = [[]];
  for (const { code, value } of field.subfields ?? []) {
    value.split(separator).forEach((piece = "", at) => {
      if (at > 0) occurrences.push([]);
      if (piece.trim()) occurrences[occurrences.length - 1].push({ code: at > 0 ? "" : code, value: piece });
    });
  }
  return occurrences.map((subfields) => ({
    ...field,
    subfields,
    value: subfields.map(({ value }) => value).join(" "),
  }));
}

/** What a part of a value is taken from. Of a field without subfields, only that part is then accounted for. */
function takenPart({ taken }: SourceValue, piece: string): Taken | undefined {
  return taken && !taken.field.subfields && !taken.field.group ? { field: taken.field, piece } : taken;
}

function splitting(separator: RegExp): Step {
  const pieces = (value: SourceValue): SourceValue[] => {
    const { field, text } = value;
    if (!separator.test(text)) return [value];
    if (field?.subfields && !value.taken?.subfields && field.value.trim() === text) {
      return splitField(field, separator).map((part) => ({ ...value, field: part, text: part.value.trim() }));
    }
    return text.split(separator).map((piece = "") => ({
      ...value,
      text: piece.trim(),
      taken: takenPart(value, piece.trim()),
      field: field && !field.subfields ? { ...field, value: piece } : field,
    }));
  };
  return (values) => values.flatMap(pieces).filter(({ text }) => text);
}

function finding(pattern: RegExp): Step {
  const finds = (value: SourceValue): SourceValue[] =>
    Array.from(value.text.matchAll(pattern), (found) => ({
      ...value,
      text: (found.groups ? found[0] : (found[1] ?? found[0])).trim(),
      groups: found.groups ?? value.groups,
      taken: takenPart(value, found[0]),
    }));
  return (values) => values.flatMap(finds).filter(({ text }) => text);
}

function matching(pattern: RegExp): Step {
  return (values) =>
    values.flatMap((value) => {
      const found = pattern.exec(value.text);
      return found ? { ...value, groups: found.groups ?? value.groups } : [];
    });
}

/** A field of full dates may hold the day on which a record was made, so the field of years decides. */
function withinYear(selector: string): Step {
  const { select } = parseSelector(selector);
  return (values) =>
    values.flatMap((value) => {
      const [ofYear] = select(value);
      const year = /\d{4}/.exec(ofYear?.text ?? "")?.[0];
      if (!ofYear) return value;
      return year && value.text.includes(year) ? value : [];
    });
}

function following(find: (key: string) => SourceFields | undefined): Step {
  return (values) =>
    values.flatMap(({ text }) => {
      const record = find(text);
      return record ? { text, record } : [];
    });
}

function filling(template: string): Step {
  const { fill } = parseValueTemplate(template);
  return (values) =>
    values.flatMap((value) => {
      const madeFrom: SourceValue[] = [];
      const text = fill(value, madeFrom).trim();
      return text ? { ...value, text, madeFrom: madeFrom.length > 0 ? madeFrom : value.madeFrom } : [];
    });
}

function converting(name: string, context: RuleContext): Step {
  const convert = CONVERSIONS[name];
  return (values) => {
    const converted: SourceValue[] = [];
    for (const value of values) {
      const result = convert(tidy(value.text), context, value);
      for (const text of typeof result === "string" ? [result] : result) if (text) converted.push({ ...value, text });
    }
    return converted;
  };
}

function joining(separator: string): Step {
  return (values) => {
    const texts = new Set(values.map(({ text }) => tidy(text)));
    return [{ ...values[0], text: [...texts].join(separator), madeFrom: values }];
  };
}

/** Makes each of a profile's replacements in a text, in turn. */
export function replacer(replacements: Record<string, string>): (text: string) => string {
  const pairs = Object.entries(replacements).map(([pattern, by]) => [toRegExp(pattern, "g"), by] as const);
  return (text) => pairs.reduce((changed, [pattern, by]) => changed.replace(pattern, by), text).trim();
}

function lookingUp(table: Table, otherwise: string | undefined): Step {
  const rows = new Map(Object.entries(table).map(([key, value]) => [tidy(key).toLowerCase(), value]));
  return rewriting((text) => rows.get(tidy(text).toLowerCase()) ?? otherwise ?? text);
}

function stepsOf(rule: MappingRule, context: RuleContext): Step[] {
  const { split, find, match, follow, text, replace, lookup, nonfiling, skip = 0, take, join } = rule;
  const steps: Step[] = [];
  if (split) steps.push(splitting(toRegExp(split)));
  if (find) steps.push(finding(toRegExp(find, "g")));
  if (match) steps.push(matching(toRegExp(match)));
  if (rule.when || rule.unless) {
    const holds = compileConditions(rule);
    steps.push((values) => values.filter(holds));
  }
  if (rule.inYear) steps.push(withinYear(rule.inYear));
  if (follow) steps.push(following(context.linkBy(follow)));
  if (text !== undefined) steps.push(filling(text));
  if (replace) steps.push(rewriting(replacer(replace)));
  for (const name of rule.as ?? []) steps.push(converting(name, context));
  if (lookup) steps.push(lookingUp(typeof lookup === "string" ? context.tables[lookup] : lookup, rule.otherwise));
  if (nonfiling) {
    const { select } = parseSelector(nonfiling);
    steps.push(rewriting((text, value) => markNonfiling(text, Number(select(value)[0]?.text))));
  }
  if (rule.longestFirst) steps.push((values) => values.toSorted((a, b) => b.text.length - a.text.length));
  if (skip > 0 || take !== undefined) steps.push((values) => values.slice(skip, skip + (take ?? values.length)));
  if (join !== undefined) steps.push(joining(join));
  return steps;
}

/** Compiles one rule. Without `from` it starts from the value at hand, which for a whole record has no text. */
function compileRule(rule: MappingRule, context: RuleContext): Taker {
  const selectors = rule.from?.map(parseSelector);
  const steps = stepsOf(rule, context);
  return (scope) => {
    let values = [scope];
    if (selectors) values = selectAll(selectors, scope);
    for (const step of steps) if (values.length > 0) values = step(values);
    return values;
  };
}

/**
 * Compiles a field's rules, each with its own way to make something of a value. With `firstOnly`, the first rule to
 * give anything ends the search.
 */
export function compileRules<Made>(
  rules: MappingRule[],
  context: RuleContext,
  maker: (rule: MappingRule) => (value: SourceValue, at: number) => Made[],
  firstOnly: boolean,
): (scope: SourceValue) => Made[] {
  const compiled = rules.map((rule) => ({ take: compileRule(rule, context), make: maker(rule), rule }));
  return (scope) => {
    const made: Made[] = [];
    for (const { take, make, rule } of compiled) {
      if (made.length > 0 && (firstOnly || rule.fallback)) continue;
      take(scope).forEach((value, at) => {
        for (const one of make(value, at)) made.push(one);
      });
    }
    return made;
  };
}

/** Compiles rules that give plain texts. `used` is told of each value that gives one. */
export function compileTexts(
  rules: MappingRule[],
  context: RuleContext,
  firstOnly: boolean,
  used?: (value: SourceValue) => void,
): (scope: SourceValue) => string[] {
  const make = (value: SourceValue): string[] => {
    const text = withoutMarkup(value.text);
    if (text) used?.(value);
    return text ? [text] : [];
  };
  return compileRules(rules, context, () => make, firstOnly);
}
