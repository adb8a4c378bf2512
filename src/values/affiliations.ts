// Finds the institution in an author's address. A false heading is worse than none: an address that gives none is named
// in the summary as not read.
import { isCountry } from "../codes/places.ts";
import type { Body } from "../record/record.ts";
import { addressParts, STREET } from "./address-parts.ts";
import { hasBodyWord } from "./name-signs.ts";
import { KNOWN_BODIES } from "./name-words.ts";
import { isPlaceName, placeNamed } from "./places.ts";
import { folded } from "./words.ts";

/** From the words that name a whole institution down to those that name a part of one. */
const RANKS = [
  /\buniv|\bpolyte[ck]|hochschule|^eth |جامعة|大学$/,
  /\b(?:minist|academ|akadem|acad\b|agenc|council|conse[ij]|consiglio|organi[sz]a|f[ou]+nda|museum|muse[eo]\b|arboretum|botanic(?:al)? gardens?|zoo\b|bank\b|survey|society|corp(?:s\b|\b|orat)|company\b|inc\b|ltd\b|gmbh)/,
  /\b(?:inst|istitut|college|coll\b|hosp|hopital|ospedal|pol[iy]clini|chu\b|santa casa|health (?:system|care campus)|service|serv\b|clini(?:c|ca|que)\b|observatory|national lab)|klinikum|krankenhaus|ziekenhuis/,
  /\b(?:cent(?:er|re|ro)|ctr\b|school|sch\b|ecole|escuela|station)|zentrum/,
];
const PART_OF_BODY =
  /^(?:dep|div|fac|school of|sch\b|college of|unit(?! \d)|section|lab|program|chair|graduate|key lab|state key|university (?:school|department|institute|college) of)/;
/** A part that says nothing without its whole: "Department of Neurology", "Cardiology Unit". */
const BARE_PART =
  /^(?:dep(?:t|art[ae]?ment[os]*)?|div(?:ision)?|fac(?:ulty|ultad|uldade)?|unit|section|servi(?:ce|cio) (?:of|de))\b|^(?:\p{L}+ ){1,3}(?:department|division|unit)$/u;
/** So does a school that is named by its subject alone, unlike the College of Wooster. */
const SCHOOL_OF_SUBJECT =
  /^(?:graduate )?(?:(?:college|school|laboratory) of (?:[\p{L},&]+ ){0,4}\p{L}*(?:ology|sciences?|medicine|engineering|ics|istry|health|nursing|pharmacy|law|business|management|administration|education|agriculture|forestry|fisheries|architecture|arts|humanities|environment|resources)|(?:coll|sch) (?:med|engn|sci|agr|pharm|nursing|business|publ hlth))$/u;
/** Such a part may have the word of a whole in its name, and stays a part: "Service de pneumologie". */
const PART_BY_ITS_START =
  /^(?:servi(?:ce|cio|co|zio) (?:of|d[ei]|d(?='))\b|\p{L}+ service$|.*(?:medicine|ology|therapy|surgery|ics) clinic$|(?:academic |clinical )?(?:department|division)s? of (?!.*\b(?:univ|minist))|laboratory medicine)/u;
/** Many towns have a body of such a name, so the next part of the address belongs to it. */
const COMMON_NAME =
  /^(?:the )?(?:(?:university|medical|agricultural|general|central|city|state|regional|district|teaching|research|technical|national|children's|care) ){1,2}(?:hospital|university|cent(?:er|re)|college|school|institute)$|^(?:chu|centre hospitalier(?: general| universitaire| regional)?|hospital (?:general|universitario|regional|clinico))$/;
const STARTS_AS_STREET =
  /^(?:rue|calle|rua|via|viale|passeig|avda|avenida|avenue|boulevard) |^(?:college station|university park)\b/;
/** Governments have departments too. */
const OF_GOVERNMENT =
  /^dep\w+\.? (?:of|for) (?:the )?(?:agriculture|energy|environment|fisheries|forest(?:ry|s)|health|lands?|livestock|national parks|natural resources|primary industries|water)(?:$|,| and| &)|government|ministry|national|federal|state|county|.{20} hospital/;
const DISCIPLINE = /(?:olog(?:y|ie|ia)|iatry|iatrics|sciences?|medicine|surgery|engineering|omics|istics|training)$/;
/** The states of America and Australia, and the French post's CEDEX. */
const POSTAL = /^(?:[A-Z]{2}|NSW|VIC|QLD|ACT|TAS|USA)(?: [\d-]+)?$|\bCEDEX\b/;
const HAS_INNER_CAPITAL = /\p{L}\p{Lu}/u;
const IS_CITATION = /\((?:19|20)\d\d\)\./;
const STATE_AND_ZIP = /^[A-Z]{2}(?: \d{5}(?:-\d{4})?)? USA$/;

/** What an author without an institution gives, and words that name no particular one. */
const NO_INSTITUTION =
  /^(?:(?:an? )?(?:independent|freelance|private|retired|unaffiliated|self[- ]employed)(?: \p{L}+)? ?(?:researcher|scholar|consultant|practice|practitioner|scientist|author|writer)|independent|freelancer?|retired|unaffiliated|self[- ]employed|consultant|researcher|(?:investigador|pesquisador)a? independi?ente|chercheu(?:r|se) independante?|farm|department|university|institute|college|hospital|laboratory|none)$/u;

/** Whether an address says only that its author belongs to no institution. */
export function isUnaffiliated(address: string): boolean {
  return NO_INSTITUTION.test(folded(addressParts(address)[0] ?? ""));
}

function rankOf(part: string): number {
  const key = folded(part);
  if (NO_INSTITUTION.test(key) || POSTAL.test(part)) return Number.POSITIVE_INFINITY;
  if (STARTS_AS_STREET.test(key)) return Number.POSITIVE_INFINITY;
  const rank =
    PART_BY_ITS_START.test(key) && !OF_GOVERNMENT.test(key) ? -1 : RANKS.findIndex((words) => words.test(key));
  if (STREET.test(key) && /\d/.test(key) && !PART_OF_BODY.test(key)) return Number.POSITIVE_INFINITY;
  if (rank === 0 && key.startsWith("university") && PART_OF_BODY.test(key)) return 1;
  if (rank === 0 || (rank > 0 && !PART_OF_BODY.test(key))) return rank;
  if (/^\p{Lu}{3,}(?:[- ]\p{Lu}+)?$/u.test(part)) return RANKS.length;
  return hasBodyWord(part) || rank > 0 ? RANKS.length + 1 : Number.POSITIVE_INFINITY;
}

function countryOf(part = ""): string | undefined {
  const code = STATE_AND_ZIP.test(part) ? "US" : placeNamed(part.replace(/\d+/g, ""));
  return code && isCountry(code) ? code : undefined;
}

/** Whether the first part is an institution, though no word says so: it stands alone, or before a town and a country. */
function startsWithName([first, ...others]: string[], country: string | undefined): boolean {
  const key = folded(first);
  const isOther = [STREET, DISCIPLINE, NO_INSTITUTION].some((words) => words.test(key));
  if (isOther || /\d|\. /.test(first) || POSTAL.test(first) || isPlaceName(first)) return false;
  if (!country) return others.length === 0;
  // Before nothing but a country or a state, a plain word is more often a town.
  return others.some((part) => !POSTAL.test(part)) || HAS_INNER_CAPITAL.test(first) || KNOWN_BODIES.has(key);
}

function isBarePart(part: string): boolean {
  const key = folded(part);
  const isPlaced = part.split(" ").some((word) => isPlaceName(word) || /^\p{Lu}{3,}$/u.test(word));
  const isPart =
    PART_BY_ITS_START.test(key) ||
    SCHOOL_OF_SUBJECT.test(key) ||
    (BARE_PART.test(key) && !RANKS.some((words) => words.test(key)));
  return isPart && !OF_GOVERNMENT.test(key) && !isPlaced;
}

/** Web of Science's abbreviated addresses go from the whole to the part, and others the opposite way. */
const ABBREVIATED = /\b(?:Inst|Hosp|Ctr|Coll|Sch|Dept|Natl)\b(?!\.)/;

/** Of an institute and the hospital that it is in, the whole. After a university, one of its rank is mostly its street. */
function wholeAmong(parts: string[], ranks: number[]): number {
  const best = Math.min(...ranks);
  const first = ranks.indexOf(best);
  if (best < 2 || best >= RANKS.length || parts.some((part) => ABBREVIATED.test(part))) return first;
  const isWhole = (part: string, at: number): boolean =>
    ranks[at] === best && !STREET.test(folded(part)) && !COMMON_NAME.test(folded(part)) && !/^\(|\d/.test(part);
  return Math.max(first, parts.findLastIndex(isWhole));
}

function nameAt(parts: string[], at: number): string {
  // A street with its number may stand before the town.
  const following = parts.slice(at + 1).find((part) => !/ \d+\w?$/.test(part) || !part.includes("."));
  const next = following?.replace(/\S*\d\S*/g, "").trim();
  const needsNext =
    COMMON_NAME.test(folded(parts[at])) && next && !STREET.test(folded(next)) && !PART_OF_BODY.test(folded(next));
  return needsNext ? `${parts[at]}, ${next}` : parts[at];
}

/**
 * The institution in an author's address: "Dept of Soils, University of Ibadan, Ibadan, Nigeria". The city is left out,
 * since addresses give it in too many ways for one institution to have one heading.
 */
export function readAffiliation(address: string): Body | undefined {
  if (IS_CITATION.test(address)) return undefined;
  const parts = addressParts(address);
  const country = parts.length > 1 ? countryOf(parts.at(-1)) : undefined;
  if (country) parts.pop();
  const ranks = parts.map((part) => (isBarePart(part) ? Number.POSITIVE_INFINITY : rankOf(part)));
  const best = Math.min(...ranks);
  const isUnnamed = best === Number.POSITIVE_INFINITY;
  if (isUnnamed && (parts.length === 0 || isBarePart(parts[0]) || !startsWithName(parts, country))) return undefined;
  const at = wholeAmong(parts, ranks);
  const isPartOfIt = (part: string, other: number): boolean =>
    PART_OF_BODY.test(folded(part)) ||
    PART_BY_ITS_START.test(folded(part)) ||
    (other < at && hasBodyWord(part)) ||
    (other === at + 1 && parts[at].endsWith("大学"));
  const subBody = parts.find(
    (part, other) => other !== at && !NO_INSTITUTION.test(folded(part)) && isPartOfIt(part, other),
  );
  return { name: nameAt(parts, at), ...(country && { country }), ...(subBody && { subBody }) };
}
