import type { Paragraph } from "../typeset/text.ts";
import type { ComposedBlock } from "./part.ts";

/** How a block's paragraphs are made, and how to say all that they are made from. */
interface Recipe {
  paragraphs(): Paragraph[];
  key(): string;
}

/** A block that is composed only when its paragraphs are asked for. A rebuild knows most blocks by their keys. */
export class DeferredBlock implements ComposedBlock {
  readonly role: ComposedBlock["role"];
  readonly entries: ComposedBlock["entries"];
  level?: number;
  anchor?: string;
  guide?: string;
  keepWithNext?: boolean;
  oneLine?: boolean;
  recurs?: boolean;
  continued?: () => Paragraph[];
  readonly #recipe: Recipe;
  #paragraphs: Paragraph[] | undefined;

  constructor(block: Omit<ComposedBlock, "paragraphs" | "key" | "bookmark" | "section">, recipe: Recipe) {
    this.role = block.role;
    this.entries = block.entries;
    this.level = block.level;
    this.anchor = block.anchor;
    this.guide = block.guide;
    this.keepWithNext = block.keepWithNext;
    this.oneLine = block.oneLine;
    this.recurs = block.recurs;
    this.continued = block.continued;
    this.#recipe = recipe;
  }

  get paragraphs(): Paragraph[] {
    this.#paragraphs ??= this.#recipe.paragraphs();
    return this.#paragraphs;
  }

  get key(): string {
    return this.#recipe.key();
  }
}
