// Tells what one part of an address is.
import { memoised } from "../collections/memoised.ts";
import {
  AUTHORITY_OR_FIRM,
  CENTRE,
  COLLEGE,
  ENDS_POST,
  ENDS_STREET,
  ENDS_UNIT,
  GENERIC_WORDS,
  HOSPITAL,
  INSTITUTE,
  NO_INSTITUTION,
  OF_GOVERNMENT,
  STARTS_STREET,
  STARTS_UNIT,
  STREET_WORD,
  SUBJECT_ENDING,
  UNIVERSITY,
} from "./address-words.ts";
import { hasBodyWord, hasSmallLetters } from "./name-signs.ts";
import { KNOWN_BODIES } from "./name-words.ts";
import { isPlaceName } from "./places.ts";
import { folded, foldedWords } from "./words.ts";

/** The kinds of body, from the likeliest to be a whole institution to the least. */
export const BODY_KINDS = [
  "university",
  "authority",
  "college",
  "hospital",
  "institute",
  "centre",
  "acronym",
  "body",
] as const;

/** A `unit` says nothing without its whole: "Department of Soils". A `name` may be a town's or a firm's. */
export type PartKind = (typeof BODY_KINDS)[number] | "unit" | "name" | "other";

/** The states of America and Australia, and the French post's CEDEX. */
const POSTAL = /^(?:[A-Z]{2}|NSW|VIC|QLD|ACT|TAS|USA)(?: [\d-]+)?$|\b(?:CEDEX|Cedex)\b|^(?:P\.? ?O\.? )?Box\b/;
const SCHOOL_OF = /^(?:the |graduate |university )?(?:(?:college|school) of|coll) /;
const SERVICE_OR_CLINIC = / (?:service|clinic)$/;
/** More words than this are a sentence, or several bodies that have lost their commas. */
const MOST_WORDS = 20;

const isGenericWord = (word: string): boolean => GENERIC_WORDS.has(word) || SUBJECT_ENDING.test(word);

/** Whether a name has no word of its own, so that many towns may have one: "General Hospital", "Institute of Forestry". */
export const isGeneric = (part: string): boolean => foldedWords(part).every(isGenericWord);

/** Whether a part is a street, or has a house's number or a postal code. */
export function isStreet(part: string): boolean {
  const key = folded(part);
  const isNumbered = /^\d+[a-z]? |\d{5}|^(?:am )?\S+ \d+$/.test(key) || (/\d/.test(key) && STREET_WORD.test(key));
  return isNumbered || STARTS_STREET.test(key) || ENDS_STREET.test(key) || POSTAL.test(part);
}

function kindByWords(key: string): PartKind | undefined {
  if (UNIVERSITY.test(key)) return "university";
  if (AUTHORITY_OR_FIRM.test(key)) return "authority";
  if (HOSPITAL.test(key)) return "hospital";
  if (COLLEGE.test(key)) return "college";
  if (INSTITUTE.test(key)) return "institute";
  return CENTRE.test(key) ? "centre" : undefined;
}

/** Whether a part says what kind of body or unit it is. */
export function namesKindOfBody(part: string): boolean {
  const key = folded(part);
  return kindByWords(key) !== undefined || STARTS_UNIT.test(key) || ENDS_UNIT.test(key);
}

function isUnit(part: string, key: string): boolean {
  const subject = key.replace(SCHOOL_OF, "");
  // The College of Wooster is not named by a subject.
  if (subject !== key && !STARTS_UNIT.test(key))
    return foldedWords(subject).some((word) => word.length > 3 && isGenericWord(word));
  if (STARTS_UNIT.test(key)) return true;
  if (SERVICE_OR_CLINIC.test(key)) return SUBJECT_ENDING.test(key.replace(SERVICE_OR_CLINIC, "")) && isGeneric(part);
  return ENDS_UNIT.test(key) && !kindByWords(key);
}

/** Whether a unit stands by itself: a government's department, a named laboratory, or one with its whole in its name. */
export function standsAlone(unit: string): boolean {
  const key = folded(unit);
  const hasWhole = !isGeneric(unit) && kindByWords(key.split(" ").slice(3).join(" ")) !== undefined;
  const isNamed = unit.split(" ").some((word) => isPlaceName(word) || /^\(?\p{Lu}{3,}\)?$/u.test(word));
  const isNamedLaboratory =
    key.includes("laborato") && !/^(?:dep|div|key )|^laboratory of/.test(key) && !isGeneric(unit);
  return OF_GOVERNMENT.test(key) || hasWhole || isNamedLaboratory || (isNamed && hasSmallLetters(unit));
}

/** Whether a part has the form of a name, and not that of a remark or of a piece that is cut off. */
function isWellFormed(part: string): boolean {
  const words = part.split(" ");
  const startsAsName = !/^(?:\p{Ll}+|An?)$/u.test(words[0]) || namesKindOfBody(words[0]);
  const isClosed = part.split(/[([]/).length === part.split(/[)\]]/).length;
  return words.length <= MOST_WORDS && startsAsName && isClosed && !/^\(.*\)$|:\S| (?:is|are|was|has|have) /.test(part);
}

/** What a part of an address is, by its own words. */
export const kindOfPart = memoised((part: string): PartKind => {
  const key = folded(part);
  const words = part.split(" ");
  if (NO_INSTITUTION.test(key) || !isWellFormed(part)) return "other";
  if (ENDS_POST.test(key)) return "other";
  if (isUnit(part, key)) return "unit";
  if (isStreet(part) || isPlaceName(part)) return "other";
  const kind = kindByWords(key);
  if (kind) return kind;
  if (/^\p{Lu}{3,}(?:-\p{Lu}+)?$/u.test(part) || KNOWN_BODIES.has(folded(words[0]))) return "acronym";
  if (/\d{3}/.test(part) || !/\p{L}/u.test(part)) return "other";
  if (isGeneric(part)) return "unit";
  return words.length > 1 && hasBodyWord(part) ? "body" : "name";
});
