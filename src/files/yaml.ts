import { createRequire } from "node:module";
import type { Document } from "yaml";
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { parsedAhead } from "./parsed-ahead.ts";
import { readSmallText } from "./small-text.ts";

type Path = readonly PropertyKey[];
type Yaml = typeof import("yaml");

/** A YAML file's content, and the line of any key in it. */
export interface YamlFile {
  value: unknown;
  lineOf(path: Path): number;
}

/**
 * Reads a YAML file. Numbers with leading zeros stay text, since here they are codes: sector 010, number 000123.
 * So does a key or an item of a list such as 1.10.
 * An empty file is an empty mapping.
 */
export async function readYaml(file: string): Promise<YamlFile> {
  const text = readSmallText(file);
  const value = parsedAhead(file, text);
  return value ? { value, lineOf: (path) => parseYaml(text, file).lineOf(path) } : parseYaml(text, file);
}

/** The place of a key. Its line is looked for only when a message needs it. */
export function placeIn(yaml: YamlFile, file: string, path: Path): Place {
  return {
    file,
    get line() {
      return yaml.lineOf(path);
    },
  };
}

function parseYaml(typed: string, file: string): YamlFile {
  const yaml: Yaml = createRequire(import.meta.url)("yaml");
  const text = typed.replace(/^[ \u00a0]+|(?<=:|^ *-)\u00a0/gm, (spaces) => " ".repeat(spaces.length));
  const lines = new yaml.LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lines.linePos(offset).line);
  refuseDeepNesting(yaml, text, file);
  const document = yaml.parseDocument(text, { lineCounter: lines, prettyErrors: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) {
    const hint = "Write `name: value`, indent with spaces, and put quotes around text that holds a colon.";
    throw new Failure(`This is not valid YAML: ${error.message}.`, hint, { file, line: lineAt(error.pos[0]) });
  }
  yaml.visit(document, {
    Scalar(place, node) {
      const { value, source = "" } = node;
      const isCode = /^0\d/.test(source) || (place !== "value" && source !== String(value));
      if (typeof value === "number" && isCode) node.value = source;
    },
  });
  return { value: expand(document, text.length, file) ?? {}, lineOf: (path) => lineAt(offsetOf(yaml, document, path)) };
}

const COLLECTIONS = ["block-map", "block-seq", "flow-collection"];

function refuseDeepNesting(yaml: Yaml, text: string, file: string): void {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    const depth = parser.stack.filter(({ type }) => COLLECTIONS.includes(type)).length;
    if (depth <= LIMITS.nesting) continue;
    const line = text.slice(0, parser.offset).split("\n").length;
    const message = `The nesting here is deeper than the limit of ${LIMITS.nesting} levels.`;
    throw new Failure(message, "Check the brackets and the indentation.", { file, line });
  }
}

function expand(document: Document, typedLength: number, file: string): unknown {
  try {
    const value: unknown = document.toJS({ maxAliasCount: 1000 });
    let size = 0;
    JSON.stringify(value, (key, part: unknown) => {
      size += key.length + (typeof part === "string" ? part.length : 1);
      if (size > LIMITS.expansion + typedLength) throw new RangeError("too large");
      return part;
    });
    return value;
  } catch {
    const limit = LIMITS.expansion.toLocaleString("en");
    const message = `An alias (*name) is undefined or circular, or expands past the limit of ${limit} characters.`;
    throw new Failure(message, "Write the values out, and put quotes around text that starts with *.", { file });
  }
}

/** Where the deepest existing step of a path starts. */
function offsetOf(yaml: Yaml, document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    let start: unknown;
    if (yaml.isMap(node)) {
      const pair = node.items.find(({ key }) => yaml.isScalar(key) && String(key.value) === String(step));
      [start, node] = [pair?.key, pair?.value];
    } else if (yaml.isSeq(node)) {
      start = node = node.items[Number(step)];
    }
    if (!yaml.isNode(start)) break;
    offset = start.range?.[0] ?? offset;
  }
  return offset;
}
