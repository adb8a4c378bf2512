import type { SourceField, SourceRecord } from "../formats/source-record.ts";

/** The fields of a source record, by the key of their name. */
export type SourceFields = Map<string, SourceField[]>;

/** A piece of source text on its way through a rule, with the field and the record that it stands in. */
export interface SourceValue {
  text: string;
  field?: SourceField;
  /** The named groups of the rule's `match`. */
  groups?: Record<string, string | undefined>;
  record: SourceFields;
}

/** A reference to source text: `245$ab`, `8[35-37]`, `title@lang`, or `$a`, `@ind2` and `.` within the field at hand. */
export interface Selector {
  written: string;
  /** The field's name as the profile writes it; none for the field at hand. */
  name?: string;
  select(scope: SourceValue): SourceValue[];
}

const SYNTAX = /^(.*?)(?:[$^]([a-z0-9*]+)|@([\w-]+))?(?:\[(\d+)(?:-(\d+))?\])?$/is;
const NONE: SourceValue[] = [];

/** What two spellings of a field's name share: case, spacing and a tag's leading zeros make no difference. */
export function fieldKey(name: string): string {
  const key = name.trim().replace(/\s+/g, " ").toLowerCase();
  return /^\d+$/.test(key) ? String(Number(key)) : key;
}

/** Gathers a record's fields under their keys. Its leader, if it has one, is the field `leader`. */
export function gatherFields({ fields, leader }: SourceRecord, keyOf: (name: string) => string): SourceFields {
  const gathered: SourceFields = new Map();
  if (leader) gathered.set("leader", [{ tag: "leader", value: leader }]);
  for (const field of fields) {
    const key = keyOf(field.tag);
    const earlier = gathered.get(key);
    if (earlier) earlier.push(field);
    else gathered.set(key, [field]);
  }
  return gathered;
}

/** One code gives each repeat of that subfield; several give one text, in the order of the source. */
function subfieldTexts(field: SourceField, codes: string): string[] {
  if (!field.subfields) return codes.includes("*") ? [field.value] : [];
  const texts: string[] = [];
  for (const { code, value } of field.subfields) if (codes.includes(code.toLowerCase() || "*")) texts.push(value);
  return codes.length > 1 ? [texts.join(" ")] : texts;
}

function attributeText({ field, groups }: SourceValue, name: string): string {
  if (groups && name in groups) return groups[name] ?? "";
  if (name === "tag") return field?.tag ?? "";
  if (name === "ind1" || name === "ind2") return field?.indicators?.[name === "ind1" ? 0 : 1] ?? "";
  return field?.attributes && Object.hasOwn(field.attributes, name) ? field.attributes[name] : "";
}

/** Reads a selector. It gives no blank values. */
export function parseSelector(written: string): Selector {
  const [, start, subfields, attribute, first, last] = SYNTAX.exec(written.trim()) as RegExpExecArray;
  const name = start === "" || start === "." ? undefined : start;
  const key = name === undefined ? undefined : fieldKey(name);
  const wholeKey = fieldKey(written);
  const codes = subfields?.toLowerCase();

  const add = (found: SourceValue[], within: SourceValue, whole: string): void => {
    const text = (first === undefined ? whole : whole.slice(Number(first), Number(last ?? first) + 1)).trim();
    if (text) found.push({ text, field: within.field, groups: within.groups, record: within.record });
  };
  const narrow = (found: SourceValue[], within: SourceValue): SourceValue[] => {
    if (attribute) add(found, within, attributeText(within, attribute));
    else if (!codes) add(found, within, within.text);
    else if (within.field) for (const text of subfieldTexts(within.field, codes)) add(found, within, text);
    return found;
  };

  const select = (scope: SourceValue): SourceValue[] => {
    if (key === undefined) return narrow([], scope);
    const { record } = scope;
    // A column's head may itself end like a selector: `Price in US$m`, `dc.title[1]`.
    const columns = wholeKey === key ? undefined : record.get(wholeKey);
    if (columns)
      return columns.map((field) => ({ text: field.value.trim(), field, record })).filter(({ text }) => text);
    const fields = record.get(key);
    if (!fields) return NONE;
    const found: SourceValue[] = [];
    for (const field of fields) narrow(found, { text: field.value, field, record });
    return found;
  };
  return { written, name, select };
}
