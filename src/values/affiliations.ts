import { isCountry } from "../codes/places.ts";
import type { Body } from "../record/record.ts";
import { hasBodyWord, isOnlyInitials, showsPerson } from "./name-signs.ts";
import { isPlaceName, placeNamed } from "./places.ts";
import { folded } from "./words.ts";

/** From the words that name a whole institution down to those that name a part of one. */
const RANKS = [
  /\buniv|\bpolyte[ck]|hochschule|جامعة/,
  /\b(?:minist|academ|akadem|acad\b|agenc|council|conse[ij]|organi[sz]a|f[ou]+nda|museum|muse[eo]\b|arboretum|botanic(?:al)? gardens?|zoo\b|bank\b|survey|society|corp|company|inc\b|ltd\b|gmbh)/,
  /\b(?:inst|college|coll\b|hosp|hopital|service|serv\b|clinic\b|observatory|national lab)/,
  /\b(?:cent(?:er|re|ro)|ctr\b|school|sch\b|ecole|escuela|station)/,
];
const PART_OF_BODY =
  /^(?:dep|div|fac|school of|sch\b|college of|unit(?! \d)|section|lab|program|chair|graduate|key lab|state key|university (?:school|department|institute|college) of)/;
const STREET =
  /\b(?:street|st|road|rd|avenue|ave|av|drive|dr|blvd|boulevard|rue|calle|rua|box|bag|building|bldg|campus|km|way|lane|pl|place|estate|park|suite|floor)\b/;
const STREET_AT_END = /(?<=\p{L}) \d+ [\p{L} ]{1,30} (?:Street|Road|Avenue|Drive|Lane)$/u;
/** A comma parts an address, but not within brackets or before "Inc.". */
const BETWEEN_PARTS = /[;,](?![^()]{0,200}\)| ?(?:Inc|Ltd|LLC)\b)/;
const CONTACT = /\b(?:electronic address|e-?mail):?.*$|[\w.+-]{1,64}@[\w.-]+/gi;
/** How databases say whose address it is: "[Doe, J.]", "(Doe J.)", "Doe, Jane:", "Doe, J (corresponding author),", "1". */
const WHOSE =
  /^\[[^\]]*\]|^\([^()]*\)|^[^,:]{2,40}, [^,:]{1,30}: |^\d\d?(?:[\])] ?)?(?=\p{Lu})|^[*†‡§]+ ?|^(?:c\/o|and) |^.*\((?:reprint|corresponding) author\),/u;
/** "From the", "Associate Professor at the", and a further post after the first. */
const POST =
  /^(?:From|(?:\p{L}+ )?(?:Professor|Lecturer|Researcher|Fellow|[Ss]tudent|[Cc]andidate|Director) (?:at|in|with)) (?:the )?| and (?:Director|Head|Professor) (?:of|at) [^,]*/gu;
const IS_CITATION = /\((?:19|20)\d\d\)\./;
const STATE_AND_ZIP = /^[A-Z]{2}(?: \d{5}(?:-\d{4})?)? USA$/;

/** What an author without an institution gives, and words that name no particular one. */
const NO_INSTITUTION =
  /^(?:(?:an? )?(?:independent|freelance|private|retired|unaffiliated|self[- ]employed)(?: \p{L}+)? ?(?:researcher|scholar|consultant|practice|practitioner|scientist|author|writer)|independent|freelancer?|retired|unaffiliated|self[- ]employed|consultant|researcher|(?:investigador|pesquisador)a? independi?ente|chercheu(?:r|se) independante?|farm|department|university|institute|college|hospital|laboratory|none)$/u;

/** Whether an address says only that its author belongs to no institution. */
export function isUnaffiliated(address: string): boolean {
  return NO_INSTITUTION.test(folded(address.replace(WHOSE, "").split(/[,;.]/)[0].trim()));
}

function rankOf(part: string): number {
  const key = folded(part);
  if (NO_INSTITUTION.test(key)) return Number.POSITIVE_INFINITY;
  const rank = RANKS.findIndex((words) => words.test(key));
  if (STREET.test(key) && /\d/.test(key) && !PART_OF_BODY.test(key)) return Number.POSITIVE_INFINITY;
  // "CO" is Colorado here, and no company.
  if (/^[A-Z]{2}(?: [\d-]+)?$/.test(part)) return Number.POSITIVE_INFINITY;
  if (rank === 0 && key.startsWith("university") && PART_OF_BODY.test(key)) return 1;
  if (rank === 0 || (rank > 0 && !PART_OF_BODY.test(key))) return rank;
  if (/^\p{Lu}{3,}(?:[- ]\p{Lu}+)?$/u.test(part)) return RANKS.length;
  return hasBodyWord(part) || rank > 0 ? RANKS.length + 1 : Number.POSITIVE_INFINITY;
}

const MOST_IN_LIST = 4;
const NAMES_A_BODY =
  /\b(?:univ|hosp|inst|college|cent(?:er|re)|school|depart|unit\b|section|division|branch|trust|lab)/;

/** Whether a part ends a list of subjects, as "Water and Mines" does, and "Kano and Zaria Hospital" does not. */
function endsList(part: string): boolean {
  const isPlace = isPlaceName(part) || isPlaceName(part.slice(part.lastIndexOf(" ") + 1));
  return /^(?:\p{L}+ ){0,2}(?:and|&) \p{L}/u.test(part) && !isPlace && !NAMES_A_BODY.test(folded(part));
}

/** Joins the parts of "Ministry of Lands, Water and Mines" and "Department of Soils, Crops, and Trees" again. */
function withListsJoined(pieces: string[]): string[] {
  const parts: string[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const mayList = / (?:of|for) /.test(pieces[at]) && rankOf(pieces[at]) > 0;
    const following = mayList ? pieces.slice(at + 1, at + 1 + MOST_IN_LIST) : [];
    const last = following.findIndex((part) => !/^\p{L}+$/u.test(part) || isPlaceName(part));
    const length = last >= 0 && endsList(following[last]) ? last + 1 : 0;
    parts.push(pieces.slice(at, at + length + 1).join(", "));
    at += length;
  }
  return parts;
}

/** The 2 of "2 Department of Soils" is a footnote's, and that of "2 College Road" a house's. */
function withoutFootnoteNumber(address: string): string {
  const first = /^\d\d? (\p{Lu}[^,]*)/u.exec(address)?.[1];
  return first && hasBodyWord(first) && !STREET.test(folded(first)) ? address.slice(address.indexOf(first)) : address;
}

function isPersonAt([family, given]: string[], address: string): boolean {
  const isInList = address.includes(`${family}, ${given};`) || address.includes(`; ${family}, ${given},`);
  return isInList || isOnlyInitials(given) || showsPerson(`${given} ${family}`);
}

function countryOf(part = ""): string | undefined {
  const code = STATE_AND_ZIP.test(part) ? "US" : placeNamed(part.replace(/\d+/g, ""));
  return code && isCountry(code) ? code : undefined;
}

/**
 * The institution in an author's address: "Dept of Soils, University of Ibadan, Ibadan, Nigeria". The city is left out,
 * since addresses give it in too many ways for one institution to have one heading.
 */
export function readAffiliation(address: string): Body | undefined {
  if (IS_CITATION.test(address)) return undefined;
  const text = address.replace(WHOSE, "").replace(POST, "").replace(CONTACT, "");
  const pieces = withoutFootnoteNumber(text)
    .split(BETWEEN_PARTS)
    .map((part) =>
      part
        .replace(STREET_AT_END, "")
        .replace(/(?<![. ])[. ]+$/, "")
        .trim(),
    )
    .filter(Boolean);
  const parts = withListsJoined(pieces);
  // Web of Science's BibTeX starts an address with its authors, without brackets.
  while (parts.length > 3 && !hasBodyWord(`${parts[0]} ${parts[1]}`) && isPersonAt(parts, text)) parts.splice(0, 2);
  const country = parts.length > 1 ? countryOf(parts.at(-1)) : undefined;
  if (country) parts.pop();
  const ranks = parts.map(rankOf);
  const best = Math.min(...ranks);
  // Without a word that names a body, only a lone name, or a name before its country, is taken for one.
  const isUnnamed = best === Number.POSITIVE_INFINITY;
  if (
    isUnnamed &&
    (!parts[0] || /\d|\. |^..$/.test(parts[0]) || isPlaceName(parts[0]) || (parts.length > 1 && !country))
  )
    return undefined;
  const at = ranks.indexOf(best);
  if (NO_INSTITUTION.test(folded(parts[at]))) return undefined;
  const subBody = parts.find(
    (part, other) =>
      other !== at &&
      !NO_INSTITUTION.test(folded(part)) &&
      (PART_OF_BODY.test(folded(part)) || (other < at && hasBodyWord(part))),
  );
  return { name: parts[at], ...(country && { country }), ...(subBody && { subBody: subBody.replace(/^and /, "") }) };
}

const NO_FUNDER =
  /^(?:none|no|nil|not applicable|unfunded|self[- ]funded)\.?$|\b(?:no (?:\p{L}+ ){0,2}(?:funding|grants?|support)|not (?:funded|receive))\b/iu;
const SENTENCE = /\b(?:was|were|is|are|has|have|received?|thanks?|acknowledges?)\b/;

const GRANT_NUMBER = /^(?!.*\p{Ll}{3}).*\d{4}/u;

/** What a field of funders holds, if not a name: a statement that there is `none`, or an `other` text. */
export function fundingStatement(text: string): "none" | "other" | undefined {
  if (NO_FUNDER.test(text)) return "none";
  return SENTENCE.test(text) || GRANT_NUMBER.test(text) ? "other" : undefined;
}
