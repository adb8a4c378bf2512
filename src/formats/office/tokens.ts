// The XML inside workbooks and Word files is written by programs and guarded by a checksum, and the order of its text
// and elements matters. So it is read as a plain run of tokens, not through the validating reader of XML records.
import { decodeXML } from "entities/decode";
import { LIMITS } from "../../limits.ts";
import type { Reading } from "../reader.ts";

/** A start tag, an end tag or the text between tags. Names are without their prefixes. An empty element gives both tags. */
export interface XmlToken {
  kind: "start" | "end" | "text";
  /** For text, the name of the element that it stands in. */
  name: string;
  /** The text; for a start tag, its attributes as they are written. */
  text: string;
}

const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*)?\/?)>/;
const CDATA = /<!\[CDATA\[(.*?)(?:\]\]>|$)/;
const IGNORED = /<!--.*?(?:-->|$)|<[?!][^<>]*>/;
const TOKEN = new RegExp(`${TAG.source}|([^<]+)|${CDATA.source}|${IGNORED.source}`, "gs");

/** The tokens of one XML file of a document. */
export function* tokensOf(xml: Buffer | undefined, reading: Reading): Generator<XmlToken> {
  const open: string[] = [];
  for (const [, slash, name, attributes, text, literal] of (xml?.toString() ?? "").matchAll(TOKEN)) {
    if (name === undefined) {
      yield { kind: "text", name: open.at(-1) ?? "", text: literal ?? decodeXML(text ?? "") };
      continue;
    }
    if (!slash) {
      if (open.push(name) > LIMITS.nesting) reading.refuse("nesting");
      yield { kind: "start", name, text: attributes };
    }
    if (slash || attributes.endsWith("/")) {
      open.pop();
      yield { kind: "end", name, text: "" };
    }
  }
  if (open.length === 0) return;
  const message = "Part of this document ends too soon, so records may be missing.";
  const hint = "Open it in the program that made it, and save it again.";
  reading.report({ severity: "error", code: "stray-text", file: reading.file, message, hint });
}

/** The attributes of a start tag, by their names without prefixes. */
export function attributesOf({ text }: XmlToken): Record<string, string | undefined> {
  const attributes: Record<string, string> = Object.create(null);
  for (const [, name, double, single] of text.matchAll(/\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g))
    attributes[name] = decodeXML(double ?? single);
  return attributes;
}

/** Whether a style such as `<i/>` is set, and not undone as in `<i val="0"/>`. */
export const isSwitchedOn = (token: XmlToken): boolean => !/^(?:0|false|off)$/.test(attributesOf(token).val ?? "");

/** Tokens without some elements and all that is in them. */
export function* without(names: readonly string[], tokens: Iterable<XmlToken>): Generator<XmlToken> {
  let depth = 0;
  for (const token of tokens) {
    if (token.kind !== "text" && names.includes(token.name)) depth += token.kind === "start" ? 1 : -1;
    else if (depth === 0) yield token;
  }
}
