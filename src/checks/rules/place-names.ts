import { PLACES } from "../../codes/places.ts";
import { headingKey } from "../../filing/heading-key.ts";

/** Regions, and names that countries have borne since 1982 or bear in thesauri, which ICU does not give. */
const OTHER_NAMES = `Africa|Asia|Europe|Latin America|North America|South America|Central America|Caribbean|Oceania
  |Middle East|Western Asia|Afrique|Asie|Amérique latine|Amérique du Nord|Moyen-Orient|África|Europa|América Latina
  |América del Norte|Upper Volta|Haute-Volta|Haute Volta|Alto Volta|USSR|URSS|Soviet Union|Zaire|Zaïre|Burma|Birmanie
  |Birmania|Myanmar|Ivory Coast|Czechoslovakia|Tchécoslovaquie|Checoslovaquia|Yugoslavia|Yougoslavie|Kampuchea|Congo
  |Swaziland|Turkey|Viet Nam|USA|United States of America|Hong Kong|Palestine|Korea|Czech Republic|Trinidad and Tobago`;

/** Words that are a country only when they have a capital. */
const HOMONYMS = new Set(["turkey", "china", "chile", "jersey", "guinea", "granada", "reunión", "réunion"]);

const LANGUAGES = ["en", "fr", "es", "ar"];

let names: Set<string> | undefined;

function placeKey(name: string): string {
  return headingKey(name).replaceAll("’", "'").replaceAll(" & ", " and ");
}

function allNames(): Set<string> {
  const countries = PLACES.filter((code) => /^[A-WYZ][A-Z]$/.test(code));
  const current = LANGUAGES.flatMap((language) => {
    const regions = new Intl.DisplayNames(language, { type: "region", fallback: "none" });
    return countries.flatMap((code) => regions.of(code) ?? []);
  });
  return new Set([...current, ...OTHER_NAMES.split("|")].map(placeKey));
}

/** Whether a term is the name of a country or region in English, French, Spanish or Arabic. */
export function isPlaceName(term: string): boolean {
  names ??= allNames();
  return names.has(placeKey(term)) && !HOMONYMS.has(term);
}
