import { readSmallFile } from "../files/small-text.ts";

/** A font file, or one font of a collection. */
export interface FontFile {
  path: string;
  index: number;
}

const LARGEST_FONT = 256 * 1024 * 1024;

export function readFontFile({ path }: FontFile): Buffer {
  return readSmallFile(path, LARGEST_FONT);
}
