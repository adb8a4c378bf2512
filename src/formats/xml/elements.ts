import { XMLParser, XMLValidator } from "fast-xml-parser";
import { LIMITS } from "../../limits.ts";
import { countLines, detached, type Reading } from "../reader.ts";
import { Entities } from "./entities.ts";

/** An element, named without its prefix, as are its attributes. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** All the text in it, that of its children included, exactly. */
  text: string;
  /** Whether it has text of its own beside any children. */
  hasText: boolean;
  line: number;
}

type Node = Record<string | symbol, unknown>;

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

const localName = (name: string): string => name.slice(Math.max(name.lastIndexOf(":"), name[0] === "@" ? 0 : -1) + 1);
const CLOSERS: [open: string, close: string][] = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];

/** Where the tag, comment or declaration that opens at `start` ends; -1 if that is not in the text yet. */
function endOfMarkup(text: string, start: number): number {
  const special = text[start + 1] === "!" || text[start + 1] === "?";
  const [, close] = (special && CLOSERS.find(([open]) => text.startsWith(open, start))) || [];
  let closer = close ?? ">";
  if (special && !close && /^<!DOCTYPE[^>[]*\[/.test(text.slice(start, start + 500))) closer = "]>";
  const end = closer === "]>" ? text.slice(start).search(/(?<=\]\s{0,40})>/) + start : text.indexOf(closer, start + 1);
  if (end <= start) return -1;
  return end + (closer === "]>" ? 1 : closer.length);
}

/**
 * The elements of one name in a document that comes in pieces. Each is cut out and parsed by itself, so that memory
 * stays small and a fault loses one record. Nothing outside the document is ever read.
 */
export function* elementsNamed(name: string, texts: Iterable<string>, reading: Reading): Generator<XmlElement> {
  const entities = new Entities(reading);
  let [rest, line, counted, at] = ["", 1, 0, 0];
  /** The start of the element being cut out, and the names open in it. */
  let start = -1;
  let depth = 0;
  let outerDepth = 0;
  let wrappers = 0;
  const lineAt = (position: number): number => {
    line += countLines(rest, counted, position);
    counted = position;
    return line;
  };
  const unclosed = (): void =>
    reading.lose(
      { line: lineAt(start) },
      `This <${name}> is not closed.`,
      "Look for a missing end tag, or see whether the file was cut short.",
    );

  for (const text of texts) {
    rest += text;
    for (let open = rest.indexOf("<", at); open >= 0; open = rest.indexOf("<", at)) {
      const end = open + 10 > rest.length && text !== "" && !rest.includes(">", open) ? -1 : endOfMarkup(rest, open);
      if (end < 0) break;
      at = end;
      if (rest.startsWith("<!DOCTYPE", open)) entities.declare(rest.slice(open, end));
      if (rest[open + 1] === "!" || rest[open + 1] === "?") continue;
      const closing = rest[open + 1] === "/";
      const step = closing ? -1 : rest[end - 2] === "/" ? 0 : 1;
      const found = localName(
        /^[^\s/>]*/.exec(rest.slice(open + (closing ? 2 : 1), Math.min(end, open + 200)))?.[0] ?? "",
      );
      const ours = found === name;
      if (start < 0 && closing && found.toLowerCase() === name.toLowerCase()) {
        if (ours && wrappers > 0) wrappers--;
        else
          reading.lose(
            { line: lineAt(open) },
            `This </${found}> ends no <${name}>.`,
            `Start the record with <${name}> and end it with </${name}>.`,
          );
      }
      if (ours && !closing) {
        // The record of a harvest may wrap the record that we want; that is no fault.
        if (start >= 0 && /<(\w+:)?metadata[\s>]/.test(rest.slice(start, open))) wrappers++;
        else if (start >= 0) unclosed();
        [start, depth] = [open, 0];
      }
      if (start >= 0) depth += step;
      else outerDepth += step;
      if (Math.max(depth, outerDepth) > LIMITS.nesting)
        reading.refuse("nesting", { line: lineAt(start < 0 ? open : start) });
      if (ours && step <= 0 && start >= 0) {
        if (end - start > LIMITS.record) reading.refuse("record", { line: lineAt(start) });
        yield* parseElement(rest.slice(start, end), lineAt(start), entities, reading);
        start = -1;
      }
    }
    const kept = start >= 0 ? start : rest.includes("<", at) ? rest.indexOf("<", at) : rest.length;
    lineAt(kept);
    [rest, counted, at, start] = [rest.slice(kept), 0, Math.max(0, at - kept), start >= 0 ? 0 : -1];
    if (rest.length > LIMITS.record) reading.refuse("record", { line });
  }
  if (start >= 0) unclosed();
  else if (outerDepth > 0 || rest.trim()) {
    reading.report({
      severity: "error",
      code: "stray-text",
      file: reading.file,
      line,
      message: "The XML ends before its last end tag, so records may be missing.",
      hint: "See whether the file was cut short.",
    });
  }
}

function parseElement(text: string, line: number, entities: Entities, reading: Reading): XmlElement[] {
  const lose = (cause: string, within = 1): [] => {
    reading.lose(
      { line: line + within - 1 },
      `The record that starts on line ${line} is not valid XML: ${cause}`,
      "Close every element, and write & and < in text as &amp; and &lt;.",
    );
    return [];
  };
  const valid = XMLValidator.validate(text);
  if (valid !== true) return lose(valid.err.msg.replace(/ \(opened in.*?\)/, "").slice(0, 120), valid.err.line);
  let nodes: Node[];
  try {
    nodes = parser.parse(text);
  } catch (error) {
    return lose((error as Error).message.slice(0, 120));
  }
  let [position, current] = [0, line];
  const convert = (node: Node): XmlElement => {
    const name = Object.keys(node).find((key) => key !== ":@") as string;
    const start = (node[METADATA] as { startIndex?: number } | undefined)?.startIndex ?? position;
    [position, current] = [start, current + countLines(text, position, start)];
    const given = Object.entries((node[":@"] ?? {}) as Record<string, string>).filter(
      ([key]) => !key.startsWith("@xmlns"),
    );
    const attributes = Object.fromEntries(
      given.map(([key, value]) => [localName(key), entities.expand(value, current)]),
    );
    const element: XmlElement = {
      name: localName(name),
      attributes,
      children: [],
      text: "",
      hasText: false,
      line: current,
    };
    for (const child of node[name] as Node[]) {
      const own =
        "#cdata" in child
          ? String((child["#cdata"] as Node[])[0]?.["#text"] ?? "")
          : "#text" in child
            ? entities.expand(String(child["#text"]), current)
            : undefined;
      if (own === undefined) element.children.push(convert(child));
      element.text += own === undefined ? element.children[element.children.length - 1].text : detached(own);
      element.hasText ||= Boolean(own?.trim());
    }
    return element;
  };
  return nodes.slice(0, 1).map(convert);
}
