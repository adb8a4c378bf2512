/** A field to write: its three-character tag, its text with any indicators and subfield marks, and the rest of its entry. */
export interface IsoField {
  tag: string;
  text: string;
  entry?: string;
}

/** The most bytes that the five digits of a leader can count. */
export const LONGEST_RECORD = 99_999;
const LONGEST_FIELD = 9999;

/** The mark before a subfield's code. */
export const SUBFIELD = "\x1f";

/**
 * A record in ISO 2709 and UTF-8, or nothing if it is too long for the format. `codes` are positions 5 to 11 of the
 * leader. A field too long for one directory entry is spread over several, as the standard provides.
 */
export function isoRecord(fields: readonly IsoField[], codes: string): Buffer | undefined {
  const digits = (number: number, count: number): string => String(number).padStart(count, "0");
  const data = fields.map(({ text }) => Buffer.from(`${text}\x1e`));
  let directory = "";
  let start = 0;
  fields.forEach(({ tag, entry = "" }, at) => {
    for (let left = data[at].length; left > 0; left -= LONGEST_FIELD) {
      directory += tag + digits(left > LONGEST_FIELD ? 0 : left, 4) + digits(start, 5) + entry;
      start += Math.min(left, LONGEST_FIELD);
    }
  });
  const base = 24 + directory.length + 1;
  const length = base + start + 1;
  if (length > LONGEST_RECORD) return undefined;
  const leader = `${digits(length, 5)}${codes}${digits(base, 5)}   45${fields[0]?.entry?.length ?? 0}0`;
  return Buffer.concat([Buffer.from(`${leader}${directory}\x1e`), ...data, Buffer.from("\x1d")]);
}
