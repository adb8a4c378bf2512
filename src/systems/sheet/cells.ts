// What a script leaves in the cells of a sheet, and cells that belie their head.
import type { SourceField, SourceRecord } from "../../formats/source-record.ts";
import { type PlainHead, plainHead } from "../../values/heads.ts";

const QUOTED = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/g;
/** A list as Python, JSON or R writes it, once its quoted items are taken out. */
const EMPTIED_LIST = /^(?:\[[\s,]*\]|c\([\s,]*\))$/;
/** BibTeX's braces around a whole number. Those around words are taken off with the rest of TeX. */
const BRACED_NUMBER = /^\{([^{}]*\d[^{}]*)\}$/;

const LINK = /^(?:https?:\/\/|www\.)\S+$/i;
const TICK = /^(?:true|false|yes|no|oui|non|s[ií]|sim|não|[✓✔✗])$/i;
/** The columns that hold neither links nor ticks. "Journal" may ask whether the row is an article. */
// biome-ignore format: one list
const OF_WORDS = new Set<PlainHead | undefined>([
  "journal", "book title", "series", "meeting", "publisher", "place", "institution", "university", "funder", "degree",
  "project", "abstract", "description", "first author", "editor",
]);

function plainValue(value: string): string {
  if (!/^(?:\[|c\()/.test(value) || !EMPTIED_LIST.test(value.replace(QUOTED, "")))
    return value.replace(BRACED_NUMBER, "$1");
  const items = [...value.matchAll(QUOTED)].map(([, single, double]) => single ?? double);
  return items.map(unescaped).join("; ");
}

function unescaped(item: string): string {
  return item
    .replace(/\\u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\\(['"])/g, "$1");
}

/** A cell that cannot be what its head says goes by another name, under which it is reported as not read. */
function confirmed(field: SourceField): SourceField {
  const kind = LINK.test(field.value) ? "a link" : TICK.test(field.value) && "a tick";
  return kind && OF_WORDS.has(plainHead(field.tag)) ? { ...field, tag: `${field.tag}, as ${kind}` } : field;
}

/** A row of a plain sheet, with its lists between semicolons. */
export function withPlainCells(record: SourceRecord): SourceRecord {
  const fields = record.fields.flatMap((field) => {
    const value = plainValue(field.value);
    if (value === field.value) return confirmed(field);
    return value ? confirmed({ ...field, value }) : [];
  });
  return { ...record, fields };
}
