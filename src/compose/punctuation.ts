import type { Direction } from "../typeset/text.ts";
import type { Words } from "../words/words.ts";

/**
 * The marks that print only where they have text on both sides, each with its strength. Of those that meet because
 * the fields between them are missing, the strongest is printed, and of equals the last. Those after `space` are ISBD's.
 */
export const SEPARATORS = {
  stop: 2,
  comma: 1,
  semicolon: 1,
  colon: 1,
  space: 0,
  dash: 3,
  slash: 1,
  equals: 1,
  spacedColon: 1,
  spacedSemicolon: 1,
};
export type Separator = keyof typeof SEPARATORS;

/** For a paragraph that runs against the direction of its words. */
const FOREIGN_PUNCTUATION = {
  ltr: { stop: ". ", comma: ", ", semicolon: "; ", colon: ": " },
  rtl: { stop: ". ", comma: "، ", semicolon: "؛ ", colon: ": " },
};

const ENDS_SENTENCE = /(?:[.?!…؟。,;:،؛]["”’»]?|[.?!…]\u00a0»)\s*$/;
const ENDS_CLAUSE = /[?!؟,;:،؛]\s*$/;
/** Those tests need see no more than this many characters. */
const ENDING = 4;

/** Whether a separator ends a sentence, and so also ends a paragraph with a stop. */
export function endsSentence(separator: Separator | undefined): boolean {
  return separator === "stop" || separator === "dash";
}

/** What a separator prints after some text: no second mark where that has its own. */
export function separatorText(separator: Separator, before: string, direction: Direction, words: Words): string {
  const marks = direction === words.direction ? words.punctuation : FOREIGN_PUNCTUATION[direction];
  switch (separator) {
    case "space":
      return " ";
    case "stop":
      return ENDS_SENTENCE.test(before.slice(-ENDING)) ? " " : marks.stop;
    case "dash":
      return `${separatorText("stop", before, direction, words)}– `;
    case "slash":
      return " / ";
    case "equals":
      return " = ";
    case "spacedColon":
      return " : ";
    case "spacedSemicolon":
      return ` ${marks.semicolon.trim()} `;
    default:
      return ENDS_CLAUSE.test(before.slice(-ENDING)) ? " " : marks[separator];
  }
}
