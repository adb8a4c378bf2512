import type { Definition } from "../definitions.ts";

/** What shows only once the issue is set in type. */
// biome-ignore format: a table reads best a row to a line
export const PAGE_CHECKS: Record<string, Definition> = {
  "missing-glyph": ["error", "No font has one of the record's characters"],
  "sign-left-out": ["warning", "An emoji, or any sign in a keyword, is left out because no font has it"],
  "script-left-out": ["warning", "Entries are printed romanized only, since no font has their original script"],
  "system-font": ["warning", "Some characters are set in a font that another computer may not have"],
  "missing-word": ["warning", "The words file of a language lacks some words, which are printed in English"],
  "forced-break": ["warning", "A word wider than the column is broken where no hyphen belongs"],
  "loose-line": ["warning", "A justified line has very wide spaces"],
  "logo-flattened": ["warning", "For the press, a logo with colour or transparency is printed in grey on white"],
  "undivided-locators": ["warning", "An index heading has too many locators without a subheading"],
};
