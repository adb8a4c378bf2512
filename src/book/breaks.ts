// Where a book is best divided into volumes, given where each of its blocks falls when it is set as one.
import type { Block } from "../typeset/text.ts";

/** A place where a volume could start: before a block of a part. Block 0 stands for the part with its title. */
export interface BookBreak {
  part: number;
  block: number;
  /** The page that it is on in the undivided book. */
  page: number;
  kind: BreakKind;
}

/**
 * The kinds of break, best first. One of a later `tier` is used only within a stretch that has none of an earlier
 * tier and is too long for a volume. `cost` is weighed against how unequal the volumes are: to start a volume with a
 * part, two volumes may differ by nearly half of what each can hold.
 */
const KINDS = {
  part: { tier: 0, cost: 0 },
  heading: { tier: 0, cost: 0.1 },
  subheading: { tier: 0, cost: 0.12 },
  indexHeading: { tier: 1, cost: 0.2 },
  line: { tier: 2, cost: 0.3 },
};
const TIERS = [1, 2];

type BreakKind = keyof typeof KINDS;

/** The kind of break before a block, or none if it must stay with the one before. */
export function breakBefore(block: Block, before: Block): BreakKind | undefined {
  if (before.keepWithNext ?? before.role === "heading") return undefined;
  if (block.role === "heading") return (block.level ?? 2) > 2 ? "subheading" : "heading";
  return block.role === "item" && !block.level ? "indexHeading" : "line";
}

/** About how many pages lie between two breaks. A cut part shares a page with each neighbour, and repeats its title. */
function pagesBetween(from: BookBreak, to: BookBreak): number {
  return to.page - from.page + Number(from.kind !== "part") + Number(to.kind !== "part");
}

/** The breaks of the first tier, and those of later ones where they are needed. Of those on a page, the best. */
function usableBreaks(breaks: BookBreak[], room: number): BookBreak[] {
  const bestOnPage = new Map<number, BookBreak>();
  for (const one of breaks) {
    const rival = bestOnPage.get(one.page);
    if (!rival || KINDS[one.kind].cost < KINDS[rival.kind].cost) bestOnPage.set(one.page, one);
  }
  const candidates = [...bestOnPage.values()];
  let usable = candidates.filter(({ kind }) => KINDS[kind].tier === 0);
  for (const tier of TIERS) {
    usable = usable.flatMap((from, at, all) => {
      const to = all[at + 1];
      if (!to || pagesBetween(from, to) <= room) return [from];
      const isWithin = ({ page, kind }: BookBreak): boolean =>
        page > from.page && page < to.page && KINDS[kind].tier === tier;
      return [from, ...candidates.filter(isWithin)];
    });
  }
  return usable;
}

/**
 * Chooses the breaks for the fewest volumes, and among those for the most equal ones that start at the best headings.
 * The first and last of `breaks` are the start and the end of the book, and are the first and last of the result.
 * `room` is how many pages the first volume and each later one have after their front matter. Nothing, if too few.
 */
export function chooseBookBreaks(breaks: BookBreak[], room: { first: number; later: number }): BookBreak[] | undefined {
  const usable = usableBreaks(breaks, Math.min(room.first, room.later));
  // For each break, the best division of the book up to it.
  const best: ({ volumes: number; cost: number; previous: number } | undefined)[] = [
    { volumes: 0, cost: 0, previous: -1 },
  ];
  for (let end = 1; end < usable.length; end++) {
    for (let start = end - 1; start >= 0 && usable[end].page - usable[start].page <= room.later; start--) {
      const pages = pagesBetween(usable[start], usable[end]);
      const before = best[start];
      if (!before || pages > (start === 0 ? room.first : room.later)) continue;
      const volumes = before.volumes + 1;
      const cost = before.cost + (pages / room.later) ** 2 + KINDS[usable[end].kind].cost;
      const rival = best[end];
      const isBetter = !rival || volumes < rival.volumes || (volumes === rival.volumes && cost < rival.cost);
      if (isBetter) best[end] = { volumes, cost, previous: start };
    }
  }
  if (!best[usable.length - 1]) return undefined;
  const chosen: BookBreak[] = [];
  for (let at = usable.length - 1; at >= 0; at = best[at]?.previous ?? -1) chosen.unshift(usable[at]);
  return chosen;
}
