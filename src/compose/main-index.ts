import { purposeGroup } from "../codes/purposes.ts";
import { Filing } from "../filing/filing.ts";
import { compareHeadings, headingName } from "../indexes/arrangement.ts";
import { locatorsOf } from "../indexes/locators.ts";
import { codesIn } from "../record/values.ts";
import type { Entry } from "../volume/volume.ts";
import { nameIn } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import { entryVariables, firstTitle } from "./entry.ts";
import {
  type ComposedBlock,
  type Composer,
  type ContentsItem,
  entryAnchor,
  headingOf,
  type Part,
  titledPart,
} from "./part.ts";
import { value } from "./value.ts";

/** A heading of the main index with what stands under it. */
interface Category extends ContentsItem {
  secondTitle?: string;
  level: number;
  entries: Entry[];
  /** The numbers of entries printed elsewhere that also belong here. */
  references: string[];
}

/** The variables for a list of entry numbers. */
export function locatorVariables(numbers: readonly string[], { locator }: Composer): object[] {
  return locatorsOf(numbers).map(({ first, last }) => ({ first: locator(first), last: last && locator(last) }));
}

/** The entries under their headings. */
export function mainIndex(composer: Composer): Part {
  const { volume, templates, secondWords } = composer;
  const categories = volume.entries.some(({ heading }) => heading !== undefined) ? categorise(composer) : undefined;

  function* entryBlocks(entries: Entry[]): Generator<ComposedBlock> {
    for (const entry of entries) {
      const paragraphs = templates("entry", entryVariables(entry, composer));
      yield { role: "entry", paragraphs, anchor: entryAnchor(entry.number), guide: entry.number, entries: [entry] };
    }
  }

  function* blocks(): Generator<ComposedBlock> {
    if (!categories) yield* entryBlocks(volume.entries);
    for (const { kind, code, title, secondTitle, anchor, level, entries, references } of categories ?? []) {
      const paragraphs = templates("heading", {
        [kind]: true,
        code: value(code),
        title: value(title),
        secondTitle: value(secondTitle === title ? undefined : secondTitle, { language: secondWords?.language }),
        locators: locatorVariables(references, composer),
      });
      const name = code ? `${code} ${title}` : title;
      const keepWithNext = kind === "group" || entries.length > 0;
      yield { role: "heading", level, paragraphs, anchor, bookmark: name, section: name, keepWithNext, entries };
      yield* entryBlocks(entries);
    }
  }

  const part = titledPart(headingOf("main", "entries", composer), volume.entries.length, blocks, composer);
  Object.assign(part.contents[0], { first: volume.entries[0]?.number, last: volume.entries.at(-1)?.number });
  part.contents = part.contents.concat(categories ?? []);
  return part;
}

function categorise({ volume, settings, words, secondWords }: Composer): Category[] {
  const { arrangeBy } = volume;
  const byHeading = new Map<string | undefined, Pick<Category, "entries" | "references">>();
  const under = (heading: string | undefined): Pick<Category, "entries" | "references"> => {
    if (!byHeading.has(heading)) byHeading.set(heading, { entries: [], references: [] });
    return byHeading.get(heading) as Category;
  };
  for (const entry of volume.entries) {
    under(entry.heading).entries.push(entry);
    if (arrangeBy !== "agris") continue;
    for (const code of new Set(codesIn(entry.record.agrisCategories?.toUpperCase()))) {
      if (code !== entry.heading) under(code).references.push(entry.number);
    }
  }
  const headings = [...byHeading.keys()];
  if (arrangeBy === "agris") headings.sort(compareHeadings(arrangeBy, words, new Filing(words.language)));

  const categories: Category[] = [];
  const add = (
    kind: Category["kind"],
    code: string | undefined,
    name: (words: Words) => string,
    level: number,
  ): Category => {
    const anchor = `category-${categories.length + 1}`;
    const secondTitle = secondWords && name(secondWords);
    categories.push({ kind, code, title: name(words), secondTitle, anchor, level, entries: [], references: [] });
    return categories[categories.length - 1];
  };
  let group: Category | undefined;
  for (const heading of headings) {
    const grouped = arrangeBy === "purpose" && heading !== undefined;
    if (grouped && group?.code !== purposeGroup(heading)) {
      group = add("group", purposeGroup(heading), ({ purposes }) => nameIn(purposes, purposeGroup(heading)) ?? "", 2);
    }
    const name = (language: Words): string =>
      heading === undefined
        ? language.labels.unclassified
        : headingName(heading, arrangeBy, language, settings.categories);
    const code = arrangeBy === "country" || name(words) === heading ? undefined : heading;
    const category = Object.assign(add(grouped ? "category" : "group", code, name, grouped ? 3 : 2), under(heading));
    category.first = category.entries[0]?.number;
    category.last = category.entries.at(-1)?.number;
    if (grouped && group) Object.assign(group, { first: group.first ?? category.first, last: category.last });
  }
  return categories;
}

/** The changes to records that earlier issues published, by their old numbers. */
export function correctionsPart(composer: Composer): Part {
  const { volume, templates } = composer;
  const corrections = volume.corrections ?? [];

  function* blocks(): Generator<ComposedBlock> {
    for (const { kind, number, record, links } of corrections) {
      const notice = templates("correction", {
        number: value(number, { tag: "A100", literal: true }),
        deleted: kind === "deleted",
        authors: record.authors?.map((author, occurrence) => value(author, { tag: "B210", occurrence })),
        title: firstTitle(record),
        id: value(record.id, { tag: "A110", literal: true }),
      });
      const corrected = kind === "changed" ? templates("entry", entryVariables({ record, links }, composer)) : [];
      yield { role: "entry", paragraphs: [...notice, ...corrected], guide: number, entries: [{ number, record }] };
    }
  }

  return titledPart(headingOf("corrections", "entries", composer), corrections.length, blocks, composer);
}
