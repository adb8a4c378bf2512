// The steps that a rule's keys stand for. Each takes the values so far and gives the next.
import type { SourceField, SourceSubfield } from "../formats/source-record.ts";
import { tidy } from "../values/text.ts";
import { CONVERSIONS, type ConversionContext } from "./conversions.ts";
import type { Table } from "./definition.ts";
import { toRegExp } from "./pattern.ts";
import { parseSelector, type SourceFields, type SourceValue, type Taken } from "./selector.ts";
import { parseValueTemplate } from "./template.ts";

export type Step = (values: SourceValue[]) => SourceValue[];

export function rewriting(change: (text: string, value: SourceValue) => string): Step {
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

export function splitting(separator: RegExp): Step {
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

export function findingAll(pattern: RegExp): Step {
  const finds = (value: SourceValue): SourceValue[] =>
    Array.from(value.text.matchAll(pattern), (found) => ({
      ...value,
      text: (found.groups ? found[0] : (found[1] ?? found[0])).trim(),
      groups: found.groups ?? value.groups,
      taken: takenPart(value, found[0]),
    }));
  return (values) => values.flatMap(finds).filter(({ text }) => text);
}

export function matching(pattern: RegExp): Step {
  return (values) =>
    values.flatMap((value) => {
      const found = pattern.exec(value.text);
      return found ? { ...value, groups: found.groups ?? value.groups } : [];
    });
}

/** A field of full dates may hold the day on which a record was made, so the field of years decides. */
export function withinYear(selector: string): Step {
  const { select } = parseSelector(selector);
  return (values) =>
    values.flatMap((value) => {
      const [ofYear] = select(value);
      const year = /\d{4}/.exec(ofYear?.text ?? "")?.[0];
      if (!ofYear) return value;
      return year && value.text.includes(year) ? value : [];
    });
}

export function following(find: (key: string) => SourceFields | undefined): Step {
  return (values) =>
    values.flatMap(({ text }) => {
      const record = find(text);
      return record ? { text, record } : [];
    });
}

export function filling(template: string): Step {
  const { fill } = parseValueTemplate(template);
  return (values) =>
    values.flatMap((value) => {
      const madeFrom: SourceValue[] = [];
      const text = fill(value, madeFrom).trim();
      return text ? { ...value, text, madeFrom: madeFrom.length > 0 ? madeFrom : value.madeFrom } : [];
    });
}

export function converting(name: string, context: ConversionContext): Step {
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

export function joining(separator: string): Step {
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

export function lookingUp(table: Table, otherwise: string | undefined): Step {
  const rows = new Map(Object.entries(table).map(([key, value]) => [tidy(key).toLowerCase(), value]));
  return rewriting((text) => rows.get(tidy(text).toLowerCase()) ?? otherwise ?? text);
}
