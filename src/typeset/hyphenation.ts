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
const hyphenators = new Map<string, Hyphenator | undefined>();
const codes = new Uint16Array(LONGEST_WORD + 2);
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
  if (!hyphenators.has(language)) {
    const patterns = load(language);
    hyphenators.set(language, patterns && new Hyphenator(patterns));
  }
  const hyphenator = hyphenators.get(language);
  const word = letters.toLowerCase();
  if (!hyphenator || word.length !== letters.length) return [];
  return hyphenator
    .points(word)
    .filter((at) => at >= BEFORE && at <= word.length - AFTER && (word[at] < "\u0300" || !/\p{M}/u.test(word[at])));
}

const UNTRIED = 0;
const DEAD_END = -1;
const STOP = 0x2e;
/** The steps by these letters are kept in a table: a to z, and the stop that marks the ends of a word. */
const TABLED = 27;

/** Liang's algorithm. The package's own routine gives the same breaks, takes several times as long and keeps every word. */
class Hyphenator {
  readonly #digits: number[][];
  readonly #exceptions: Map<string, number[]>;
  /** The nodes of the trie reached so far, by number: their branches, and the digits of their patterns. */
  readonly #branches: (Branches | undefined)[];
  readonly #patterns: (number[] | undefined)[] = [undefined];
  #steps = new Int32Array(TABLED * 1024);
  readonly #otherSteps = new Map<number, number>();

  constructor([digits, trie, exceptions = {}]: Patterns) {
    this.#digits = digits;
    this.#branches = [trie];
    this.#exceptions = new Map(Object.entries(exceptions));
  }

  points(word: string): number[] {
    const exceptional = this.#exceptions.get(word);
    if (exceptional) return exceptional;
    const { length } = word;
    codes[0] = codes[length + 1] = STOP;
    for (let at = 0; at < length; at++) codes[at + 1] = word.charCodeAt(at);
    levels.fill(0);
    for (let start = 0; start < length; start++) {
      const first = Math.max(start - 1, 0);
      for (let at = start, node = 0; at < length + 2; at++) {
        node = this.#step(node, codes[at]);
        if (node === DEAD_END) break;
        const own = this.#patterns[node];
        if (!own) continue;
        for (let nth = 0; nth < own.length; nth++) if (own[nth] > levels[first + nth]) levels[first + nth] = own[nth];
      }
    }
    const points: number[] = [];
    for (let at = 1; at < length; at++) if (levels[at] & 1) points.push(at);
    return points;
  }

  #step(node: number, code: number): number {
    const column = code === STOP ? 26 : code >= 0x61 && code <= 0x7a ? code - 0x61 : -1;
    const known = column < 0 ? this.#otherSteps.get(node * 0x10000 + code) : this.#steps[node * TABLED + column];
    if (known !== undefined && known !== UNTRIED) return known;
    const next = this.#reach(this.#branches[node]?.[String.fromCharCode(code)]);
    if (column < 0) this.#otherSteps.set(node * 0x10000 + code, next);
    else this.#steps[node * TABLED + column] = next;
    return next;
  }

  #reach(node: Node | undefined): number {
    if (node === undefined) return DEAD_END;
    const [branches, pattern] = Array.isArray(node) ? node : typeof node === "number" ? [undefined, node] : [node];
    this.#patterns.push(pattern === undefined ? undefined : this.#digits[pattern]);
    if (this.#branches.push(branches) * TABLED > this.#steps.length) {
      const larger = new Int32Array(this.#steps.length * 2);
      larger.set(this.#steps);
      this.#steps = larger;
    }
    return this.#branches.length - 1;
  }
}
