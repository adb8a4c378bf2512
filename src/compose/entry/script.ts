// An entry runs in one direction, that of its citation, and has its labels and punctuation in a language of that script.
import type { DevsisRecord } from "../../record/record.ts";
import { directionOf, hasRightToLeft } from "../../typeset/bidi.ts";
import type { Words } from "../../words/words.ts";
import type { EntryContext } from "./context.ts";

/** The title counts this many times its letters, so that a few names in another script do not turn an entry round. */
const WEIGHT_OF_TITLE = 2;
const RIGHT_TO_LEFT_LETTER = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}]/gu;
const ARABIC = /\p{Script=Arabic}/u;

/** By how many its letters that run from right to left outnumber the others. */
function leaning(text = ""): number {
  const letters = text.replace(/\P{L}/gu, "");
  const leftToRight = letters.replace(RIGHT_TO_LEFT_LETTER, "").length;
  return letters.length - 2 * leftToRight;
}

/** The words for some text that runs from right to left, or not. Hebrew gets no Arabic labels, nor Arabic Hebrew ones. */
function wordsRunning(rightToLeft: boolean, text: string, { words, oppositeWords }: EntryContext): Words {
  if (rightToLeft === (words.direction === "rtl")) return words;
  const isOtherScript = rightToLeft && ARABIC.test(text) !== ARABIC.test(oppositeWords.labels.in);
  return isOtherScript ? words : oppositeWords;
}

/** The words in the script that a text starts in. Nothing if it has no letters. */
export function wordsForText(text: string, context: EntryContext): Words | undefined {
  const direction = directionOf(text);
  return direction && wordsRunning(direction === "rtl", text, context);
}

/** The words in the script that most of a record's citation is in. */
export function wordsForCitation(record: DevsisRecord, context: EntryContext): Words {
  const title = record.titles?.[0] ?? "";
  if (context.words.direction === "ltr" && !hasRightToLeft(title)) return context.words;
  const rest = [record.authors, record.hostTitle, record.serialTitle, record.publishers?.[0]?.name].flat().join(" ");
  const balance = WEIGHT_OF_TITLE * leaning(title) + leaning(rest);
  return balance === 0 ? context.words : wordsRunning(balance > 0, title + rest, context);
}

/** Whether a romanized record has its title in the volume's own script too. Its entry then starts with that. */
export function leadsWithOriginal({ originalScript, titles }: DevsisRecord, { words }: EntryContext): boolean {
  const title = originalScript?.find(({ romanized }) => romanized !== undefined && romanized === titles?.[0]);
  if (!title?.text || !title.romanized) return false;
  return directionOf(title.text) === words.direction && directionOf(title.romanized) !== words.direction;
}
