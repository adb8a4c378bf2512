import { compareText } from "../collections/order.ts";
import { editDistance } from "../diagnostics/nearest.ts";
import type { DevsisRecord } from "../record/record.ts";
import { languageName, nameIn, placeName } from "../words/names.ts";
import { describeClass } from "./by-class.ts";
import { anyOf, CRITERIA, type Criteria, type Criterion, criteriaIn } from "./criteria.ts";
import type { Lexicon } from "./lexicon.ts";

const MOST_NAMED = 30;

/** The time to compare two texts grows with the square of their length. */
const LONGEST_COMPARED = 60;

const REMEDIES: Partial<Record<Criterion, string>> = {
  sectors: "; `devindex classify --field sector` suggests some, and the setting sectorCodes can supply them",
  purposes: "; `devindex classify --field purpose` suggests some, and the setting purposeCodes can supply them",
};

const NAMES: Partial<Record<Criterion, (code: string, lexicon: Lexicon) => string | undefined>> = {
  sectors: (code, { words, categories }) => nameIn(words.sectors, code) ?? nameIn(categories, code),
  places: (code, { words }) => placeName(code, words),
  origins: (code, { words }) => placeName(code, words),
  purposes: (code, { words }) => nameIn(words.purposes, code),
  languages: (code, { words }) => languageName(code, words),
};

/** A value of a criterion for a message: its code, and its name if it has one. */
function describeValue(criterion: Criterion, code: string, lexicon: Lexicon): string {
  const name = NAMES[criterion]?.(code, lexicon);
  return name && name !== code ? `${code} (${name})` : code;
}

/** Some descriptions, those nearest to what was asked for, in their own order. */
function nearestTo(asked: string, descriptions: string[]): string[] {
  const comparable = (text: string): string => text.toLowerCase().slice(0, LONGEST_COMPARED);
  const nameOf = (text: string): string => /\((.+)\)$/.exec(text)?.[1] ?? text;
  return descriptions
    .map((text) => ({ text, distance: editDistance(comparable(asked), comparable(nameOf(text))) }))
    .sort((a, b) => a.distance - b.distance || compareText(a.text, b.text))
    .slice(0, MOST_NAMED)
    .map(({ text }) => text)
    .sort(compareText);
}

/** What the records offer for the criteria of a selection, to tell an editor who has asked for something else. */
export class Availability {
  readonly #values: Map<Criterion, Set<string>>;
  readonly #criteria: Criteria;
  readonly #lexicon: Lexicon;

  constructor(criteria: Criteria, lexicon: Lexicon) {
    this.#criteria = criteria;
    this.#lexicon = lexicon;
    const stated = criteriaIn(criteria);
    const surveyed: Criterion[] = stated.length > 0 ? stated : ["sectors"];
    this.#values = new Map(surveyed.map((criterion) => [criterion, new Set()]));
  }

  add(record: DevsisRecord): void {
    for (const [criterion, values] of this.#values) {
      for (const value of CRITERIA[criterion].valuesOf(record, this.#lexicon)) {
        // A value is a slice of its file's text, and would keep all of that in memory. A copy does not.
        if (!values.has(value)) values.add(structuredClone(value));
      }
    }
  }

  /** What there is for the criteria that nothing meets or, if each is met by some record, for them all. */
  describe(): string {
    const all = [...this.#values].map(([criterion, values]) => ({ criterion, values: [...values] }));
    const unmet = all.filter(
      ({ criterion, values }) => !values.some(anyOf(criterion, this.#criteria[criterion] ?? [], this.#lexicon)),
    );
    const lists = (unmet.length > 0 ? unmet : all).map(({ criterion, values }) => this.#list(criterion, values));
    if (unmet.length === 0) lists.unshift("Each criterion is met, but never by the same record.");
    return lists.join(" ");
  }

  #list(criterion: Criterion, values: string[]): string {
    const { noun } = CRITERIA[criterion];
    const describe = (value: string): string | undefined =>
      criterion === "classes" ? describeClass(value, this.#lexicon) : describeValue(criterion, value, this.#lexicon);
    const described = [...new Set(values.flatMap((value) => describe(value) ?? []))];
    if (described.length === 0) return `No record has any ${noun}${REMEDIES[criterion] ?? ""}.`;
    const [asked = ""] = this.#criteria[criterion] ?? [];
    const more = described.length > MOST_NAMED ? `, and ${described.length - MOST_NAMED} more` : "";
    return `Available ${noun}: ${nearestTo(asked, described).join(", ")}${more}.`;
  }
}

/** A sentence for each alternative that none of the selected records has, which may be a slip in typing it. */
export function unmetAlternatives(criteria: Criteria, records: readonly DevsisRecord[], lexicon: Lexicon): string[] {
  return criteriaIn(criteria).flatMap((criterion) => {
    const { noun, valuesOf, testFor } = CRITERIA[criterion];
    const values = [...new Set(records.flatMap((record) => valuesOf(record, lexicon)))];
    return (criteria[criterion] ?? [])
      .filter((wanted) => !values.some(testFor(wanted, lexicon)))
      .map((wanted) => `No selected record has ${describeValue(criterion, wanted, lexicon)} among its ${noun}.`);
  });
}
