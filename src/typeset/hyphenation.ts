import { createRequire } from "node:module";
import { codeAt } from "./code-at.ts";

/** A node of a trie of patterns: the number of its pattern, its branches by letter, or both. */
type Branches = { [letter: string]: Node };
type Node = number | Branches | [Branches, number];
/** A file of the `hyphen` package: the digits of each pattern, the trie, and the breaks of exceptional words. */
type Patterns = [digits: number[][], trie: Branches, exceptions?: Record<string, number[]>];

/** The same trie in a few arrays, small enough for the processor's cache. Node 0 is the root. */
interface Trie {
  /** The code of the letter that leads to each node. */
  letters: Uint16Array;
  /** The branches of a node are the nodes from its own number here up to that of the next node. */
  firstBranch: Uint32Array;
  /** Of the pattern that ends at each node. */
  digits: (number[] | undefined)[];
  exceptions: Map<string, number[]>;
}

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
const patternsByLanguage = new Map<string, Trie | undefined>();

function load(language: string): Trie | undefined {
  const name = PATTERN_NAMES[language] ?? language;
  if (!/^[a-z][a-z\d-]+$/.test(name)) return undefined;
  try {
    return trieOf(require(`hyphen/patterns/${name}.js`) as Patterns);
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
  const points = patterns.exceptions.get(word) ?? pointsIn(word, patterns);
  const hasAccent = ACCENT.test(word);
  return points.filter((at) => at >= BEFORE && at <= word.length - AFTER && !(hasAccent && ACCENT.test(word[at])));
}

function trieOf([patterns, root, exceptions = {}]: Patterns): Trie {
  const nodes: Node[] = [root];
  const letters = [0];
  const firstBranch: number[] = [];
  const digits: Trie["digits"] = [];
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    const pattern = Array.isArray(node) ? node[1] : node;
    const branches = Array.isArray(node) ? node[0] : node;
    digits.push(typeof pattern === "number" ? patterns[pattern] : undefined);
    firstBranch.push(nodes.length);
    if (typeof branches === "number") continue;
    for (const letter in branches) {
      nodes.push(branches[letter]);
      letters.push(letter.charCodeAt(0));
    }
  }
  firstBranch.push(nodes.length);
  return {
    letters: new Uint16Array(letters),
    firstBranch: new Uint32Array(firstBranch),
    digits,
    exceptions: new Map(Object.entries(exceptions)),
  };
}

/** The highest digit so far of each gap in the word at hand. */
const highest = new Uint8Array(LONGEST_WORD + 2);

/**
 * Liang's algorithm: each pattern found in the word gives digits to the gaps between its letters, and a gap whose
 * highest digit is odd may take a hyphen. The package's own routine gives the same breaks, but keeps every word.
 */
function pointsIn(word: string, { letters, firstBranch, digits }: Trie): number[] {
  // In the patterns, a stop marks each end of a word.
  const marked = `.${word}.`;
  highest.fill(0);
  for (let start = 0; start < word.length; start++) {
    const firstGap = Math.max(start - 1, 0);
    let node = 0;
    for (let at = start; at < marked.length; at++) {
      const letter = codeAt(marked, at);
      const end = firstBranch[node + 1];
      node = firstBranch[node];
      while (node < end && letters[node] !== letter) node++;
      if (node === end) break;
      const own = digits[node];
      for (let nth = 0; own && nth < own.length; nth++)
        if (own[nth] > highest[firstGap + nth]) highest[firstGap + nth] = own[nth];
    }
  }
  const points: number[] = [];
  for (let gap = 1; gap < word.length; gap++) if (highest[gap] % 2 === 1) points.push(gap);
  return points;
}
