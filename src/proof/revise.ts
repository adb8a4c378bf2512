import { differencesBetween } from "../collections/differences.ts";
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

/** The words and signs of a block. Its own number is none, and another entry's number stands for that record. */
function tokensOf({ text, spans }: GalleyBlock): Token[] {
  const numbers = new Map<number, string>();
  for (const [start, , tag, id] of spans) {
    if (tag === "#") numbers.set(start, `#${id}`);
    else if (tag === "A100") numbers.set(start, "");
  }
  return [...text.matchAll(/[\p{L}\p{M}\p{N}]+|\S/gu)]
    .map(({ 0: word, index }) => ({ key: numbers.get(index) ?? word, start: index, end: index + word.length }))
    .filter(({ key }) => key !== "");
}

/** How an entry differs from what it was. */
export function changesIn(before: GalleyBlock, after: GalleyBlock): Change[] {
  if (before.text === after.text && !after.spans.some(([, , tag]) => tag === "#")) return [];
  const [old, now] = [tokensOf(before), tokensOf(after)];
  const keysOf = (tokens: Token[]): string[] => tokens.map(({ key }) => key);
  return differencesBetween(keysOf(old), keysOf(now)).map(({ start, end, newStart, newEnd }) => {
    const from = now[newStart]?.start ?? Math.max(0, after.text.length - 1);
    return {
      start: from,
      end: newEnd > newStart ? now[newEnd - 1].end : from,
      was: end > start ? before.text.slice(old[start].start, old[end - 1].end) : "",
    };
  });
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
