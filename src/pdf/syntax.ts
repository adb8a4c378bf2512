/** A reference to an object. */
export function reference(id: number): string {
  return `${id} 0 R`;
}

/** A length, to a hundredth of a point. */
export function decimal(value: number): number {
  return Math.round(value * 100) / 100;
}

/** A string of any text. All but plain ASCII is in hexadecimal, so nothing in it can be taken for syntax. */
export function textString(text: string): string {
  if (/^[ -~]*$/.test(text)) return asciiString(text);
  return `<feff${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;
}

/** A string of ASCII text, such as a language tag or an address. */
export function asciiString(text: string): string {
  return `(${text.replace(/[^ -~]/g, "").replace(/[\\()]/g, "\\$&")})`;
}
