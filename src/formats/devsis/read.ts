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
import { TABLE_FORMAT_NAMES } from "../tables/formats.ts";
import { fromCell } from "./cells.ts";
import { regulariseCodes } from "./codes.ts";
import { Draft } from "./draft.ts";
import { unescapeText } from "./escapes.ts";
import { fieldOfIsoTag } from "./iso-tags.ts";
import { addItalics } from "./italics.ts";
import { isNoData, type Parts, readParts, splitOccurrences } from "./notation.ts";
import { fromIso, reportAccentEscapes } from "./read-iso.ts";
import { regulariseDates, undoSpreadsheet } from "./typed-values.ts";

/** The formats that hold DEVSIS records and nothing else. */
export const OWN_FORMATS = ["worksheet", "json", "jsonl", "xml"];
const NUMERIC_TAGS = ["iso2709", "isis", "isis-id", "isis-xml"];

/** Mnemonics that anybody might head a column with. */
// biome-ignore format: one list
const ORDINARY_WORDS = new Set([
  "TITLE", "TITLES", "AUTHOR", "YEAR", "DATE", "ISBN", "ISSN", "REPORT", "DEGREE", "PATENT", "STATUS", "ORIGIN", "ACCESS",
  "INPUT", "CHANGE",
]);

/** Something about a field that is reported once the record, and so its A110, is known. */
type Remark = [code: string, field: string, message: string, hint: string];

/** Whether the first records of a file have DEVSIS tags. */
export function looksLikeDevsis(format: string, sample: readonly SourceRecord[]): boolean {
  if (OWN_FORMATS.includes(format)) return true;
  if (TABLE_FORMAT_NAMES.includes(format)) {
    const heads = [...new Set(sample.flatMap(({ fields }) => fields.map(({ tag }) => tag)))];
    const mnemonics = heads.filter((head) => lookUp(head));
    const allMnemonics = mnemonics.length > 1 && mnemonics.length === heads.length;
    return (
      mnemonics.some((head) => /^([A-E]\d{3}|PCN)$/i.test(head)) ||
      (allMnemonics && mnemonics.some((head) => !ORDINARY_WORDS.has(head.toUpperCase())))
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
  const [isTable, isIso] = [TABLE_FORMAT_NAMES.includes(format), NUMERIC_TAGS.includes(format)];
  const typed = format === "worksheet" || isTable;
  let fields = given.fields.map((field) => (field.plain ? { ...field, value: field.plain } : field));
  if (isIso) fields = fields.flatMap(fromIso);
  if (isTable) fields = fields.map(fromCell);
  const origin: Origin = { source, line: given.line, offset: given.offset };
  const remarks: Remark[] = [];
  const record = assemble(fields, typed, origin, remarks);
  if (isTable) undoSpreadsheet(record, report);
  regulariseCodes(record);
  addItalics(record, given.fields);
  if (isIso) reportAccentEscapes(record, report);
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
  const repeats = new Map<string, number>();
  for (const given of fields) {
    const name = lookUp(given.tag);
    const tag =
      (name?.subfield ?? name?.field)?.tag ?? given.tag.replace(/^[a-e](?=\d{3}$)/, (letter) => letter.toUpperCase());
    if (given.line !== undefined && given.line !== origin.line && tag !== "__proto__") {
      origin.lines ??= {};
      origin.lines[tag] ??= given.line;
      if (name?.subfield) origin.lines[name.field.tag] ??= given.line;
    }
    const texts = typed ? splitOccurrences(given.value, name?.field) : [given.value];
    const count = (repeats.get(tag) ?? 0) + texts.length;
    repeats.set(tag, count);
    if (count > LIMITS.repeats)
      new Reading(origin.source.file, () => {}).refuse("repeats", { line: given.line ?? origin.line });
    const plain = (text: string): string => {
      if (isNoData(text)) return "";
      return typed ? unescapeText(text) : text;
    };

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

/**
 * Local fields start with D, and an amendment made from a galley's marks has `Was-` and `Made-after`. Any other unknown
 * tag is kept too, but may be a slip that keeps a field out of print.
 */
function remarkOnTag(tag: string, remarks: Remark[]): void {
  if (/^(D\d{3}|9[5-9]\d|ISN|Was-[A-E]\d{3}|Made-after)$/.test(tag)) return;
  const names = FIELDS.flatMap((field) => [field.tag, field.mnemonic ?? []].flat());
  const typed = tag.toUpperCase().slice(0, 12);
  const meant =
    names.find((name) => name === typed.replace(/[LI]/g, "1").replace(/O/g, "0")) ??
    names.find((name) => editDistance(name, typed) === 1);
  const hint = `${meant ? `Did you mean ${meant}? ` : ""}A local field's tag is D and three digits.`;
  remarks.push(["unknown-tag", tag, `"${tag}" is no DEVSIS field. It is kept with the record, but not printed.`, hint]);
}
