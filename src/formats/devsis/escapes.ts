const ESCAPE = /\\u\{([\da-f]{1,5})\}/gi;

/** Reads `\u{23}` as `#`. It is the one escape of the notation, so that any other backslash is data. */
export function unescapeText(text: string): string {
  return text.includes("\\u{")
    ? text.replace(ESCAPE, (_, hex: string) => String.fromCodePoint(Number.parseInt(hex, 16)))
    : text;
}

/** `#` as `\u{23}`. */
export const escapedCharacter = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;

/** Escapes each character that a pattern matches, and any backslash that would be read as an escape. */
export function escapeText(text: string, special: RegExp): string {
  return text.replace(/\\(?=u\{)/gi, escapedCharacter).replace(special, escapedCharacter);
}
