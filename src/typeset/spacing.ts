import { visualOrder } from "./bidi.ts";
import { ADDED_HYPHEN } from "./shaper.ts";
import { sliceToken, type Token } from "./tokens.ts";
import { GIVE, type LineEnd } from "./total-fit.ts";
import { BREAK } from "./word-breaks.ts";

/** By how much a line's letters and spaces are multiplied. */
export interface Spacing {
  expansion: number;
  spaceFactor: number;
}

/** The tokens of a line, and how they are spaced. */
export interface Fit extends Spacing {
  tokens: Token[];
  width: number;
  /** How many times their own width its spaces would have to be to fill it. */
  looseness: number;
}

/** Spaces grow to this many times their width at most. A line that needs more is left short. */
export const LOOSEST = 5.5;
/** A line too long for its room keeps this share of its spaces, and its letters are narrowed, to the second at most. */
const TIGHTEST = { spaces: 0.6, letters: 0.1 };

/** The tokens between two breaks, with the halves of broken words shaped on their own. */
export function cut(tokens: Token[], previous: LineEnd | undefined, end: LineEnd): Token[] {
  let first = previous?.token ?? 0;
  let from = previous?.offset ?? 0;
  if (from === tokens[first].word.text.length) {
    first++;
    from = 0;
  }
  const own = tokens.slice(first, end.token + 1);
  const last = own.length - 1;
  if (end.offset < own[last].word.text.length) {
    own[last] = sliceToken(own[last], last === 0 ? from : 0, end.offset, end.kind === BREAK.hyphen ? ADDED_HYPHEN : "");
    if (last === 0) return own;
  }
  if (from > 0) own[0] = sliceToken(own[0], from, own[0].word.text.length, "");
  return own;
}

/** How spaces and letters must give for a line to fill its room, or to stay inside it. */
export function fitting(tokens: Token[], room: number, fill: boolean): Fit {
  let letters = 0;
  let spaces = 0;
  for (let at = 0; at < tokens.length; at++) {
    letters += tokens[at].width;
    if (at < tokens.length - 1) spaces += tokens[at].gap;
  }
  const slack = room - letters - spaces;
  if (letters === 0 || (slack >= 0 && !fill))
    return { tokens, expansion: 1, spaceFactor: 1, width: letters + spaces, looseness: 1 };

  const ratio = slack / (spaces * (slack < 0 ? GIVE.shrink : GIVE.stretch) + letters * GIVE.letters);
  let expansion = inSteps(1 + Math.max(-1, Math.min(1, ratio)) * GIVE.letters);
  const roomForLetters = room - spaces * TIGHTEST.spaces;
  if (letters * expansion > roomForLetters) expansion = Math.max(TIGHTEST.letters, inSteps(roomForLetters / letters));
  const looseness = spaces > 0 ? (room - letters * expansion) / spaces : 1;
  const spaceFactor = Math.min(looseness, LOOSEST);
  return { tokens, expansion, spaceFactor, width: letters * expansion + spaces * spaceFactor, looseness };
}

/** Rounded down to a thousandth, so that the renderer can write the expansion exactly. */
function inSteps(expansion: number): number {
  return Math.floor(expansion * 1000) / 1000;
}

/** Gives each token of a line its place, from left to right. */
export function place(tokens: Token[], left: number, { expansion, spaceFactor }: Spacing): Token[] {
  let x = left;
  const last = tokens.length - 1;
  const thousandths = Math.round(expansion * 1000);
  let allLeftToRight = true;
  for (const token of tokens) {
    token.width *= expansion;
    token.expansion = thousandths;
    if (token.level > 0 || token.gapLevel > 0) allLeftToRight = false;
  }
  if (allLeftToRight) {
    for (let at = 0; at <= last; at++) {
      const token = tokens[at];
      token.x = x;
      token.space = at < last && token.gap > 0;
      x += token.width + token.gap * spaceFactor;
    }
    return tokens;
  }
  const items = tokens.flatMap((token, at) =>
    at < last && token.gap > 0 ? [token, { level: token.gapLevel, gap: token.gap }] : [token],
  );
  const placed: Token[] = [];
  for (const item of visualOrder(items)) {
    if ("word" in item) {
      item.x = x;
      x += item.width;
      placed.push(item);
    } else {
      x += item.gap * spaceFactor;
      if (placed.length > 0) placed[placed.length - 1].space = true;
    }
  }
  return placed;
}
