import { embeddingLevels } from "./bidi.ts";
import { codeAt } from "./code-at.ts";
import type { Fragment } from "./page.ts";
import type { Stylesheet } from "./style.ts";
import type { Direction, Run } from "./text.ts";

/** A fragment before it has a line: text without spaces, in one run and one direction. */
export interface Token extends Fragment {
  /** Its embedding level in the Unicode bidirectional algorithm: odd for right to left. */
  level: number;
  /** The width and embedding level of the space that follows it in reading order; no width if there is none. */
  gap: number;
  gapLevel: number;
  /** Whether that space is one at which no line may end. */
  tied: boolean;
}

/** Control characters have no printed form, and count as spaces. */
function isSpace(code: number): boolean {
  return code <= 0x20 || (code >= 0x7f && (code <= 0x9f || code === 0x2028 || code === 0x2029));
}

/** Cuts runs into shaped tokens. */
export function tokenize(runs: Run[], paragraphStyle: string, direction: Direction, styles: Stylesheet): Token[] {
  const levelsByRun = embeddingLevels(runs, direction);
  const tokens: Token[] = [];
  let last: Token | undefined;
  for (let at = 0; at < runs.length; at++) {
    const run = runs[at];
    const { text } = run;
    const { length } = text;
    const levels = levelsByRun?.[at];
    const style = styles.text(paragraphStyle, run.styles);
    const leftToRight = style.fonts.words(run.language, false, run.literal);
    const gap = style.fonts.space.width * style.size;
    for (let start = 0; start < length; ) {
      const level = levels ? levels[start] : 0;
      if (isSpace(codeAt(text, start))) {
        // A word that prints nothing, such as a sign that no font has, leaves one space rather than two.
        if (last && (last.width > 0 || !last.word.missing)) {
          last.gap = gap;
          last.gapLevel = level;
          last.tied = run.tied === true;
        }
        start++;
        continue;
      }
      let end = start + 1;
      while (end < length && !isSpace(codeAt(text, end)) && (!levels || sameLevel(text, levels, end))) end++;
      const rtl = level % 2 === 1;
      const words = rtl ? style.fonts.words(run.language, true, run.literal) : leftToRight;
      const word = words.get(text, start, end);
      const own = rtl ? (style.rightToLeft ?? style) : style;
      last = {
        word,
        run,
        style: own,
        start,
        end,
        x: 0,
        width: word.width * own.size,
        expansion: 1000,
        space: false,
        level,
        gap: 0,
        gapLevel: 0,
        tied: false,
      };
      tokens.push(last);
      start = end;
    }
  }
  if (last) last.gap = 0;
  return tokens;
}

function sameLevel(text: string, levels: Uint8Array, at: number): boolean {
  const secondHalfOfPair = (text.charCodeAt(at) & 0xfc00) === 0xdc00;
  return secondHalfOfPair || levels[at] === levels[at - 1];
}

/** Part of a token, shaped on its own, with `suffix` added. */
export function sliceToken(token: Token, from: number, to: number, suffix: string): Token {
  const { word, run, style, start } = token;
  const part = style.fonts.words(run.language, word.rtl, run.literal).get(word.text.slice(from, to) + suffix);
  const gap = to === word.text.length ? token.gap : 0;
  const { level, gapLevel, tied } = token;
  const width = part.width * style.size;
  return {
    word: part,
    run,
    style,
    start: start + from,
    end: start + to,
    x: 0,
    width,
    expansion: 1000,
    space: false,
    level,
    gap,
    gapLevel,
    tied,
  };
}
