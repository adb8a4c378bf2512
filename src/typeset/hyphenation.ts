import { createRequire } from "node:module";

/** A node of a trie of patterns: the number of its pattern, its branches by letter, or both. */
type Branches = { [letter: string]: Node | undefined };
type Node = number | Branches | [Branches, number];
/** A file of the `hyphen` package: the digits of each pattern, the trie, and the breaks of exceptional words. */
type Patterns = [digits: number[][], trie: Branches, exceptions?: Record<string, number[]>];

/** A node as it is walked: its branches go by the numbers of their letters, and are made when they are first taken. */
interface Step {
  digits: number[] | undefined;
  branches: Branches | undefined;
  next: (Step | null | undefined)[];
}

interface Trie {
  root: Step;
  digits: number[][];
  exceptions: Map<string, number[]>;
  /** The number of each letter that has been met. */
  letters: Map<string, number>;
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
    const [digits, root, exceptions = {}] = require(`hyphen/patterns/${name}.js`) as Patterns;
    return { root: stepFor(root, digits), digits, exceptions: new Map(Object.entries(exceptions)), letters: new Map() };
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

function stepFor(node: Node, digits: number[][]): Step {
  if (typeof node === "number") return { digits: digits[node], branches: undefined, next: [] };
  const [branches, pattern] = Array.isArray(node) ? node : [node];
  return { digits: pattern === undefined ? undefined : digits[pattern], branches, next: [] };
}

/** In the patterns, a stop marks each end of a word. These hold the word at hand with its two stops. */
const numbers = new Uint16Array(LONGEST_WORD + 2);
const highest = new Uint8Array(LONGEST_WORD + 2);

/**
 * Liang's algorithm: each pattern found in the word gives digits to the gaps between its letters, and a gap whose
 * highest digit is odd may take a hyphen. The package's own routine gives the same breaks, but keeps every word.
 */
function pointsIn(word: string, { root, digits, letters }: Trie): number[] {
  const marked = `.${word}.`;
  const { length } = marked;
  for (let at = 0; at < length; at++) {
    numbers[at] = letters.get(marked[at]) ?? letters.set(marked[at], letters.size).size - 1;
    highest[at] = 0;
  }
  for (let start = 0; start < word.length; start++) {
    const firstGap = Math.max(start - 1, 0);
    let step: Step | null | undefined = root;
    for (let at = start; at < length; at++) {
      const from: Step = step;
      step = from.next[numbers[at]];
      if (step === undefined) {
        const node = from.branches?.[marked[at]];
        step = node === undefined ? null : stepFor(node, digits);
        from.next[numbers[at]] = step;
      }
      if (step === null) break;
      const own = step.digits;
      for (let nth = 0; own && nth < own.length; nth++)
        if (own[nth] > highest[firstGap + nth]) highest[firstGap + nth] = own[nth];
    }
  }
  const points: number[] = [];
  for (let gap = 1; gap < word.length; gap++) if (highest[gap] % 2 === 1) points.push(gap);
  return points;
}
