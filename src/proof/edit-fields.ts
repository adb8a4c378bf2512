// Edits are made to what a galley prints. Here they are carried over to what the record holds.
import { occurrencesAt, withOccurrences } from "../decisions/field-values.ts";
import { formatDescriptors, parseDescriptors } from "../record/descriptors.ts";
import { lookUp } from "../record/fields.ts";
import { splitRole, withRole } from "../record/persons.ts";
import type { DevsisRecord } from "../record/record.ts";
import { printedName, printedTitle, splitUnfiled } from "../record/titles.ts";
import type { Occurrence } from "../record/values.ts";
import { editsInRecord } from "../typography/alignment.ts";
import { type Edit, edited } from "./edits.ts";

const NOT_AS_PRINTED =
  "the record does not have these words as they are printed: they come from a code or an authority file";

const PERSONS = ["B210", "B310"];
const CITY = /^B\d\d2$/;

function editedAsPrinted(stored: string, printed: string, edits: Edit[]): string | undefined {
  const own = editsInRecord(stored, printed, edits);
  return own && edited(stored, own);
}

function editedDescriptors(stored: string, printed: string, edits: Edit[]): string | undefined {
  const descriptors = parseDescriptors(stored);
  const terms = descriptors.map(({ term }) => editedAsPrinted(term, printed, edits));
  if (terms.filter((term) => term !== undefined).length !== 1) return undefined;
  const changed = descriptors.map((one, at) => ({ ...one, term: terms[at] ?? one.term }));
  return formatDescriptors(changed.filter(({ term }) => term)) ?? "";
}

/** A name is printed without the mark of its role and the brackets around its unfiled words. Both are put back. */
function editedName(stored: string, printed: string, edits: Edit[]): string | undefined {
  const { name, role } = splitRole(stored);
  const plain = editedAsPrinted(printedName(name), printed, edits);
  if (!plain) return plain;
  const unfiled = name.match(/<[^<>]+>/g) ?? [];
  const marked = unfiled.reduce((text, words) => text.replace(words.slice(1, -1), words), plain);
  return role ? withRole(marked, role) : marked;
}

/** The stored text with the edits that were made to its printed form; nothing if the two do not correspond. */
function editedText(stored: string, printed: string, edits: Edit[], tag: string): string | undefined {
  const whole = editedAsPrinted(stored, printed, edits);
  if (whole !== undefined) return whole;
  if (tag === "C210") return editedDescriptors(stored, printed, edits);
  const unfiled = splitUnfiled(stored)?.unfiled;
  if (unfiled && !PERSONS.includes(tag)) {
    const title = editedAsPrinted(printedTitle(stored), printed, edits);
    return title?.startsWith(unfiled) ? `<${unfiled}>${title.slice(unfiled.length)}` : title;
  }
  if (PERSONS.includes(tag)) return editedName(stored, printed, edits);
  // A city is printed with its country's code after it.
  const isWithinCity = CITY.test(tag) && edits.every(({ end }) => end <= stored.length);
  return isWithinCity ? editedAsPrinted(stored, printed.slice(0, stored.length), edits) : undefined;
}

/** An insertion may stand at the start of a replacement, but two of a kind cannot start at one place. */
function overlap(a: Edit, b: Edit): boolean {
  const isInsertion = ({ start, end }: Edit): boolean => start === end;
  if (a.start === b.start) return isInsertion(a) === isInsertion(b);
  return a.start < b.end && b.start < a.end;
}

/**
 * A record with the edits to one printed value made in it, or why they cannot be made. A value that is struck out whole
 * stays as an empty text, so that the places of the others still hold.
 */
export function withEdits(record: DevsisRecord, printed: string, edits: Edit[]): DevsisRecord | string {
  const [, , tag, place] = edits[0].span;
  if (tag === "A100" || tag === "A110") return "a record's numbers cannot be amended";
  if (edits.some((a) => edits.some((b) => a !== b && overlap(a, b)))) return "it overlaps another mark";
  const { field, subfield } = lookUp(tag) ?? {};
  if (!field) return "it is on a local field";

  const occurrences = [...occurrencesAt(record, field.tag)];
  const [at, key] = [Number(place), subfield?.key ?? ""];
  const current: Occurrence | undefined = occurrences[at];
  const stored = typeof current === "string" ? current : current?.[key];
  const text = stored ? editedText(stored, printed, edits, tag) : undefined;
  if (text === undefined) return NOT_AS_PRINTED;
  if (text === "" && tag === "B230" && at === 0) return "it would leave the record without a title";
  occurrences[at] = typeof current === "string" ? text : { ...current, [key]: text };
  return withOccurrences(record, field.tag, occurrences);
}
