/** Results that are kept from one build to the next, by a key that says all that they were made from. */
export class Kept<Result> {
  readonly #most: number;
  readonly #results = new Map<string, { result: Result; isUsed: boolean }>();

  /** Once it holds `most` results it keeps no more, until a sweep has made room. */
  constructor(most: number) {
    this.#most = most;
  }

  find(key: string): Result | undefined {
    const found = this.#results.get(key);
    if (found) found.isUsed = true;
    return found?.result;
  }

  keep(key: string, result: Result): Result {
    if (this.#results.size < this.#most) this.#results.set(key, { result, isUsed: true });
    return result;
  }

  /** Drops what has not been used since the last sweep. */
  sweep(): void {
    this.#results.forEach((kept, key) => {
      if (!kept.isUsed) this.#results.delete(key);
      kept.isUsed = false;
    });
  }
}
