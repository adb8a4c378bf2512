// biome-ignore-all format: tables read best packed

/** The manual's regions, former countries, and the forms that thesauri and catalogues use beside those of ICU. */
export const OTHER_NAMES: Record<string, string> = {
  XZ: "Global|World|Worldwide|Mundial|Mundo|Monde",
  XA: "Africa|Afrique",
  XP: "Asia and the Pacific|Asia and Pacific|Asia-Pacific|Asie et Pacifique|Asia y el Pacífico",
  XE: "Europe|Europa",
  XL: "Latin America|Latinoamérica|Latin America and the Caribbean|Amérique latine|América Latina|América Latina y el Caribe",
  XN: "North America|Amérique du Nord|América del Norte",
  XW: "Western Asia|West Asia|Asie occidentale|Asia Occidental",
  AG: "Antigua", AN: "Netherlands Antilles|Antillas Neerlandesas|Antilles néerlandaises", BN: "Brunei Darussalam",
  BA: "Bosnia and Hercegovina",
  BO: "Bolivia (Plurinational State of)", BU: "Burma|Birmanie|Birmania", BY: "Byelorussian SSR",
  CD: "Congo DR|Congo Democratic Republic|Dem Rep Congo|RDC|République démocratique du Congo|República Democrática del Congo|DR Congo|DRC|Democratic Republic of the Congo|Democratic Republic of Congo|Congo (Democratic Republic)|Congo, Democratic Republic of the|Congo, Democratic Republic of",
  CG: "Congo|Congo PR|Republic of the Congo|Republic of Congo", PG: "Papua N Guinea", CI: "Ivory Coast|Cote Ivoire|Costa de Marfil",
  CM: "Cameroon UR|United Republic of Cameroon", CN: "People's Republic of China|China PR|Peoples R China|PR China",
  CS: "Czechoslovakia|Tchécoslovaquie|Checoslovaquia", CV: "Cabo Verde|Cape Verde", CZ: "Czech Republic",
  DD: "German Democratic Republic|German DR|East Germany|Germany (East)",
  DE: "Federal Republic of Germany|Germany FR|West Germany|Germany (West)", FM: "Federated States of Micronesia",
  GB: "UK|England|Scotland|Wales|Northern Ireland|North Ireland|Great Britain|Gran Bretaña|Grande-Bretagne|United Kingdom of Great Britain and Northern Ireland",
  GE: "Georgia (Republic)", GM: "The Gambia", HK: "Hong Kong", HV: "Upper Volta|Haute-Volta|Alto Volta",
  IR: "Iran (Islamic Republic of)|Islamic Republic of Iran", KH: "Kampuchea|Democratic Kampuchea",
  KN: "Saint Kitts-Nevis", KP: "Korea DPR|Korea (North)|Democratic People's Republic of Korea",
  KR: "Korea R|Korea Republic|Korea (South)|Republic of Korea|Korea, Republic of",
  LA: "Lao PDR|Lao|Lao People's Democratic Republic", LK: "Ceylon", LY: "Libyan Arab Jamahiriya",
  MD: "Republic of Moldova", MH: "Republic of the Marshall Islands", MK: "Macedonia (Republic)", MM: "Myanmar", MO: "Macao|Macau", NL: "The Netherlands|Holanda",
  NU: "Niue Island", NZ: "Nueva Zelandia", PS: "Palestine|State of Palestine", RU: "Russian Federation|Russia (Federation)",
  SR: "Surinam", SU: "USSR|URSS|Soviet Union|Unión Soviética", SY: "Syrian Arab Republic|Syrian AR", SZ: "Swaziland|Eswatini",
  TL: "East Timor", TR: "Turkey|Türkiye", TZ: "Tanzania UR|United Republic of Tanzania|Tanzania, United Republic of",
  UA: "Ukrainian SSR", AE: "UAE|U Arab Emirates", US: "USA|US|United States of America|EEUU|Estados Unidos de América",
  VC: "Saint Vincent and the Grenadines", VE: "Venezuela (Bolivarian Republic of)", VN: "Viet Nam|Viet Nam SR",
  WS: "Western Samoa", YD: "Democratic Yemen", YE: "Yemen AR|Yemen (Republic)", YU: "Yugoslavia|Yougoslavie", ZR: "Zaire",
};

/** Regions and states that thesauri have as descriptors and the manual has no code for. */
export const UNCODED_PLACES = `Asia|Asie|Central Asia|East Asia|Eastern Asia|South Asia|Southern Asia|Southeast Asia|South-Eastern Asia
  |Middle East|Near East|Moyen-Orient|Medio Oriente|Oceania|Océanie|Pacific Islands|Korea|Arab States|Arab countries|Caribbean|Caraïbes
  |Caribe|Central America|América Central|South America|América del Sur|Amérique du Sud|Central Africa|East Africa|Eastern Africa
  |North Africa|Northern Africa|Southern Africa|West Africa|Western Africa|Africa south of Sahara|Africa South of the Sahara
  |Sub-Saharan Africa|Afrique de l'Ouest|Afrique subsaharienne|Afrique du Nord|Maghreb|Sahel|Melanesia|Polynesia|Southeastern Asia|Horn of Africa|Eastern Europe
  |Western Europe|Central Europe|Scandinavia|Mediterranean Region|Amazonia|Andes|Patagonia|Himalayas|Siberia|Borneo|Sumatra|Sulawesi
  |Kalimantan|Zanzibar|Tibet|Punjab|Kerala|Tamil Nadu|Gujarat|Maharashtra|Rajasthan|Bihar|West Bengal|Uttar Pradesh|Andhra Pradesh
  |Karnataka|Queensland|New South Wales|Tasmania|Western Australia|Ontario|Quebec|British Columbia|Alberta|Alaska|Arizona|California
  |Colorado|Florida|Hawaii|Idaho|Montana|Nevada|New Mexico|Oregon|Texas|Utah|Wyoming`;
