// Divides an author's address into its parts, without what is no part of it.
import { hasBodyWord, isOnlyInitials, showsPerson } from "./name-signs.ts";
import { isPlaceName } from "./places.ts";
import { folded } from "./words.ts";

export const STREET =
  /\b(?:street|st|road|rd|avenue|ave|av|drive|dr|blvd|boulevard|rue|calle|rua|via|viale|passeig|avda|avenida|str|\w*stra(?:ss|ß)e|weg|laan|box|bag|building|bldg|campus|km|way|lane|pl|place|estate|park|suite|floor)\b/;
const STREET_AT_END = /(?<=\p{L}) \d+ [\p{L} ]{1,30} (?:Street|Road|Avenue|Drive|Lane)$/u;
/** A comma parts an address, but not within brackets or before "Inc.". A Chinese university's name ends at 大学. */
const BETWEEN_PARTS = /[;,](?![^()]{0,200}\)| ?(?:Inc|Ltd|LLC)\b)|(?<=^\p{Script=Han}+大学)(?=\p{Script=Han}{3})/u;
/** A stop parts an address too, unless it has abbreviations. */
const STOP = /(?<=\p{L}\p{Ll}{3})\. (?=\p{Lu})(?![^()]{0,200}\))/u;
const ABBREVIATION =
  /\b(?:Acad|Agric|Biol|Chem|Coll|Corp|Dept?|Div|Dpto|Environ|Fac|Govt|Hosp|Inst|Lab|Natl|Phys|Prof|Res|Sch|Sci|Tech(?:nol)?|Univ)\. /;
const CONTACT = /\b(?:electronic address|e-?mail):?.*$|[\w.+-]{1,64}@[\w.-]+/gi;
/** How databases say whose address it is: "[Doe, J.]", "(Doe J.)", "Doe, Jane:", "Doe, J (corresponding author),", "1". */
const WHOSE =
  /^\[[^\]]*\]|^\([^()]*\)|^[^,:]{2,40}, [^,:]{1,30}: |^\d\d?(?:[\])] ?)?(?=\p{Lu})|^[a-z] (?=\p{Lu})|^(?:Present|Current) [Aa]ddress: |^[*†‡§]+ ?|^(?:c\/o|and) |^.*\((?:reprint|corresponding) author\),/u;
/** "From the", "Associate Professor at the", and a further post after the first. */
const POST =
  /^(?:From|.{0,80} (?:is|are) with|(?:\p{L}+ )?(?:Professor|Lecturer|Researcher|Fellow|[Ss]tudent|[Cc]andidate|Director) (?:at|in|with)) (?:the )?| and (?:Director|Head|Professor) (?:of|at) [^,]*/gu;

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
    const mayList = / (?:of|for) /.test(pieces[at]) && !/univ/i.test(pieces[at]);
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
  const first = /^\d\d? (\p{Lu}[^,]*(?:, (?:Inc|Ltd|LLC)\b)?)/u.exec(address)?.[1];
  return first && hasBodyWord(first) && !STREET.test(folded(first)) ? address.slice(address.indexOf(first)) : address;
}

function isPersonAt([family, given]: string[], address: string): boolean {
  const isInList = address.includes(`${family}, ${given};`) || address.includes(`; ${family}, ${given},`);
  return isInList || isOnlyInitials(given) || showsPerson(`${given} ${family}`);
}

/** The parts of an address, without its authors, their posts and their e-mail. */
export function addressParts(address: string): string[] {
  const text = withoutFootnoteNumber(address.replace(WHOSE, "").replace(POST, "").replace(CONTACT, ""));
  const pieces = text
    .split(BETWEEN_PARTS)
    .flatMap((piece) => (ABBREVIATION.test(piece) ? piece : piece.split(STOP)))
    .map((piece) =>
      piece
        .replace(STREET_AT_END, "")
        .replace(/(?<![. ])[. ]+$/, "")
        .trim(),
    )
    .filter(Boolean);
  const parts = withListsJoined(pieces);
  // Web of Science's BibTeX starts an address with its authors, without brackets.
  while (parts.length > 3 && !hasBodyWord(`${parts[0]} ${parts[1]}`) && isPersonAt(parts, text)) parts.splice(0, 2);
  return parts.map((part) => part.replace(/^(?:and )?(?:the )?/, ""));
}
