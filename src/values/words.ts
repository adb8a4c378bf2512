const NOT_ASCII = /[^ -~]/;

/** A text in small letters and without accents or Arabic vowel signs, for comparing. */
export function folded(text: string): string {
  return (NOT_ASCII.test(text) ? text.normalize("NFD").replace(/\p{M}|ـ/gu, "") : text).toLowerCase();
}

/** The words of a text, folded. */
export function foldedWords(text: string): string[] {
  return folded(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A name without its case, accents, spaces and stops. */
export function foldedKey(name: string): string {
  return foldedWords(name).join("");
}

/** The items of a list that is written as words between spaces. */
export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/).map(folded));
}

/** Turns a table of meanings, each with its names between commas, into a look-up by `foldedKey`. */
export function byName<Meaning extends string>(table: Partial<Record<Meaning, string>>): Map<string, Meaning> {
  const rows = Object.entries(table) as [Meaning, string][];
  return new Map(
    rows.flatMap(([meaning, names]) => names.split(",").map((name) => [foldedKey(name), meaning] as const)),
  );
}
