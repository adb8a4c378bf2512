import { memoised } from "../collections/memoised.ts";
import type { SourceField, SourceSubfield } from "../formats/source-record.ts";
import { isPattern, toRegExp } from "./pattern.ts";

/** The fields of a source record, by the key of their name. */
export type SourceFields = Map<string, SourceField[]>;

/** What a value was taken from: one of the record's own fields, or a part of it. */
export interface Taken {
  field: SourceField;
  /** The subfields, if it is not taken whole. */
  subfields?: SourceSubfield[];
  /** The part of a field without subfields that a `split` or a `find` gave. */
  piece?: string;
}

/** A piece of source text on its way through a rule, with the field and the record that it stands in. */
export interface SourceValue {
  text: string;
  /** The field at hand, which after a `split` is only a part of the record's. */
  field?: SourceField;
  taken?: Taken;
  /** The values that a template or a `join` made this one from. */
  madeFrom?: SourceValue[];
  /** The named groups of the rule's `match`. */
  groups?: Record<string, string | undefined>;
  record: SourceFields;
}

/** A value with another text. All values are made with the same keys in the same order, which V8 reads far faster. */
export function withText({ field, taken, madeFrom, groups, record }: SourceValue, text: string): SourceValue {
  return { text, field, taken, madeFrom, groups, record };
}

function valueIn(record: SourceFields, text: string, field?: SourceField): SourceValue {
  return { text, field, taken: field && { field }, madeFrom: undefined, groups: undefined, record };
}

/** A whole record as the value that rules start from. */
export const scopeOf = (record: SourceFields, text = ""): SourceValue => valueIn(record, text);

/** A reference to source text: `245$ab`, `8[35-37]`, `title@lang`, or `$a`, `@ind2` and `.` within the field at hand. */
export interface Selector {
  written: string;
  /** The field's name, or a pattern for it, as the profile writes it; none for the field at hand. */
  name?: string;
  /** Whether it takes from the fields with this key. */
  names(key: string): boolean;
  select(scope: SourceValue): SourceValue[];
}

const SYNTAX = /^(\/.+\/i?|.*?)(?:[$^]([a-z0-9*]+)|@([\w./:-]+))?(?:\[(\d+)(?:-(\d+))?\])?$/is;
const NONE: SourceValue[] = [];

/** What two spellings of a field's name share: case, spacing and a tag's leading zeros make no difference. */
export function fieldKey(name: string): string {
  const key = name.trim().replace(/\s+/g, " ").toLowerCase();
  return /^\d+$/.test(key) ? String(Number(key)) : key;
}

/** One code gives each repeat of that subfield; several give one text, in the order of the source. */
function subfieldGroups(field: SourceField, codes: string): SourceSubfield[][] {
  const all = field.subfields ?? [{ code: "", value: field.value }];
  const named = all.filter(({ code }) => codes.includes(code.toLowerCase() || "*"));
  return codes.length > 1 ? [named] : named.map((subfield) => [subfield]);
}

/** The subfields of a field that a `split` has divided are copies, so there the record's own are known by their codes. */
function takenSubfields({ field, taken }: SourceValue, subfields: SourceSubfield[]): Taken | undefined {
  if (!taken?.field.subfields) return taken;
  if (field === taken.field) return { field, subfields };
  return {
    field: taken.field,
    subfields: taken.field.subfields.filter(({ code }) => subfields.some((one) => one.code === code)),
  };
}

function attributeText({ field, groups }: SourceValue, name: string): string {
  if (groups && name in groups) return groups[name] ?? "";
  if (name === "group") return field?.group ? "group" : "";
  if (name === "tag") return field?.tag ?? "";
  if (name === "ind1" || name === "ind2") return field?.indicators?.[name === "ind1" ? 0 : 1] ?? "";
  return field?.attributes && Object.hasOwn(field.attributes, name) ? field.attributes[name] : "";
}

/** Reads a selector. It gives no blank values. Throws a SyntaxError for a faulty pattern. */
export function parseSelector(written: string): Selector {
  const [, start, subfields, attribute, first, last] = SYNTAX.exec(written.trim()) as RegExpExecArray;
  const name = start === "" || start === "." ? undefined : start;
  const key = name === undefined ? undefined : fieldKey(name);
  const pattern = name && isPattern(name) ? toRegExp(name) : undefined;
  const wholeKey = fieldKey(written);
  const codes = subfields?.toLowerCase();

  const isNamed = pattern ? memoised((other: string) => pattern.test(other)) : undefined;

  const part = (whole: string): string =>
    (first === undefined ? whole : whole.slice(Number(first), Number(last ?? first) + 1)).trim();
  const narrow = (found: SourceValue[], within: SourceValue): SourceValue[] => {
    if (!codes) {
      const text = part(attribute ? attributeText(within, attribute) : within.text);
      if (text) found.push(text === within.text ? within : withText(within, text));
    } else if (within.field) {
      for (const group of subfieldGroups(within.field, codes)) {
        const value = withText(within, part(group.map(({ value }) => value).join(" ")));
        value.taken = takenSubfields(within, group);
        value.madeFrom = undefined;
        if (value.text) found.push(value);
      }
    }
    return found;
  };

  const select = (scope: SourceValue): SourceValue[] => {
    if (key === undefined) return narrow([], scope);
    const { record } = scope;
    // A column's head may itself end like a selector: `Price in US$m`, `dc.title[1]`.
    const columns = wholeKey === key ? undefined : record.get(wholeKey);
    if (columns) return columns.map((field) => valueIn(record, field.value.trim(), field)).filter(({ text }) => text);
    const fields = isNamed ? fieldsMatching(isNamed, record) : record.get(key);
    if (!fields) return NONE;
    const found: SourceValue[] = [];
    for (const field of fields) narrow(found, valueIn(record, field.value, field));
    return found;
  };
  return { written, name, select, names: (other) => isNamed?.(other) ?? (other === key || other === wholeKey) };
}

function fieldsMatching(isNamed: (key: string) => boolean, record: SourceFields): SourceField[] {
  const matching: SourceField[] = [];
  record.forEach((fields, key) => {
    if (isNamed(key)) matching.push(...fields);
  });
  return matching;
}

/** The values of several selectors, one after the other. */
export function selectAll(selectors: Selector[], scope: SourceValue): SourceValue[] {
  let values = NONE;
  for (const { select } of selectors) {
    const found = select(scope);
    if (found.length > 0) values = values.length > 0 ? values.concat(found) : found;
  }
  return values;
}
