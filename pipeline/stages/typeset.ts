import { romanNumeral } from "../../src/book/roman-numerals.ts";
import type { HouseStyle } from "../../src/compose/house-style.ts";
import type { PageFindings } from "../../src/compose/page-findings.ts";
import type { Part } from "../../src/compose/part.ts";
import type { PageSettings } from "../../src/settings/subjects/book.ts";
import { columnsOf, sheetOf } from "../../src/theme/paper.ts";
import type { KeptLines } from "../../src/typeset/kept-lines.ts";
import type { Setting } from "../../src/typeset/lines.ts";
import type { Page } from "../../src/typeset/page.ts";
import { paginate } from "../../src/typeset/pages.ts";
import type { Sheet } from "../../src/typeset/sheet.ts";
import type { Composition } from "./compose.ts";

/** A page with its place in the book. */
export interface Leaf {
  page: Page;
  /** On the first page of a part, which part. A part of the front matter goes before those already given. */
  starts?: Pick<Part, "name" | "kind" | "contents">;
}

/** What the typesetter needs besides the text. */
export interface TypesetOptions {
  settings: PageSettings;
  style: HouseStyle;
  findings?: PageFindings;
  logoAspect?: number;
  keptLines?: KeptLines;
  /** In a later volume of a book, the number of the first page after the front matter. It is odd. */
  firstFolio?: number;
}

/** A printed sheet is folded into this many pages, at the least. */
export const PAGES_PER_SHEET = 4;
/** In a book with more pages than this, the words of each part take 100 MB, and the next part has others. */
const LONG_BOOK = 10_000;
/** The blank pages that fill the last sheet. */
export const PADDING: NonNullable<Leaf["starts"]> = { name: "blank", kind: "index", contents: [] };

/** The number of columns that a part is set in. */
export function columnsFor(
  { kind, name }: Part,
  { settings, style }: Pick<TypesetOptions, "settings" | "style">,
): number {
  if (kind === "front") return 1;
  return columnsOf(kind === "entries" ? "main" : name, style.theme, settings);
}

/** Sets a volume as pages, one at a time: first the body, then the front matter, whose contents need its pages. */
export function* typeset(
  { front, body }: Pick<Composition, "front" | "body">,
  options: TypesetOptions,
): Generator<Leaf> {
  const typesetter = new Typesetter(options);
  let count = yield* typesetter.body(body, options.firstFolio);
  const frontParts = front((anchor) => typesetter.folios.get(anchor));
  count += yield* typesetter.front(frontParts, body.length > 0);
  for (let at = 0; at < typesetter.padding(count); at++) {
    yield { page: typesetter.blank, starts: at === 0 ? PADDING : undefined };
  }
}

/** Sets parts in the house style. Its methods yield their pages, and return how many there were. */
export class Typesetter {
  readonly sheet: Sheet;
  readonly setting: Setting;
  readonly blank: Page;
  /** The folio of each heading that has been set, by its anchor. */
  readonly folios = new Map<string, string>();
  readonly #options: TypesetOptions;

  constructor(options: TypesetOptions) {
    const { settings, style, logoAspect, keptLines: kept } = options;
    this.#options = options;
    this.sheet = sheetOf(style.theme, settings);
    this.setting = { styles: style.stylesheet(), direction: style.words.direction, logoAspect, kept };
    this.blank = { width: this.sheet.width, height: this.sheet.height, lines: [], rules: [] };
  }

  /** For the press every part opens on a recto. */
  *body(parts: Part[], firstFolio = 1): Generator<Leaf, number> {
    let count = 0;
    for (const part of parts)
      count += yield* this.#part(part, firstFolio + count, String, this.#options.settings.press);
    return count;
  }

  *front(parts: Part[], bodyFollows: boolean): Generator<Leaf, number> {
    // The contents also list the front matter that follows them, so that is set once just to learn its pages.
    Array.from(this.#front(parts, bodyFollows));
    return yield* this.#front(parts, bodyFollows);
  }

  /** How many blank pages follow so many printed ones. A file must have a page, and a printer's whole sheets. */
  padding(count: number): number {
    const multiple = this.#options.settings.press ? PAGES_PER_SHEET : 1;
    return Math.max(1, Math.ceil(count / multiple) * multiple) - count;
  }

  *#front(parts: Part[], bodyFollows: boolean): Generator<Leaf, number> {
    let count = 0;
    for (const [at, part] of parts.entries()) {
      const next = parts[at + 1];
      // The imprint belongs on the back of the title page. Page 1 is always a recto, or its margins would be reversed.
      const rectoFollows = (this.#options.settings.press && next?.name !== "imprint") || (!next && bodyFollows);
      count += yield* this.#part(part, count + 1, romanNumeral, rectoFollows);
    }
    return count;
  }

  *#part(
    part: Part,
    firstPage: number,
    folio: (page: number) => string,
    rectoFollows: boolean,
  ): Generator<Leaf, number> {
    const { sheet, setting } = this;
    const columns = columnsFor(part, this.#options);
    const report = this.#options.findings?.report;
    let next = firstPage;
    for (const page of paginate(part, { sheet, columns, setting, firstPage, folio, report })) {
      for (const { block } of page.lines) {
        if (block?.role === "heading" && block.anchor) this.folios.set(block.anchor, folio(next));
      }
      yield { page, starts: next === firstPage ? part : undefined };
      next++;
    }
    if (next > LONG_BOOK) setting.styles.forgetWords();
    if (rectoFollows && next % 2 === 0) {
      yield { page: this.blank };
      next++;
    }
    return next - firstPage;
  }
}
