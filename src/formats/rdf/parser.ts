/** A statement of RDF. Its object is a `resource`, or `text` in a language. */
export interface Statement {
  subject: string;
  predicate: string;
  resource?: string;
  text?: string;
  language?: string;
}

/** Takes a file's text a piece at a time, and throws a Failure at the first fault in it. */
export interface StatementParser {
  write(text: string): void;
  end(): void;
}

/** A term as both parsing libraries give it. */
export interface RdfTerm {
  termType: string;
  value: string;
  language?: string;
}

/** What relative addresses are resolved against, in a file that states no base of its own. */
export const BASE_ADDRESS = "file:///thesaurus";

const nameOf = ({ termType, value }: RdfTerm): string => (termType === "BlankNode" ? `_:${value}` : value);

/** A library's triple as a statement. */
export function toStatement(subject: RdfTerm, predicate: RdfTerm, object: RdfTerm): Statement {
  const statement: Statement = { subject: nameOf(subject), predicate: predicate.value };
  if (object.termType === "Literal") {
    statement.text = object.value;
    statement.language = object.language || undefined;
  } else {
    statement.resource = nameOf(object);
  }
  return statement;
}
