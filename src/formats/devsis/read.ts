import type { Report } from "../../diagnostics/diagnostic.ts";
import { editDistance } from "../../diagnostics/nearest.ts";
import { LIMITS } from "../../limits.ts";
import { diagnosticFor } from "../../record/diagnostics.ts";
import { FIELDS, type Field, type FieldName, lookUp } from "../../record/fields.ts";
import type { Origin } from "../../record/origin.ts";
import type { DevsisRecord } from "../../record/record.ts";
import type { Source } from "../../record/source.ts";
import { Reading } from "../reader.ts";
import type { SourceField, SourceRecord, SourceSubfield } from "../source-record.ts";
import { regulariseCodes } from "./codes.ts";
import { Draft } from "./draft.ts";
import { unescapeText } from "./escapes.ts";
import { fieldOfIsoTag, LOCAL_TAG } from "./iso-tags.ts";
import { isNoData, type Parts, readParts, splitOccurrences } from "./notation.ts";
import { regulariseDates, undoSpreadsheet } from "./typed-values.ts";

/** The formats that hold DEVSIS records and nothing else. */
export const OWN_FORMATS = ["worksheet", "json", "jsonl", "xml"];
const TABLES = ["csv", "tsv", "xlsx"];
const NUMERIC_TAGS = ["iso2709", "isis", "isis-id", "isis-xml"];

/** Something about a field that is reported once the record, and so its A110, is known. */
type Remark = [code: string, field: string, message: string, hint: string];

/** Whether the first records of a file have DEVSIS tags. */
export function looksLikeDevsis(format: string, sample: readonly SourceRecord[]): boolean {
  if (OWN_FORMATS.includes(format)) return true;
  if (TABLES.includes(format)) {
    const heads = [...new Set(sample.flatMap(({ fields }) => fields.map(({ tag }) => tag)))];
    const known = heads.filter((head) => lookUp(head));
    // "Title", "Author" and "Year" are mnemonics too, so they prove nothing alone.
    return (
      known.some((head) => /^([A-E]\d{3}|PCN)$/i.test(head)) || (known.length > 1 && known.length === heads.length)
    );
  }
  const fits = ({ fields }: SourceRecord): boolean =>
    fields.some(({ tag }) => tag === "230") &&
    fields.every(({ tag }) => tag === "1" || Number(tag) >= 950 || fieldOfIsoTag(tag));
  return NUMERIC_TAGS.includes(format) && sample.length > 0 && sample.filter(fits).length * 2 >= sample.length;
}

/** Gives the fields of a record in any of the DEVSIS forms their meaning. */
export function toDevsisRecord(given: SourceRecord, source: Source, report: Report): DevsisRecord {
  const { format } = source;
  const typed = format === "worksheet" || TABLES.includes(format);
  const fields = NUMERIC_TAGS.includes(format) ? given.fields.flatMap(fromIso) : given.fields;
  const origin: Origin = { source, line: given.line, offset: given.offset };
  const remarks: Remark[] = [];
  const record = assemble(fields, typed, origin, remarks);
  regulariseCodes(record);
  if (TABLES.includes(format)) undoSpreadsheet(record, report);
  if (typed) regulariseDates(record, report);
  for (const [code, field, message, hint] of remarks)
    report(diagnosticFor(record, "warning", code, { field, message, hint }));
  return record;
}

/** Makes a record of fields named by tag or mnemonic. `typed` fields are in worksheet notation; others are exact. */
export function assemble(
  fields: readonly SourceField[],
  typed: boolean,
  origin: Origin,
  remarks: Remark[] = [],
): DevsisRecord {
  const draft = new Draft();
  for (const given of fields) {
    const name = lookUp(given.tag);
    const tag = name
      ? (name.subfield ?? name.field).tag
      : /^[a-e]\d{3}$/.test(given.tag)
        ? given.tag.toUpperCase()
        : given.tag;
    if (given.line !== undefined && given.line !== origin.line && tag !== "__proto__") {
      origin.lines ??= {};
      origin.lines[tag] ??= given.line;
      if (name?.subfield) origin.lines[name.field.tag] ??= given.line;
    }
    const texts = typed ? splitOccurrences(given.value, name?.field) : [given.value];
    if (texts.length > LIMITS.repeats)
      new Reading(origin.source.file, () => {}).refuse("repeats", { line: given.line ?? origin.line });
    const plain = (text: string): string => (isNoData(text) ? "" : typed ? unescapeText(text) : text);

    if (name?.subfield) {
      if (given.value) draft.addSubfield(name.field, name.subfield, texts.map(plain));
    } else if (texts.length === 1 && isNoData(texts[0]) && !given.subfields) {
      draft.empty(tag);
    } else if (name?.field.subfields) {
      for (const text of texts) if (text) draft.add(name.field, partsOf(text, given.subfields, name.field, remarks));
    } else {
      for (const text of texts.map(plain)) if (text) addText(draft, name, tag, text);
      if (!name && given.value) remarkOnTag(tag, remarks);
    }
  }
  return draft.finish(origin);
}

function addText(draft: Draft, name: FieldName | undefined, tag: string, text: string): void {
  if (name) draft.add(name.field, text);
  else draft.addLocal(tag, text);
}

function partsOf(text: string, subfields: SourceSubfield[] | undefined, field: Field, remarks: Remark[]): Parts {
  const remark = (message: string): void => {
    remarks.push([
      "surplus-subfield",
      field.tag,
      message,
      `Its subfields are: ${field.subfields?.map(({ tag, name }) => `${tag} ${name}`).join(", ")}.`,
    ]);
  };
  if (!subfields) {
    const { parts, surplus } = readParts(text, field);
    if (surplus) remark(`"${text.slice(0, 80)}" has more parts between slashes than ${field.tag} has subfields.`);
    return parts;
  }
  const parts: Parts = {};
  for (const { code, value } of subfields) {
    const found = lookUp(code.length === 1 ? field.tag.slice(0, 3) + code : code);
    const own = found?.field === field ? found.subfield : undefined;
    if (!own && code) remark(`${field.tag} has no subfield "${code}"; its text is joined to the first subfield.`);
    const key = (own ?? field.subfields?.[0])?.key as string;
    if (value) parts[key] = isNoData(value) ? "" : [parts[key], value].filter(Boolean).join("; ");
  }
  return parts;
}

/** Local fields start with D. Any other unknown tag is kept too, but may be a slip that keeps a field out of print. */
function remarkOnTag(tag: string, remarks: Remark[]): void {
  if (/^(D\d{3}|9[5-9]\d|ISN)$/.test(tag)) return;
  const names = FIELDS.flatMap((field) => [field.tag, field.mnemonic ?? []].flat());
  const typed = tag.toUpperCase().slice(0, 12);
  const meant =
    names.find((name) => name === typed.replace(/[LI]/g, "1").replace(/O/g, "0")) ??
    names.find((name) => editDistance(name, typed) === 1);
  const hint = `${meant ? `Did you mean ${meant}? ` : ""}A local field's tag is D and three digits.`;
  remarks.push(["unknown-tag", tag, `"${tag}" is no DEVSIS field. It is kept with the record, but not printed.`, hint]);
}

/** A field under one of the numeric tags of the manual's Annex 10, whose subfields may be marked with `@`. */
function fromIso({ tag, value, subfields }: SourceField): SourceField[] {
  const field = fieldOfIsoTag(tag);
  const part = (code: string): string | undefined => subfields?.find((one) => one.code === code)?.value;
  const localTag = tag === LOCAL_TAG ? part("t") : undefined;
  if (localTag) return [{ tag: unescapeText(localTag), value: unescapeText(part("v") ?? "") }];
  // 001 is the sending system's own sequence number, which no other system can use.
  if (!field) return tag === "1" ? [] : [{ tag: tag.padStart(3, "0"), value: unescapeText(value) }];
  if (!field.subfields) return [{ tag: field.tag, value: unescapeText(value) }];
  const marked = /^@\d/.test(value)
    ? value
        .slice(1)
        .split(/@(?=\d)/)
        .map((one) => ({ code: one[0], value: one.slice(1) }))
    : undefined;
  return [
    {
      tag: field.tag,
      value,
      subfields: (subfields ?? marked)?.map(({ code, value }) => ({ code, value: unescapeText(value) })),
    },
  ];
}
