// A record as numbers. Each word, keyword or name is a feature, which weighs more the fewer records have it.
import { compareText } from "../collections/order.ts";
import type { Clue, RecordTerms } from "./evidence.ts";
import type { Vector } from "./linear-model.ts";

interface Feature {
  name: string;
  /** What a reason shows for it. */
  text: string;
  strength: number;
}

/** Features of one kind. Together they have the group's `weight`, so that a long abstract does not drown a title. */
interface Group {
  clue: Clue;
  weight: number;
  features: Feature[];
}

/** How much each part of a record counts. Chosen on USAID's records of 1989 and 1970; none is delicate. */
const WEIGHTS = { title: 1, keywords: 1, wordsOfKeywords: 0.6, abstract: 0.5, bodies: 0.4, hosts: 0.4, names: 0.3 };
const STRENGTHS = { firstKeyword: 1.5, primaryKeyword: 1, secondaryKeyword: 0.5, pairOfWords: 0.5 };

function titleFeatures({ titles }: RecordTerms): Feature[] {
  return titles.flatMap((terms) => [
    ...terms.map(({ form, text }) => ({ name: form, text, strength: 1 })),
    ...terms.slice(1).map(({ form, text }, at) => ({
      name: `${terms[at].form} ${form}`,
      text: `${terms[at].text} ${text}`,
      strength: STRENGTHS.pairOfWords,
    })),
  ]);
}

function keywordGroups({ keywords }: RecordTerms): Group[] {
  const [whole, words]: Feature[][] = [[], []];
  for (const [at, { text, primary, terms }] of keywords.entries()) {
    let strength = primary ? STRENGTHS.primaryKeyword : STRENGTHS.secondaryKeyword;
    if (at === 0) strength = STRENGTHS.firstKeyword;
    whole.push({ name: `keyword:${terms.map(({ form }) => form).join(" ") || text}`, text, strength });
    for (const { form } of terms) words.push({ name: form, text, strength });
  }
  return [
    { clue: "keywords", weight: WEIGHTS.keywords, features: whole },
    { clue: "keywords", weight: WEIGHTS.wordsOfKeywords, features: words },
  ];
}

/** A word that is said again counts for less each time. */
function abstractFeatures({ abstract }: RecordTerms): Feature[] {
  const features = new Map<string, Feature>();
  for (const { form, text } of abstract) {
    const seen = features.get(form);
    if (seen) seen.strength += 0.5 / seen.strength;
    else features.set(form, { name: form, text, strength: 1 });
  }
  return [...features.values()];
}

function nameGroup(clue: Clue, weight: number, names: (string | undefined)[] = []): Group {
  const features = names.flatMap((text) => (text ? { name: `${clue}:${text.toLowerCase()}`, text, strength: 1 } : []));
  return { clue, weight, features };
}

/** A record's classes are no features: its codes often come from them, and the records without codes lack them too. */
function groupsOf(reading: RecordTerms): Group[] {
  const { institutions = [], serialTitle, hostTitle, authors, projects = [], documentType } = reading.record;
  const [bodies, projectNames] = [institutions.map(({ name }) => name), projects.map((one) => one.name ?? one.number)];
  return [
    { clue: "title", weight: WEIGHTS.title, features: titleFeatures(reading) },
    ...keywordGroups(reading),
    { clue: "abstract", weight: WEIGHTS.abstract, features: abstractFeatures(reading) },
    nameGroup("institution", WEIGHTS.bodies, bodies),
    nameGroup("published in", WEIGHTS.hosts, [serialTitle, hostTitle]),
    nameGroup("author", WEIGHTS.names, authors),
    nameGroup("project", WEIGHTS.names, projectNames),
    nameGroup("type of document", WEIGHTS.names / 2, [documentType]),
  ];
}

/** What one feature adds to a record's vector, and where in the record it stands. */
export interface FeaturePart {
  index: number;
  value: number;
  clue: Clue;
  text: string;
}

/** The features that some records have, numbered. */
export class FeatureSpace {
  readonly #known = new Map<string, { index: number; rarity: number }>();
  readonly #greatestRarity: number;

  /** It takes the `most` features that the most records have. */
  constructor(readings: readonly RecordTerms[], most: number) {
    const counts = new Map<string, { records: number; last: RecordTerms }>();
    for (const reading of readings) {
      for (const { features } of groupsOf(reading)) {
        for (const { name } of features) {
          const count = counts.get(name);
          if (!count) counts.set(name, { records: 1, last: reading });
          else if (count.last !== reading) Object.assign(count, { records: count.records + 1, last: reading });
        }
      }
    }
    const rarityOf = (records: number): number => Math.log(1 + readings.length / records);
    const commonest = [...counts].sort(([a, ofA], [b, ofB]) => ofB.records - ofA.records || compareText(a, b));
    for (const [index, [name, { records }]] of commonest.slice(0, most).entries()) {
      this.#known.set(name, { index, rarity: rarityOf(records) });
    }
    this.#greatestRarity = rarityOf(1);
  }

  get size(): number {
    return this.#known.size;
  }

  /** A record's known features. Unknown ones still take their share, so that a strange record gets weak scores. */
  partsOf(reading: RecordTerms): FeaturePart[] {
    const parts: FeaturePart[] = [];
    let squares = 0;
    for (const { clue, weight, features } of groupsOf(reading)) {
      const known = features.map(({ name }) => this.#known.get(name));
      const values = features.map(({ strength }, at) => strength * (known[at]?.rarity ?? this.#greatestRarity));
      const length = Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));
      if (length > 0) squares += weight ** 2;
      known.forEach((feature, at) => {
        if (feature)
          parts.push({ index: feature.index, value: (weight * values[at]) / length, clue, text: features[at].text });
      });
    }
    for (const part of parts) part.value /= Math.sqrt(squares);
    return parts;
  }
}

/** The parts as one vector, in which each feature stands once. */
export function vectorOf(parts: FeaturePart[]): Vector {
  const sums = new Map<number, number>();
  for (const { index, value } of parts) sums.set(index, (sums.get(index) ?? 0) + value);
  return { indexes: Int32Array.from(sums.keys()), values: Float32Array.from(sums.values()) };
}
