// A new release may read an unchanged source record better than the one that published it. That is no correction.
import { decodeHTML } from "entities";
import { differingFields } from "../record/comparison.ts";
import { FIELDS } from "../record/fields.ts";
import { namedPersons } from "../record/persons.ts";
import type { DevsisRecord } from "../record/record.ts";
import { textsOf } from "../record/values.ts";
import type { Published } from "./merged-record.ts";

/** The fields that hold the source's own words. The others hold codes and what a profile works out. */
// biome-ignore format: one list
const TRANSCRIBED = [
  "B210", "B221", "B230", "B240", "B310", "B330", "B410", "B420", "B611", "B612", "B620", "B630", "B641", "B650",
  "B660", "B670", "B711", "C210", "C310",
];

/** What an earlier reading left in the text and a later one takes out: tags and TeX commands. */
const MARKUP = /<\/?[a-z][^<>]*>|\\[a-z]+/gi;

function wordsIn(texts: readonly string[]): string[] {
  const plain = decodeHTML(texts.join(" ")).replace(MARKUP, " ").normalize("NFKC").toLowerCase();
  return plain.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
}

function allWords(record: DevsisRecord): Set<string> {
  return new Set(wordsIn(FIELDS.flatMap(({ tag }) => (tag === "A110" ? [] : textsOf(record, tag)))));
}

/** The fields in which words have been replaced, or to which a person has been added. No better reading does that. */
function editedFields(before: DevsisRecord, after: DevsisRecord): Set<string> {
  const [wordsBefore, wordsAfter] = [allWords(before), allWords(after)];
  const isEdited = (tag: string): boolean => {
    const [old, now] = [wordsIn(textsOf(before, tag)), wordsIn(textsOf(after, tag))];
    if (now.join("").startsWith(old.join("")) && now.length !== old.length) return false;
    return old.some((word) => !wordsAfter.has(word)) && now.some((word) => !wordsBefore.has(word));
  };
  const edited = new Set(TRANSCRIBED.filter(isEdited).map((tag) => `${tag.slice(0, -1)}0`));
  const isNewPerson = (name: string): boolean => !wordsBefore.has(wordsIn([name])[0]);
  if (before.authors && namedPersons(after.authors).some(isNewPerson)) edited.add("B210");
  return edited;
}

/** The fields that differ between two readings of a record for which no digest says whether its source was edited. */
export function fieldsReadBetter(before: DevsisRecord, after: DevsisRecord): string[] {
  const differing = differingFields(before, after);
  if (differing.length === 0) return [];
  const edited = editedFields(before, after);
  return differing.filter((tag) => !edited.has(tag));
}

/** The fields in which a foreign record differs from the register's copy only because it is read better now. */
export function fieldsReread(published: Published, submitted: DevsisRecord): string[] {
  const { sent } = submitted.origin;
  if (!sent) return [];
  if (published.source === undefined) return fieldsReadBetter(published.submitted, submitted);
  const isUntouched = sent.digest === published.sent?.digest && sent.profile === published.sent.profile;
  return isUntouched ? differingFields(published.submitted, submitted) : [];
}
