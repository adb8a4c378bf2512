/** Control characters, line and paragraph separators, and the marks that reorder the rest of a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** A character by its number in Unicode: `U+001B`. */
export function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** One line of text that a terminal shows and does not obey: each control character appears as its number. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => ("\t\n\r".includes(character) ? " " : `<${codePoint(character)}>`));
}
