import { codePoint } from "../../diagnostics/printable.ts";
import { type Slip, wordAt, wordsAround } from "./slip.ts";

/** What windows-1252 or Latin-1 makes of the second and later bytes of a UTF-8 character. */
const TAIL = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

/** The trace that each mistake leaves. A capital Ã or Â may end a word before a space or a quotation mark. */
const MISREADINGS: [trace: RegExp, cause: string][] = [
  [/\ufffd/, "has a character that could not be decoded"],
  [
    new RegExp(`(?<![A-Z])[ÃÂ]${TAIL}|Ã[\\x80-\\x9f¡-ª‰‡]|[a-z][ÄÅ]${TAIL}|â[€\\x80]|ï»¿|ï¿½|(?:[ÎÐÑØÙ]${TAIL}){2}`),
    "looks like UTF-8 read as windows-1252",
  ],
  [/[A-Za-z][├┬]|[├┬].[a-z]|ÔÇ/, "looks like UTF-8 read as cp850"],
  [/[a-z][‚¢£¤¡Š‡ˆ][a-z]/, "looks like cp850 read as windows-1252"],
  [/[a-z][ÚÝÞ¾][a-z]|[a-z]{2}±[a-z]/, "looks like windows-1252 read as cp850"],
];

/** The first trace of text decoded in a character set that it was not written in. */
export function wrongEncoding(text: string): Slip | undefined {
  for (const [trace, cause] of MISREADINGS) {
    const at = text.search(trace);
    if (at < 0) continue;
    const excerpt = wordAt(text, at);
    const hint = "If the whole file is like this, name its encoding with --encoding; otherwise retype the word.";
    return { code: "wrong-encoding", message: `"${excerpt}" ${cause}.`, hint, excerpt };
  }
  return undefined;
}

const GREEK_OR_CYRILLIC = /[\u0370-\u052f]/;
const WORDS = /[\p{L}\p{M}]+/gu;

/** Each alphabet's letters, and those of them that pass for another's. Greek α, β and μ have honest uses in Latin. */
const ALPHABETS = [
  { name: "Latin", letter: /\p{sc=Latin}/u, lookAlike: /[ABCEHIJKMNOPSTXYZaceijopsxy]/ },
  { name: "Cyrillic", letter: /\p{sc=Cyrillic}/u, lookAlike: /[АВЕЅІЈКМНОРСТУХаеѕіјорсух]/ },
  { name: "Greek", letter: /\p{sc=Greek}/u, lookAlike: /[ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο]/ },
];

/** A word's own alphabet has at least a third of its letters and, beside Latin ones, at least three. */
const MOST_STRANGERS = 0.67;
const FEWEST_OWN = 3;

/** The first word with a letter that only looks like one of its alphabet, and so misfiles it and hides it from search. */
export function mixedScripts(text: string): Slip | undefined {
  if (!GREEK_OR_CYRILLIC.test(text)) return undefined;
  for (const { 0: word, index } of text.matchAll(WORDS)) {
    const present = ALPHABETS.filter(({ letter }) => letter.test(word));
    if (present.length < 2) continue;
    const [stranger] = present
      .map((alphabet) => ({ ...alphabet, letters: [...word].filter((one) => alphabet.letter.test(one)) }))
      .filter(({ letters, lookAlike }) => letters.every((one) => lookAlike.test(one)))
      .sort((a, b) => a.letters.length - b.letters.length);
    if (!stranger || stranger.letters.length > word.length * MOST_STRANGERS) continue;
    // Symbols such as ΔS and αAM join Greek to Latin on purpose.
    if (stranger.name === "Latin" && word.length - stranger.letters.length < FEWEST_OWN) continue;
    const [letter] = stranger.letters;
    const excerpt = wordAt(text, index + word.indexOf(letter));
    const message = `The ${letter} in "${excerpt}" is a ${stranger.name} letter (${codePoint(letter)}).`;
    return { code: "mixed-scripts", message, hint: "Retype the word in one alphabet.", excerpt };
  }
  return undefined;
}

/** Tabs and line ends are white space; joiners and direction marks belong to their scripts, but overrides do not. */
const CONTROL = /(?![\t\n\r])[\p{Cc}\p{Cs}\u202d\u202e\ufeff\ufffe\uffff]/u;

/** The first character that is an instruction to a machine and no part of the text. */
export function controlCharacter(text: string): Slip | undefined {
  const at = text.search(CONTROL);
  if (at < 0) return undefined;
  const excerpt = wordsAround(text, at);
  const message = `There is a control character, ${codePoint(text[at])}, in "${excerpt.replace(CONTROL, "□")}".`;
  return { code: "control-character", message, hint: "Retype the words around it: it cannot be seen.", excerpt };
}
