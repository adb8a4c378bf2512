// The steps that a rule's keys stand for. Each takes the values so far and gives the next.
import type { SourceField, SourceSubfield } from "../formats/source-record.ts";
import { tidy } from "../values/text.ts";
import { CONVERSIONS, type ConversionContext } from "./conversions.ts";
import type { Table } from "./definition.ts";
import { toRegExp } from "./pattern.ts";
import { parseSelector, type SourceFields, type SourceValue, scopeOf, type Taken, withText } from "./selector.ts";
import { parseValueTemplate } from "./template.ts";

export type Step = (values: SourceValue[]) => SourceValue[];

/** A step that takes each value by itself, and gives any number for it. Those without text are dropped. */
function forEachValue(step: (value: SourceValue, give: (made: SourceValue) => void) => void): Step {
  return (values) => {
    const given: SourceValue[] = [];
    const give = (made: SourceValue): void => void (made.text && given.push(made));
    for (const value of values) step(value, give);
    return given;
  };
}

export function rewriting(change: (text: string, value: SourceValue) => string): Step {
  return forEachValue((value, give) => give(withText(value, change(value.text, value))));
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

export function splitting(separator: RegExp): Step {
  return forEachValue((value, give) => {
    const { field, text } = value;
    if (!separator.test(text)) give(value);
    else if (field?.subfields && !value.taken?.subfields && field.value.trim() === text) {
      for (const part of splitField(field, separator)) {
        const occurrence = withText(value, part.value.trim());
        occurrence.field = part;
        give(occurrence);
      }
    } else {
      for (const written of text.split(separator)) {
        const piece = withText(value, written?.trim() ?? "");
        piece.taken = takenPart(value, piece.text);
        if (field && !field.subfields) piece.field = { ...field, value: written ?? "" };
        give(piece);
      }
    }
  });
}

export function findingAll(pattern: RegExp): Step {
  return forEachValue((value, give) => {
    if (value.text.search(pattern) < 0) return;
    for (const found of value.text.matchAll(pattern)) {
      const piece = withText(value, (found.groups ? found[0] : (found[1] ?? found[0])).trim());
      piece.groups = found.groups ?? value.groups;
      piece.taken = takenPart(value, found[0]);
      give(piece);
    }
  });
}

export function matching(pattern: RegExp): Step {
  return (values) => {
    const matched: SourceValue[] = [];
    for (const value of values) {
      const found = pattern.exec(value.text);
      if (found) matched.push(found.groups ? { ...value, groups: found.groups } : value);
    }
    return matched;
  };
}

/** A field of full dates may hold the day on which a record was made, so the field of years decides. */
export function withinYear(selector: string): Step {
  const { select } = parseSelector(selector);
  return (values) =>
    values.filter((value) => {
      const [ofYear] = select(value);
      const year = /\d{4}/.exec(ofYear?.text ?? "")?.[0];
      return !ofYear || (year && value.text.includes(year));
    });
}

export function following(find: (key: string) => SourceFields | undefined): Step {
  return (values) =>
    values.flatMap(({ text }) => {
      const record = find(text);
      return record ? scopeOf(record, text) : [];
    });
}

export function filling(template: string): Step {
  const { fill } = parseValueTemplate(template);
  return forEachValue((value, give) => {
    const madeFrom: SourceValue[] = [];
    const filled = withText(value, fill(value, madeFrom).trim());
    if (madeFrom.length > 0) filled.madeFrom = madeFrom;
    give(filled);
  });
}

export function converting(name: string, context: ConversionContext): Step {
  const convert = CONVERSIONS[name];
  return forEachValue((value, give) => {
    const result = convert(tidy(value.text), context, value);
    for (const text of typeof result === "string" ? [result] : result) give(withText(value, text));
  });
}

export function joining(separator: string): Step {
  return (values) => {
    const texts = new Set(values.map(({ text }) => tidy(text)));
    const joined = withText(values[0], [...texts].join(separator));
    joined.madeFrom = values;
    return [joined];
  };
}

/** Makes each of a profile's replacements in a text, in turn. */
export function replacer(replacements: Record<string, string>): (text: string) => string {
  const pairs = Object.entries(replacements).map(([pattern, by]) => [toRegExp(pattern, "g"), by] as const);
  return (text) => pairs.reduce((changed, [pattern, by]) => changed.replace(pattern, by), text).trim();
}

export function lookingUp(table: Table, otherwise: string | undefined): Step {
  const rows = new Map(Object.entries(table).map(([key, value]) => [tidy(key).toLowerCase(), value]));
  return rewriting((text) => rows.get(tidy(text).toLowerCase()) ?? otherwise ?? text);
}
