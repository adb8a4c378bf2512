// A citation's signature is a row of numbers: its keys, and a hint of its title's words. Two lists of signatures tell
// which citations are worth comparing, without a record being read.
import { bitsSet, type Sketch } from "./sketch.ts";
import { couldBeClose } from "./title-likeness.ts";

/**
 * How a key is followed up, which its last three bits say. `near`: only if the titles could be two slips apart.
 * `opening`: or one could be the other with a subtitle. `close`: if they could be close. `loose`: whatever the titles.
 * `sure`: and however many have it.
 */
const KINDS = { near: 0, opening: 1, close: 2, loose: 3, sure: 4 };
const KIND_BITS = 7;
const NEAR_WORDS = 2;

export function keyOf(kind: keyof typeof KINDS, hash: number): number {
  return (hash & ~KIND_BITS) | KINDS[kind];
}

/** The places in a row. Its keys follow. */
const [OWNER, WORDS, LOW_BITS, HIGH_BITS, KEY_COUNT, KEYS] = [0, 1, 2, 3, 4, 5];

/** Some things, and the signatures of each, one after another. */
export interface Signed<Owner> {
  owners: readonly Owner[];
  rows: Int32Array;
}

/** Takes down one signature. */
export type Sign = (sketch: Sketch, keys: readonly number[]) => void;

export function signAll<Owner>(owners: readonly Owner[], signOne: (owner: Owner, sign: Sign) => void): Signed<Owner> {
  const rows: number[] = [];
  owners.forEach((owner, at) => {
    signOne(owner, ({ words, lowBits, highBits }, keys) => {
      rows.push(at, words.length, lowBits, highBits, keys.length);
      for (const key of keys) rows.push(key);
    });
  });
  return { owners, rows: Int32Array.from(rows) };
}

const endOf = (rows: Int32Array, row: number): number => row + KEYS + rows[row + KEY_COUNT];

/** A bit that only one title has is a word that the other lacks. */
function wordsOnlyIn(a: Int32Array, rowA: number, b: Int32Array, rowB: number): number {
  return bitsSet(a[rowA + LOW_BITS] & ~b[rowB + LOW_BITS]) + bitsSet(a[rowA + HIGH_BITS] & ~b[rowB + HIGH_BITS]);
}

function titlesAllow(kind: number, a: Int32Array, rowA: number, b: Int32Array, rowB: number): boolean {
  if (kind > KINDS.close) return true;
  const shorter = a[rowA + WORDS];
  const longer = b[rowB + WORDS];
  if (shorter > longer) return titlesAllow(kind, b, rowB, a, rowA);
  const inShorter = wordsOnlyIn(a, rowA, b, rowB);
  const inLonger = wordsOnlyIn(b, rowB, a, rowA);
  if (kind === KINDS.close) return couldBeClose(shorter, longer, inShorter, inLonger);
  return (kind === KINDS.opening && inShorter <= 1) || Math.max(inShorter, inLonger) <= NEAR_WORDS;
}

/** Spreads a key's bits over the high ones, which choose its slot. */
const GOLDEN = 0x9e3779b1;

/** A hash table from a key to the rows that have it. A Map of lists takes ten times the memory. */
class KeyTable {
  readonly #rows: Int32Array;
  readonly #shift: number;
  /** For each slot, the last place in the rows that has its key, or 0; and how many places have it. */
  readonly last: Int32Array;
  readonly counts: Int32Array;
  /** For each place, the one before it that has the same key, and the row that it is in. */
  readonly before: Int32Array;
  readonly rowOf: Int32Array;

  constructor(rows: Int32Array) {
    this.#rows = rows;
    this.#shift = Math.clz32(rows.length | 1);
    this.last = new Int32Array(2 ** (32 - this.#shift));
    this.counts = new Int32Array(this.last.length);
    this.before = new Int32Array(rows.length);
    this.rowOf = new Int32Array(rows.length);
    for (let row = 0; row < rows.length; row = endOf(rows, row)) {
      for (let at = row + KEYS, end = endOf(rows, row); at < end; at++) {
        const slot = this.slotOf(rows[at]);
        this.before[at] = this.last[slot];
        this.rowOf[at] = row;
        this.last[slot] = at;
        this.counts[slot]++;
      }
    }
  }

  /** The slot and the row of each key of other rows that the table has, one after the other. */
  hitsIn(rows: Int32Array): number[] {
    const hits: number[] = [];
    for (let row = 0; row < rows.length; row = endOf(rows, row)) {
      for (let at = row + KEYS, end = endOf(rows, row); at < end; at++) {
        const slot = this.slotOf(rows[at]);
        if (this.last[slot] !== 0) hits.push(slot, row);
      }
    }
    return hits;
  }

  /** The slot that has a key, or the empty one that would. */
  slotOf(key: number): number {
    let slot = Math.imul(key, GOLDEN) >>> this.#shift;
    while (this.last[slot] !== 0 && this.#rows[this.last[slot]] !== key) slot = (slot + 1) & (this.last.length - 1);
    return slot;
  }
}

/**
 * For each of many others that has any, the few of ours that share a key with it. A key that would bring more than
 * `mostPairs`, such as the title "Annual report", says too little.
 */
export function sharingKeys<Ours, Other>(
  ours: Signed<Ours>,
  others: readonly Signed<Other>[],
  mostPairs: number,
  isWanted: (own: Ours, other: Other) => boolean = () => true,
): Map<Other, Set<Ours>> {
  const table = new KeyTable(ours.rows);
  const hitsOf = others.map(({ rows }) => table.hitsIn(rows));
  const otherCounts = new Int32Array(table.last.length);
  for (const hits of hitsOf) for (let at = 0; at < hits.length; at += 2) otherCounts[hits[at]]++;
  const found = new Map<Other, Set<Ours>>();
  others.forEach(({ rows, owners }, which) => {
    const hits = hitsOf[which];
    for (let at = 0; at < hits.length; at += 2) {
      const slot = hits[at];
      const row = hits[at + 1];
      const kind = ours.rows[table.last[slot]] & KIND_BITS;
      if (kind !== KINDS.sure && table.counts[slot] * otherCounts[slot] > mostPairs) continue;
      for (let place = table.last[slot]; place !== 0; place = table.before[place]) {
        if (!titlesAllow(kind, ours.rows, table.rowOf[place], rows, row)) continue;
        const own = ours.owners[ours.rows[table.rowOf[place] + OWNER]];
        const other = owners[rows[row + OWNER]];
        if (isWanted(own, other)) found.set(other, (found.get(other) ?? new Set<Ours>()).add(own));
      }
    }
  });
  return found;
}
