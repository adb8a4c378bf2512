import { type Diagnostic, describePlace, type Place } from "../diagnostics/diagnostic.ts";
import { citationFrom, citationInWords, type DocumentCitation } from "../record/citation.ts";
import { placeOf } from "../record/diagnostics.ts";
import { fieldOf } from "../record/fields.ts";
import { clashesIn } from "./correct-field.ts";
import type { Clash, MergedRecord } from "./merged-record.ts";

/** A record in a question. */
export interface QuestionedRecord {
  id: string;
  number?: string;
  place: Place;
  /** None if it would give away a suppressed record. */
  citation?: DocumentCitation;
}

/** One way to answer a question: what it means, and what `amend` must be given. */
export interface PossibleAnswer {
  meaning: string;
  options: { record: string; sameAs?: string; distinctFrom?: string; set?: string[]; choose?: string };
}

/** What only the editor can say. `publish` stores nothing while there is one. */
export interface Question {
  code: "same-document" | "duplicate-id" | "correction-clash";
  /** What is in doubt, as a sentence. */
  doubt: string;
  record: QuestionedRecord;
  /** The document that it may be. */
  other?: QuestionedRecord;
  clash?: Clash;
  answers: PossibleAnswer[];
}

/** In characters. A value longer than `typed` is chosen by its place, not typed again. */
const SHOWN = { before: 30, length: 80, title: 90, citation: 160, typed: 100 };

/** A word as a shell needs it typed. */
function quotedForShell(word: string): string {
  if (/^[\p{L}\p{N}_.,:/=+@-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** The command that gives an answer. */
function commandFor({ options: { record, sameAs, distinctFrom, choose, set = [] } }: PossibleAnswer): string {
  const flags = [
    sameAs ? ["--same-as", sameAs] : [],
    distinctFrom ? ["--distinct-from", distinctFrom] : [],
    choose ? ["--choose", choose] : [],
    set.flatMap((value) => ["--set", value]),
  ];
  return ["devindex", "amend", record, ...flags.flat()].map(quotedForShell).join(" ");
}

/** The question whether a record is another document, with its two answers. */
export function identityQuestion(
  code: Question["code"],
  doubt: string,
  record: QuestionedRecord,
  other: QuestionedRecord,
): Question {
  const name = other.number ?? other.id;
  const answers = [
    { meaning: "If it is the same document", options: { record: record.id, sameAs: name } },
    { meaning: "If it is another", options: { record: record.id, distinctFrom: name } },
  ];
  return { code, doubt, record, other, answers };
}

/** The questions that a record's clashing corrections raise. */
export function clashQuestions(merged: MergedRecord): Question[] {
  const { record, number } = merged;
  const clashes = clashesIn(merged);
  const id = record.id ?? "";
  // The year follows the date, so one answer serves for both.
  const hasDate = clashes.some(({ field }) => field === "B620");
  return clashes
    .filter(({ field }) => !(hasDate && field === "B630"))
    .map((clash) => ({
      code: "correction-clash",
      doubt: `Two changes to ${fieldOf(clash.field)?.name.toLowerCase() ?? "the field"} (${clash.field}) clash.`,
      record: { id, number, place: placeOf(record, clash.field), citation: citationFrom(record) },
      clash,
      answers: clash.values.map(({ text }, at) => ({
        meaning: at === 0 ? "For the first" : "For the second",
        options: {
          record: number ?? id,
          ...(text.length > SHOWN.typed ? { choose: `${clash.field}=${at + 1}` } : { set: [`${clash.field}=${text}`] }),
        },
      })),
    }));
}

/** The two values of a clash from a little before their first difference. */
function whereTheyDiffer({ values }: Clash): string[] {
  const [first, second] = values.map(({ text }) => text);
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const start = same > SHOWN.before ? first.lastIndexOf(" ", same - SHOWN.before) + 1 : 0;
  return values.map(({ text, place }) => {
    const end = start + SHOWN.length;
    return `"${start > 0 ? "..." : ""}${text.slice(start, end)}${end < text.length ? "..." : ""}" (${describePlace(place)})`;
  });
}

/** A terminal shows only so much of a finding, and both citations must be in that. */
function cited({ citation }: QuestionedRecord): string {
  if (!citation) return "not shown, as one of the two is suppressed";
  const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);
  return `"${cut(citationInWords({ ...citation, title: cut(citation.title ?? "", SHOWN.title) }), SHOWN.citation)}"`;
}

/** A question as a finding, with both citations or values and the commands that answer it. */
export function questionAsFinding(question: Question): Diagnostic {
  const { code, doubt, record, other, clash, answers } = question;
  const rival = other ?? record;
  const evidence = clash
    ? `The first has ${whereTheyDiffer(clash).join(", the second ")}. The record is ${cited(record)}.`
    : `This record is ${cited(record)}. The other is ${cited(rival)} (${rival.number ?? rival.id}, ${describePlace(rival.place)}).`;
  return {
    severity: "error",
    code,
    ...record.place,
    record: record.id,
    otherRecord: other?.id,
    field: clash?.field ?? "A110",
    message: `${doubt} ${evidence}`,
    hint: answers.map((answer) => `${answer.meaning}: \`${commandFor(answer)}\`.`).join(" "),
  };
}
