// JSON of other systems, whose fields are named by their paths.
import { reportPartialExport } from "../partial-export.ts";
import { plainTag } from "../raw-record.ts";
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { fieldsOfTree, type TreeNode } from "../tree.ts";
import type { Envelope } from "./envelope.ts";
import { jsonObjects } from "./objects.ts";

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** OpenAlex gives an abstract as its words, each with the places where it stands. */
function fromInvertedIndex(index: Record<string, unknown>): string {
  const words = Object.entries(index).flatMap(([word, places]) =>
    [places].flat().map((at) => ({ word, at: Number(at) })),
  );
  words.sort((a, b) => a.at - b.at);
  return words.map(({ word }) => word).join(" ");
}

/** Crossref's `[[2019, 3, 5]]` as 2019-03-05. */
function fromDateParts(dates: Record<string, unknown>): string {
  const parts = [dates[0]].flat().filter((part) => part !== null && part !== undefined);
  return parts.map((part) => String(part).padStart(2, "0")).join("-");
}

/** The values that are one text in pieces, by their key. */
const TEXTS_IN_PIECES = new Map([
  ["abstract_inverted_index", fromInvertedIndex],
  ["date-parts", fromDateParts],
]);

function nodesOf(name: string, value: unknown): TreeNode[] {
  if (!isObject(value)) return value === null ? [] : [{ name, text: String(value).trim() }];
  const whole = TEXTS_IN_PIECES.get(name);
  if (whole) return [{ name, text: whole(value) }];
  if (Array.isArray(value)) return value.flatMap((one) => nodesOf(name, one));
  return [{ name, children: Object.entries(value).flatMap(([key, inner]) => nodesOf(key, inner)) }];
}

/** Records of any shape: in an array, one after another, or in the envelope of a web service. */
export function* readNestedJson(
  texts: Iterable<string>,
  reading: Reading,
  envelope?: Envelope,
): Generator<SourceRecord> {
  const { listKey, total = 0 } = envelope ?? {};
  let count = 0;
  for (const { value, line } of jsonObjects(texts, reading, listKey)) {
    count++;
    yield { line, fields: fieldsOfTree(nodesOf("", value)[0]) };
  }
  if (total > count + reading.lost) reportPartialExport(reading, count, total);
}

function marcField([tag, content]: [string, unknown]): SourceField {
  if (!isObject(content)) return { tag: plainTag(tag), value: String(content) };
  const pairs = [content.subfields].flat().filter(isObject).flatMap(Object.entries);
  const subfields = pairs.map(([code, text]) => ({ code, value: String(text) }));
  const indicators = `${content.ind1 || " "}${content.ind2 || " "}`;
  return { tag: plainTag(tag), value: subfields.map(({ value }) => value).join(" "), subfields, indicators };
}

/** MARC-in-JSON, as Koha and FOLIO give it. */
export function* readMarcJson(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const { value, line } of jsonObjects(texts, reading)) {
    const fields = [value.fields].flat().filter(isObject).flatMap(Object.entries).map(marcField);
    yield { line, leader: typeof value.leader === "string" ? value.leader : undefined, fields };
  }
}
