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

const BEFORE = 2;
const AFTER = 3;
const LONGEST_WORD = 60;
const patternsByLanguage = new Map<string, Patterns | undefined>();
const levels = new Uint8Array(2 * LONGEST_WORD);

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
  const exceptions = patterns[2] ?? {};
  const points = Object.hasOwn(exceptions, word) ? exceptions[word] : match(word, patterns);
  return points.filter(
    (at) => at >= BEFORE && at <= word.length - AFTER && (word[at] < "\u0300" || !/\p{M}/u.test(word[at])),
  );
}

/** Liang's algorithm. The package's own routine gives the same breaks, takes several times as long and keeps every word. */
function match(word: string, [digits, trie]: Patterns): number[] {
  const text = `.${word}.`;
  levels.fill(0);
  for (let start = 0; start < word.length; start++) {
    let branches: Branches | undefined = trie;
    for (let at = start; branches && at < text.length; at++) {
      const node: Node | undefined = branches[text[at]];
      const both = Array.isArray(node);
      const pattern = both ? node[1] : node;
      branches = both ? node[0] : typeof node === "object" ? node : undefined;
      if (typeof pattern !== "number") continue;
      const own = digits[pattern];
      const first = Math.max(start - 1, 0);
      for (let nth = 0; nth < own.length; nth++) if (own[nth] > levels[first + nth]) levels[first + nth] = own[nth];
    }
  }
  const points: number[] = [];
  for (let at = 1; at < word.length; at++) if (levels[at] & 1) points.push(at);
  return points;
}
