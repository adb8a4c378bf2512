import type { GalleyBlock, GalleyData, GalleyRecord } from "./galley-data.ts";

/** Words that differ from the earlier galley: where they are in the new text, and what stood there before. */
export interface Change {
  start: number;
  end: number;
  was: string;
}

interface Token {
  /** What is compared. */
  key: string;
  start: number;
  end: number;
}

/** Past this many comparisons, everything between the first and the last difference counts as changed. */
const MOST_COMPARISONS = 4_000_000;

/** The words and signs of a block. Its own number is none, and another entry's number stands for that record. */
function tokensOf({ text, spans }: GalleyBlock): Token[] {
  const numbers = new Map(
    spans.flatMap(([start, , tag, id]) =>
      tag === "#" || tag === "A100" ? [[start, tag === "#" ? `#${id}` : ""] as const] : [],
    ),
  );
  return [...text.matchAll(/[\p{L}\p{M}\p{N}]+|\S/gu)]
    .map(({ 0: word, index }) => ({ key: numbers.get(index) ?? word, start: index, end: index + word.length }))
    .filter(({ key }) => key !== "");
}

/** The pairs of places at which two lists agree, by their longest common subsequence. */
function agreements(old: Token[], now: Token[]): [number, number][] {
  const width = now.length + 1;
  if (old.length * width > MOST_COMPARISONS) return [];
  const longest = new Uint16Array((old.length + 1) * width);
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      const at = i * width + j;
      longest[at] =
        old[i].key === now[j].key ? longest[at + width + 1] + 1 : Math.max(longest[at + width], longest[at + 1]);
    }
  }
  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < old.length && j < now.length; ) {
    if (old[i].key === now[j].key) pairs.push([i++, j++]);
    else if (longest[(i + 1) * width + j] >= longest[i * width + j + 1]) i++;
    else j++;
  }
  return pairs;
}

/** How an entry differs from what it was. */
export function changesIn(before: GalleyBlock, after: GalleyBlock): Change[] {
  if (before.text === after.text && !after.spans.some(([, , tag]) => tag === "#")) return [];
  const [old, now] = [tokensOf(before), tokensOf(after)];
  let same = 0;
  while (same < old.length && old[same].key === now[same]?.key) same++;
  let [oldEnd, nowEnd] = [old.length, now.length];
  while (oldEnd > same && nowEnd > same && old[oldEnd - 1].key === now[nowEnd - 1].key)
    [oldEnd, nowEnd] = [oldEnd - 1, nowEnd - 1];

  const changes: Change[] = [];
  let [i, j] = [same, same];
  const middle = agreements(old.slice(same, oldEnd), now.slice(same, nowEnd)).map(([a, b]) => [a + same, b + same]);
  for (const [nextOld, nextNow] of [...middle, [oldEnd, nowEnd]]) {
    if (nextOld > i || nextNow > j) {
      const start = now[j]?.start ?? Math.max(0, after.text.length - 1);
      changes.push({
        start,
        end: nextNow > j ? now[nextNow - 1].end : start,
        was: nextOld > i ? before.text.slice(old[i].start, old[nextOld - 1].end) : "",
      });
    }
    [i, j] = [nextOld + 1, nextNow + 1];
  }
  return changes;
}

/** An earlier galley, to compare with. */
export class EarlierGalley {
  readonly date: string;
  readonly records: Map<string, GalleyRecord>;
  readonly #data: GalleyData;
  readonly #entries: Map<string, GalleyBlock>;
  readonly #digests: Set<string | undefined>;
  readonly #sameCentre: boolean;

  /** `shown` says which records may be mentioned: not those suppressed since, nor another centre's. */
  constructor(data: GalleyData, centre: string | undefined, shown: (id: string) => boolean) {
    this.date = data.date;
    this.#data = data;
    this.records = new Map(data.records.filter(({ id }) => shown(id)).map((record) => [record.id, record]));
    this.#entries = new Map(data.blocks.filter(({ entry }) => entry).map((block) => [block.ids[0], block]));
    this.#digests = new Set(data.blocks.map(({ digest }) => digest));
    this.#sameCentre = data.centre === centre;
  }

  entry(id: string): GalleyBlock | undefined {
    return this.#entries.get(id);
  }

  /** Whether an index line is new or has other records behind it. An index that was not there cannot be compared. */
  lacks({ part, digest }: GalleyBlock): boolean {
    return this.#sameCentre && this.#data.parts.includes(part) && !this.#digests.has(digest);
  }
}
