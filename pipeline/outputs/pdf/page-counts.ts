import type { Part } from "../../../src/compose/part.ts";
import type { Words } from "../../../src/words/words.ts";
import type { Written } from "../../outcome.ts";
import { type Leaf, PADDING } from "../../stages/typeset.ts";
import type { OutputOptions } from "../output.ts";

type PartCount = NonNullable<Written["parts"]>[number];

/** Counts the pages of each part as they are set. The front matter counts as one, and blank pages with the part before. */
export class PartPages {
  readonly #front: PartCount;
  readonly #body: PartCount[] = [];
  #current: PartCount;

  constructor(words: Words) {
    this.#front = { name: "front", title: words.front.frontMatter, pages: 0 };
    this.#current = this.#front;
  }

  add({ starts }: Leaf): void {
    if (starts?.kind === "front") {
      this.#current = this.#front;
    } else if (starts) {
      if (starts !== PADDING) this.#body.push({ name: starts.name, title: starts.contents[0].title, pages: 0 });
      this.#current = this.#body.at(-1) ?? this.#front;
    }
    this.#current.pages++;
  }

  /** In the order of the book. */
  list(): PartCount[] {
    return [this.#front, ...this.#body].filter(({ pages }) => pages > 0);
  }
}

/** An entry takes about as long to set as this many lines of an index. */
const ENTRY_WEIGHT = 12;

/** A function to show each page to, which tells `progress` how far the parts have come. */
export function progressThrough(parts: Part[], progress: OutputOptions["progress"]): (leaf: Leaf) => void {
  const total = parts.reduce((sum, { size, kind }) => sum + size * (kind === "entries" ? ENTRY_WEIGHT : 1), 1);
  let done = 0;
  return ({ page: { lines } }) => {
    for (const { block, starts } of lines) if (starts === "block") done += block?.role === "entry" ? ENTRY_WEIGHT : 1;
    progress?.(Math.min(done, total), total);
  };
}
