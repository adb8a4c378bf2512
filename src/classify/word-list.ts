import { itemsIn } from "../classes/cells.ts";
import { plainLetters } from "../classes/record-values.ts";
import { shippedTable } from "../classes/shipped-tables.ts";
import { addTo } from "../collections/groups.ts";
import { memoised } from "../collections/memoised.ts";
import type { Clue, CodeEvidence, RecordTerms } from "./evidence.ts";
import type { Term } from "./terms.ts";

/** What speaks for each code in one record. */
export type Findings = Map<string, CodeEvidence[]>;

/** How much a listed word counts in each part of a record. */
export type Weights = Record<
  "title" | "firstKeyword" | "primaryKeyword" | "keyword" | "abstract" | "category" | "host",
  number
>;

const LANGUAGES = ["en", "fr", "es"];
const LONGEST_PHRASE = 4;

/** A listed word that ends in a star stands for all that begin so. */
const STEM = /(\p{L}+)\*/gu;

/**
 * A file of schemes/words/: words and phrases under the code that they speak for, with a weight for each row. Where
 * phrases overlap the longest counts, so "oil palm" is a crop and not a fuel. A row without a code only masks others.
 */
export class WordList {
  readonly #phrases = new Map<string, { code: string; weight: number }[]>();
  readonly #beginnings = new Set<string>();
  readonly #stems = new Set<string>();
  readonly #weights: Weights;

  constructor(name: string, weights: Weights, termsIn: (text: string) => Term[]) {
    this.#weights = weights;
    const listed = shippedTable(`words/${name}`).flatMap((row) =>
      LANGUAGES.flatMap((language) => itemsIn(row[language])).map((phrase) => ({ phrase, row })),
    );
    for (const { phrase } of listed) for (const [, stem] of phrase.matchAll(STEM)) this.#stems.add(plainLetters(stem));
    for (const { phrase, row } of listed) {
      const words = termsIn(phrase).map(this.#listedForm);
      const key = words.join(" ");
      if (this.#phrases.get(key)?.some(({ code }) => code === row.code)) continue;
      addTo(this.#phrases, key, { code: row.code, weight: Number(row.weight) });
      this.#beginnings.add(words[0]);
    }
  }

  /** The listed phrases in a record. Each counts once in each part of it. */
  find({ titles, keywords, abstract, categories, hosts }: RecordTerms): Findings {
    const findings: Findings = new Map();
    const counted = new Set<string>();
    const search = (terms: Term[], clue: Clue, weight: number, shown?: string): void => {
      for (const { key, text } of weight > 0 ? this.#phrasesIn(terms) : []) {
        if (counted.has(`${clue} ${key}`)) continue;
        counted.add(`${clue} ${key}`);
        for (const listed of this.#phrases.get(key) ?? []) {
          if (listed.code) addTo(findings, listed.code, { clue, text: shown ?? text, weight: weight * listed.weight });
        }
      }
    };
    const weights = this.#weights;
    for (const [at, { terms, primary, text }] of keywords.entries()) {
      const ofPrimary = at === 0 ? weights.firstKeyword : weights.primaryKeyword;
      search(terms, "keywords", primary ? ofPrimary : weights.keyword, text);
    }
    for (const terms of titles) search(terms, "title", weights.title);
    for (const terms of categories) search(terms, "category", weights.category);
    for (const terms of hosts) search(terms, "published in", weights.host);
    search(abstract, "abstract", weights.abstract);
    return findings;
  }

  *#phrasesIn(terms: Term[]): Generator<{ key: string; text: string }> {
    const forms = terms.map(this.#listedForm);
    for (let at = 0; at < forms.length; at++) {
      if (!this.#beginnings.has(forms[at])) continue;
      for (let length = Math.min(LONGEST_PHRASE, forms.length - at); length > 0; length--) {
        const key = forms.slice(at, at + length).join(" ");
        if (!this.#phrases.has(key)) continue;
        yield {
          key,
          text: terms
            .slice(at, at + length)
            .map(({ text }) => text)
            .join(" "),
        };
        at += length - 1;
        break;
      }
    }
  }

  /** The longest listed stem that a word begins with, or else the word. */
  readonly #listedForm = memoised(({ text, form }: Term): string => {
    const letters = plainLetters(text);
    for (let length = letters.length; length > 0; length--) {
      if (this.#stems.has(letters.slice(0, length))) return `${letters.slice(0, length)}*`;
    }
    return form;
  });
}
