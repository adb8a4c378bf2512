/** A stretch of one list, from `start` up to `end`, and the stretch of another list that stands in its place. */
export interface Difference {
  start: number;
  end: number;
  newStart: number;
  newEnd: number;
}

/** Past this many comparisons, everything between the first and the last difference counts as one. */
const MOST_COMPARISONS = 4_000_000;

/** The pairs of places at which two lists agree, by their longest common subsequence. */
function agreements(old: readonly string[], now: readonly string[]): [number, number][] {
  const width = now.length + 1;
  if (old.length * width > MOST_COMPARISONS) return [];
  const longest = new Uint16Array((old.length + 1) * width);
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      const at = i * width + j;
      longest[at] = old[i] === now[j] ? longest[at + width + 1] + 1 : Math.max(longest[at + width], longest[at + 1]);
    }
  }
  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < old.length && j < now.length; ) {
    if (old[i] === now[j]) pairs.push([i++, j++]);
    else if (longest[(i + 1) * width + j] >= longest[i * width + j + 1]) i++;
    else j++;
  }
  return pairs;
}

/** The fewest changes that turn one list of words into another, in order. */
export function differencesBetween(old: readonly string[], now: readonly string[]): Difference[] {
  let same = 0;
  while (same < old.length && old[same] === now[same]) same++;
  let [oldEnd, nowEnd] = [old.length, now.length];
  while (oldEnd > same && nowEnd > same && old[oldEnd - 1] === now[nowEnd - 1]) {
    oldEnd--;
    nowEnd--;
  }
  const middle = agreements(old.slice(same, oldEnd), now.slice(same, nowEnd)).map(([i, j]) => [i + same, j + same]);

  const differences: Difference[] = [];
  let [start, newStart] = [same, same];
  for (const [end, newEnd] of [...middle, [oldEnd, nowEnd]]) {
    if (end > start || newEnd > newStart) differences.push({ start, end, newStart, newEnd });
    [start, newStart] = [end + 1, newEnd + 1];
  }
  return differences;
}
