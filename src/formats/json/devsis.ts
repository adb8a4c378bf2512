import { LIMITS } from "../../limits.ts";
import { fieldsOfJson } from "../devsis/json.ts";
import { countLines, linesOf, type Reading } from "../reader.ts";
import type { SourceRecord } from "../source-record.ts";
import { type JsonObject, jsonObjects, nextMark, parseObject } from "./objects.ts";

/** A record whose fields each have the line of their key. */
function sourceRecord({ value, text, line }: JsonObject): SourceRecord {
  const fields = fieldsOfJson(value);
  if (!text.includes("\n")) return { fields, line };
  let position = 0;
  let fieldLine = line;
  for (const [at, field] of fields.entries()) {
    const found = field.tag === fields[at - 1]?.tag ? -1 : text.indexOf(`"${field.tag}"`, position);
    if (found >= 0) {
      fieldLine += countLines(text, position, found);
      position = found;
    }
    field.line = fieldLine;
  }
  return { fields, line };
}

/** DEVSIS records in a JSON array. */
export function* readJson(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const object of jsonObjects(texts, reading)) yield sourceRecord(object);
}

function isNestedTooDeeply(text: string): boolean {
  // Counting the brackets is quicker than pairing them, and most lines have too few to matter.
  if (text.split(/[[{]/, LIMITS.nesting + 1).length <= LIMITS.nesting) return false;
  let depth = 0;
  for (let next = nextMark(text, 0); next && depth <= LIMITS.nesting; next = nextMark(text, next.end)) {
    if ("[{".includes(next.mark)) depth++;
    if ("]}".includes(next.mark)) depth--;
  }
  return depth > LIMITS.nesting;
}

/** DEVSIS records in JSON, one to a line. */
export function* readJsonLines(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const [text, line] of linesOf(texts, reading)) {
    if (!text.trim()) continue;
    if (isNestedTooDeeply(text)) reading.refuse("nesting", { line });
    const object = parseObject(text, line, reading);
    if (object) yield sourceRecord(object);
  }
}
