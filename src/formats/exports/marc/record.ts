import type { DocumentType } from "../../../codes/document-types.ts";
import { marcLanguage } from "../../../codes/languages.ts";
import { compareText } from "../../../collections/order.ts";
import { isDay } from "../../../record/days.ts";
import { isoText, readImprintDate } from "../../../record/imprint-date.ts";
import type { DevsisRecord } from "../../../record/record.ts";
import type { Words } from "../../../words/words.ts";
import { isInSerial, isPart, kindOf, languagesOf } from "../citation.ts";
import type { DataField, MarcSubfield } from "./data-field.ts";
import { dataFieldsOf } from "./fields.ts";

/** A MARC 21 record, ready for either syntax. */
export interface MarcRecord {
  /** Positions 5 to 11 of its leader. */
  codes: string;
  controlFields: [tag: string, text: string][];
  dataFields: DataField[];
}

/** Positions 17 to 19 of the leader: a minimal record, with ISBD's punctuation. */
export const LEVEL_AND_FORM = "7i ";

const STATUSES: Record<string, string> = { C: "c", D: "d" };

/** Position 6 of the leader, for what is not printed text. */
const MATERIALS: Partial<Record<DocumentType, string>> = {
  manuscript: "t",
  map: "e",
  audiovisual: "g",
  dataset: "m",
  software: "m",
};

/** The nature of a book's contents, in 008/24. */
const CONTENTS: Partial<Record<DocumentType, string>> = { thesis: "m", report: "t", patent: "j", legislation: "l" };

function levelOf(record: DevsisRecord): string {
  if (isPart(record)) return isInSerial(record) ? "b" : "a";
  if (record.levels?.unit === "C") return "c";
  return kindOf(record) === "serial" ? "s" : "m";
}

/** 008/06-14: the type of date, and two dates. */
function codedDates(record: DevsisRecord, level: string): string {
  const date = readImprintDate(record.date, record.year);
  if (!date) return /^\d{4}$/.test(record.year ?? "") ? `s${record.year}    ` : "nuuuuuuuu";
  const { start, end } = date;
  if (end === "open") return `${level === "s" ? "c" : "m"}${start.year}9999`;
  if (end && end.year !== start.year) return `${level === "s" ? "d" : "m"}${start.year}${end.year}`;
  if (level === "s") return `u${start.year}uuuu`;
  return start.month && !end ? `e${isoText(start).replaceAll("-", "").padEnd(8)}` : `s${start.year}    `;
}

/** Field 008. A bar stands in each position that is not coded. */
function fixedField(record: DevsisRecord, level: string, today: string): string {
  const { dateInput = "" } = record;
  const entered = (isDay(dateInput) ? dateInput : today).replaceAll("-", "").slice(2);
  const kind = kindOf(record);
  const contents = CONTENTS[kind]?.padEnd(4) ?? "||||";
  const isOfMeeting = kind === "proceedings" || kind === "conference-paper";
  const material = `||||||${contents}|${isOfMeeting ? "1" : "|"}|||||`;
  const language = languagesOf(record).flatMap((tag) => marcLanguage(tag) ?? [])[0] ?? "und";
  return `${entered}${codedDates(record, level)}xx ${material}${language} d`;
}

function withText(subfields: MarcSubfield[] = []): MarcSubfield[] {
  const given = subfields.flatMap(([code, text = ""]): MarcSubfield[] => {
    const plain = text.replace(/[\p{Cc}\p{Cs}]+/gu, " ").trim();
    return plain ? [[code, plain]] : [];
  });
  return given.some(([code]) => /[a-z]/.test(code)) ? given : [];
}

/** The fields in order, each one's original script in a field 880 that subfield 6 ties to it. */
function linked(fields: DataField[]): DataField[] {
  const inScript: DataField[] = [];
  const romanized = fields
    .toSorted((a, b) => compareText(a.tag, b.tag))
    .flatMap(({ tag, indicators, ...field }): DataField[] => {
      const [subfields, original] = [withText(field.subfields), withText(field.original)];
      if (subfields.length === 0) return [];
      if (original.length === 0) return [{ tag, indicators, subfields }];
      const link = String(inScript.length + 1).padStart(2, "0");
      // The count of characters that do not file is that of the romanized title.
      const own = tag === "245" ? `${indicators[0]}0` : indicators;
      inScript.push({ tag: "880", indicators: own, subfields: [["6", `${tag}-${link}`], ...original] });
      return [{ tag, indicators, subfields: [["6", `880-${link}`], ...subfields] }];
    });
  return romanized.concat(inScript);
}

/** A record in MARC 21. `words` name its areas. One without a date of input is entered `today`. */
export function toMarc(record: DevsisRecord, words: Words, today: string): MarcRecord {
  const level = levelOf(record);
  const status = STATUSES[record.status ?? ""] ?? "n";
  const { id, dateChanged = "" } = record;
  const controlFields: MarcRecord["controlFields"] = [];
  if (id) controlFields.push(["001", id.replace(/\p{Cc}+/gu, " ")]);
  if (isDay(dateChanged)) controlFields.push(["005", `${dateChanged.replaceAll("-", "")}000000.0`]);
  controlFields.push(["008", fixedField(record, level, today)]);
  return {
    codes: `${status}${MATERIALS[kindOf(record)] ?? "a"}${level} a22`,
    controlFields,
    dataFields: linked(dataFieldsOf(record, words)),
  };
}
