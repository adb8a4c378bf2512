// A linear support vector machine for each code, trained together by dual coordinate descent on the squared hinge loss.
// It moves each example's score towards at least 1 for its own codes and at most 0 for the others.

/** The features that a record has, and their values. */
export interface Vector {
  indexes: Int32Array;
  values: Float32Array;
}

/** The scores that a record has before anything is learnt, by the number of each code. The model learns to correct them. */
export type HeadStart = ReadonlyMap<number, number>;

/** A record to learn from. */
export interface Example {
  vector: Vector;
  headStart: HeadStart;
  /** The numbers of its codes. */
  codes: number[];
  /** How many records it counts for. */
  importance: number;
}

/** How far an example may go unfitted, for the sake of small weights. A code has few examples, so each matters more. */
const TOLERANCE = { ownCode: 0.3, otherCode: 0.6 };

/** A wrong code that scores less than this is left alone. Most do, and correcting them would take most of the time. */
const NEGLIGIBLE = 0.01;

/** Lehmer's generator, so that examples are visited in a mixed order that is the same on every run. */
const LEHMER = { multiplier: 48_271, modulus: 2 ** 31 - 1 };

export class LinearModel {
  readonly #codes: number;
  /** For each feature in turn, its weight for every code. */
  readonly #weights: Float32Array;
  /** For each example and code, how much of the example's vector is in the weights. */
  readonly #shares = new Map<Example, Map<number, number>>();
  #seed = 1;

  constructor(features: number, codes: number) {
    this.#codes = codes;
    this.#weights = new Float32Array(features * codes);
  }

  weightOf(feature: number, code: number): number {
    return this.#weights[feature * this.#codes + code];
  }

  /** A record's score for each code. */
  scores({ indexes, values }: Vector, headStart: HeadStart, into = new Float64Array(this.#codes)): Float64Array {
    const [weights, codes] = [this.#weights, this.#codes];
    into.fill(0);
    for (const [code, score] of headStart) into[code] = score;
    // This loop is most of the learning. Taking four features at a time halves its time.
    let at = 0;
    for (; at + 4 <= indexes.length; at += 4) {
      const [a, b, c, d] = [
        indexes[at] * codes,
        indexes[at + 1] * codes,
        indexes[at + 2] * codes,
        indexes[at + 3] * codes,
      ];
      const [ofA, ofB, ofC, ofD] = [values[at], values[at + 1], values[at + 2], values[at + 3]];
      for (let code = 0; code < codes; code++) {
        into[code] +=
          ofA * weights[a + code] + ofB * weights[b + code] + ofC * weights[c + code] + ofD * weights[d + code];
      }
    }
    for (; at < indexes.length; at++) {
      const [row, value] = [indexes[at] * codes, values[at]];
      for (let code = 0; code < codes; code++) into[code] += value * weights[row + code];
    }
    return into;
  }

  /** Goes through the examples some number of times. It may be called again, with more of them. */
  learn(examples: readonly Example[], passes: number): void {
    const [order, scores] = [[...examples], new Float64Array(this.#codes)];
    for (let pass = 0; pass < passes; pass++) {
      this.#shuffle(order);
      for (const example of order) this.#fit(example, this.scores(example.vector, example.headStart, scores));
    }
  }

  #fit(example: Example, scores: Float64Array): void {
    const { vector, codes, importance } = example;
    const shares = this.#shares.get(example) ?? new Map<number, number>();
    this.#shares.set(example, shares);
    const squaredLength = vector.values.reduce((sum, value) => sum + value ** 2, 0);

    const toRevise = new Set([...codes, ...shares.keys()]);
    for (let code = 0; code < scores.length; code++) if (scores[code] > NEGLIGIBLE) toRevise.add(code);
    for (const code of toRevise) {
      const isOwn = codes.includes(code);
      const shortfall = isOwn ? 1 - scores[code] : scores[code];
      const tolerance = (isOwn ? TOLERANCE.ownCode : TOLERANCE.otherCode) / importance;
      const old = shares.get(code) ?? 0;
      const share = Math.max(0, old + (shortfall - tolerance * old) / (squaredLength + tolerance));
      if (share > 0) shares.set(code, share);
      else shares.delete(code);
      this.#add(vector, code, isOwn ? share - old : old - share);
    }
  }

  #add({ indexes, values }: Vector, code: number, times: number): void {
    const [weights, codes] = [this.#weights, this.#codes];
    for (let at = 0; at < indexes.length; at++) weights[indexes[at] * codes + code] += times * values[at];
  }

  #shuffle(items: Example[]): void {
    for (let last = items.length - 1; last > 0; last--) {
      this.#seed = (this.#seed * LEHMER.multiplier) % LEHMER.modulus;
      const other = this.#seed % (last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
  }
}
