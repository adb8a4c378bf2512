// Finds the few words of a file that are in another code page than the rest.
import { type Candidate, candidateFor } from "./code-pages.ts";
import { costOf } from "./cost.ts";
import { encodingNamed } from "./encoding.ts";

/**
 * The code page that each is found mixed with, and how much less a word must cost in that. Windows' signs between
 * letters often make sense as DOS's letters, so more is asked of them.
 */
const PARTNERS: Record<string, { name: string; gain: number }> = {
  cp850: { name: "windows-1252", gain: 6 },
  cp437: { name: "windows-1252", gain: 6 },
  "windows-1252": { name: "cp850", gain: 12 },
};

/** Whether a word is only Latin-1's ©, as before a year. The letter before it is the code of its MARC subfield. */
export const isCopyrightSign = (word: Buffer): boolean => /^[a-z]?\xa9$/.test(word.toString("latin1"));

/** The word that most clearly belongs to another code page than the best, as each of the two reads it. */
export async function strayWord(
  best: Candidate,
  words: Buffer[],
): Promise<{ encoding: string; read: string; meant: string } | undefined> {
  const partner = PARTNERS[best.encoding.name];
  if (!partner) return undefined;
  const other = await candidateFor(await encodingNamed(partner.name), words);
  const gains = best.words.map((word, at) => (/[a-z]{2}/.test(word) ? costOf([word]) - costOf([other.words[at]]) : 0));
  const at = gains.indexOf(Math.max(...gains));
  return gains[at] >= partner.gain
    ? { encoding: partner.name, read: best.words[at], meant: other.words[at] }
    : undefined;
}
