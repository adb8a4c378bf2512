import { type MarkupPiece, splitMarkup } from "./markup.ts";
import { collectValues, Value } from "./value.ts";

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
  readonly #template: (variables: object) => string;
  #root = newShape();
  #count = 0;

  constructor(template: (variables: object) => string) {
    this.#template = template;
  }

  /** The markup for some variables, and the values that its placeholders stand for. */
  fill(variables: object): { pieces: MarkupPiece[]; values: Value[] } {
    if (this.#count > MOST_SHAPES) [this.#root, this.#count] = [newShape(), 0];
    const values: Value[] = [];
    const shape = this.#describe(this.#root, variables, values);
    if (shape.pieces) return { pieces: shape.pieces, values };

    const { markup, values: printed } = collectValues(() => this.#template(variables));
    const places = new Map(values.map((value, at) => [value, at]));
    const pieces = splitMarkup(markup).map((piece) =>
      typeof piece === "number" ? (places.get(printed[piece]) ?? -1) : piece,
    );
    // Where one value stands in two places, the markup does not tell which of them it printed.
    if (places.size === values.length) shape.pieces = pieces;
    return { pieces, values };
  }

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
