import type { Words } from "../words/words.ts";
import { type Composer, type ContentsItem, shortenedHeading } from "./part.ts";
import { value } from "./value.ts";

/** What one volume of a divided book holds. */
export interface VolumeContents {
  /** The numbers of its first and last entry, if it has any. */
  first?: string;
  last?: string;
  /** Its parts, with the first and last number or heading of those that it holds only some of. */
  holds: { title: string; from?: string; to?: string }[];
  contents: ContentsItem[];
}

/** The volumes of a divided book, and which of them is meant, from 1. */
export interface Division {
  number: number;
  volumes: VolumeContents[];
}

/** "Volume 2 of 3". */
export function volumeName({ number, volumes }: Division, { front }: Words): string {
  return `${front.volume} ${number} ${front.of} ${volumes.length}`;
}

/** The variables of a title page or a cover. A volume of indexes alone gives the numbers that they lead to. */
export function titleVariables({ volume, volumeVariables, words }: Composer, division?: Division): object {
  if (!division) return volumeVariables;
  const { first, last, holds } = division.volumes[division.number - 1];
  return {
    ...volumeVariables,
    ...(first && { first: value(first), last: value(last === first ? undefined : last) }),
    volume: volumeName(division, words),
    holds: holds.map(({ title, from, to }) => {
      // The title page of an issue has a line of its own for the numbers.
      if (volume.kind === "issue" && from === first) return { title };
      return { title, from: value(shortenedHeading(from)), to: value(to === from ? undefined : shortenedHeading(to)) };
    }),
  };
}
