import { groupBy } from "../../collections/groups.ts";

const BEYOND_ASCII = /[^ -~]/;

/** A text's words without case, accents or punctuation, with one space between them. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!BEYOND_ASCII.test(lower)) return lower.replace(/[^a-z0-9]+/g, " ").trim();
  return lower
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u064b-\u0652]/g, "")
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
    .trim();
}

/** The groups of two or more items that have the same key. */
export function sharing<Item>(items: Iterable<Item>, keyOf: (item: Item) => string | undefined): Item[][] {
  return [...groupBy(items, keyOf)].flatMap(([key, group]) => (key && group.length > 1 ? [group] : []));
}

/** However many items share a key, each is compared with only this many, so that time grows in line with size. */
const WINDOW = 12;

/** Each item with the few that follow it. */
export function* neighbours<Item>(items: readonly Item[]): Generator<[Item, Item]> {
  for (let at = 0; at < items.length; at++) {
    for (let next = at + 1; next < items.length && next <= at + WINDOW; next++) yield [items[at], items[next]];
  }
}

function wordOf(text: string, at: number): string {
  return text.slice(at === 0 ? 0 : text.lastIndexOf(" ", at - 1) + 1, `${text} `.indexOf(" ", at));
}

/** If two texts differ by one letter added, dropped, changed or swapped with the next, the word of each that has it. */
export function slipBetween(a: string, b: string): [string, string] | undefined {
  if (a === b || Math.abs(a.length - b.length) > 1) return undefined;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restIsSame = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restIsSame(2, 2);
  const isSlip = swapped || restIsSame(1, 1) || restIsSame(1, 0) || restIsSame(0, 1);
  return isSlip ? [wordOf(a, at), wordOf(b, at)] : undefined;
}

const LONGEST_KEY = 200;
const BASE = 16_777_619;

/** A double holds 53 bits: 32 for a hash and the rest for the place of its text. */
const PLACES = 2 ** 21;

/**
 * The hashes of each text and of each way to drop one of its letters, sorted, so that equal ones lie together. A large
 * catalogue has millions of such shortenings, so none is built as a text: its hash is joined from the polynomial
 * hashes of what stands before and after the dropped letter.
 */
function deletionHashes(texts: readonly string[]): Float64Array {
  const hashes = new Float64Array(texts.reduce((sum, text) => sum + text.length + 1, 0));
  const prefixes = new Int32Array(LONGEST_KEY + 1);
  let filled = 0;
  for (const [place, text] of texts.entries()) {
    for (let at = 0; at < text.length; at++) prefixes[at + 1] = Math.imul(prefixes[at], BASE) + text.charCodeAt(at);
    hashes[filled++] = (prefixes[text.length] >>> 0) * PLACES + place;
    for (let at = text.length - 1, suffix = 0, power = 1; at >= 0; at--) {
      hashes[filled++] = ((Math.imul(prefixes[at], power) + suffix) >>> 0) * PLACES + place;
      suffix = (suffix + Math.imul(text.charCodeAt(at), power)) | 0;
      power = Math.imul(power, BASE);
    }
  }
  return hashes.sort();
}

/** Two items whose keys differ by one slip, and the word of each key that holds it. */
export interface NearPair<Item> {
  items: [Item, Item];
  words: [string, string];
}

/**
 * The items whose keys are one slip apart. Two such keys become the same when a letter is dropped from one or both,
 * so only those that share the hash of such a shortening are compared.
 */
export function oneSlipApart<Item>(items: readonly Item[], keyOf: (item: Item) => string): NearPair<Item>[] {
  const short = items.filter((item) => keyOf(item).length <= LONGEST_KEY).slice(0, PLACES);
  const keys = short.map(keyOf);
  const hashes = deletionHashes(keys);
  const pairs = new Map<number, NearPair<Item>>();
  for (let at = 0; at < hashes.length; at++) {
    const start = Math.floor(hashes[at] / PLACES) * PLACES;
    for (let next = at + 1; next <= at + WINDOW && hashes[next] < start + PLACES; next++) {
      const [a, b] = [hashes[at] - start, hashes[next] - start];
      const words = slipBetween(keys[a], keys[b]);
      if (words) pairs.set(a * PLACES + b, { items: [short[a], short[b]], words });
    }
  }
  return [...pairs.values()];
}
