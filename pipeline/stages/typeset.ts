import type { HouseStyle } from "../../src/compose/house-style.ts";
import type { PageFindings } from "../../src/compose/page-findings.ts";
import type { Part } from "../../src/compose/part.ts";
import type { PageSettings } from "../../src/settings/subjects/book.ts";
import { columnsOf, sheetOf } from "../../src/theme/paper.ts";
import { stylesheetOf } from "../../src/theme/stylesheet.ts";
import type { Page } from "../../src/typeset/page.ts";
import { paginate } from "../../src/typeset/pages.ts";
import type { Composition } from "./compose.ts";

/** A page with its place in the book. */
export interface Leaf {
  page: Page;
  /** On the first page of a part, which part. A part of the front matter goes before those already given. */
  starts?: Pick<Part, "name" | "kind">;
}

/** What the typesetter needs besides the text. */
export interface TypesetOptions {
  settings: PageSettings;
  style: HouseStyle;
  findings: PageFindings;
  logoAspect?: number;
}

/** The number of columns that a part is set in. */
export function columnsFor(
  { kind, name }: Part,
  { settings, style }: Pick<TypesetOptions, "settings" | "style">,
): number {
  return kind === "front" ? 1 : columnsOf(kind === "entries" ? "main" : name, style.theme, settings);
}

/** Sets a volume as pages, one at a time: first the body, then the front matter, whose contents need its pages. */
export function* typeset({ front, body }: Composition, options: TypesetOptions): Generator<Leaf> {
  const { settings, style, findings, logoAspect } = options;
  const sheet = sheetOf(style.theme, settings);
  const setting = { styles: stylesheetOf(style.theme, style.fonts), direction: style.words.direction, logoAspect };
  const blank: Page = { width: sheet.width, height: sheet.height, lines: [], rules: [] };
  const folios = new Map<string, string>();

  /** Yields the pages of some parts, and returns how many there were. */
  function* sequence(parts: Part[], folio: (page: number) => string): Generator<Leaf, number> {
    let count = 0;
    for (const [at, part] of parts.entries()) {
      const layout = {
        sheet,
        columns: columnsFor(part, options),
        setting,
        firstPage: count + 1,
        folio,
        report: findings.report,
      };
      for (const page of paginate(part, layout)) {
        count++;
        for (const { block } of page.lines) {
          if (block?.role === "heading" && block.anchor) folios.set(block.anchor, folio(count));
        }
        yield { page, starts: count === layout.firstPage ? part : undefined };
      }
      // For the press every part opens on a recto, but the imprint belongs on the back of the cover.
      // Page 1 is a recto in any case, or every margin after it would be on the wrong side.
      const beforePageOne = part.kind === "front" && at === parts.length - 1 && body.length > 0;
      if (((settings.press && parts[at + 1]?.name !== "imprint") || beforePageOne) && count % 2 === 1) {
        count++;
        yield { page: blank };
      }
    }
    return count;
  }

  let count = yield* sequence(body, String);
  const frontParts = front((anchor) => folios.get(anchor));
  // The contents also list the front matter that follows them, so that is set once just to learn its pages.
  Array.from(sequence(frontParts, roman));
  count += yield* sequence(frontParts, roman);
  const padding = settings.press ? (4 - (count % 4)) % 4 : 0;
  for (let at = 0; at < Math.max(padding, count === 0 ? 1 : 0); at++) {
    yield { page: blank, starts: at === 0 ? { name: "blank", kind: "index" } : undefined };
  }
}

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  const [numeral, worth] = NUMERALS.find(([, worth]) => worth <= number) ?? [];
  return numeral && worth ? numeral + roman(number - worth) : "";
}
