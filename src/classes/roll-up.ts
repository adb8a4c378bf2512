// Which classes become headings. The entries of a class that does not are printed under the nearest one above it.
import type { DevsisRecord } from "../record/record.ts";
import type { Entry, MainHeading } from "../volume/volume.ts";
import { type Captions, captionIn } from "./captions.ts";
import type { Class, Scheme } from "./scheme.ts";

const PRINTED_LEVELS = 3;

/** A class that some record of the volume is in, or below. */
interface Branch {
  class: Class;
  /** 1 at the top of the scheme. */
  depth: number;
  /** How many entries have it, or a class below it, as their chief class. */
  size: number;
  above?: Branch;
  below: Map<string, Branch>;
  /** Whether the depth of the volume reaches it. */
  reached?: boolean;
  /** Whether any entry is printed under it, or referred to from it. */
  used?: boolean;
}

/** Where a record is printed, and which headings refer to it. */
export type Placement = Pick<Entry, "heading" | "alsoUnder">;

/** A volume with no more classes than this, or with this many entries for each, prints them all. */
const NOT_SPARSE = { classes: 60, entriesEach: 5 };

/** The sizes of headings that suit a volume. They grow with its square root, so the number of headings does too. */
function sizesFor(entries: number): { crowded: number; overcrowded: number; smallest: number } {
  const crowded = Math.min(Math.max(1.5 * Math.sqrt(entries), 12), 150);
  return { crowded, overcrowded: Math.max(3 * crowded, 100), smallest: Math.max(crowded / 8, 3) };
}

/** Tells whether a class becomes a heading, given that the one above it does. */
function depthRule(scheme: Scheme, entries: number, classes: number, depth?: number): (branch: Branch) => boolean {
  if (depth !== undefined) return (branch) => branch.depth <= depth;
  const isSparse = classes > NOT_SPARSE.classes && entries < classes * NOT_SPARSE.entriesEach;
  if (scheme.rollsUp === "never" || (scheme.rollsUp === "whenSparse" && !isSparse)) return () => true;

  const { crowded, overcrowded, smallest } = sizesFor(entries);
  return ({ class: { borrowsCaptions }, depth, size, above }) => {
    if (depth === 1 || !above) return true;
    // A bare number tells a reader little, so it is a last resort.
    if (borrowsCaptions) return size >= smallest && above.size > overcrowded;
    if (depth === 2) return size >= smallest || (size > 0 && size === above.size);
    return size >= smallest && above.size > crowded;
  };
}

function isWithin(inner: Branch | undefined, outer: Branch): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.above, outer));
}

/** Without a code, a heading below the last printed level names the ones that it is in: "Cereals: Rice". */
function captionsOf({ class: { code, captions }, depth, above }: Branch): Captions | undefined {
  const outer = depth > PRINTED_LEVELS && !code && above ? captionsOf(above) : undefined;
  if (!outer || !captions) return captions;
  const joined = (language: string): string => `${captionIn(outer, language)}: ${captionIn(captions, language)}`;
  return Object.fromEntries(Object.keys({ ...outer, ...captions }).map((language) => [language, joined(language)]));
}

function headingsBelow(branch: Branch, scheme: Scheme): MainHeading[] {
  const reached = [...branch.below.values()].filter(({ reached }) => reached);
  return reached
    .sort((a, b) => scheme.compare(a.class, b.class))
    .flatMap((next) => {
      const inner = headingsBelow(next, scheme);
      const groupsOthers = inner.length > 0 && next.depth < PRINTED_LEVELS;
      if (!next.used && !groupsOthers) return inner;
      const { key, code } = next.class;
      return [{ key, level: Math.min(next.depth, PRINTED_LEVELS), code, captions: captionsOf(next) }, ...inner];
    });
}

/** The headings that some records need, in the order of printing, and the place of each record among them. */
export function rollUp(
  records: readonly DevsisRecord[],
  scheme: Scheme,
  depth?: number,
): { headings: MainHeading[]; placements: Placement[] } {
  const top: Branch = { class: { key: "" }, depth: 0, size: 0, below: new Map(), reached: true };
  const branches: Branch[] = [];
  const branchFor = (found: string): Branch => {
    let branch = top;
    for (const one of scheme.pathTo(found)) {
      if (!branch.below.has(one.key)) {
        branches.push({ class: one, depth: branch.depth + 1, size: 0, above: branch, below: new Map() });
        branch.below.set(one.key, branches[branches.length - 1]);
      }
      branch = branch.below.get(one.key) as Branch;
    }
    return branch;
  };

  // A record that is both in Crops and in Crops > Rice is in the second.
  const narrowest = (all: Branch[]): Branch[] =>
    all.map((one) => all.reduce((best, other) => (isWithin(other, best) ? other : best), one));
  const classed = records.map((record) => narrowest(scheme.classesOf(record).map(branchFor)));
  for (const [chief] of classed) {
    for (let branch: Branch | undefined = chief; branch; branch = branch.above) branch.size++;
  }
  const becomesHeading = depthRule(scheme, top.size, branches.length, depth);
  for (const branch of branches) branch.reached = branch.above?.reached && becomesHeading(branch);

  const headingOver = (branch: Branch): Branch => (branch.reached ? branch : headingOver(branch.above as Branch));
  const placements = classed.map((own): Placement => {
    const [chief, ...others] = new Set(own.map(headingOver));
    if (!chief) return {};
    const referring = others.filter((other) => !isWithin(chief, other));
    for (const branch of [chief, ...referring]) branch.used = true;
    const heading = chief.class.key;
    return referring.length > 0 ? { heading, alsoUnder: referring.map((branch) => branch.class.key) } : { heading };
  });
  return { headings: headingsBelow(top, scheme), placements };
}
