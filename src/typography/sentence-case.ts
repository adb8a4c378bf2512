import { endsAbbreviation } from "./sentences.ts";

const WORD = /[\p{L}\p{M}\d]+/gu;
const JOINERS = [" ", "-", "/", "'", "’"];
/** This many words in capitals in a row are a passage in capitals. Fewer are acronyms: HIV/AIDS. */
const PASSAGE = 3;
const FEWEST_CAPITALS = 5;
/** Without evidence, these keep their capitals: CO2, PVC, XIV. Words such as MIX and DI are no numerals here. */
const LOOKS_LIKE_CODE = /^\p{L}+\d|^[B-DF-HJ-NP-TV-XZ]{2,}$|^(?=..)X{0,3}(?:I[XV]|V?I{0,3})$/u;
/** What stands before a word that starts a sentence, or the title of a part. */
const STARTS_SENTENCE = /[.?!¿¡]["'”’)\]]*\s+["'“‘([]*$|[¿¡]$/;
/** The longest name, in words, that is learnt as a whole: United States Agency. */
const LONGEST_NAME = 3;
/** Words that take a capital only within a longer name. They may join its parts, but neither start nor end it. */
const LONGEST_JOINING_WORD = 3;
/** What a spelling within a longer name counts for, against 1 for one that stands alone. */
const WEAK_EVIDENCE = 0.05;

/** Whether a text was typed in capitals. A single word, such as UNESCO, may be meant so. */
export function isInCapitals(text: string): boolean {
  return !/\p{Ll}/u.test(text) && /\S\s+\S/.test(text) && (text.match(/\p{Lu}/gu)?.length ?? 0) >= FEWEST_CAPITALS;
}

interface FoundWord {
  text: string;
  start: number;
  /** Whether only a space, a hyphen, a slash or an apostrophe parts it from the word before. */
  joined: boolean;
  startsSentence: boolean;
}

function wordsOf(text: string): FoundWord[] {
  let end = 0;
  return Array.from(text.matchAll(WORD), ({ 0: word, index: start }) => {
    const gap = text.slice(end, start);
    const startsSentence = end === 0 || (gap !== " " && STARTS_SENTENCE.test(gap) && !endsAbbreviation(text, end));
    end = start + word.length;
    return { text: word, start, joined: JOINERS.includes(gap), startsSentence };
  });
}

/** The words from `at` on as one phrase, if `count` of them follow each other with no punctuation between. */
function phraseAt(words: FoundWord[], at: number, count: number): string | undefined {
  let phrase = words[at].text;
  for (let next = at + 1; next < at + count; next++) {
    if (!words[next]?.joined) return undefined;
    phrase += ` ${words[next].text}`;
  }
  return phrase;
}

function isInPassage(words: FoundWord[], at: number): boolean {
  const isCapitals = (word?: FoundWord): boolean => word !== undefined && !/\P{Lu}/u.test(word.text);
  if (!isCapitals(words[at])) return false;
  let [first, last] = [at, at];
  while (last - first < PASSAGE && isCapitals(words[first - 1])) first--;
  while (last - first < PASSAGE && isCapitals(words[last + 1])) last++;
  return last - first + 1 >= PASSAGE;
}

/** Whether a word has its capital as part of a name, as University has in Ohio University and University of Ife. */
function isInLongerName(words: FoundWord[], at: number): boolean {
  const isCapitalised = (word?: FoundWord): boolean => /^\p{Lu}\p{Ll}/u.test(word?.text ?? "") && !word?.startsSentence;
  const next = ["of", "for", "de"].includes(words[at + 1]?.text) ? words[at + 2] : words[at + 1];
  const follows = words[at].joined && isCapitalised(words[at - 1]);
  return isCapitalised(words[at]) && (follows || (isCapitalised(next) && next.joined));
}

/** Puts titles that were typed in capitals in sentence case, by how other texts of the same file write their words. */
export class SentenceCase {
  /** How often each word or phrase of the titles is written in each way, by its form in capitals. */
  readonly #spellings = new Map<string, Map<string, number>>();

  /** `prose` is running text, where a capital marks a name. `names` are those of places and bodies. */
  constructor(titles: Iterable<string>, prose: Iterable<string>, names: Iterable<string>) {
    for (const title of titles) {
      const words = wordsOf(title);
      for (let at = 0; at < words.length; at++) {
        for (let count = 1; count <= LONGEST_NAME; count++) {
          const phrase = phraseAt(words, at, count);
          if (phrase) this.#spellings.set(phrase, new Map());
        }
      }
    }
    for (const text of prose) if (/\p{Ll}/u.test(text)) this.#learn(wordsOf(text), 1);
    for (const name of names) {
      const words = wordsOf(name).map((word) => ({ ...word, startsSentence: false }));
      this.#learn(words, words.length === 1 ? 1 : WEAK_EVIDENCE);
    }
  }

  #learn(words: FoundWord[], weight: number): void {
    for (const [at, word] of words.entries()) {
      // The first word of a sentence has a capital anyway, and so has each word of a passage in capitals.
      if (isInPassage(words, at)) continue;
      if (word.startsSentence && !/^.+\p{Lu}/u.test(word.text)) {
        if (!/^\p{Lu}{2,}$/u.test(words[at + 1]?.text ?? "")) continue;
        // Before an acronym it still shows something: "The US" counts as "the US".
        word.text = word.text.toLowerCase();
      }
      for (let count = 1; count <= LONGEST_NAME; count++) {
        const phrase = phraseAt(words, at, count);
        const counts = phrase && this.#spellings.get(phrase.toUpperCase());
        if (!counts) break;
        const evidence = count === 1 && isInLongerName(words, at) ? WEAK_EVIDENCE : weight;
        counts.set(phrase, (counts.get(phrase) ?? 0) + evidence);
      }
    }
  }

  /** The commonest spelling. Of equally common ones, that with the fewest capitals. */
  #usual(phrase: string | undefined): string | undefined {
    const counts = [...(this.#spellings.get(phrase ?? "") ?? [])];
    counts.sort(([a, timesA], [b, timesB]) => timesB - timesA || (a < b ? 1 : -1));
    return counts[0]?.[0];
  }

  /** The spelling of the longest name of several words that starts at a word. */
  #nameAt(words: FoundWord[], at: number): string[] | undefined {
    const isNameWord = (word = ""): boolean => /^\p{Lu}/u.test(word);
    for (let count = LONGEST_NAME; count > 1; count--) {
      const name = this.#usual(phraseAt(words, at, count))?.split(" ");
      const isLong = name?.some((word) => word.length > LONGEST_JOINING_WORD);
      if (name && isLong && isNameWord(name[0]) && isNameWord(name.at(-1))) return name;
    }
    return undefined;
  }

  /** Whether a word is written in capitals beside the same neighbour: "the US" is no "us". */
  #isAcronymHere(words: FoundWord[], at: number): boolean {
    const { text } = words[at];
    const withPrevious = at > 0 ? this.#usual(phraseAt(words, at - 1, 2)) : undefined;
    return Boolean(withPrevious?.endsWith(` ${text}`) || this.#usual(phraseAt(words, at, 2))?.startsWith(`${text} `));
  }

  #wordIn(title: string, words: FoundWord[], at: number): string {
    const { text, start } = words[at];
    const [before, after] = [title[start - 1], title[start + text.length]];
    if (before === "'" && text === "S") return "s";
    if (text.length === 1 && /^-\d/.test(title.slice(start + 1))) return text;
    if (text.length === 1 && after !== "'") return /[AEOUYÀ]/.test(text) && after !== "." ? text.toLowerCase() : text;
    if (text.length > 1 && this.#isAcronymHere(words, at)) return text;
    const standsInParentheses = before === "(" && after === ")";
    return this.#usual(text) ?? (standsInParentheses || LOOKS_LIKE_CODE.test(text) ? text : text.toLowerCase());
  }

  /** A title in sentence case, if it is in capitals. It keeps its length, letter for letter. */
  of(title: string): string {
    if (!isInCapitals(title)) return title;
    const words = wordsOf(title);
    const spelt: string[] = [];
    while (spelt.length < words.length) {
      spelt.push(...(this.#nameAt(words, spelt.length) ?? [this.#wordIn(title, words, spelt.length)]));
    }
    let next = 0;
    return title.replace(WORD, (typed) => {
      const word = spelt[next];
      const needsCapital = words[next++].startsSentence && word === word.toLowerCase();
      if (word.length !== typed.length) return typed;
      return needsCapital ? typed[0] + word.slice(1) : word;
    });
  }
}
