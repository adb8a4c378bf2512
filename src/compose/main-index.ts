import { locatorsOf } from "../indexes/locators.ts";
import type { Entry } from "../volume/volume.ts";
import { type Category, categoriesOf } from "./categories.ts";
import { DeferredBlock } from "./deferred-block.ts";
import { correctionParagraphs, entryKey, entryParagraphs } from "./entry.ts";
import { type ComposedBlock, type Composer, entryAnchor, headingOf, type Part, titledPart } from "./part.ts";
import { value } from "./value.ts";

/** The variables for a list of entry numbers. */
export function locatorVariables(numbers: readonly string[], { locator }: Composer): object[] {
  return locatorsOf(numbers).map(({ first, last }) => ({ first: locator(first), last: last && locator(last) }));
}

function headingBlock(category: Category, composer: Composer): ComposedBlock {
  const { kind, code, title, secondTitle, anchor, level, trail, entries, references, first } = category;
  const paragraphs = composer.templates("heading", {
    group: kind === "group",
    // A template that knows of two levels only prints the third as it does the second.
    category: kind !== "group",
    subcategory: kind === "subcategory",
    code: value(code),
    title: value(title),
    secondTitle: value(secondTitle === title ? undefined : secondTitle, { language: composer.secondWords?.language }),
    locators: locatorVariables(references, composer),
  });
  return {
    role: "heading",
    // The title of the part is the first level.
    level: level + 1,
    paragraphs,
    anchor,
    bookmark: code ? `${code} ${title}` : title,
    section: trail,
    keepWithNext: kind === "group" || first !== undefined,
    entries,
  };
}

function* entryBlocks(entries: Entry[], composer: Composer): Generator<ComposedBlock> {
  for (const entry of entries) {
    yield new DeferredBlock(
      { role: "entry", anchor: entryAnchor(entry.number), guide: entry.number, entries: [entry] },
      { paragraphs: () => entryParagraphs(entry, composer), key: () => entryKey(entry, composer) },
    );
  }
}

/** The entries under their headings. */
export function mainIndex(composer: Composer): Part {
  const { entries } = composer.volume;
  const categories = categoriesOf(composer);

  function* blocks(): Generator<ComposedBlock> {
    if (categories.length === 0) yield* entryBlocks(entries, composer);
    for (const category of categories) {
      yield headingBlock(category, composer);
      yield* entryBlocks(category.entries, composer);
    }
  }

  const part = titledPart(headingOf("main", "entries", composer), entries.length, blocks, composer);
  const whole = { ...part.contents[0], first: entries[0]?.number, last: entries.at(-1)?.number };
  return { ...part, contents: [whole, ...categories] };
}

/** The changes to records that earlier issues published, by their old numbers. */
export function correctionsPart(composer: Composer): Part {
  const corrections = composer.volume.corrections ?? [];

  function* blocks(): Generator<ComposedBlock> {
    for (const correction of corrections) {
      const { number, record } = correction;
      const paragraphs = correctionParagraphs(correction, composer);
      yield { role: "entry", paragraphs, guide: number, entries: [{ number, record }] };
    }
  }

  return titledPart(headingOf("corrections", "entries", composer), corrections.length, blocks, composer);
}
