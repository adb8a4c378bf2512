import { isCountry, PLACES } from "../codes/places.ts";
import { memoised } from "../collections/memoised.ts";
import { OTHER_NAMES, UNCODED_PLACES } from "./place-names.ts";
import { foldedKey } from "./words.ts";

/** Where two languages give one name to different countries, the earlier language wins. */
const LANGUAGES = ["en", "es", "fr", "pt", "ar"];
const LONGEST_NAME = 60;

/** Words that are a place only when they have a capital. */
const HOMONYMS = new Set([
  "turkey",
  "china",
  "chile",
  "jersey",
  "guinea",
  "niger",
  "granada",
  "reunion",
  "world",
  "global",
  "monde",
  "mundo",
  "mundial",
  "worldwide",
  "us",
]);

function placeKey(name: string): string {
  return foldedKey(name.replaceAll("&", "and").replace(/^st\.? /i, "saint"));
}

let codes: Map<string, string> | undefined;

function allNames(): Map<string, string> {
  const names = new Map<string, string>();
  // ICU answers for a withdrawn code with its successor's name.
  const current = PLACES.filter(
    (code) => code.length === 2 && isCountry(code) && new Intl.Locale(`und-${code}`).region === code,
  );
  for (const language of LANGUAGES.toReversed()) {
    const regions = new Intl.DisplayNames(language, { type: "region", fallback: "none" });
    for (const code of current) {
      const name = regions.of(code);
      if (name) names.set(placeKey(name), code);
    }
  }
  for (const [code, others] of Object.entries(OTHER_NAMES)) {
    for (const name of others.split("|")) names.set(placeKey(name), code);
  }
  return names;
}

/** The code of the country, or region of the manual, that has a name in English, Spanish, French, Portuguese or Arabic. */
export const placeNamed = memoised((name: string): string | undefined => {
  codes ??= allNames();
  return name.length > LONGEST_NAME ? undefined : codes.get(placeKey(name));
});

const uncoded = new Map(UNCODED_PLACES.split("|").map((name) => [placeKey(name), name.trim()]));

/** The proper form of a region that has no code: "West Africa" for "west-africa" and for MeSH's "Africa, West". */
export function uncodedPlaceNamed(name: string): string | undefined {
  const [main, part] = name.split(", ");
  return uncoded.get(placeKey(name)) ?? (part === undefined ? undefined : uncoded.get(placeKey(`${part} ${main}`)));
}

/** Whether a term is the name of a country or region. In small letters, `turkey` and `china` are not. */
export const isPlaceName = memoised((term: string): boolean => {
  if (term.length > LONGEST_NAME || (/^\p{Ll}/u.test(term) && HOMONYMS.has(placeKey(term)))) return false;
  return placeNamed(term) !== undefined || uncodedPlaceNamed(term) !== undefined;
});

/** The places in a cell. "Korea, Republic of" and "Trinidad and Tobago" are one each. */
export function splitPlaces(cell: string): string[] {
  const divide = (text: string, separator: RegExp): string[] => (isPlaceName(text) ? [text] : text.split(separator));
  return cell
    .split(/[;؛|\n]/)
    .flatMap((part) => divide(part.trim(), /[,،](?![^()]*\))/))
    .flatMap((part) => {
      const sides = divide(part.trim(), /\/| (?:and|et|y|e|&) /).map((side) => side.trim());
      return sides.every(isPlaceName) ? sides : part.trim().replace(/^and /, "");
    })
    .filter(Boolean);
}
