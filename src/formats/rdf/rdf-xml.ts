import { RdfXmlParser } from "rdfxml-streaming-parser";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { LIMITS } from "../../limits.ts";
import { BASE_ADDRESS, type RdfTerm, type Statement, type StatementParser, toStatement } from "./parser.ts";

/** An entity abbreviates an address. A longer one could make a small file expand without bound. */
const LONGEST_ENTITY = 500;

/** The library's XML parser, which it keeps to itself and never closes. */
interface Sax {
  line: number;
  ENTITIES: Record<string, string>;
  write(text: string): void;
  close(): void;
}

/** The library's parser, driven without streams, and held to our limits. */
class RdfXmlStatements extends RdfXmlParser {
  readonly sax = (this as unknown as { saxParser: Sax }).saxParser;
  visit: (statement: Statement) => void = () => {};
  private depth = 0;
  private textSoFar = "";

  protected override emitTriple(subject: RdfTerm, predicate: RdfTerm, object: RdfTerm): void {
    this.visit(toStatement(subject, predicate, object));
  }

  protected override onTag(tag: Parameters<RdfXmlParser["onTag"]>[0]): void {
    if (++this.depth > LIMITS.nesting) throw new Error(`it is nested past the limit of ${LIMITS.nesting} levels`);
    this.textSoFar = "";
    super.onTag(tag);
  }

  protected override onCloseTag(): void {
    this.depth--;
    this.textSoFar = "";
    super.onCloseTag();
  }

  /** The library would keep only the last piece of a text that a comment or a CDATA section divides. */
  protected override onText(text: string): void {
    this.textSoFar += text;
    super.onText(this.textSoFar);
  }

  protected override onDoctype(doctype: string): void {
    super.onDoctype(doctype);
    if (Object.values(this.sax.ENTITIES).some((text) => text.length > LONGEST_ENTITY)) {
      throw new Error(`an entity is past the limit of ${LONGEST_ENTITY} characters`);
    }
  }
}

/** Parses RDF/XML. No entity is fetched. */
export function rdfXmlParser(file: string, visit: (statement: Statement) => void): StatementParser {
  // Real thesauri have addresses with spaces in them, and describe one rdf:ID twice.
  const parser = new RdfXmlStatements({
    baseIRI: BASE_ADDRESS,
    validateUri: false,
    allowDuplicateRdfIds: true,
    trackPosition: true,
  });
  parser.visit = visit;
  parser.on("error", (error) => {
    throw error;
  });
  const attempt = (step: () => void): void => {
    const { sax } = parser;
    const lineBefore = sax.line;
    try {
      step();
    } catch (error) {
      if (error instanceof Failure) throw error;
      const cause = (error as Error).message.replace(/^(?:Line \d+ column \d+|\d+:\d+): |\.$/g, "").slice(0, 200);
      const place = { file, line: Math.max(sax.line, lineBefore) };
      throw new Failure(`This cannot be read as RDF/XML: ${cause}.`, "Export it again, as SKOS.", place);
    }
  };
  return { write: (text) => attempt(() => parser.sax.write(text)), end: () => attempt(() => parser.sax.close()) };
}
