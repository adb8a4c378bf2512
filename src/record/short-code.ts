import { hash } from "node:crypto";

/** Without I, L, O and U, which readers mistake. */
const DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** The length of what is added to an identifier that several records share. */
export const SUFFIX_LENGTH = 6;

/** A code that stands for a text. Registers hold identifiers made by it, so it must never change. */
export function shortCode(text: string, length: number): string {
  const bytes = hash("sha256", text, "buffer");
  let code = "";
  for (let at = 0; at < length; at++) code += DIGITS[bytes[at] % DIGITS.length];
  return code;
}
