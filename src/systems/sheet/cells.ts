// What a script leaves in the cells of a sheet, and cells that belie their head.
import type { SourceField, SourceRecord } from "../../formats/source-record.ts";
import { type PlainHead, plainHead } from "../../values/heads.ts";

const QUOTED = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/g;
/** A list as Python, JSON or R writes it, once its quoted items are taken out. */
const EMPTIED_LIST = /^(?:\[[\s,]*\]|c\([\s,]*\))$/;
/** BibTeX's braces around a whole number. Those around words are taken off with the rest of TeX. */
const BRACED_NUMBER = /^\{([^{}]*\d[^{}]*)\}$/;
const MARKDOWN_LINK = /^\[([^[\]]+)\]\((https?:\S+)\)$/;
const CITED_YEAR = /(?<=[\p{L}.]),? \(?(19\d\d|20[0-2]\d)[a-z]?\)?\.?$/u;
/** Programs write 0 in these columns for a number that they lack. */
const OF_NUMBERS = new Set<PlainHead | undefined>(["year", "volume", "issue", "pages", "first page", "last page"]);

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

/** A cell as the fields that it stands for: none, itself, or a text and its address. */
function fieldsOfCell(field: SourceField): SourceField[] {
  const [, text, address] = MARKDOWN_LINK.exec(field.value) ?? [];
  if (text && plainHead(field.tag) === "title")
    return [
      { ...field, value: text },
      { tag: "url", value: address },
    ];
  const value = plainValue(field.value);
  if (!value || (value === "0" && OF_NUMBERS.has(plainHead(field.tag)))) return [];
  return [confirmed(value === field.value ? field : { ...field, value })];
}

/** A review's table names each study as it is cited: "Sow et al. (2019)". The year is then no part of the name. */
function withYearApart(fields: SourceField[]): SourceField[] {
  const author = fields.find(
    ({ tag, value }) => CITED_YEAR.test(value) && /^(?:first )?author$/.test(plainHead(tag) ?? ""),
  );
  const year = author && CITED_YEAR.exec(author.value)?.[1];
  if (!year) return fields;
  const dates = fields.filter(({ tag }) => /^(?:year|date)$/.test(plainHead(tag) ?? ""));
  if (dates.length > 0 && !dates.some(({ value }) => value.includes(year))) return fields;
  const parted = fields.map((field) =>
    field === author ? { tag: field.tag, value: field.value.replace(CITED_YEAR, "") } : field,
  );
  return dates.length > 0 ? parted : [...parted, { tag: "year", value: year }];
}

/** A row of a plain sheet, with each cell as a person would have typed it under its head. */
export function withPlainCells(record: SourceRecord): SourceRecord {
  return { ...record, fields: withYearApart(record.fields.flatMap(fieldsOfCell)) };
}
