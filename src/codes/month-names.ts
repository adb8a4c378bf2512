/** Each month in English, French, Spanish and Portuguese, in full and then in short. */
const MONTH_NAMES = [
  "january janvier enero janeiro jan janv ene",
  "february février febrero fevereiro feb fév févr fev",
  "march mars marzo março mar",
  "april avril abril apr avr abr",
  "may mai mayo maio",
  "june juin junio junho jun",
  "july juillet julio julho jul juil",
  "august août agosto aug ago",
  "september septembre septiembre setembro sep sept set",
  "october octobre octubre outubro oct",
  "november novembre noviembre novembro nov",
  "december décembre diciembre dezembro dec déc dic dez",
];

/** Matches the name of a month, as part of a regular expression with the flags i and u. */
export const MONTH = `(?:${MONTH_NAMES.join(" ").replaceAll(" ", "|")})(?!\\p{L})`;
