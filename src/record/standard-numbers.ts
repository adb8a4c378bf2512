/** An ISBN or ISSN as a field gives it. */
export interface StandardNumber {
  /** Without its label, spaces or hyphens. */
  digits: string;
  /** What stands after it: `pbk.`, `v.2`. */
  qualifier?: string;
}

function weightedSum(digits: string, weight: (at: number) => number): number {
  return [...digits].reduce((sum, digit, at) => sum + (digit === "X" ? 10 : Number(digit)) * weight(at), 0);
}

/** Whether ten or thirteen digits have the right check digit. */
export function isIsbn(digits: string): boolean {
  if (/^\d{9}[\dX]$/.test(digits)) return weightedSum(digits, (at) => 10 - at) % 11 === 0;
  return /^97[89]\d{10}$/.test(digits) && weightedSum(digits, (at) => (at % 2 ? 3 : 1)) % 10 === 0;
}

/** Whether eight digits have the right check digit. */
export function isIssn(digits: string): boolean {
  return /^\d{7}[\dX]$/.test(digits) && weightedSum(digits, (at) => 8 - at) % 11 === 0;
}

/** A comma or semicolon outside parentheses, or the space between two whole numbers. */
const BETWEEN_NUMBERS = /[,;](?![^()]{0,100}\))|(?<=\d[\d-]{6}[\dX-]{2,9}) (?=\d[\d-]{6}[\dX-]{2})/i;

/** The numbers in B660 or B430. */
export function standardNumbersIn(text: string | undefined): StandardNumber[] {
  return (text?.split(BETWEEN_NUMBERS) ?? []).map((one) => ({
    digits: one.toUpperCase().replace(/\([^()]*\)|IS[BS]N(?:-1[03])?|[\s.:\p{Pd}]/gu, ""),
    qualifier: /\(([^()]+)\)/.exec(one)?.[1],
  }));
}
