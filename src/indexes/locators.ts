/** One entry number, or a range of three or more. */
export interface Locator {
  first: string;
  last?: string;
}

/** Ascending, unrepeated numbers, with each run of three or more as a range. */
export function locatorsOf(numbers: readonly string[]): Locator[] {
  const locators: Locator[] = [];
  for (let start = 0; start < numbers.length; ) {
    let end = start;
    while (end + 1 < numbers.length && Number(numbers[end + 1]) === Number(numbers[end]) + 1) end++;
    if (end - start < 2) end = start;
    locators.push(end > start ? { first: numbers[start], last: numbers[end] } : { first: numbers[start] });
    start = end + 1;
  }
  return locators;
}
