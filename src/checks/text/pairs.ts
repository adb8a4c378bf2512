import { type Slip, wordsAround } from "./slip.ts";

const BRACKETS = /[()[\]{}]/g;
const OPENER: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** The `1)`, `b)` or `iv)` before an item of a list. */
const LIST_MARK = /(?:^|[\s:;,.])(?:\d{1,2}\.?[a-z]?|\p{L}\.?|[ivx]{2,4})$/iu;

function strayBracket(text: string): number | undefined {
  const open: number[] = [];
  BRACKETS.lastIndex = 0;
  while (BRACKETS.test(text)) {
    const at = BRACKETS.lastIndex - 1;
    const opener = OPENER[text[at]];
    if (!opener) open.push(at);
    else if (text[open[open.length - 1]] === opener) open.pop();
    else if (opener !== "(" || !LIST_MARK.test(text.slice(Math.max(0, at - 6), at))) return open.at(-1) ?? at;
  }
  return open[0];
}

/** The first bracket that has no partner. */
export function unbalancedBrackets(text: string): Slip | undefined {
  const at = strayBracket(text);
  if (at === undefined) return undefined;
  const excerpt = wordsAround(text, at);
  const message = `The ${text[at]} in "${excerpt}" ${OPENER[text[at]] ? "was never opened" : "is never closed"}.`;
  return { code: "unbalanced-brackets", message, hint: "Add the other bracket, or remove this one.", excerpt };
}

/**
 * Languages pair these in every order (“a”, „a“, ”a”, «a», »a«), so each family only has to come in twos. Single
 * marks cannot be told from apostrophes.
 */
const QUOTES = /["“”„«»]/g;

function strayQuote(text: string): number | undefined {
  const open: (number | undefined)[] = [undefined, undefined];
  let reopened: number | undefined;
  QUOTES.lastIndex = 0;
  while (QUOTES.test(text)) {
    const at = QUOTES.lastIndex - 1;
    const family = "«»".includes(text[at]) ? 1 : 0;
    const before = text[at - 1] ?? " ";
    const meansInches = open[family] === undefined && family === 0 && /[\d¼½¾]/.test(before);
    const inHebrewAcronym = /\p{sc=Hebrew}["”]\p{sc=Hebrew}/u.test(text.slice(Math.max(0, at - 1), at + 2));
    if (meansInches || inHebrewAcronym) continue;
    if (before === " " && /\p{L}/u.test(text[at + 1] ?? "")) reopened ??= open[family];
    open[family] = open[family] === undefined ? at : undefined;
  }
  const left = open[0] ?? open[1];
  return left === undefined ? undefined : (reopened ?? left);
}

/** A quotation mark that has no partner. */
export function unbalancedQuotes(text: string): Slip | undefined {
  const at = strayQuote(text);
  if (at === undefined) return undefined;
  const excerpt = wordsAround(text, at);
  const hint = "Add the other quotation mark, or remove this one.";
  return { code: "unbalanced-quotes", message: `This quotation mark has no partner: ${excerpt}`, hint, excerpt };
}

/** Words that good English, French, Spanish, Portuguese, German or Dutch may double. */
const MAY_DOUBLE = new Set("that had nous vous faire die der das sie dat zijn poco como se".split(" "));

/** Names double their words (Pago Pago, Sou Sou), so a second word with a capital counts only if it is one of these. */
const NEVER_IN_NAMES = new Set("the of and in to for on with by from les des du et del los".split(" "));

function isDoubled(first: string, second: string): boolean {
  const word = first.toLowerCase();
  if (word !== second.toLowerCase() || !/^[\p{Lu}\p{Ll}]+$/u.test(first) || MAY_DOUBLE.has(word)) return false;
  if (second === word) return first === word || NEVER_IN_NAMES.has(word);
  return first === second && NEVER_IN_NAMES.has(word);
}

const CASE_BIT = 0x20;

/** The first word that is typed twice. Nearly every pair of words is told apart by its first two letters. */
export function doubledWord(text: string): Slip | undefined {
  for (let start = 0, end = text.indexOf(" "); end >= 0; end = text.indexOf(" ", start)) {
    let next = end + 1;
    while (text.charCodeAt(next) === 32) next++;
    const after = next + end - start;
    const alike =
      end - start > 1 &&
      after <= text.length &&
      (text.charCodeAt(start) | CASE_BIT) === (text.charCodeAt(next) | CASE_BIT) &&
      text.charCodeAt(start + 1) === text.charCodeAt(next + 1);
    if (alike && /[\s.,;:!?)]/.test(text[after] ?? " ") && isDoubled(text.slice(start, end), text.slice(next, after))) {
      const excerpt = text.slice(start, after);
      return { code: "doubled-word", message: `A word is doubled: "${excerpt}".`, hint: "Remove one.", excerpt };
    }
    start = next;
  }
  return undefined;
}
