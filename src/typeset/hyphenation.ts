import { createRequire } from "node:module";

/** A node of a trie of patterns: the number of its pattern, its branches by letter, or both. */
type Branches = { [letter: string]: Node | undefined };
type Node = number | Branches | [Branches, number];
/** A file of the `hyphen` package: the digits of each pattern, the trie, and the breaks of exceptional words. */
type Patterns = [digits: number[][], trie: Branches, exceptions?: Record<string, number[]>];

const require = createRequire(import.meta.url);

/** Languages whose patterns go by another name; "" for those whose patterns do not mark places for a hyphen. */
const PATTERN_NAMES: Record<string, string> = {
  en: "en-us",
  de: "de-1996",
  el: "el-monoton",
  mn: "mn-cyrl",
  sh: "sh-latn",
  sr: "sr-cyrl",
  th: "",
};

/** The fewest letters before a hyphen, and after it. */
const BEFORE = 2;
const AFTER = 3;
const LONGEST_WORD = 60;
const ACCENT = /\p{M}/u;
const patternsByLanguage = new Map<string, Patterns | undefined>();

function load(language: string): Patterns | undefined {
  const name = PATTERN_NAMES[language] ?? language;
  if (!/^[a-z][a-z\d-]+$/.test(name)) return undefined;
  try {
    return require(`hyphen/patterns/${name}.js`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

/** Where a run of letters may take a hyphen, by the patterns of its own language. None if it has no patterns. */
export function hyphenationPoints(letters: string, language: string): number[] {
  if (letters.length < BEFORE + AFTER || letters.length > LONGEST_WORD) return [];
  if (!patternsByLanguage.has(language)) patternsByLanguage.set(language, load(language));
  const patterns = patternsByLanguage.get(language);
  const word = letters.toLowerCase();
  if (!patterns || word.length !== letters.length) return [];
  return pointsIn(word, patterns).filter((at) => at >= BEFORE && at <= word.length - AFTER && !ACCENT.test(word[at]));
}

function patternAt(node: Node | undefined): number | undefined {
  if (Array.isArray(node)) return node[1];
  return typeof node === "number" ? node : undefined;
}

function branchesAt(node: Node | undefined): Branches | undefined {
  if (Array.isArray(node)) return node[0];
  return typeof node === "object" ? node : undefined;
}

/**
 * Liang's algorithm: each pattern found in the word gives digits to the gaps between its letters, and a gap whose
 * highest digit is odd may take a hyphen. The package's own routine gives the same breaks, but keeps every word.
 */
function pointsIn(word: string, [digits, trie, exceptions = {}]: Patterns): number[] {
  if (Object.hasOwn(exceptions, word)) return exceptions[word];
  // In the patterns, a stop marks each end of a word.
  const marked = `.${word}.`;
  const highest = new Uint8Array(marked.length);
  for (let start = 0; start < word.length; start++) {
    const firstGap = Math.max(start - 1, 0);
    let branches: Branches | undefined = trie;
    for (let at = start; branches && at < marked.length; at++) {
      const node: Node | undefined = branches[marked[at]];
      const pattern = patternAt(node);
      branches = branchesAt(node);
      if (pattern === undefined) continue;
      const own = digits[pattern];
      for (let nth = 0; nth < own.length; nth++)
        if (own[nth] > highest[firstGap + nth]) highest[firstGap + nth] = own[nth];
    }
  }
  const points: number[] = [];
  for (let gap = 1; gap < word.length; gap++) if (highest[gap] % 2 === 1) points.push(gap);
  return points;
}
