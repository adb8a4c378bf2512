import { hash } from "node:crypto";
import { bodyName } from "../record/bodies.ts";
import type { DevsisRecord } from "../record/record.ts";
import { printedTitle } from "../record/titles.ts";
import type { Paragraph } from "../typeset/text.ts";
import { isInCapitals, SentenceCase } from "../typography/sentence-case.ts";
import type { Correction } from "../volume/volume.ts";
import { areaName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import type { EntryContext, PrintedEntry } from "./entry/context.ts";
import { ORIGINAL_TEXT, PrintedFields, printedTitleOf } from "./entry/printed-fields.ts";
import { entryVariable } from "./entry/variables.ts";
import { ENTRY_TEMPLATES } from "./templates.ts";
import { Value } from "./value.ts";

export type { EntryContext };

/** A title of a record as an index prints it. */
export function titleValue(
  record: DevsisRecord,
  text: string | undefined,
  tag: string,
  context: EntryContext,
): Value | undefined {
  return text ? printedTitleOf(record, text, { tag }, context) : undefined;
}

/** An entry of the main index, in the volume's style of citation and in its own direction. */
export function entryParagraphs(entry: PrintedEntry, context: EntryContext): Paragraph[] {
  const { citationStyle, templates } = context;
  const fields = new PrintedFields(entry, context);
  const template = ENTRY_TEMPLATES[typeof citationStyle === "string" ? citationStyle : "csl"];
  const paragraphs = templates(template, (name) => entryVariable(name, fields), fields.words);
  if (entry.record.originalScript && !fields.inOriginalScript) {
    for (const paragraph of paragraphs) paragraph.dispensable = isOnlyOriginalScript(paragraph);
  }
  return paragraphs;
}

function isOnlyOriginalScript({ label, runs }: Paragraph): boolean {
  return !label && runs.every(({ value }) => !(value instanceof Value) || value.facts.tag === ORIGINAL_TEXT);
}

/** The notice of a change to a published record and, unless it was deleted, the corrected entry. */
export function correctionParagraphs({ kind, number, record, links }: Correction, context: EntryContext): Paragraph[] {
  const fields = new PrintedFields({ number, record }, context);
  const variable = (name: string): unknown => (name === "deleted" ? kind === "deleted" : entryVariable(name, fields));
  const notice = context.templates("correction", variable, fields.words);
  return kind === "changed" ? [...notice, ...entryParagraphs({ record, links }, context)] : notice;
}

const digests = new WeakMap<DevsisRecord, string>();

/** A digest of all of a record but where in its file it stands. */
export function contentKey(record: DevsisRecord, { sentenceCase }: EntryContext): string {
  let digest = digests.get(record);
  if (!digest) {
    const { sent, unreviewed, source } = record.origin;
    digest = hash("sha256", JSON.stringify({ ...record, origin: [sent, unreviewed, source.profile] }), "base64");
    digests.set(record, digest);
  }
  // How a title in capitals prints depends on the other records.
  return sentenceCase ? [digest, ...documentTitles(record).map((title) => sentenceCase.of(title))].join("\0") : digest;
}

/** All that `entryParagraphs` depends on, within one house style. */
export function entryKey({ record, ...entry }: PrintedEntry, context: EntryContext): string {
  const targets = entry.links?.map(({ number }) => context.locator(number).facts.link);
  return JSON.stringify([entry, targets]) + contentKey(record, context);
}

const present = (texts: (string | undefined)[]): string[] => texts.filter((text) => text !== undefined);

/** The titles that sentence case applies to, as they print without it. */
function documentTitles(record: DevsisRecord): string[] {
  const { titles = [], titleEn, titleFr, titleEs, titleAr, hostTitle, hostTitleEn } = record;
  return present([...titles, titleEn, titleFr, titleEs, titleAr, hostTitle, hostTitleEn]).map(printedTitle);
}

/** Learns from some records how to print those of their titles that are in capitals. */
export function sentenceCaseFor(records: readonly DevsisRecord[], words: Words): SentenceCase {
  const titles = records.flatMap(documentTitles);
  // A Title Like This shows nothing about its words.
  const isSentence = (title: string): boolean => /\s\p{Ll}{5}/u.test(title);
  const prose = present(records.flatMap(({ abstract, notes = [] }) => [abstract, ...notes]));
  const names = records.flatMap(({ primaryAreas = [], secondaryAreas = [], institutions = [], publishers = [] }) => [
    ...[...primaryAreas, ...secondaryAreas].map((area) => areaName(area, words)),
    ...[...institutions, ...publishers].flatMap((body) => [bodyName(body), body.city]),
  ]);
  const areNames = present(names).filter((name) => !isInCapitals(name));
  return new SentenceCase(titles.filter(isInCapitals), [...prose, ...titles.filter(isSentence)], new Set(areNames));
}
