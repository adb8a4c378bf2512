import { createHash } from "node:crypto";
import { FIELDS, type Field } from "./fields.ts";
import type { DevsisRecord } from "./record.ts";
import { printedTitle } from "./titles.ts";
import { occurrencesOf } from "./values.ts";

/** A100 is the register's to give, so it is no part of what a record says. */
const CONTENT = FIELDS.filter(({ key }) => key !== "number");
const CONTENT_BY_KEY = new Map<string, Field>(CONTENT.map((field) => [field.key, field]));

function fieldText(record: DevsisRecord, field: Field): string {
  const occurrences = occurrencesOf(record, field).map((occurrence) =>
    typeof occurrence === "string" ? occurrence : field.subfields?.map(({ key }) => occurrence[key] ?? ""),
  );
  return JSON.stringify(occurrences).normalize("NFC");
}

function extraTexts({ extra = {} }: DevsisRecord): Map<string, string> {
  return new Map(Object.entries(extra).map(([tag, texts]) => [tag, JSON.stringify(texts).normalize("NFC")]));
}

/** Spares most fields the cost of `fieldText`. Lists and subfields are compared member by member. */
function arePlainlyEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const [ours, theirs] = [a, b] as Record<string, unknown>[];
  for (const key in ours) if (!arePlainlyEqual(ours[key], theirs[key])) return false;
  for (const key in theirs) if (!(key in ours)) return false;
  return true;
}

/** The tags of the fields in which two records differ, A100 apart. */
export function differingFields(a: DevsisRecord, b: DevsisRecord): string[] {
  if (a === b) return [];
  const tags = new Set<string>();
  const compare = (key: string): void => {
    const field = CONTENT_BY_KEY.get(key);
    if (field && !arePlainlyEqual(a[field.key], b[field.key]) && fieldText(a, field) !== fieldText(b, field))
      tags.add(field.tag);
  };
  for (const key in a) compare(key);
  for (const key in b) if (!(key in a)) compare(key);
  if (a.extra !== b.extra) {
    const [ours, theirs] = [extraTexts(a), extraTexts(b)];
    for (const tag of [...ours.keys(), ...theirs.keys()]) if (ours.get(tag) !== theirs.get(tag)) tags.add(tag);
  }
  return [...tags].sort();
}

/** A digest of what a record says, whatever file or format it came in. Registers store it, so it must never change. */
export function fingerprint(record: DevsisRecord): string {
  const fields = CONTENT.flatMap((field) => (record[field.key] ? field.tag + fieldText(record, field) : []));
  const extra = Array.from(extraTexts(record), ([tag, text]) => `+${tag}${text}`);
  const emptied = record.status ? (record.emptied ?? []).map((tag) => `-${tag}`) : [];
  return createHash("sha256").update(fields.concat(extra, emptied).sort().join("\n")).digest("hex").slice(0, 32);
}

/** What two spellings of one A110 share. */
export function idKey(id: string): string {
  return id.trim().normalize("NFC").toUpperCase();
}

/** What identifies a record in the database: its A110 or, failing that, its content. */
export function recordKey(record: DevsisRecord): string {
  return record.id ? idKey(record.id) : `content:${fingerprint(record)}`;
}

/** A title's letters and digits: enough to confirm a record, however the rest was typed. */
export function titleLetters(title: string): string {
  return printedTitle(title)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");
}

/** Texts are compared by this many of their letters, and records by this many of their titles. */
const COMPARED = { letters: 400, titles: 8 };

function letterTriples(text: string): Set<string> {
  const letters = `  ${titleLetters(text).slice(0, COMPARED.letters)} `;
  return new Set(Array.from({ length: letters.length - 2 }, (_, at) => letters.slice(at, at + 3)));
}

/** The part of the shorter text's three-letter sequences that the other has too, from 0 to 1. */
export function sharedTriples(a: string, b: string): number {
  const [ours, theirs] = [letterTriples(a), letterTriples(b)];
  return [...ours].filter((triple) => theirs.has(triple)).length / Math.min(ours.size, theirs.size);
}

/** Whether two records could be versions of one: over half of the shorter title is found in the other's. */
export function titlesAlike(a: DevsisRecord, b: DevsisRecord): boolean {
  if (!a.titles || !b.titles) return true;
  const [ours, theirs] = [a.titles, b.titles].map((titles) => titles.slice(0, COMPARED.titles));
  return ours.some((one) => theirs.some((other) => sharedTriples(one, other) > 1 / 2));
}
