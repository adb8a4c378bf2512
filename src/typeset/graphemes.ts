const GRAPHEME = /\P{M}(?:[\p{M}\u200c\u200d]|(?<=\u200d)\P{M})*|\p{M}+/gu;

/** Each letter with its accents and joiners. Intl.Segmenter would take time by the square of a word's length. */
export function graphemes(text: string): string[] {
  return text.match(GRAPHEME) ?? [];
}

/** Whether a character is an emoji or another sign that is no letter, digit or punctuation. */
export function isOrnament(grapheme: string): boolean {
  return /^[\p{So}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Cf}]|\u20e3/u.test(grapheme);
}
