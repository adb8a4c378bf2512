import { XMLParser, XMLValidator } from "fast-xml-parser";
import { countLines, detached, type Reading } from "../reader.ts";
import type { XmlElement } from "./element.ts";
import type { Entities } from "./entities.ts";
import { localName } from "./markup.ts";

/** The parser's form of an element or a text: one key for its name, and `:@` for its attributes. */
type ParsedNode = Record<string | symbol, unknown>;

// By default the parser would turn 007 into 7, trim the spaces that MARC counts, and expand entities without our limit.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  cdataPropName: "#cdata",
  ignorePiTags: true,
  captureMetaData: true,
});
const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol;
const LONGEST_CAUSE = 120;
/** An & that starts no reference. A CDATA section is matched whole, so that it can be left as it is. */
const BARE_AMPERSAND = /<!\[CDATA\[.*?(?:\]\]>|$)|&(?!#?[\w.-]{1,40};)/gs;

function attributesOf(node: ParsedNode, expand: (text: string) => string): Record<string, string> {
  const written = Object.entries((node[":@"] ?? {}) as Record<string, string>);
  const own = written.filter(([key]) => !key.startsWith("@xmlns"));
  return Object.fromEntries(own.map(([key, value]) => [localName(key.slice(1)), expand(value)]));
}

function toElement(root: ParsedNode, source: string, firstLine: number, entities: Entities): XmlElement {
  let position = 0;
  let line = firstLine;
  const expand = (text: string): string => entities.expand(text, line);

  function contentOf(node: ParsedNode): string | XmlElement {
    if ("#cdata" in node) return detached(String((node["#cdata"] as ParsedNode[])[0]?.["#text"] ?? ""));
    if ("#text" in node) return detached(expand(String(node["#text"])));
    return elementOf(node);
  }

  function elementOf(node: ParsedNode): XmlElement {
    const name = Object.keys(node).find((key) => key !== ":@") as string;
    const start = (node[METADATA] as { startIndex?: number } | undefined)?.startIndex ?? position;
    line += countLines(source, position, start);
    position = start;
    const element: XmlElement = {
      name: localName(name),
      attributes: attributesOf(node, expand),
      line,
      content: (node[name] as ParsedNode[]).map(contentOf),
      children: [],
      text: "",
      hasText: false,
    };
    for (const part of element.content) {
      if (typeof part === "string") {
        element.text += part;
        element.hasText ||= part.trim() !== "";
      } else {
        element.text += part.text;
        element.children.push(part);
      }
    }
    return element;
  }
  return elementOf(root);
}

/** Parses the text of one element that starts on a line. If it is not valid XML, the record is reported as lost. */
export function parseElement(text: string, line: number, entities: Entities, reading: Reading): XmlElement | undefined {
  const lose = (cause: string, lineWithin = 1): undefined => {
    reading.lose(
      { line: line + lineWithin - 1 },
      `The record that starts on line ${line} is not valid XML: ${cause.slice(0, LONGEST_CAUSE)}`,
      "Close every element, and write & and < in text as &amp; and &lt;.",
    );
  };
  const verdict = XMLValidator.validate(text);
  const escaped = verdict === true ? text : text.replace(BARE_AMPERSAND, (found) => (found === "&" ? "&amp;" : found));
  if (escaped !== text) {
    reading.repair({ line }, "This record has a bare &, which is read as text.", "In XML, write & as &amp;.");
    return parseElement(escaped, line, entities, reading);
  }
  if (verdict !== true) return lose(verdict.err.msg.replace(/ \(opened in.*?\)/, ""), verdict.err.line);
  let root: ParsedNode | undefined;
  try {
    [root] = parser.parse(text);
  } catch (error) {
    return lose((error as Error).message);
  }
  return root && toElement(root, text, line, entities);
}
