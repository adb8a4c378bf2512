// biome-ignore format: from the greatest to the least
const NUMERALS: [numeral: string, worth: number][] = [
  ["m", 1000], ["cm", 900], ["d", 500], ["cd", 400], ["c", 100], ["xc", 90], ["l", 50], ["xl", 40],
  ["x", 10], ["ix", 9], ["v", 5], ["iv", 4], ["i", 1],
];

/** The folio of a page of the front matter. */
export function romanNumeral(number: number): string {
  let text = "";
  let rest = number;
  for (const [numeral, worth] of NUMERALS) {
    text += numeral.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return text;
}
