import { decodeHTMLStrict, decodeXML } from "entities/decode";
import { LIMITS } from "../../limits.ts";
import type { Reading } from "../reader.ts";

const DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /&(#x[\da-f]{1,6}|#\d{1,7}|[\w.-]{1,40});/gi;

/**
 * The entities of one document: XML's own, those written out in its DOCTYPE, and those of HTML, which exports use
 * without declaring them. None is ever fetched.
 */
export class Entities {
  readonly #reading: Reading;
  readonly #declared = new Map<string, string>();
  readonly #reported = new Set<string>();
  #expanded = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION)) this.#declared.set(name, double ?? single);
  }

  /** Text with its character references and entities replaced. */
  expand(text: string, line: number, depth = 0): string {
    if (!text.includes("&")) return text;
    return text.replace(REFERENCE, (reference, name: string) => {
      const standard = decodeXML(reference);
      if (standard !== reference) return standard;
      const declared = this.#declared.get(name);
      if (declared === undefined) return this.#undeclared(reference, line);
      // An entity no longer than its own reference, such as a letter's, cannot make a document grow.
      if (declared.length > reference.length || declared.includes("&")) this.#expanded += declared.length;
      if (this.#expanded > LIMITS.expansion || depth > LIMITS.nesting) this.#reading.refuse("expansion", { line });
      return this.expand(declared, line, depth + 1);
    });
  }

  #undeclared(reference: string, line: number): string {
    const asInHtml = decodeHTMLStrict(reference);
    if (asInHtml !== reference || this.#reported.has(reference)) return asInHtml;
    this.#reported.add(reference);
    this.#reading.report({
      severity: "warning",
      code: "undecodable-text",
      file: this.#reading.file,
      line,
      message: `The entity ${reference} is not defined in this file, and is kept as it stands. External entities are never read.`,
      hint: "Write the text itself in its place.",
    });
    return reference;
  }
}
