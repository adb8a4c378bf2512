import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";
import type { Direction, Run } from "./text.ts";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;
const ISOLATE = "\u2068";
const DIRECTED_ISOLATE = { ltr: "\u2066", rtl: "\u2067" };
const END_ISOLATE = "\u2069";
let bidi: Bidi | undefined;

/** Whether a text has any character that runs from right to left. */
export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** The direction of a text, by its first letter. */
export function directionOf(text: string): Direction | undefined {
  const letter = /\p{L}/u.exec(text)?.[0];
  if (!letter) return undefined;
  return RIGHT_TO_LEFT.test(letter) ? "rtl" : "ltr";
}

/**
 * The embedding level of each character of each run, by the Unicode bidirectional algorithm; nothing if all runs
 * from left to right. Each value is isolated, so that a title's direction does not carry off the stop and the
 * numbers that follow it.
 */
export function embeddingLevels(runs: readonly Run[], direction: Direction): Uint8Array[] | undefined {
  if (direction === "ltr" && !runs.some(({ text }) => RIGHT_TO_LEFT.test(text))) return undefined;
  bidi ??= (createRequire(import.meta.url)("bidi-js") as () => Bidi)();
  let whole = "";
  const starts = runs.map(({ text, value, phrase }, at) => {
    if (phrase && phrase !== runs[at - 1]?.phrase) whole += DIRECTED_ISOLATE[phrase.direction];
    const isolated = value !== undefined && !value.connective;
    if (isolated && value !== runs[at - 1]?.value) whole += ISOLATE;
    const start = whole.length;
    // A line end in a record is a space here, not a new paragraph; an isolate in a record may not close ours.
    whole += text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").replace(/[\u2066-\u2069]/g, "\u200b");
    if (isolated && value !== runs[at + 1]?.value) whole += END_ISOLATE;
    if (phrase && phrase !== runs[at + 1]?.phrase) whole += END_ISOLATE;
    return start;
  });
  const { levels } = bidi.getEmbeddingLevels(whole, direction);
  return runs.map(({ text }, at) => levels.subarray(starts[at], starts[at] + text.length));
}

/** Puts the items of a line in order from left to right (rule L2 of the algorithm). */
export function visualOrder<Item extends { level: number }>(items: Item[]): Item[] {
  const order = [...items];
  const highest = items.reduce((level, item) => Math.max(level, item.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      if (order[start].level < level) continue;
      let end = start;
      while (end + 1 < order.length && order[end + 1].level >= level) end++;
      order.splice(start, end + 1 - start, ...order.slice(start, end + 1).reverse());
      start = end;
    }
  }
  return order;
}
