// Tells the parts of an address that are no name of a body, whatever words they have.

import { isPlaceName } from "../places.ts";
import { folded } from "../words.ts";
import { countryAtEnd } from "./countries.ts";
import { isGeneric } from "./subjects.ts";
import { ENDS_STREET, KIND_WORD, NOT_OF_A_NAME, STARTS_STREET, STREET_WORD } from "./words.ts";

/** The states of America and Australia, and the French post's CEDEX. */
const POSTAL = /^(?:[A-Z]{2}|NSW|VIC|QLD|ACT|TAS|USA)(?: [\d-]+)?$|\b(?:CEDEX|Cedex)\b|^(?:P\.? ?O\.? )?Box\b/;

/** Whether a part is a street, or has a house's number or a postal code. */
export function isStreet(part: string): boolean {
  const key = folded(part);
  const isNumbered = /^\d+[a-z]? |\d{5}|^(?:am )?\S+ \d+$/.test(key) || (/\d/.test(key) && STREET_WORD.test(key));
  return isNumbered || STARTS_STREET.test(key) || ENDS_STREET.test(key) || POSTAL.test(part);
}

/** What no name has, outside its brackets. */
const FLAWS = Object.values({
  startsAsRemark: /^[^\p{L}"“'‘]|^(?:An?|And) /u,
  signOrNumber: /[:;@|#]|(?<!\p{L}{2})\d{3}/u,
  endOfAddress:
    /^USA (?!National)|^United States of America \p{Lu}|\p{Lu}\d \d\p{Lu}\p{Lu}$| United (?:Kingdom|States)(?<!(?:of|in) (?:the )?United \w+)$|^\p{Lu}{2}\.\d/u,
  startsWithGrant: /^\S+-\S*\d{3} /,
  endOfSentence: /\p{L}{5}\. /u,
  saidTwice: /(?<!\p{L})(\p{L}{4,}(?: \p{L}+)?) \1(?!\p{L})/u,
  cutShort: / (?:of|for|and|the|at|in|de|des|du|di|y|et|[Ll]a|[aàA])$|^Univ\S+ (?:and|&) |[-–&/]$|\/\S{1,3}$/,
  runIntoName: /(?:ism|logy|ics|icine|sity|ences?)\p{Lu}\p{Ll}{2}/u,
  runIntoTown: / \S*\p{Ll}{3}\p{Lu}\p{Ll}{3,}$/u,
});
/** More words than this are a sentence, or several bodies that have lost their commas. */
const MOST_WORDS = 16;
/** With fewer words, a country at the end is more likely part of a name: "Forest Research Institute Malaysia". */
const WORDS_OF_ADDRESS = 5;
const STARTS_WITH_KIND = /^(?:(?:Federal )?University of|Universi(?:dad|dade|tà)|Hospital|Fondazione|Instituto|The) /;

/** "University of Kano Zaria Nigeria". */
function runsIntoCountry(words: string[]): boolean {
  if (words.length < WORDS_OF_ADDRESS) return false;
  const [town, last] = words.slice(-2);
  return (
    /\p{Ll}|^(?:UK|USA)$/u.test(last) && countryAtEnd(words) !== undefined && /^\p{Lu}/u.test(town) && !isGeneric(town)
  );
}

/** "Ghana University of Kano", where the country ended the address before. */
function followsCountry([first, ...others]: string[]): boolean {
  const name = others.join(" ");
  return STARTS_WITH_KIND.test(name) && !isGeneric(name) && isPlaceName(first);
}

/** "Life Sciences Kano University", where a faculty's subject has run into the name. */
function followsSubject(name: string): boolean {
  const between = /(?:Sciences?|Medicine|Engineering|Studies|ology) (\p{Lu}\S+(?: \S+)?) University/u.exec(name)?.[1];
  return between !== undefined && !isGeneric(between);
}

export const withoutRemarks = (part: string): string => part.replace(/ ?\([^()]*\)/g, "").trim();

/** Whether a part has the form of one whole name, and not that of a remark, a post or a piece that is cut off. */
export function isWellFormed(part: string): boolean {
  const name = withoutRemarks(part);
  const [key, words] = [folded(name), name.split(" ")];
  const isClosed = part.split(/[([]/).length === part.split(/[)\]]/).length && !/\)\p{L}/u.test(part);
  const startsInSmallLetters = /^\p{Ll}+(?:$|['’])/u.test(words[0]) && key.search(KIND_WORD) !== 0;
  if (!isClosed || startsInSmallLetters || words.length > MOST_WORDS || NOT_OF_A_NAME.test(key)) return false;
  return (
    !FLAWS.some((flaw) => flaw.test(name)) && !runsIntoCountry(words) && !followsCountry(words) && !followsSubject(name)
  );
}
