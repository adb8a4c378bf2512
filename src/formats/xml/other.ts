import { groupBy } from "../../collections/groups.ts";
import { endOfMarkup, tagBetween } from "./markup.ts";

/** The elements of a sample that hold other elements, each with its depth. */
function holdersIn(sample: string): { name: string; depth: number }[] {
  const holders: { name: string; depth: number }[] = [];
  let depth = 0;
  let justOpened: string | undefined;
  for (let start = sample.indexOf("<"); start >= 0; ) {
    const end = endOfMarkup(sample, start);
    if (end === undefined) break;
    const tag = tagBetween(sample, start, end);
    if (tag) {
      if (tag.opens && justOpened) holders.push({ name: justOpened, depth });
      justOpened = tag.closes ? undefined : tag.name;
      depth += Number(tag.opens) - Number(tag.closes);
    }
    start = sample.indexOf("<", end);
  }
  return holders;
}

/** The name of the records in XML of no known kind: the outermost element that holds others and repeats. */
export function recordElementIn(sample: string): string {
  const holders = holdersIn(sample).sort((a, b) => a.depth - b.depth);
  const namesakes = [...groupBy(holders, ({ name, depth }) => `${depth} ${name}`).values()];
  const [record] = namesakes.find((same) => same.length > 1) ?? holders;
  return record?.name ?? "record";
}
