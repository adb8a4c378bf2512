import type { MarkupPiece } from "./elements.ts";
import { type CompiledTemplate, type FilledTemplate, fillTemplate } from "./placeholders.ts";
import { Value } from "./value.ts";

/** A point in the tree of the shapes seen so far, with the markup for variables whose description ends here. */
interface Shape {
  next: Map<unknown, Shape>;
  pieces: MarkupPiece[] | undefined;
}

const VALUE = Symbol("value");
const LIST = Symbol("list");
const MAPPING = Symbol("mapping");
const END = Symbol("end");
/** Past this many points the tree starts afresh: long lists of locators seldom recur. */
const MOST_SHAPES = 20_000;

const newShape = (): Shape => ({ next: new Map(), pieces: undefined });

/**
 * Runs a template once for each shape of its variables. It cannot see inside a value, so variables that differ only
 * in their values give the same markup; and the hundred thousand lines of a large index have few shapes.
 */
export class TemplateCache {
  readonly #template: CompiledTemplate;
  #root = newShape();
  #count = 0;

  constructor(template: CompiledTemplate) {
    this.#template = template;
  }

  /** What `fillTemplate` would give. */
  fill(variables: object): FilledTemplate {
    if (this.#count > MOST_SHAPES) {
      this.#root = newShape();
      this.#count = 0;
    }
    const values: Value[] = [];
    const shape = this.#describe(this.#root, variables, values);
    shape.pieces ??= fillTemplate(this.#template, variables).pieces;
    return { pieces: shape.pieces, values };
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
    let shape = from.next.get(by);
    if (!shape) {
      shape = newShape();
      from.next.set(by, shape);
      this.#count++;
    }
    return shape;
  }
}
