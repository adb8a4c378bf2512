import { bodyName } from "../../record/bodies.ts";
import type { Body } from "../../record/record.ts";
import { isPlaceName } from "../../values/places.ts";
import type { HeadingInUse, Likeness } from "./headings.ts";
import { fold, oneSlipApart, sharing, slipBetween } from "./likeness.ts";

interface Institution {
  heading: HeadingInUse;
  name: string;
  city: string;
  country: string;
}

const FILLERS = /\b(?:the|and|inc|ltd)\b/g;

const SPELT_OUT = new Map([
  ["center", "centre"],
  ["co", "company"],
  ["corp", "corporation"],
  ["dept", "department"],
  ["inst", "institute"],
  ["univ", "university"],
]);

function toInstitution(heading: HeadingInUse): Institution {
  const body = heading.first.body as Body;
  const words = fold(bodyName(body) ?? "").replace(FILLERS, "");
  const name = words.split(" ").flatMap((word) => SPELT_OUT.get(word) ?? (word || []));
  return { heading, name: name.join(" "), city: fold(body.city ?? ""), country: fold(body.country ?? "") };
}

/** One name in two cities is two bodies. "Ottawa" and "Ottawa, Ont", or "Roma" and "Rome", are one city. */
function maySharePlace(a: Institution, b: Institution): boolean {
  if (a.country && b.country && a.country !== b.country) return false;
  const [short, long] = a.city.length < b.city.length ? [a.city, b.city] : [b.city, a.city];
  return !short || `${long} `.startsWith(`${short} `) || (short[0] === long[0] && !!slipBetween(short, long));
}

const MOST_PLACES = 12;

const placeLength = ({ city, country }: Institution): number => city.length + country.length;

function sameNames(namesakes: Institution[]): Likeness[] {
  const places = sharing(namesakes, ({ city, country }) => `${city},${country}`);
  const respelt = places.flatMap(([first, ...others]) =>
    others.map((other): Likeness => ({ headings: [first.heading, other.heading], reason: "the same words" })),
  );
  const distinct = [...new Map(namesakes.map((one) => [`${one.city},${one.country}`, one])).values()];
  if (distinct.length > MOST_PLACES) return respelt;
  const moved = distinct.flatMap((one): Likeness[] => {
    const others = distinct.filter((other) => other !== one && maySharePlace(one, other));
    // "FAO" beside both "FAO, Roma" and "FAO, Accra" could be either.
    const fitsSeveral = others.some((a) => others.some((b) => !maySharePlace(a, b)));
    const [fullest] = others.sort((a, b) => placeLength(b) - placeLength(a));
    if (!fullest || fitsSeveral || placeLength(fullest) < placeLength(one)) return [];
    const better = placeLength(fullest) > placeLength(one) ? fullest.heading : undefined;
    return [{ headings: [one.heading, fullest.heading], reason: "the same name", better }];
  });
  return [...respelt, ...moved];
}

/** Acronyms, numbers and countries (Gambia, Zambia) differ by one letter on purpose. */
function isMisspelling([a, b]: [Institution, Institution], [x, y]: [string, string]): boolean {
  if (Math.min(x.length, y.length) < 5 || x[0] !== y[0] || /\d/.test(x + y) || !maySharePlace(a, b)) return false;
  const isAcronym =
    x.length < 8 && a.heading.text.includes(x.toUpperCase()) && b.heading.text.includes(y.toUpperCase());
  return !isAcronym && !(isPlaceName(x) && isPlaceName(y));
}

/** The institutions that are probably one body. */
export function likeInstitutions(headings: HeadingInUse[]): Likeness[] {
  const institutions = headings.map(toInstitution);
  const misspelt = oneSlipApart(institutions, ({ name }) => name)
    .filter(({ items, words }) => isMisspelling(items, words))
    .map(({ items: [a, b] }): Likeness => ({ headings: [a.heading, b.heading], reason: "one letter apart" }));
  return [...sharing(institutions, ({ name }) => name.replaceAll(" ", "")).flatMap(sameNames), ...misspelt];
}
