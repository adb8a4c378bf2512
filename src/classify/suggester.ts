import type { RecordFields } from "../record/record.ts";
import { type CodeEvidence, type RecordTerms, readRecord, reasonFrom, weightOf } from "./evidence.ts";
import { FeatureSpace, vectorOf } from "./features.ts";
import type { FirstGuesses } from "./first-guesses.ts";
import { type Example, LinearModel } from "./linear-model.ts";
import { leadOf, surenessFrom, type Trial } from "./sureness.ts";
import { type Term, termReader } from "./terms.ts";

/** A code that may suit a record, and why. */
export interface CodeSuggestion {
  code: string;
  reason: string;
}

/** Up to three codes, best first, and whether the first is sure. */
export interface Suggested {
  sure: boolean;
  suggestions: CodeSuggestion[];
}

/** A record with its codes. */
export interface Coded {
  record: RecordFields;
  codes: string[];
  /** Whether a rule gave it its codes, by words that a record without codes cannot have. It is no fair trial then. */
  byRule?: boolean;
}

/** All that suggestions are learnt from. */
export interface Lessons {
  /** Every code that may be suggested. */
  codes: readonly string[];
  /** The same records in the same order give the same suggestions. */
  coded: Coded[];
  /** For codes that have captions or keywords, a made-up record of those, so that one never used can be suggested. */
  definitions: Coded[];
  guesses(termsIn: (text: string) => Term[]): FirstGuesses;
}

const MOST_SUGGESTIONS = 3;

/** The model has a weight for each feature and code. This many take 48 MB. */
const MOST_WEIGHTS = 12_000_000;

/** One coded record in this many is kept back at first, to learn how far the suggestions can be trusted. */
const KEPT_BACK = 5;
const PASSES = { beforeTrial: 2, afterTrial: 3 };
const IMPORTANCE_OF_A_DEFINITION = 2;

/** The numbers of the codes that score above nothing, best first. */
function ranked(scores: Float64Array): number[] {
  return [...scores.keys()].filter((code) => scores[code] > 0).sort((a, b) => scores[b] - scores[a]);
}

/** Learns, and gives the function that suggests codes for a record. */
export function learnToSuggest({
  codes,
  coded,
  definitions,
  ...lessons
}: Lessons): (record: RecordFields) => Suggested {
  const termsIn = termReader();
  const guesses = lessons.guesses(termsIn);
  const numbers = new Map(codes.map((code, number) => [code, number]));
  const numberOf = (code: string): number => numbers.get(code) as number;

  /** The evidence of the word lists by the number of its code, scaled so that all of it together weighs less than 1. */
  const guessed = (reading: RecordTerms): Map<number, CodeEvidence[]> => {
    const findings = [...guesses.find(reading)];
    const total = weightOf(findings.flatMap(([, evidence]) => evidence)) + guesses.doubt;
    return new Map(
      findings.map(([code, evidence]) => [
        numberOf(code),
        evidence.map((one) => ({ ...one, weight: one.weight / total })),
      ]),
    );
  };
  const headStartFrom = (found: Map<number, CodeEvidence[]>): Map<number, number> =>
    new Map([...found].map(([code, evidence]) => [code, weightOf(evidence)]));

  const all = [...coded, ...definitions];
  const readings = all.map(({ record }) => readRecord(record, termsIn));
  const space = new FeatureSpace(readings, Math.floor(MOST_WEIGHTS / codes.length));
  const examples = readings.map(
    (reading, at): Example => ({
      vector: vectorOf(space.partsOf(reading)),
      headStart: headStartFrom(guessed(reading)),
      codes: all[at].codes.map(numberOf),
      importance: at < coded.length ? 1 : IMPORTANCE_OF_A_DEFINITION,
    }),
  );

  const model = new LinearModel(space.size, codes.length);
  const keptBack = new Set(
    examples
      .filter((_, at) => at < coded.length && !coded[at].byRule)
      .filter((_, at) => at % KEPT_BACK === KEPT_BACK - 1),
  );
  model.learn(
    examples.filter((example) => !keptBack.has(example)),
    PASSES.beforeTrial,
  );
  const trials = [...keptBack].map((example): Trial => {
    const scores = model.scores(example.vector, example.headStart);
    const [first, second] = ranked(scores);
    return { lead: leadOf(scores[first], scores[second]), right: Number(example.codes.includes(first)) };
  });
  const isSure = surenessFrom(trials, guesses.sureLead);
  model.learn(examples, PASSES.afterTrial);

  return (record) => {
    const reading = readRecord(record, termsIn);
    const [parts, found] = [space.partsOf(reading), guessed(reading)];
    const scores = model.scores(vectorOf(parts), headStartFrom(found));
    const best = ranked(scores).slice(0, MOST_SUGGESTIONS);
    const suggestions = best.map((code) => {
      const learnt = parts.map(({ index, value, clue, text }) => ({
        clue,
        text,
        weight: value * model.weightOf(index, code),
      }));
      return { code: codes[code], reason: reasonFrom([...(found.get(code) ?? []), ...learnt]) };
    });
    return { sure: best.length > 0 && isSure(leadOf(scores[best[0]], scores[best[1]])), suggestions };
  };
}
