import { EventEmitter } from "node:events";
import { Parser } from "n3";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { BASE_ADDRESS, type Statement, type StatementParser, toStatement } from "./parser.ts";

/** Parses Turtle, and with it N-Triples, N-Quads and TriG. */
export function turtleParser(file: string, visit: (statement: Statement) => void): StatementParser {
  const source = new EventEmitter();
  new Parser({ baseIRI: BASE_ADDRESS }).parse(source, (error, quad) => {
    if (quad) visit(toStatement(quad.subject, quad.predicate, quad.object));
    if (!error) return;
    const { line } = (error as { context?: { line?: number } }).context ?? {};
    const cause = error.message.replace(/ on line \d+\.$/, "").slice(0, 200);
    const hint = "Correct that line, or export the file again.";
    throw new Failure(`This cannot be read as Turtle or N-Triples: ${cause}.`, hint, { file, line });
  });
  return {
    write: (text) => void source.emit("data", text),
    end() {
      // The lexer needs a line end to finish a last line that is a comment.
      source.emit("data", "\n");
      source.emit("end");
    },
  };
}
