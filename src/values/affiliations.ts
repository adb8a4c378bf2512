// Finds the institutions in an author's address. A false heading is worse than none, so a part becomes one only by what
// its own words show. An address that gives none is named in the summary as not read.
import type { Body } from "../record/record.ts";
import { countryAtEnd } from "./address-countries.ts";
import { BODY_KINDS, isGeneric, kindOfPart, type PartKind, standsAlone } from "./address-kinds.ts";
import { addressParts } from "./address-parts.ts";
import { IN_MANY_TOWNS, NO_INSTITUTION } from "./address-words.ts";
import { hasSmallLetters } from "./name-signs.ts";
import { folded } from "./words.ts";

interface Part {
  text: string;
  kind: PartKind;
}

const IS_CITATION = /\((?:19|20)\d\d\)\./;
/** PubMed cuts "Division of Soils and Institute of Crops, Kano University" into addresses, of which the last has the whole. */
const IS_UNFINISHED = /^[^,]*(?:Depart|Division|Cent|Program|School|College|Unit|Lab)[^,]*,? and\.?$/;
/** Web of Science's abbreviated addresses go from the whole to the part, and others the opposite way. */
const ABBREVIATED = /\b(?:Inst|Hosp|Ctr|Coll|Sch|Dept|Natl|Acad|Univ)\b(?!\.)/i;
/** An acronym or an inner capital, which few towns have: "CSIRO Land", "AgroParisTech". */
const COINED = /^(?!Ma?c|Saint|De|La)\p{L}+\p{Lu}/u;

/** The kinds of body that have a heading even where the address has another whole. */
const STAND_APART = new Set<PartKind>(["university", "college", "hospital"]);

/** A name that has run into its department or its street for want of a comma, or that is cut short. */
const RUNS_ON =
  /\b(?:Department|Dept|Faculty|Division|School of)\b.*(?<!\b(?:of|at|and)(?: the)?) Univ|^Univ(?:ersity)?(?: of)?,|(?<!UMR |\(.*)\b\d{3,}\b| (?:of|and|de)$/;

/** With fewer words, a country at the end is more likely part of a name: "Forest Research Institute Malaysia". */
const WORDS_OF_ADDRESS = 5;

const isBody = ({ kind }: Part): boolean => (BODY_KINDS as readonly string[]).includes(kind);

/** The part that names the whole. Of two of a kind, such as an institute and the one that it is in, that is the outer. */
function wholeAmong(parts: Part[]): Part | undefined {
  const bodies = parts.filter(isBody);
  const named = bodies.filter(({ text }) => !isGeneric(text));
  const university = [...named, ...bodies].find(({ kind }) => kind === "university");
  if (university) return university;
  const candidates = named.some(({ kind }) => kind !== "acronym" && kind !== "body") ? named : bodies;
  const kind = BODY_KINDS.find((one) => candidates.some((part) => part.kind === one));
  const isOuterLast = (kind === "institute" || kind === "centre") && !parts.some(({ text }) => ABBREVIATED.test(text));
  return candidates.filter((part) => part.kind === kind).at(isOuterLast ? -1 : 0);
}

/** Where no word names a kind of body: a name that is all the field has, or that no town has, or else a unit that stands alone. */
function unnamedWhole(parts: Part[], hasCountry: boolean): Part | undefined {
  const first = parts.find(({ kind }) => kind !== "unit");
  const isName = first?.kind === "name" && !/\d|\p{Ll}\. /u.test(first.text);
  if (isName && ((parts.length === 1 && !hasCountry) || (COINED.test(first.text) && hasSmallLetters(first.text))))
    return first;
  return parts.find(({ text, kind }) => kind === "unit" && standsAlone(text));
}

const isShared = ({ text, kind }: Part): boolean =>
  (kind !== "authority" && kind !== "unit" && isGeneric(text)) || IN_MANY_TOWNS.test(folded(text));

/** A name that many bodies share takes the name or the town that follows it: "General Hospital, Kano". */
function fullName(whole: Part, parts: Part[]): string {
  if (!isShared(whole)) return whole.text;
  const following = parts.slice(parts.indexOf(whole) + 1).map(({ text }) => text);
  // A postal code may stand with the town, but a house's number shows a street.
  const town = following
    .map((text) => text.replace(/^\S*\d[\d-]{3}\S* | \d{5,}$/g, "").trim())
    .find((text) => /^\p{Lu}\D+$/u.test(text) && !["other", "unit"].includes(kindOfPart(text)));
  return town ? `${whole.text}, ${town}` : whole.text;
}

/** Whether an address runs on to its country without a comma: "University of Kano Kano Nigeria". */
function lacksCommas(address: string): boolean {
  const words = address.split(" ");
  return (
    !/[,;.]/.test(address) &&
    words.length >= WORDS_OF_ADDRESS &&
    /^\p{Lu}/u.test(words[words.length - 2]) &&
    countryAtEnd(words) !== undefined
  );
}

/** Whether an address says only that its author belongs to no institution. */
export function isUnaffiliated(address: string): boolean {
  return NO_INSTITUTION.test(folded(addressParts(address)[0] ?? ""));
}

/**
 * The institutions in an author's address: "Dept of Soils, University of Ibadan, Ibadan, Nigeria". The whole comes first,
 * with its department, and then each further university, college or hospital. The city is left out, since addresses
 * give it in too many ways for one institution to have one heading. `isGuess` says that a name may have run on, and
 * `passedOver` has the further units and bodies, which get no heading.
 */
export function readAffiliations(address: string): { bodies: Body[]; isGuess?: boolean; passedOver?: string[] } {
  const texts = addressParts(address);
  if (texts.length === 0 || IS_CITATION.test(address) || IS_UNFINISHED.test(address)) return { bodies: [] };
  const country = countryAtEnd(texts);
  if (country) texts.pop();
  const parts = texts.map((text, at): Part => {
    const kind = kindOfPart(text);
    // Where all is in capitals, nothing tells an acronym from a town.
    return { text, kind: kind === "acronym" && at > 0 && !hasSmallLetters(texts.join("")) ? "name" : kind };
  });
  const whole = wholeAmong(parts) ?? unnamedWhole(parts, country !== undefined);
  if (!whole) return { bodies: [] };
  const others = parts.filter(({ text }) => text !== whole.text);
  const isWholeFirst = whole === parts[0] && ABBREVIATED.test(address);
  const standsApart = ({ text, kind }: Part): boolean =>
    (isWholeFirst ? kind === "university" : STAND_APART.has(kind)) && !isGeneric(text);
  const further = others.filter(standsApart);
  const isWithin = (part: Part): boolean =>
    whole.text.endsWith("大学")
      ? parts.indexOf(part) === parts.indexOf(whole) + 1
      : part.kind === "unit" || (isBody(part) && (isWholeFirst || parts.indexOf(part) < parts.indexOf(whole)));
  const subBody = others.find((part) => !further.includes(part) && isWithin(part))?.text;
  const bodies = [whole, ...further].map((part) => ({
    name: fullName(part, parts),
    ...(country && { country }),
    ...(subBody && part === whole && { subBody }),
  }));
  const isUnqualified = bodies[0].name === whole.text && isShared(whole) && isGeneric(whole.text);
  const kept = isUnqualified ? bodies.slice(1) : bodies;
  const isKept = (text: string): boolean => kept.some((body) => body.name.includes(text) || body.subBody === text);
  const passedOver = parts.filter((part) => (isBody(part) || part.kind === "unit") && !isKept(part.text));
  return {
    bodies: kept,
    isGuess: !isUnqualified && (lacksCommas(address) || kept.some(({ name }) => RUNS_ON.test(name))),
    passedOver: passedOver.map(({ text }) => text),
  };
}
