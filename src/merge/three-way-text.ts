import { type Difference, differencesBetween } from "../collections/differences.ts";

/** A word or a sign, with the space before it. */
const TOKEN = /\s*(?:[\p{L}\p{M}\p{N}]+|\S)/gu;

/** Some tokens of the base, and those that take their place. */
interface Rewording {
  start: number;
  end: number;
  tokens: string[];
}

/** The space in front makes the first word a token like any other. */
export function tokensIn(text: string): string[] {
  return ` ${text.normalize("NFC")}`.match(TOKEN) ?? [];
}

/** Either "the" of "the the" may be the one that went. The difference is widened to both, so two sides see it alike. */
function overRepeats(found: Difference, old: string[], now: string[], room: { from: number; to: number }): Difference {
  const { start, end, newStart, newEnd } = found;
  if (start < end && newStart < newEnd) return found;
  const [tokens, first, last] = start < end ? [old, start, end] : [now, newStart, newEnd];
  let [left, right] = [0, 0];
  while (start - left > room.from && tokens[first - left - 1] === tokens[last - left - 1]) left++;
  while (end + right < room.to && tokens[first + right] === tokens[last + right]) right++;
  return { start: start - left, end: end + right, newStart: newStart - left, newEnd: newEnd + right };
}

function rewordings(base: string[], text: string): Rewording[] {
  const tokens = tokensIn(text);
  const differences = differencesBetween(base, tokens);
  const found: Rewording[] = [];
  for (const [at, difference] of differences.entries()) {
    const room = { from: found.at(-1)?.end ?? 0, to: differences[at + 1]?.start ?? base.length };
    const { start, end, newStart, newEnd } = overRepeats(difference, base, tokens, room);
    found.push({ start, end, tokens: tokens.slice(newStart, newEnd) });
  }
  return found;
}

/** So many words for so many, as one rewording each, so that a clash in one does not take its neighbour with it. */
function wordByWord(whole: Rewording): Rewording[] {
  const { start, end, tokens } = whole;
  if (tokens.length !== end - start) return [whole];
  return tokens.map((token, at) => ({ start: start + at, end: start + at + 1, tokens: [token] }));
}

function overlap(a: Rewording, b: Rewording): boolean {
  const bothInsertHere = a.start === a.end && b.start === b.end && a.start === b.start;
  return bothInsertHere || (a.start < b.end && b.start < a.end);
}

/** Whether one rewording does all that another does: the same fix, perhaps with more words beside it. */
function subsumes(larger: Rewording, smaller: Rewording): boolean {
  if (larger.start > smaller.start || larger.end < smaller.end) return false;
  if (smaller.tokens.length === 0) return larger.tokens.length === 0;
  const [within, sought] = [larger, smaller].map(({ tokens }) => `\0${tokens.join("\0")}\0`);
  return within.includes(sought);
}

/** The side whose words stand where the two clash. */
export type Winner = "corrected" | "current";

/**
 * A text with both sides' changes to its base, word by word. If they changed the same words differently, it has the
 * `winner`'s there, and without one is undefined.
 */
export function mergeTexts(base: string, corrected: string, current: string, winner?: Winner): string | undefined {
  if (corrected === base || corrected === current) return current;
  if (current === base) return corrected;
  // A value that was absent, or that one side removed, has no words for the two sides to share.
  if (!base || !corrected || !current) return winner && { corrected, current }[winner];
  const tokens = tokensIn(base);
  const changesIn = (text: string): Rewording[] =>
    rewordings(tokens, text).flatMap((one) => (winner ? wordByWord(one) : one));
  const kept = new Set(changesIn(current));
  for (const correction of changesIn(corrected)) {
    const rivals = [...kept].filter((other) => overlap(correction, other));
    if (rivals.some((rival) => subsumes(rival, correction))) continue;
    const clashes = !rivals.every((rival) => subsumes(correction, rival));
    if (clashes && !winner) return undefined;
    if (clashes && winner === "current") continue;
    for (const rival of rivals) kept.delete(rival);
    kept.add(correction);
  }
  const lastFirst = [...kept].sort((a, b) => b.start - a.start || b.end - a.end);
  for (const one of lastFirst) tokens.splice(one.start, one.end - one.start, ...one.tokens);
  return tokens.join("").trim();
}

/** Whether a text only fills out another: `Long, Grace` for `Long, G.`, or `Mar 1982` for `1982`. */
function fillsOut(text: string, base: string): boolean {
  const [words, baseWords] = [text, base].map((one) => one.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []);
  return baseWords.every((old) => words.some((word) => word === old || (/\p{L}/u.test(old) && word.startsWith(old))));
}

/** The same for a name or a number, where one side must have made the other's change or only filled the value out. */
export function mergeIndivisible(
  base: string,
  corrected: string,
  current: string,
  winner?: Winner,
): string | undefined {
  const merged = mergeTexts(base, corrected, current);
  const isOneSide = merged === corrected || merged === current;
  const isSound = merged !== undefined && (isOneSide || fillsOut(corrected, base) || fillsOut(current, base));
  return isSound ? merged : winner && { corrected, current }[winner];
}
