const MOST_KEPT = 20_000;

/** A function that works out its result once for each key. It starts afresh when it has too many, to bound its memory. */
export function memoised<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = work(key);
    if (results.size >= MOST_KEPT) results.clear();
    results.set(key, result);
    return result;
  };
}
