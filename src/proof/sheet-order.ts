// A PDF program may put a galley's sheets in another order. Each sheet's head still says which it is.

/** The heads lie within this many points of a sheet's top. */
export const HEAD_DEPTH = 50;

/** Takes one of each of some numbers out of others. */
function without(numbers: readonly number[], taken: readonly number[]): number[] {
  const left = [...numbers];
  for (const number of taken) if (left.includes(number)) left.splice(left.indexOf(number), 1);
  return left;
}

/**
 * The sheet that each of two or more pages is, from the text of its head. In any language the heads have the same
 * numbers, of the date, the label and the total, but for one. None for a page whose head is not like the others'.
 */
export function sheetNumbers(heads: ReadonlyMap<number, string>): Map<number, number | undefined> {
  const numbers = Array.from(heads.values(), (head) => head.match(/\d+/g)?.map(Number) ?? []);
  const common = numbers.reduce((shared, own) => without(shared, without(shared, own)));
  return new Map(
    Array.from(heads.keys(), (page, at) => {
      const own = without(numbers[at], common);
      return [page, own.length === 1 ? own[0] : undefined];
    }),
  );
}
