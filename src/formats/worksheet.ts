import { LIMITS } from "../limits.ts";
import { lookUp } from "../record/fields.ts";
import { unescapeText } from "./devsis/escapes.ts";
import { detached, linesOf, type Reading } from "./reader.ts";
import type { SourceField, SourceRecord } from "./source-record.ts";

/** A tag, perhaps with the field's name in brackets as the manual's examples have it, and a colon. */
const FIELD = /^([^\s:()]{1,120}?)\s{0,9}(?:\([^()]{1,80}\)\s{0,3})?:/;
const TAG = /^[A-Za-z]\d{3}$/;

/** Whether a text has lines that start with DEVSIS tags or mnemonics. */
export function looksLikeWorksheet(sample: string): boolean {
  const lines = sample.split("\n", 40).filter((line) => line.trim());
  const tagged = lines.filter((line) => lookUp(FIELD.exec(line.trimStart())?.[1] ?? "")).length;
  return tagged >= Math.min(2, lines.length) && tagged > 0;
}

/** The tag that a line starts with. A word before a colon counts only if it could not be the text going on. */
function tagOf(text: string, indented: boolean, insideField: boolean): RegExpExecArray | null {
  const match = FIELD.exec(text);
  if (!match || !insideField) return match;
  // A title may run on with "Date: ..." or the like, but hardly with a tag.
  if (indented) return TAG.test(match[1]) && lookUp(match[1]) ? match : null;
  return /^(existing|amended|https?)$/i.test(match[1]) ? null : match;
}

/** Records in the manual's notation: a field to a line, indented lines that continue it, a blank line between records. */
export function* readWorksheet(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  let fields: SourceField[] = [];
  let hasId = false;
  let size = 0;
  /** The least indent of the record's lines so far: only a deeper one continues a field. */
  let margin = 0;
  let strayLine: number | undefined;
  function* finish(): Generator<SourceRecord> {
    if (fields.length > 0) yield { fields, line: fields[0].line };
    else if (strayLine)
      reading.lose(
        { line: strayLine },
        "This text has no field tag, so belongs to no record.",
        'Start it with a tag such as "B230:", or remove the blank line above it. A line that starts with # is a comment.',
      );
    [fields, hasId, size, strayLine] = [[], false, 0, undefined];
  }

  for (const [raw, line] of linesOf(texts, reading)) {
    const text = (raw.includes("\u00a0") ? raw.replaceAll("\u00a0", " ") : raw).trim();
    if (text === "" || text === "\x1a") {
      yield* finish();
      continue;
    }
    const indent = raw[0] === text[0] ? 0 : raw.search(/\S/);
    if (fields.length === 0 || indent < margin) margin = indent;
    const indented = indent > margin;
    if (!indented && text[0] === "#" && !/^#\s?#/.test(text)) continue;
    size += text.length;
    if (size > LIMITS.record) reading.refuse("record", { line });
    const match = tagOf(text, indented, fields.length > 0);
    if (match) {
      const isId = lookUp(match[1])?.field.key === "id";
      if (isId && hasId) {
        reading.repair(
          { line },
          "A second A110 follows without a blank line, and is taken to start a new record.",
          "Put a blank line before it.",
        );
        const number = lookUp(fields[fields.length - 1].tag)?.field.key === "number" ? fields.splice(-1) : [];
        yield* finish();
        fields = number;
      }
      if (strayLine) {
        const hint = 'Start it with a tag such as "B230:", or with # if it is a comment.';
        reading.report({
          severity: "error",
          code: "stray-text",
          file: reading.file,
          line: strayLine,
          message: "This text has no field tag, and is not read.",
          hint,
        });
        strayLine = undefined;
      }
      hasId ||= isId;
      fields.push({ tag: unescapeText(match[1]), value: detached(text.slice(match[0].length).trimStart()), line });
    } else if (fields.length > 0) {
      const last = fields[fields.length - 1];
      last.value = last.value ? `${last.value} ${detached(text)}` : detached(text);
      if (!indented && /^[A-E]\d{3}\b/.test(text)) {
        const message = `"${text.slice(0, 4)}" has no colon after it, so this line is read as part of ${last.tag}.`;
        reading.report({
          severity: "error",
          code: "stray-text",
          file: reading.file,
          line,
          message,
          hint: "Add the colon, or indent the line.",
        });
      }
    } else {
      strayLine ??= line;
    }
  }
  yield* finish();
}
