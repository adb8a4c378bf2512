import { LIMITS } from "../../limits.ts";
import type { Reading } from "../reader.ts";

const PREDEFINED: [string, string][] = [
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
];

/** The entities of one document. Only those written out in its own DOCTYPE are known: none is ever fetched. */
export class Entities {
  readonly #reading: Reading;
  readonly #predefined = new Map(PREDEFINED);
  readonly #declared = new Map<string, string>();
  readonly #reported = new Set<string>();
  #expanded = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g))
      this.#declared.set(name, double ?? single);
  }

  /** Text with its character references and entities replaced. */
  expand(text: string, line: number, depth = 0): string {
    if (!text.includes("&")) return text;
    return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[\w.-]{1,40});/gi, (whole, name: string) => {
      if (name[0] === "#") {
        const code = /x/i.test(name) ? Number.parseInt(name.slice(2), 16) : Number(name.slice(1));
        return code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
      }
      const declared = this.#declared.get(name);
      if (this.#predefined.has(name) || declared === undefined)
        return this.#predefined.get(name) ?? this.#unknown(whole, line);
      // An entity no longer than its own reference, such as a letter's, cannot make a document grow.
      if (declared.length > whole.length || declared.includes("&")) this.#expanded += declared.length;
      if (this.#expanded > LIMITS.expansion || depth > LIMITS.nesting) this.#reading.refuse("expansion", { line });
      return this.expand(declared, line, depth + 1);
    });
  }

  #unknown(reference: string, line: number): string {
    if (!this.#reported.has(reference)) {
      this.#reported.add(reference);
      const message = `The entity ${reference} is not defined in this file, and is kept as it stands. External entities are never read.`;
      this.#reading.report({
        severity: "warning",
        code: "undecodable-text",
        file: this.#reading.file,
        line,
        message,
        hint: "Write the text itself in its place.",
      });
    }
    return reference;
  }
}
