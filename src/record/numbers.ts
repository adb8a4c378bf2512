import { Failure } from "../diagnostics/diagnostic.ts";

export const GREATEST_NUMBER = 999_999;

/** A permanent number as it is printed. */
export function sixDigits(number: number): string {
  return String(number).padStart(6, "0");
}

/** An A100 or A142 in six digits, though a spreadsheet has dropped its zeros; undefined if it is no such number. */
export function permanentNumber(text: string | undefined): string | undefined {
  return text && /^\d{1,6}$/.test(text) && Number(text) > 0 ? text.padStart(6, "0") : undefined;
}

/** The first of `count` new numbers: the one after the highest in use, or `start` where that is allowed. */
export function firstNumber(count: number, state: { highest: number; newRegister: boolean; start?: number }): number {
  const { highest, newRegister, start = highest + 1 } = state;
  if (start !== highest + 1 && !newRegister) {
    const message = `--start is for a new register, and this one continues at ${sixDigits(highest + 1)}.`;
    throw new Failure(message, "Leave out --start, or name another folder with --register.");
  }
  if (start <= highest) {
    const message = `--start ${start} is not above ${sixDigits(highest)}, which a record already has in A100.`;
    throw new Failure(message, "Leave out --start, or give a higher number.");
  }
  if (count > 0 && start + count - 1 > GREATEST_NUMBER) {
    const message = `A100 has six digits: ${GREATEST_NUMBER - start + 1} numbers are left, and the issue needs ${count}.`;
    throw new Failure(message, "Begin a new series in another folder with --register, or check for a mistyped A100.");
  }
  return start;
}
