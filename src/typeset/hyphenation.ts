import { createRequire } from "node:module";

type Hyphenator = (word: string) => string;
type CreateHyphenator = (patterns: unknown, options: object) => Hyphenator;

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

function load(language: string): Hyphenator | undefined {
  const name = PATTERN_NAMES[language] ?? language;
  if (!/^[a-z][a-z\d-]+$/.test(name)) return undefined;
  try {
    const create: CreateHyphenator = require("hyphen");
    return create(require(`hyphen/patterns/${name}.js`), { hyphenChar: "-", html: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

/** Where a run of letters may take a hyphen, by the patterns of its own language. None if it has no patterns. */
export function hyphenationPoints(letters: string, language: string): number[] {
  if (letters.length < BEFORE + AFTER || letters.length > LONGEST_WORD) return [];
  if (!hyphenators.has(language)) hyphenators.set(language, load(language));
  const lower = letters.toLowerCase();
  const hyphenate = hyphenators.get(language);
  if (!hyphenate || lower.length !== letters.length) return [];
  const points: number[] = [];
  let offset = 0;
  for (const syllable of hyphenate(lower).split("-")) {
    offset += syllable.length;
    if (offset >= BEFORE && offset <= letters.length - AFTER && !/\p{M}/u.test(letters[offset])) points.push(offset);
  }
  return points;
}
