import { isCountry, PLACES } from "../codes/places.ts";

/** The manual's regions, former countries, and the forms that thesauri and catalogues use beside those of ICU. */
// biome-ignore format: a table reads best packed
const OTHER_NAMES: Record<string, string> = {
  XZ: "Global|World|Worldwide|Mundial|Mundo|Monde",
  XA: "Africa|Afrique",
  XP: "Asia and the Pacific|Asia and Pacific|Asia-Pacific|Asie et Pacifique|Asia y el Pacífico",
  XE: "Europe|Europa",
  XL: "Latin America|Latin America and the Caribbean|Amérique latine|América Latina|América Latina y el Caribe",
  XN: "North America|Amérique du Nord|América del Norte",
  XW: "Western Asia|West Asia|Asie occidentale|Asia Occidental",
  AG: "Antigua", AN: "Netherlands Antilles|Antillas Neerlandesas|Antilles néerlandaises", BN: "Brunei Darussalam",
  BA: "Bosnia and Hercegovina",
  BO: "Bolivia (Plurinational State of)", BU: "Burma", BY: "Byelorussian SSR",
  CD: "Congo DR|DR Congo|DRC|Democratic Republic of the Congo|Democratic Republic of Congo|Congo (Democratic Republic)|Congo, Democratic Republic of the|Congo, Democratic Republic of",
  CG: "Congo|Congo PR|Republic of the Congo|Republic of Congo", CI: "Ivory Coast|Costa de Marfil",
  CM: "Cameroon UR|United Republic of Cameroon", CN: "People's Republic of China|China PR",
  CS: "Czechoslovakia|Tchécoslovaquie|Checoslovaquia", CV: "Cabo Verde|Cape Verde", CZ: "Czech Republic",
  DD: "German Democratic Republic|German DR|East Germany|Germany (East)",
  DE: "Federal Republic of Germany|Germany FR|West Germany|Germany (West)", FM: "Federated States of Micronesia",
  GB: "UK|Great Britain|Gran Bretaña|Grande-Bretagne|United Kingdom of Great Britain and Northern Ireland",
  GE: "Georgia (Republic)", GM: "The Gambia", HK: "Hong Kong", HV: "Upper Volta|Haute-Volta|Alto Volta",
  IR: "Iran (Islamic Republic of)|Islamic Republic of Iran", KH: "Kampuchea|Democratic Kampuchea",
  KN: "Saint Kitts-Nevis", KP: "Korea DPR|Korea (North)|Democratic People's Republic of Korea",
  KR: "Korea R|Korea (South)|Republic of Korea|Korea, Republic of",
  LA: "Lao PDR|Lao People's Democratic Republic", LK: "Ceylon", LY: "Libyan Arab Jamahiriya",
  MD: "Republic of Moldova", MK: "Macedonia (Republic)", MM: "Myanmar", MO: "Macao|Macau", NL: "The Netherlands|Holanda",
  NU: "Niue Island", NZ: "Nueva Zelandia", PS: "Palestine|State of Palestine", RU: "Russian Federation|Russia (Federation)",
  SR: "Surinam", SU: "USSR|URSS|Soviet Union|Unión Soviética", SY: "Syrian Arab Republic|Syrian AR", SZ: "Swaziland|Eswatini",
  TL: "East Timor", TR: "Turkey|Türkiye", TZ: "Tanzania UR|United Republic of Tanzania|Tanzania, United Republic of",
  UA: "Ukrainian SSR", US: "USA|United States of America|EEUU|Estados Unidos de América",
  VC: "Saint Vincent and the Grenadines", VE: "Venezuela (Bolivarian Republic of)", VN: "Viet Nam|Viet Nam SR",
  WS: "Western Samoa", YD: "Democratic Yemen", YE: "Yemen AR|Yemen (Republic)", YU: "Yugoslavia|Yougoslavie", ZR: "Zaire",
};

/** Regions that thesauri have as descriptors and the manual has no code for. */
const UNCODED = `Asia|Asie|Central Asia|East Asia|South Asia|Southeast Asia|Middle East|Moyen-Orient|Medio Oriente|Oceania
  |Arab States|Arab countries|Caribbean|Caraïbes|Caribe|Central America|América Central|South America|América del Sur
  |Central Africa|East Africa|North Africa|Southern Africa|West Africa|Africa south of Sahara|Sub-Saharan Africa|Sahel
  |Eastern Europe|Western Europe`;

const LANGUAGES = ["en", "es", "fr", "pt"];
const LONGEST_NAME = 60;

/** A name without its case, accents, spaces and stops. */
export function placeNameKey(name: string): string {
  const plain = name.normalize("NFD").toLowerCase().replaceAll("&", "and");
  return plain.replace(/^st\.? /, "saint").replace(/[^\p{L}\d]/gu, "");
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
      if (name) names.set(placeNameKey(name), code);
    }
  }
  for (const [code, others] of Object.entries(OTHER_NAMES)) {
    for (const name of others.split("|")) names.set(placeNameKey(name), code);
  }
  return names;
}

/** The code of the country, or region of the manual, that has a name in English, Spanish, French or Portuguese. */
export function placeNamed(name: string): string | undefined {
  codes ??= allNames();
  return name.length > LONGEST_NAME ? undefined : codes.get(placeNameKey(name));
}

const uncoded = new Set(UNCODED.split("|").map(placeNameKey));

/** Whether a descriptor is the name of a country or region. In lower case, `turkey` and `china` are not. */
export function namesPlace(term: string): boolean {
  return !/^\p{Ll}/u.test(term) && (placeNamed(term) !== undefined || uncoded.has(placeNameKey(term)));
}
