import { collectionsOf } from "../classes/record-values.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import type { RecordFields } from "../record/record.ts";
import type { Term } from "./terms.ts";

/** The parts of a record that suggestions are drawn from, as a reason names them. */
export type Clue =
  | "keywords"
  | "title"
  | "abstract"
  | "category"
  | "published in"
  | "institution"
  | "author"
  | "project"
  | "type of document"
  | "by default";

/** Something in a record that speaks for a code, and how strongly. */
export interface CodeEvidence {
  clue: Clue;
  text: string;
  weight: number;
}

/** A record's texts in words, read once for the word lists and the learner alike. */
export interface RecordTerms {
  record: RecordFields;
  titles: Term[][];
  /** In the record's order. */
  keywords: { text: string; primary: boolean; terms: Term[] }[];
  abstract: Term[];
  /** Its local category and its collections. */
  categories: Term[][];
  /** The serial, the book or the meeting that it is part of. */
  hosts: Term[][];
}

/** Parts the texts of a record into words. */
export function readRecord(record: RecordFields, termsIn: (text: string | undefined) => Term[]): RecordTerms {
  const { titles = [], titleEn, titleFr, titleEs, descriptors, proposedDescriptors, meetings = [] } = record;
  const keywords = [...parseDescriptors(descriptors), ...parseDescriptors(proposedDescriptors)];
  return {
    record,
    titles: [...titles, titleEn, titleFr, titleEs].map(termsIn),
    keywords: keywords.map(({ term, primary }) => ({ text: term.toLowerCase(), primary, terms: termsIn(term) })),
    abstract: termsIn(record.abstract),
    categories: [record.localCategory, ...collectionsOf(record)].map(termsIn),
    hosts: [record.serialTitle, record.hostTitle, ...meetings.map(({ name }) => name)].map(termsIn),
  };
}

/** How strongly some evidence speaks, all together. */
export function weightOf(evidence: CodeEvidence[]): number {
  return evidence.reduce((sum, { weight }) => sum + weight, 0);
}

const MOST_CITED = 4;

/** Evidence that weighs less than this share of the strongest is not worth an editor's time. */
const LEAST_SHARE = 0.2;

/** The strongest evidence in words: "keywords: irrigation, rice; title: paddy". */
export function reasonFrom(evidence: CodeEvidence[]): string {
  const summed = new Map<string, CodeEvidence>();
  for (const one of evidence) {
    const key = `${one.clue} ${one.text}`;
    summed.set(key, { ...one, weight: one.weight + (summed.get(key)?.weight ?? 0) });
  }
  const strongest = [...summed.values()].filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
  const cited: CodeEvidence[] = [];
  for (const one of strongest) {
    const isSaid = cited.some(({ text }) => ` ${text} `.includes(` ${one.text} `));
    if (!isSaid && one.weight >= strongest[0].weight * LEAST_SHARE && cited.length < MOST_CITED) cited.push(one);
  }
  const textsOf = (clue: Clue): string[] => cited.filter((one) => one.clue === clue).map(({ text }) => text);
  return [...new Set(cited.map(({ clue }) => clue))].map((clue) => `${clue}: ${textsOf(clue).join(", ")}`).join("; ");
}
