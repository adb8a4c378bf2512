import { firstNumber, sixDigits } from "../../src/record/numbers.ts";

/** Gives the entries of an issue their six-digit numbers, in order, after the highest in use or from `start`. */
export function numberForIssue<Item>(
  ordered: readonly Item[],
  inUse: { highest: number; newRegister: boolean; start?: number },
): (Item & { number: string })[] {
  const first = firstNumber(ordered.length, inUse);
  return ordered.map((item, at) => ({ ...item, number: sixDigits(first + at) }));
}

/** Numbers the entries of a bibliography from 1. Each also shows its permanent number, if it has one. */
export function numberFromOne<Item extends { merged: { number?: string } }>(
  ordered: readonly Item[],
): (Item & { number: string; publishedNumber?: string })[] {
  return ordered.map((item, at) => ({ ...item, number: String(at + 1), publishedNumber: item.merged.number }));
}
