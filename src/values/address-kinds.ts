// Tells what one part of an address is, and whether its own words are enough to make it a heading.
import { memoised } from "../collections/memoised.ts";
import { countryAtEnd } from "./address-countries.ts";
import { isCommonWord, isGeneric } from "./address-subjects.ts";
import {
  AUTHORITY,
  CENTRE,
  COLLEGE,
  ENDS_STREET,
  HOSPITAL,
  IN_MANY_TOWNS,
  INSTITUTE,
  JURISDICTION,
  KNOWN_NAMES,
  LEGAL_FORM,
  NO_INSTITUTION,
  NOT_OF_A_NAME,
  OFFICE,
  STARTS_STREET,
  STREET_WORD,
  UNIT,
  UNIVERSITY,
} from "./address-words.ts";
import { isPlaceName } from "./places.ts";
import { folded, foldedWords } from "./words.ts";

/** The kinds of body, from the likeliest to be a whole institution to the least. */
export const BODY_KINDS = ["university", "authority", "college", "hospital", "known", "institute", "centre"] as const;

export interface AddressPart {
  text: string;
  /** A `unit` says nothing without its whole: "Department of Soils". An `unclear` body has run into something else, or is cut short. A `name` may be a town's or a firm's. */
  kind: (typeof BODY_KINDS)[number] | "unit" | "unclear" | "name" | "other";
  /** Other towns have a body of this name too: "General Hospital". */
  needsTown?: boolean;
}

/** The states of America and Australia, and the French post's CEDEX. */
const POSTAL = /^(?:[A-Z]{2}|NSW|VIC|QLD|ACT|TAS|USA)(?: [\d-]+)?$|\b(?:CEDEX|Cedex)\b|^(?:P\.? ?O\.? )?Box\b/;
const KIND_WORD = new RegExp(
  [UNIVERSITY, HOSPITAL, AUTHORITY, COLLEGE, INSTITUTE, CENTRE, OFFICE, UNIT].map(({ source }) => source).join("|"),
  "u",
);
const PREPOSITION = / (?:of|for|on|at|in|to|de[ls]?|d[aeiou]s?|dell[ae]|para|per|pour|fur|voor) | d(?:ell)?['’]/;
/** A remark, a number, the end of a sentence, a word said twice, or a name that is cut short. */
const FLAW =
  /^[^\p{L}"“'‘]|^(?:an?|and) |[:;@|#]|(?<!\p{L}{2})\d{3}|\p{L}{5}\. |\b(\p{L}{4,}(?: \p{L}+)?) \1\b| (?:of|for|and|the|at|in|de|des|du|di|y|et|a)$|[-–&/]$/u;
/** Scopus runs some names into their towns: "University of KanoKano". */
const LACKS_SPACE = /\)\p{L}| \S*\p{Ll}{3}\p{Lu}\p{Ll}{3,}$/u;
/** More words than this are a sentence, or several bodies that have lost their commas. */
const MOST_WORDS = 16;
/** With fewer words, a country at the end is more likely part of a name: "Forest Research Institute Malaysia". */
const WORDS_OF_ADDRESS = 5;
const STARTS_WITH_KIND = /^(?:(?:Federal )?University of|Universi(?:dad|dade|tà)|Hospital|Fondazione|Instituto|The) /;
const ACRONYM = /\([^()]*\p{Lu}{3}[^()]*\)/u;
/** A shorter word is what is left of a list or of somebody's initials. */
const SHORTEST_SUBJECT = 7;
const EAST_ASIAN_BODY = /^\p{Script=Han}{2}.*(?:学院|研究院|研究所|医院|公司)$/u;

export const isBody = ({ kind }: AddressPart): boolean => (BODY_KINDS as readonly string[]).includes(kind);

/** Whether a text says what kind of body or unit it is. */
export const namesKindOfBody = (text: string): boolean => KIND_WORD.test(folded(text));

/** Whether a part is a street, or has a house's number or a postal code. */
export function isStreet(part: string): boolean {
  const key = folded(part);
  const isNumbered = /^\d+[a-z]? |\d{5}|^(?:am )?\S+ \d+$/.test(key) || (/\d/.test(key) && STREET_WORD.test(key));
  return isNumbered || STARTS_STREET.test(key) || ENDS_STREET.test(key) || POSTAL.test(part);
}

/** Whether a name has run into a country for want of a comma: "University of Kano Kano Nigeria", "Ghana University of Kano". */
function runsOn(text: string): boolean {
  const words = text.split(" ");
  const [before = "", last = ""] = words.slice(-2);
  const endsInCountry = /\p{Ll}/u.test(last) && countryAtEnd(words) !== undefined;
  if (words.length >= WORDS_OF_ADDRESS && endsInCountry && /^\p{Lu}/u.test(before) && !isGeneric(before)) return true;
  const rest = words.slice(1).join(" ");
  return STARTS_WITH_KIND.test(rest) && !isGeneric(rest) && isPlaceName(words[0]);
}

function isWellFormed(text: string, key: string): boolean {
  const words = text.split(" ");
  const startsAsName = !/^\p{Ll}+(?:$|['’])/u.test(words[0]) || key.search(KIND_WORD) === 0;
  const isClosed = text.split(/[([]/).length === text.split(/[)\]]/).length;
  return (
    words.length <= MOST_WORDS &&
    startsAsName &&
    isClosed &&
    !LACKS_SPACE.test(text) &&
    !NOT_OF_A_NAME.test(key) &&
    !FLAW.test(key)
  );
}

/** Whether a name has a country, a state or a word such as "National". */
function hasJurisdiction(text: string): boolean {
  const words = text.split(" ");
  const ends = [words[0], words.slice(0, 2).join(" "), words[words.length - 1]];
  return JURISDICTION.test(folded(text)) || ends.some((end) => isPlaceName(end) || countryAtEnd(["", end]));
}

/** "Institut Pasteur" and "Fox Chase Cancer Center" start with a name. "Center for Soils" and "Soil Center" do not. */
function startsWithName(head: string): boolean {
  const [first = "", second = ""] = foldedWords(head.replace(/^memorial /, ""));
  const word = KIND_WORD.test(first) ? second : first;
  return word !== "" && !isCommonWord(word);
}

/** Whether a subject stands before the body: "Immunology at the University of Kano". */
function startsWithSubject(before: string): boolean {
  const words = foldedWords(/^(.*) (?:of|d[aeo]) /.exec(before)?.[1] ?? "");
  return / (?:at|in|with) /.test(before) || [words[0], words.at(-1)].some((word) => word && isCommonWord(word));
}

/** An institute of a subject is often a university's, unless it has an acronym or much of a name. */
function isParticularInstitute(text: string): boolean {
  return ACRONYM.test(text) || foldedWords(text).filter((word) => !isCommonWord(word)).length > 1;
}

/** A name's kind is that of its head, the words up to a preposition: a "Division of Hospital Medicine" is no hospital. */
function bodyNamed(text: string, key: string): Omit<AddressPart, "text"> {
  const kindAt = key.search(KIND_WORD);
  const end = key.slice(kindAt).search(PREPOSITION);
  const [head, rest] = end < 0 ? [key, ""] : [key.slice(0, kindAt + end), key.slice(kindAt + end)];
  const needsTown = isGeneric(text) || IN_MANY_TOWNS.test(key);
  const isNamed = startsWithName(head) || hasJurisdiction(text);
  if (/^(?:\S+ )?minist/.test(head)) return { kind: key.includes(" ") ? "authority" : "unit" };
  if (UNIT.test(key) || startsWithSubject(key.slice(0, kindAt))) return { kind: "unit" };
  if (OFFICE.test(head) && !AUTHORITY.test(head)) {
    const isWhole = hasJurisdiction(text) && !UNIVERSITY.test(key) && !HOSPITAL.test(key);
    return { kind: isWhole ? "centre" : "unit" };
  }
  if (HOSPITAL.test(head)) return /affiliated/.test(head) && !rest ? { kind: "unit" } : { kind: "hospital", needsTown };
  // Where one name ends and the next starts is not known.
  if (
    UNIVERSITY.test(rest.replace(/state university$/, "")) ||
    /\b(?:dep(?:t|artment)|laboratory of|office of)/.test(key)
  )
    return { kind: "unit" };
  if (UNIVERSITY.test(head)) return { kind: "university", needsTown };
  if (AUTHORITY.test(head)) return { kind: needsTown && foldedWords(key).length <= 2 ? "unit" : "authority" };
  if (COLLEGE.test(head)) {
    const isFaculty =
      /^coll(?:ege)? /.test(key) && foldedWords(key.replace(/^\S+ (?:of (?:the )?)?/, "")).some(isCommonWord);
    return isFaculty || key === "medical school" ? { kind: "unit" } : { kind: "college", needsTown };
  }
  if (!INSTITUTE.test(head)) return { kind: isNamed || ACRONYM.test(text) ? "centre" : "unit" };
  return { kind: "institute", needsTown: IN_MANY_TOWNS.test(key) || !(isNamed || isParticularInstitute(text)) };
}

function kindOf(text: string): Omit<AddressPart, "text"> {
  if (/^\p{Script=Han}+大学$|^جامعة /u.test(text)) return { kind: "university" };
  if (EAST_ASIAN_BODY.test(text)) return { kind: "institute" };
  const bare = text
    .replace(/ ?\([^()]*\)/g, " ")
    .replace(/ +/g, " ")
    .trim();
  const key = folded(bare);
  if (NO_INSTITUTION.test(key) || isStreet(text) || isPlaceName(text)) return { kind: "other" };
  const hasKind = KIND_WORD.test(key);
  if (!isWellFormed(text, key) || runsOn(bare)) return { kind: hasKind ? "unclear" : "other" };
  if (LEGAL_FORM.test(key) && !isGeneric(key.replace(/ \S+$/, "")) && !UNIT.test(key) && !/^dep/.test(key))
    return { kind: "authority" };
  const body = hasKind ? bodyNamed(text, key) : undefined;
  if (body && body.kind !== "unit") return body;
  if (KNOWN_NAMES.has(key.split(/[ /-]/)[0]) && !UNIT.test(key)) return { kind: "known" };
  if (body || !isGeneric(text)) return body ?? { kind: "name" };
  return { kind: text.length < SHORTEST_SUBJECT ? "other" : "unit" };
}

/** What a part of an address is, by its own words. */
export const readPart = memoised((text: string): AddressPart => ({ text, ...kindOf(text) }));
