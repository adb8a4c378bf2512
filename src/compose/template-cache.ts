import type { Words } from "../words/words.ts";
import type { MarkupPiece } from "./elements.ts";
import { type CompiledTemplate, type FilledTemplate, fillTemplate } from "./placeholders.ts";
import { Value } from "./value.ts";

/** A point in the tree of the shapes seen so far, with the markup for variables whose description ends here. */
interface Shape {
  /** The first way on, which is most often the only one, and then the others. */
  by: unknown;
  first: Shape | undefined;
  others: Map<unknown, Shape> | undefined;
  pieces: MarkupPiece[] | undefined;
}

const VALUE = Symbol("value");
const LIST = Symbol("list");
const MAPPING = Symbol("mapping");
const END = Symbol("end");
/** Past this many points the tree starts afresh: long lists of locators seldom recur. */
const MOST_SHAPES = 20_000;

const newShape = (): Shape => ({ by: undefined, first: undefined, others: undefined, pieces: undefined });

/**
 * Runs a section of a template once for each shape of its variables. It cannot see inside a value, so variables that
 * differ only in their values give the same markup; and however many entries differ, their sections have few shapes.
 */
export class TemplateCache {
  readonly #template: CompiledTemplate;
  readonly #names: string[];
  #root = newShape();
  #count = 0;

  /** `names` are the variables that the section uses. */
  constructor(template: CompiledTemplate, names: string[]) {
    this.#names = names;
    this.#template = template;
  }

  fill(variables: Record<string, unknown>, words: Words): FilledTemplate {
    if (this.#count > MOST_SHAPES) {
      this.#root = newShape();
      this.#count = 0;
    }
    const values: Value[] = [];
    let shape = this.#step(this.#root, words);
    for (const name of this.#names) shape = this.#describe(shape, variables[name], values);
    shape.pieces ??= this.#run(variables, words);
    return { pieces: shape.pieces, values };
  }

  #run(variables: Record<string, unknown>, words: Words): MarkupPiece[] {
    return fillTemplate(this.#template, Object.fromEntries(this.#names.map((name) => [name, variables[name]])), words);
  }

  /** Follows the tree by all that a template could see of `part`, and gathers its values, depth first. */
  #describe(from: Shape, part: unknown, values: Value[]): Shape {
    if (typeof part !== "object" || part === null) return this.#step(from, part);
    if (part instanceof Value) {
      values.push(part);
      return this.#step(from, VALUE);
    }
    let shape = this.#step(from, Array.isArray(part) ? LIST : MAPPING);
    if (Array.isArray(part)) {
      for (const item of part) shape = this.#describe(shape, item, values);
    } else {
      for (const name in part) {
        const member = (part as Record<string, unknown>)[name];
        if (member !== undefined) shape = this.#describe(this.#step(shape, name), member, values);
      }
    }
    return this.#step(shape, END);
  }

  #step(from: Shape, by: unknown): Shape {
    const known = from.by === by ? from.first : from.others?.get(by);
    if (known) return known;
    const shape = newShape();
    this.#count++;
    if (from.first) {
      from.others ??= new Map();
      from.others.set(by, shape);
    } else {
      from.by = by;
      from.first = shape;
    }
    return shape;
  }
}
