/** How many letters must be added, dropped, changed or swapped to turn one word into another. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The time to compare two names grows with the square of their length. */
const LETTERS_COMPARED = 80;

/** The valid name closest to a mistyped one. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const plain = (name: string): string => name.slice(0, LETTERS_COMPARED).toLowerCase().replace(/[-_ ]/g, "");
  let best: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const distance = editDistance(plain(typed), plain(name));
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}
