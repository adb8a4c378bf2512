// A new release may read an unchanged source record better than the one that published it. That is no correction.
import { decodeHTML } from "entities";
import { ROLE } from "../codes/roles.ts";
import { editDistance } from "../diagnostics/nearest.ts";
import { differingFields } from "../record/comparison.ts";
import { FIELDS, fieldOf } from "../record/fields.ts";
import { namedPersons } from "../record/persons.ts";
import type { DevsisRecord } from "../record/record.ts";
import { textsOf } from "../record/values.ts";
import { printedDate } from "../values/dates.ts";
import { withoutAbstractLabel } from "../values/notes.ts";
import type { Published } from "./merged-record.ts";
import { haveAuthorsReordered } from "./versions.ts";

/** The fields that hold the source's own words. The others hold codes and what a profile works out. */
// biome-ignore format: one list
const TRANSCRIBED = [
  "B210", "B221", "B230", "B240", "B310", "B330", "B410", "B420", "B611", "B612", "B620", "B630", "B641", "B650",
  "B660", "B670", "B711", "C210", "C310",
];

/** What an earlier reading left in the text and a later one takes out: tags and TeX commands. */
const MARKUP = /<\/?[a-z][^<>]*>|¡\/?[a-z]+¿|\\[a-z]+/gi;

/** A word that was garbled in reading: with a TeX accent, a dotless i under an accent, or in the wrong encoding. */
const GARBLED = /\\[^a-z]|ı\p{M}|Ã(?:[^\p{L}\s]|[ºªµ])|â€|\ufffd|\p{L}©|©\P{ASCII}/u;

/** "J.J." may have been read as "JJ". */
const BETWEEN_INITIALS = /(?<=\p{Lu})\.(?=\p{Lu}\.)/gu;

function wordsIn(texts: readonly string[]): string[] {
  const legible = decodeHTML(texts.join(" "))
    .split(" ")
    .filter((word) => !GARBLED.test(word));
  // A heading may have run into its text, as in "AbstractBackground".
  const plain = legible
    .join(" ")
    .replace(MARKUP, " ")
    .normalize("NFKC")
    .replace(BETWEEN_INITIALS, "")
    .replace(/(?<=\bAbstract)(?=\p{Lu})/gu, " ");
  return plain.toLowerCase().match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
}

const isNumber = (word: string): boolean => /^\p{N}/u.test(word);

function allWords(record: DevsisRecord): Set<string> {
  return new Set(wordsIn(FIELDS.flatMap(({ tag }) => (tag === "A110" ? [] : textsOf(record, tag)))));
}

/** The words of a field that only the source can change: not a month, "v." or "p.", nor a person's dates or role. */
function transcribedWords(record: DevsisRecord, tag: string): string[] {
  if (tag === "B620") return wordsIn(textsOf(record, tag).map((date) => printedDate(date))).filter(isNumber);
  if (tag === "B420" || tag === "B641") return wordsIn(textsOf(record, tag)).filter(isNumber);
  if (tag === "C310") return wordsIn(textsOf(record, tag).map(withoutAbstractLabel));
  const isPersons = tag === "B210" || tag === "B310";
  return isPersons
    ? wordsIn(namedPersons(textsOf(record, tag))).filter((word) => !isNumber(word))
    : wordsIn(textsOf(record, tag));
}

/** The profiles that read every name from the first, if some as bodies, so that one more is the source's own addition. */
const READ_ALL_AUTHORS = ["ris", "bibtex", "csl-json", "dspace"];

function gainedAuthor(before: DevsisRecord, after: DevsisRecord, wordsBefore: Set<string>): boolean {
  const [old, now = []] = [before.authors, after.authors];
  if (!old?.every((name) => now.includes(name)) || !READ_ALL_AUTHORS.includes(after.origin.source.profile))
    return false;
  const added = namedPersons(now).filter((name) => now.includes(name) && !old.includes(name));
  return wordsIn(added).some((word) => !wordsBefore.has(word));
}

/** A better reading may take other persons, bodies or descriptors from the source. There only a respelling is an edit. */
function isChosenAnew(before: DevsisRecord, after: DevsisRecord, tag: string): boolean {
  const isOneOfSeveral = ({ institutions = [] }: DevsisRecord): boolean =>
    institutions.length > 1 || institutions[0]?.role === ROLE.affiliation;
  if (tag === "B221") return [before, after].some(isOneOfSeveral);
  return tag === "C210" || (tag === "B210" && before.authors?.length !== after.authors?.length);
}

/** The fields in which some words have taken the place of others. No better reading does that. */
function editedFields(before: DevsisRecord, after: DevsisRecord, differing: string[]): string[] {
  const [wordsBefore, wordsAfter] = [allWords(before), allWords(after)];
  const isEdited = (tag: string): boolean => {
    const [old, now] = [transcribedWords(before, tag), transcribedWords(after, tag)];
    const wasCutShort = now.length !== old.length && now.join("").startsWith(old.join(""));
    const lost = old.filter((word) => !wordsAfter.has(word));
    // Of several descriptions, a better reading may take another for the abstract.
    const isOtherAbstract = tag === "C310" && old.filter((word) => !now.includes(word)).length * 2 > old.length;
    if (wasCutShort || isOtherAbstract || lost.length === 0) return false;
    const gained = now.filter((word) => !wordsBefore.has(word));
    if (!isChosenAnew(before, after, tag)) return gained.length > 0;
    return gained.some((word) => lost.some((other) => editDistance(word, other) === 1));
  };
  const edited = differing.filter((tag) => TRANSCRIBED.some((own) => fieldOf(own)?.tag === tag && isEdited(own)));
  return gainedAuthor(before, after, wordsBefore) ? [...edited, "B210"] : edited;
}

/** The fields that differ between two readings of a record for which no digest says whether its source was edited. */
export function fieldsReadBetter(before: DevsisRecord, after: DevsisRecord): string[] {
  const differing = differingFields(before, after);
  if (differing.length === 0) return [];
  const edited = editedFields(before, after, differing);
  return differing.filter((tag) => !edited.includes(tag));
}

/** The fields in which a foreign record differs from the register's copy only because it is read better now. */
export function fieldsReread(published: Published, submitted: DevsisRecord): string[] {
  const { sent } = submitted.origin;
  if (!sent) return [];
  if (published.source === undefined) return fieldsReadBetter(published.submitted, submitted);
  const isUntouched = sent.digest === published.sent?.digest && sent.profile === published.sent.profile;
  if (!isUntouched || haveAuthorsReordered(published.submitted, submitted)) return [];
  return differingFields(published.submitted, submitted);
}
