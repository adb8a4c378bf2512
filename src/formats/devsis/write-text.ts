import { FIELDS } from "../../record/fields.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { BYTE_ORDER_MARK, csvRow } from "../csv-write.ts";
import { toCell } from "./cells.ts";
import { escapeText } from "./escapes.ts";
import { recordToJson, subfieldsOf, type Tagged, taggedFields } from "./json.ts";
import { NO_DATA, writeOccurrence } from "./notation.ts";

const LINE = 100;

/** A field in worksheet notation. */
function notation({ field, occurrences }: Tagged): string[] {
  return occurrences.map((one) => (one === NO_DATA ? one : writeOccurrence(one, field)));
}

/** Folds a line at single spaces, but not before what would be read as a tag. */
function folded(line: string): string {
  if (line.length <= LINE) return line;
  const lines = [""];
  for (const word of line.split(/(?<=\S) (?=\S)(?![A-Ea-e]\d{3})/)) {
    const last = lines[lines.length - 1];
    if (last && last.length + word.length >= LINE) lines.push(`  ${word}`);
    else lines[lines.length - 1] = last ? `${last} ${word}` : word;
  }
  return lines.join("\n");
}

/** One record in the manual's notation. */
function worksheetOf(record: DevsisRecord): string {
  const lines = taggedFields(record).flatMap((tagged) => {
    const tag = escapeText(tagged.tag, /[\s:()\p{Cc}]|^#|^.(?=(?:xisting|mended|ttps?)$)/giu);
    const texts = notation(tagged);
    return (tagged.field?.repeatable ? [texts.join(" ## ")] : texts).map((text) => `${folded(`${tag}: ${text}`)}\n`);
  });
  return lines.join("");
}

export function* writeWorksheet(records: readonly DevsisRecord[]): Generator<string> {
  for (const [at, record] of records.entries()) yield (at > 0 ? "\n" : "") + worksheetOf(record);
}

export function* writeJson(records: readonly DevsisRecord[]): Generator<string> {
  yield "[";
  for (const [at, record] of records.entries()) {
    yield `${at > 0 ? "," : ""}\n  ${JSON.stringify(recordToJson(record), null, 2).replaceAll("\n", "\n  ")}`;
  }
  yield "\n]\n";
}

export function* writeJsonLines(records: readonly DevsisRecord[]): Generator<string> {
  for (const record of records) yield `${JSON.stringify(recordToJson(record))}\n`;
}

/** A record's cells in a table. A field that does not repeat but was given twice has two. */
export function cellsByTag(record: DevsisRecord): Map<string, string[]> {
  const cellsOf = (tagged: Tagged): string[] =>
    tagged.field && !tagged.field.repeatable ? notation(tagged) : [toCell(tagged.tag, notation(tagged).join(" ## "))];
  return new Map(taggedFields(record).map((tagged) => [tagged.tag, cellsOf(tagged)]));
}

/** Records as rows, after one that has the tags. */
export function* tableOf(records: readonly DevsisRecord[]): Generator<string[]> {
  const widths = new Map([
    ["A110", 1],
    ["B230", 1],
  ]);
  for (const record of records) {
    for (const { tag, field, occurrences } of taggedFields(record)) {
      widths.set(tag, Math.max(widths.get(tag) ?? 1, field && !field.repeatable ? occurrences.length : 1));
    }
  }
  const known = FIELDS.map(({ tag }) => tag).filter((tag) => widths.has(tag));
  const tags = [...known, ...[...widths.keys()].filter((tag) => !known.includes(tag)).sort()];
  const columns = tags.flatMap((tag) => Array.from({ length: widths.get(tag) as number }, (_, at) => ({ tag, at })));
  yield columns.map(({ tag }) => escapeText(tag, /[\p{Cc}\p{Cs}]/gu));
  for (const record of records) {
    const cells = cellsByTag(record);
    yield columns.map(({ tag, at }) => cells.get(tag)?.[at] ?? "");
  }
}

export function* writeCsv(records: readonly DevsisRecord[]): Generator<string> {
  yield BYTE_ORDER_MARK;
  for (const row of tableOf(records)) yield csvRow(row);
}

/** What XML cannot hold at all, even as a character reference. */
const NOT_XML = /[^\P{Cc}\t\n\r\x7f-\x9f]|[\p{Cs}\ufffe\uffff]/gu;
/** That, and the white space that a reader of pretty-printed XML must ignore. */
const NOT_KEPT = new RegExp(`${NOT_XML.source}|[\\n\\r]|^\\s|\\s$`, "gu");
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an XML element or attribute. */
export function xmlText(text: string): string {
  return text.replace(NOT_XML, " ").replace(/[&<>"]/g, (char) => ENTITIES[char]);
}

function xmlElement(tag: string, text: string, indent: string): string {
  const plain = /^[A-Z]\d{3}$/.test(tag);
  const escaped = text.search(NOT_KEPT) >= 0;
  const attributes = `${plain ? "" : ` tag="${xmlText(tag)}"`}${escaped ? ' escaped="true"' : ""}`;
  const name = plain ? tag : "field";
  return `${indent}<${name}${attributes}>${xmlText(escaped ? escapeText(text, NOT_KEPT) : text)}</${name}>\n`;
}

export function* writeXml(records: readonly DevsisRecord[]): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<records>\n';
  for (const record of records) {
    const elements = taggedFields(record).flatMap(({ tag, field, occurrences }) =>
      occurrences.map((one) => {
        if (typeof one === "string") return xmlElement(tag, one, "    ");
        return `    <${tag}>\n${subfieldsOf(one, field)
          .map(([own, text]) => xmlElement(own, text, "      "))
          .join("")}    </${tag}>\n`;
      }),
    );
    yield `  <record>\n${elements.join("")}  </record>\n`;
  }
  yield "</records>\n";
}
