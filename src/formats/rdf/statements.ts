import { Failure } from "../../diagnostics/diagnostic.ts";
import { LIMITS } from "../../limits.ts";
import { markedEncoding } from "../encodings/detect.ts";
import { encodingNamed } from "../encodings/encoding.ts";
import { openInput } from "../input.ts";
import { type PackedFile, packedFiles } from "./packed.ts";
import type { Statement, StatementParser } from "./parser.ts";

/** Loads the parser for a syntax. */
type Syntax = () => Promise<(file: string, visit: (statement: Statement) => void) => StatementParser>;

const RDF_XML: Syntax = async () => (await import("./rdf-xml.ts")).rdfXmlParser;
const TURTLE: Syntax = async () => (await import("./turtle.ts")).turtleParser;

const RDF_NAMESPACE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
const XML_START = /^<(?:\?xml|!DOCTYPE|!--|[\w.-]+(?::[\w.-]+)?\s)/;
/** A directive, or a subject followed by a predicate. */
const TURTLE_START =
  /^(?:@(?:prefix|base)\s|(?:PREFIX\s+\S*:|BASE)\s*<|(?:<[^<>\s]*>\s*|_:\S+\s+)(?:<\w+:[/\w][^<>\s]*>|a\s))/i;
const COMMENTS = /^(?:\s*#.*)*\s*/;
const BYTE_ORDER_MARK = /^\ufeff/;
const UNDECODED = "\ufffd";

const encodingOf = (head: Buffer) => encodingNamed(markedEncoding(head) ?? "utf-8");

async function syntaxOf({ bytes }: PackedFile): Promise<Syntax | undefined> {
  for await (const head of bytes()) {
    const start = (await encodingOf(head)).decode(head).replace(BYTE_ORDER_MARK, "").replace(COMMENTS, "");
    if (XML_START.test(start)) return start.includes(RDF_NAMESPACE) ? RDF_XML : undefined;
    return TURTLE_START.test(start) ? TURTLE : undefined;
  }
  return undefined;
}

/** A workbook is a zip too, and one in OpenDocument has some RDF about itself. */
const isPartOfWorkbook = ({ file }: PackedFile): boolean => /\/(?:mimetype|\[Content_Types\]\.xml)$/.test(file);

async function rdfFilesIn(path: string): Promise<Map<PackedFile, Syntax>> {
  const found = new Map<PackedFile, Syntax>();
  const files = packedFiles(openInput(path));
  for (const file of files.some(isPartOfWorkbook) ? [] : files) {
    const syntax = await syntaxOf(file);
    if (syntax) found.set(file, syntax);
  }
  return found;
}

/** Whether a file is in RDF/XML, Turtle or N-Triples, or is a zip or gzip that holds one which is. */
export async function looksLikeRdf(path: string): Promise<boolean> {
  return (await rdfFilesIn(path)).size > 0;
}

async function* textsOf({ file, bytes }: PackedFile): AsyncGenerator<string> {
  let decoder: { write(bytes: Buffer): string } | undefined;
  let [lastPiece, isFirst]: [Buffer, boolean] = [Buffer.alloc(0), true];
  for await (const piece of bytes()) {
    decoder ??= (await encodingOf(piece)).decoder();
    const text = decoder.write(piece);
    // A large thesaurus may well hold the replacement character itself, from some older accident.
    if (text.includes(UNDECODED) && !Buffer.concat([lastPiece.subarray(-2), piece]).includes(UNDECODED)) {
      throw new Failure("This file is not in UTF-8, and names no other encoding.", "Save it again in UTF-8.", { file });
    }
    yield isFirst ? text.replace(BYTE_ORDER_MARK, "") : text;
    [lastPiece, isFirst] = [piece, false];
  }
}

/** Visits each statement of an RDF file, or of every RDF file in an archive, and keeps none. */
export async function readStatements(path: string, visit: (statement: Statement) => void): Promise<void> {
  for (const [packed, syntax] of await rdfFilesIn(path)) {
    const { file } = packed;
    let sinceStatement = 0;
    const parser = (await syntax())(file, (statement) => {
      sinceStatement = 0;
      visit(statement);
    });
    for await (const text of textsOf(packed)) {
      sinceStatement += text.length;
      if (sinceStatement > LIMITS.record) {
        const message = `A statement is past the limit of ${LIMITS.record.toLocaleString("en")} characters.`;
        throw new Failure(message, "Look for a quotation mark or a tag that is not closed.", { file });
      }
      parser.write(text);
    }
    parser.end();
  }
}
