import type { Condition, MappingRule, ProfileDefinition } from "./definition.ts";
import { parseSelector } from "./selector.ts";
import { parseValueTemplate } from "./template.ts";

/** One use that a profile makes of a source field. */
export interface FieldUse {
  /** A DEVSIS tag, `classes`, or `condition` for a field that is only tested. */
  target: string;
  /** The source field's name, and the selector as it would be written in full. */
  name: string;
  selector: string;
  rule: MappingRule;
}

function testedIn({ when = [], unless = [] }: { when?: Condition; unless?: Condition }, rule: MappingRule): FieldUse[] {
  return [...when, ...unless].flatMap(Object.keys).flatMap((selector) => {
    const { name } = parseSelector(selector);
    return name ? { target: "condition", name, selector, rule } : [];
  });
}

/** Spells out selectors such as `$a` for each field that they stand within. */
function inFull(selectors: string[], within: string[]): string[] {
  return selectors.flatMap((selector) => {
    if (parseSelector(selector).name) return selector;
    const isSubfield = /^[$^]/.test(selector);
    return within.map((outer) => (isSubfield ? parseSelector(outer).name + selector : outer));
  });
}

function usesOf(target: string, rule: MappingRule, outer: string[]): FieldUse[] {
  const from = rule.from ? inFull(rule.from, outer) : outer;
  const inTemplate =
    rule.text === undefined ? undefined : parseValueTemplate(rule.text).selectors.map(({ written }) => written);
  const taken = inTemplate ? inFull(inTemplate, from) : from;
  const inner = Object.entries(rule.subfields ?? {});
  const takesWhole = !inner.some(([tag]) => tag.endsWith("1"));
  const own = [...(takesWhole ? taken : []), ...(rule.follow ? from : [])];
  return [
    ...own.map((selector) => ({ target, name: parseSelector(selector).name as string, selector, rule })),
    ...inner.flatMap(([tag, rules]) => rules.flatMap((one) => usesOf(tag, one, taken))),
    ...[...(rule.roles ?? []), ...(rule.subdivisions ?? [])].flatMap((one) => usesOf(target, one, from)),
    ...testedIn(rule, rule),
  ];
}

/** Every use that a profile makes of source fields. */
export function fieldUses(profile: ProfileDefinition): FieldUse[] {
  const { identifier = {}, classes = [], leaveOut = [], deleted = {} } = profile;
  const targets = Object.entries({ A110: Object.values(identifier).flat(), ...profile.fields, classes });
  return [
    ...targets.flatMap(([target, rules]) => rules.flatMap((rule) => usesOf(target, rule, []))),
    ...[...leaveOut, deleted].flatMap((one) => testedIn(one, {})),
  ];
}
