const GRAPHEME = /\P{M}(?:[\p{M}\u200c\u200d]|(?<=\u200d)\P{M})*|\p{M}+/gu;

/** Each letter with its accents and joiners. Intl.Segmenter would take time by the square of a word's length. */
export function graphemes(text: string): string[] {
  return text.match(GRAPHEME) ?? [];
}
