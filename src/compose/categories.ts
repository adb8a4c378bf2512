import { bareHeadings } from "../classes/bare-headings.ts";
import { className } from "../classes/class-names.ts";
import { addTo, groupBy } from "../collections/groups.ts";
import type { Entry, MainHeading } from "../volume/volume.ts";
import type { Words } from "../words/words.ts";
import type { Composer, ContentsItem } from "./part.ts";

/** A heading of the main index in the volume's languages, with what stands under it. */
export interface Category extends ContentsItem {
  secondTitle?: string;
  /** 1 to 3. */
  level: number;
  /** For the running head: the heading, after those above it. */
  trail: string;
  /** Those that stand directly under it. `first` and `last` take in those of its subdivisions too. */
  entries: Entry[];
  /** The numbers of entries printed elsewhere that also belong here. */
  references: string[];
}

const KINDS = ["group", "category", "subcategory"] as const;

/** About as many characters as a running head has room for beside the guide numbers. */
const LONGEST_TRAIL = 90;

/** Where the whole is too long, the broader headings keep just their codes, and then go. */
function trailOf(path: Pick<Category, "code" | "title">[]): string {
  const labels = path.map(({ code, title }) => (code ? `${code} ${title}` : title));
  for (let at = 0; at < path.length - 1 && labels.join(" › ").length > LONGEST_TRAIL; at++) {
    labels[at] = path[at].code ?? "";
  }
  return labels.filter(Boolean).join(" › ");
}

/** A reprint leaves out the records that have been suppressed since, and with them any heading that only they had. */
function inUse(headings: MainHeading[], isUsed: (key: string) => boolean): MainHeading[] {
  const kept: MainHeading[] = [];
  for (const heading of headings.toReversed()) {
    const hasSubdivisions = (kept.at(-1)?.level ?? 0) > heading.level;
    if (hasSubdivisions || isUsed(heading.key)) kept.push(heading);
  }
  return kept.reverse();
}

/** The headings of the main index in order, with the unclassified entries last. None if no entry has a heading. */
export function categoriesOf({ volume, settings, words, secondWords }: Composer): Category[] {
  if (volume.entries.every(({ heading }) => heading === undefined)) return [];
  const { arrangeBy, classification } = volume;
  const { headings, entries } = classification
    ? { headings: classification.headings, entries: volume.entries }
    : bareHeadings(volume, settings.categories, words.language);
  const under = groupBy(entries, ({ heading }) => heading);
  const referred = new Map<string | undefined, string[]>();
  for (const { number, alsoUnder = [] } of entries) for (const key of alsoUnder) addTo(referred, key, number);

  const printed: (MainHeading | undefined)[] = inUse(headings, (key) => under.has(key) || referred.has(key));
  if (under.has(undefined)) printed.push(undefined);
  let path: Category[] = [];
  return printed.map((heading, at) => {
    const { key, code, level = 1 } = heading ?? {};
    const nameIn = (language: Words): string =>
      heading ? className(heading, arrangeBy, language) : language.labels.unclassified;
    const title = nameIn(words);
    const above = path.slice(0, level - 1);
    const category: Category = {
      kind: KINDS[level - 1],
      anchor: `category-${at + 1}`,
      code,
      title,
      secondTitle: secondWords && nameIn(secondWords),
      level,
      // The caption of a purpose is worded to stand alone.
      trail: trailOf([...(arrangeBy === "purpose" ? [] : above), { code, title }]),
      entries: under.get(key) ?? [],
      references: referred.get(key) ?? [],
    };
    path = [...above, category];
    for (const holder of path) {
      holder.first ??= category.entries[0]?.number;
      holder.last = category.entries.at(-1)?.number ?? holder.last;
    }
    return category;
  });
}
