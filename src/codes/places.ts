/** The code for a document that is about no place in particular. */
export const GLOBAL = "XZ";

/**
 * The countries of each region: those of the manual's Annex 2, then today's ISO 3166 codes, placed with their
 * predecessors or neighbours. AI, BQ, GE and SK were reassigned and mean today's countries here; the former ones
 * have their four-letter ISO 3166-3 codes, into which a profile translates them.
 */
const COUNTRIES: Record<string, string> = {
  XA: `AO BF BI BJ BW CD CF CG CI CM CV DJ DZ EG EH ER ET GA GH GM GN GQ GW HV KE KM LR LS LY MA MG ML MR MU MW MZ NA
    NE NG RE RW SC SD SH SL SN SO SS ST SZ TD TG TN TZ UG YT ZA ZM ZR ZW AIDJ DY RH`,
  XP: `AF AS AU BD BN BT BU CC CK CN CT CX FJ FM GU HK HM ID IN IO IR JP JT KG KH KI KP KR KZ LA LK MH MI MM MN MO MP
    MV MY NC NF NP NR NU NZ PC PF PG PH PK PN PU PW SB SG TH TJ TK TL TM TO TP TV TW UM UZ VN VU WF WK WS GEHH SKIN
    NH VD`,
  XE: `AD AL AM AT AX AZ BA BE BG BY CH CS CY CZ DD DE DK EE ES FI FO FR GB GE GG GI GR HR HU IE IM IS IT JE LI LT LU
    LV MC MD ME MK MT NL NO PL PT RO RS RU SE SI SJ SK SM SU TR UA VA XK YU`,
  XL: `AG AI AN AR AW BB BL BO BQ BR BS BZ CL CO CR CU CW DM DO EC FK GD GF GP GS GT GY HN HT JM KN KY LC MF MQ MS MX
    NI PA PE PR PY SR SV SX TC TT UY VC VE VG VI PZ`,
  XN: "BM CA GL PM US",
  XW: "AE BH IL IQ JO KW LB NT OM PS QA SA SY YD YE",
  "": "AQ BV NQ TF BQAQ",
};

/** Parts of Latin America that CARISPLAN codes, here by their UN M49 numbers. */
const SUBREGIONS: Record<string, string> = {
  "005": "AR BO BR CL CO EC FK GF GS GY PE PY SR UY VE",
  "013": "BZ CR GT HN MX NI PA PZ SV",
  "029": "AG AI AN AW BB BL BQ BS CU CW DM DO GD GP HT JM KN KY LC MF MQ MS PR SX TC TT VC VG VI",
};

/** What a reassigned code meant in the first edition of ISO 3166. */
export const REASSIGNED: Readonly<Record<string, string>> = { AI: "AIDJ", BQ: "BQAQ", GE: "GEHH", SK: "SKIN" };

/** The manual's six regions. */
export const REGIONS: readonly string[] = Object.keys(COUNTRIES).filter(Boolean);

const regionByCountry = new Map(
  Object.entries(COUNTRIES).flatMap(([region, codes]) => codes.split(/\s+/).map((code) => [code, region] as const)),
);

/** Every code that may stand for a geographic area. */
export const PLACES: readonly string[] = [GLOBAL, ...REGIONS, ...Object.keys(SUBREGIONS), ...regionByCountry.keys()];

const places = new Set(PLACES);

/** Whether a code, in capitals, is that of a country, present or past. */
export function isCountry(code: string): boolean {
  return regionByCountry.has(code);
}

/** Whether a code, in capitals, is that of a country, a region or the world. */
export function isPlace(code: string): boolean {
  return places.has(code);
}

/** The region that a country or subregion lies in. */
export function regionOf(code: string): string | undefined {
  return Object.hasOwn(SUBREGIONS, code) ? "XL" : regionByCountry.get(code) || undefined;
}

/** Whether a place is the given area or lies within it. */
export function liesWithin(code: string, area: string): boolean {
  if (code === area || regionOf(code) === area) return true;
  return Object.hasOwn(SUBREGIONS, area) && SUBREGIONS[area].split(" ").includes(code);
}
