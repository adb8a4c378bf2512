// Finds the institutions in an author's address. A false heading is worse than none, so a part becomes one only by what
// its own words show. An address that gives none is named in the summary as not read.
import type { Body } from "../../record/record.ts";
import { hasSmallLetters } from "../names/signs.ts";
import { isPlaceName } from "../places.ts";
import { folded } from "../words.ts";
import { countryAtEnd } from "./countries.ts";
import { isStreet } from "./flaws.ts";
import { type AddressPart, BODY_KINDS, isBody, readPart } from "./kinds.ts";
import { addressParts } from "./parts.ts";
import { isGeneric } from "./subjects.ts";
import { NO_INSTITUTION } from "./words.ts";

const IS_CITATION = /\((?:19|20)\d\d\)\./;
/** PubMed cuts "Division of Soils and Institute of Crops, Kano University" into addresses, of which the last has the whole. */
const IS_UNFINISHED = /^[^,]*(?:Depart|Division|Cent|Program|School|College|Unit|Lab)[^,]*,? and\.?$/;
/** Web of Science's abbreviated addresses, and Chinese ones, go from the whole to the part, and others the opposite way. */
const STARTS_WITH_WHOLE = /\b(?:Inst|Hosp|Ctr|Coll|Sch|Dept|Natl|Acad|Univ)\b(?!\.)|\p{Script=Han}/iu;
/** Web of Science puts the authors in brackets, and after them the name under which it files the institution. */
const FILED_UNDER =
  /^\[(?=[^\]]*, )[^\]]*\] (?!(?:Dept|Dipartimento|Fachbereich|Fac|Sch|Ctr|Div|Unite?|Programa?|Key Lab) |[^,]*\d{3}|[^,]* Dept\.?,)([^,]{1,200}), ([^,]+,.+)/;
const POSTAL_CODE = /^\S*\d[\d-]{3}\S* | \d{5,}$| [A-Z]{1,2}\d\w? \d[A-Z]{2}$/g;
const TOWN = /^\p{Lu}[\p{L}'’-]+(?: [\p{L}'’-]+){0,3}$/u;

/** Whether a body has a heading even where the address has another whole. */
function standsApart({ kind, text }: AddressPart): boolean {
  return (
    ["university", "college", "hospital"].includes(kind) ||
    (kind === "known" ? !text.includes(" ") : kind === "centre" && /\bBank\b/.test(text))
  );
}

/** So many common words are one university's name all the same: "Applied Science Private University". */
const WORDS_OF_OWN_NAME = 4;

const rankOf = ({ kind }: AddressPart): number => (BODY_KINDS as readonly string[]).indexOf(kind);

/** A body's heading, if it can have one. A name that many share takes its town: "General Hospital, Kano". */
function headingOf(body: AddressPart, parts: AddressPart[]): string | undefined {
  if (!body.needsTown) return body.text;
  const following = parts.slice(parts.indexOf(body) + 1).map(({ text }) => text.replace(POSTAL_CODE, ""));
  const town = following.find(
    (text) => TOWN.test(text) && hasSmallLetters(text) === hasSmallLetters(body.text) && readPart(text).kind === "name",
  );
  if (town) return `${body.text}, ${town}`;
  return body.kind === "university" && body.text.split(" ").length >= WORDS_OF_OWN_NAME ? body.text : undefined;
}

/** The part that names the whole. Of two of a kind, such as an institute and the one that it is in, that is the outer. */
function wholeAmong(parts: AddressPart[], isWholeFirst: boolean): AddressPart | undefined {
  const bodies = parts.filter((part) => isBody(part) && headingOf(part, parts));
  const named = bodies.filter(({ needsTown }) => !needsTown);
  const university = [...named, ...bodies].find(({ kind }) => kind === "university");
  const [best] = (named.length > 0 ? named : bodies).toSorted((a, b) => rankOf(a) - rankOf(b));
  if (university || !best) return university;
  if (isWholeFirst && best.kind === "known" && named.includes(parts[0])) return parts[0];
  const isOuterLast = !isWholeFirst && (best.kind === "institute" || best.kind === "centre");
  return isOuterLast
    ? bodies.findLast(({ kind, needsTown }) => kind === best.kind && needsTown === best.needsTown)
    : best;
}

/** The name under which Web of Science files an address, and what follows. A private address has a street in its place. */
function filedParts(address: string): string[] | undefined {
  const [, name, rest] = FILED_UNDER.exec(address) ?? [];
  if (!name || isGeneric(name) || isStreet(name) || isPlaceName(name)) return undefined;
  if (isUnaffiliated(name) || / (?:Specialist|Consultant|Alumn\w+)$/.test(name)) return undefined;
  return [name, ...addressParts(rest)];
}

/** Whether an address says only that its author belongs to no institution. */
export function isUnaffiliated(address: string): boolean {
  return NO_INSTITUTION.test(folded(addressParts(address)[0] ?? ""));
}

/**
 * The institutions in an author's address: "Dept of Soils, University of Ibadan, Ibadan, Nigeria". The whole comes first,
 * with its department, and then each further university, college or hospital. The city is left out, since addresses
 * give it in too many ways for one institution to have one heading. `passedOver` has the further units and bodies,
 * which get no heading.
 */
export function readAffiliations(address: string): { bodies: Body[]; passedOver: string[] } {
  const filed = filedParts(address);
  const texts = filed ?? (IS_CITATION.test(address) || IS_UNFINISHED.test(address) ? [] : addressParts(address));
  const country = countryAtEnd(texts);
  const parts = (country ? texts.slice(0, -1) : texts).map(readPart);
  const whole = filed ? parts[0] : wholeAmong(parts, STARTS_WITH_WHOLE.test(address));
  if (!whole) return { bodies: [], passedOver: [] };

  const isWholeFirst = whole === parts[0] && (filed !== undefined || STARTS_WITH_WHOLE.test(address));
  const others = parts.filter(({ text, kind }) => text !== whole.text && kind !== "name" && kind !== "other");
  const further = others.filter(
    (part) => !part.needsTown && standsApart(part) && !(isWholeFirst && ["college", "hospital"].includes(part.kind)),
  );
  const lesser = others.filter((part) => !further.includes(part));
  const isWithin = (part: AddressPart): boolean => isWholeFirst || parts.indexOf(part) < parts.indexOf(whole);
  // A later university may start another address, which then has the country and the units between.
  const isCutOff = further.some((part) => part.kind === "university" && !isWithin(part));
  const unit = lesser.find((part) =>
    isWithin(part) ? part.kind === "unit" || isBody(part) : part.kind === "unit" && !isCutOff,
  );
  const bodies = [whole, ...further].map((part) => ({
    name: headingOf(part, parts) ?? part.text,
    ...(country && !(isCutOff && part === whole) && { country }),
    ...(unit && part === whole && { subBody: unit.text }),
  }));
  return { bodies, passedOver: lesser.filter((part) => part !== unit).map(({ text }) => text) };
}
