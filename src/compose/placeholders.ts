// A template never sees a record's text. It is given a placeholder for each value, and prints that, even between triple
// braces. So no record can be read as markup, and the text keeps its origin as far as the page.
import type { Words } from "../words/words.ts";
import { type MarkupPiece, splitMarkup } from "./elements.ts";
import { Value } from "./value.ts";

/** A compiled template. It returns markup. */
export type CompiledTemplate = (variables: object, options: { data: { words: Words } }) => string;

/** What a template wrote, and the values that the numbers among its pieces stand for. */
export interface FilledTemplate {
  pieces: MarkupPiece[];
  values: Value[];
}

class Placeholder {
  readonly #markup: string;

  constructor(number: number) {
    this.#markup = `<#${number}>`;
  }

  /** Handlebars prints this without escaping it. */
  toHTML(): string {
    return this.#markup;
  }

  toString(): string {
    return this.#markup;
  }
}

/** A copy of some variables with a placeholder for each value. The values are added to `values`, depth first. */
function withPlaceholders(part: unknown, values: Value[]): unknown {
  if (typeof part !== "object" || part === null) return part;
  if (part instanceof Value) return new Placeholder(values.push(part) - 1);
  if (Array.isArray(part)) return part.map((item) => withPlaceholders(item, values));
  const copy: Record<string, unknown> = {};
  for (const name in part) {
    const member = (part as typeof copy)[name];
    if (member !== undefined) copy[name] = withPlaceholders(member, values);
  }
  return copy;
}

/** Runs a template on some variables. The numbers among its pieces count their values depth first. */
export function fillTemplate(template: CompiledTemplate, variables: object, words: Words): MarkupPiece[] {
  return splitMarkup(template(withPlaceholders(variables, []) as object, { data: { words } }));
}
