// A citation's signature is a row of numbers: its keys, and a hint of its title's words. Two lists of signatures tell
// which citations are worth comparing, without a record being read.
import { bitsSet, type Sketch } from "./sketch.ts";
import { mostWordsLacking } from "./title-likeness.ts";

/**
 * How a key is followed up, which its last two bits say. `near` and `close`: only if the shorter title lacks at most one
 * word of the other's, or as many as a close one may. `loose`: whatever the titles. `sure`: and however many have it.
 */
const KINDS = { near: 0, close: 1, loose: 2, sure: 3 };
const KIND_BITS = 3;
const NEAR_WORDS = 1;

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

/** Shows the place of each key, and that of its row. */
function eachKey(rows: Int32Array, visit: (at: number, row: number) => void): void {
  for (let row = 0; row < rows.length; row += KEYS + rows[row + KEY_COUNT]) {
    for (let at = row + KEYS; at < row + KEYS + rows[row + KEY_COUNT]; at++) visit(at, row);
  }
}

/** A bit that only the shorter title has is a word that the longer one lacks. */
function titlesAllow(kind: number, a: Int32Array, rowA: number, b: Int32Array, rowB: number): boolean {
  if (kind > KINDS.close) return true;
  if (a[rowA + WORDS] > b[rowB + WORDS]) return titlesAllow(kind, b, rowB, a, rowA);
  const lacking =
    bitsSet(a[rowA + LOW_BITS] & ~b[rowB + LOW_BITS]) + bitsSet(a[rowA + HIGH_BITS] & ~b[rowB + HIGH_BITS]);
  return lacking <= (kind === KINDS.near ? NEAR_WORDS : mostWordsLacking(b[rowB + WORDS]));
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
    eachKey(rows, (at, row) => {
      const slot = this.slotOf(rows[at]);
      this.before[at] = this.last[slot];
      this.rowOf[at] = row;
      this.last[slot] = at;
      this.counts[slot]++;
    });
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
  const otherCounts = new Int32Array(table.last.length);
  for (const { rows } of others) eachKey(rows, (at) => otherCounts[table.slotOf(rows[at])]++);
  const found = new Map<Other, Set<Ours>>();
  for (const { rows, owners } of others) {
    eachKey(rows, (at, row) => {
      const slot = table.slotOf(rows[at]);
      const kind = rows[at] & KIND_BITS;
      if (kind !== KINDS.sure && table.counts[slot] * otherCounts[slot] > mostPairs) return;
      for (let place = table.last[slot]; place !== 0; place = table.before[place]) {
        if (!titlesAllow(kind, ours.rows, table.rowOf[place], rows, row)) continue;
        const own = ours.owners[ours.rows[table.rowOf[place] + OWNER]];
        const other = owners[rows[row + OWNER]];
        if (isWanted(own, other)) found.set(other, (found.get(other) ?? new Set<Ours>()).add(own));
      }
    });
  }
  return found;
}
