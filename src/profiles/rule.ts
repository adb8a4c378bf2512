import { markNonfiling } from "../values/citation-parts.ts";
import { withoutMarkup } from "../values/text.ts";
import { compileConditions } from "./condition.ts";
import type { ConversionContext } from "./conversions.ts";
import type { MappingRule, Table } from "./definition.ts";
import { toRegExp } from "./pattern.ts";
import {
  converting,
  filling,
  findingAll,
  following,
  joining,
  lookingUp,
  matching,
  replacer,
  rewriting,
  type Step,
  splitting,
  withinYear,
} from "./rule-steps.ts";
import { parseSelector, type SourceFields, type SourceValue, selectAll } from "./selector.ts";

/** What rules draw on beside the record itself. */
export interface RuleContext extends ConversionContext {
  tables: Record<string, Table>;
  /** Makes a look-up of the file's records by the values that some rules give. */
  linkBy(rules: MappingRule[]): (key: string) => SourceFields | undefined;
}

/** The values that a rule takes from a record, or from the value of an outer rule. */
type Taker = (scope: SourceValue) => SourceValue[];

function stepsOf(rule: MappingRule, context: RuleContext): Step[] {
  const { split, find, match, follow, text, replace, lookup, nonfiling, skip = 0, take, join } = rule;
  const steps: Step[] = [];
  if (rule.only) steps.push((values) => (rule.only === "first" ? values.slice(0, 1) : values.slice(1)));
  if (split) steps.push(splitting(toRegExp(split)));
  if (find) steps.push(findingAll(toRegExp(find, "g")));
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
    let values = selectors ? selectAll(selectors, scope) : [scope];
    for (let at = 0; at < steps.length && values.length > 0; at++) values = steps[at](values);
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
      const values = take(scope);
      for (let at = 0; at < values.length; at++) for (const one of make(values[at], at)) made.push(one);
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
