import type { Report } from "../../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../../record/diagnostics.ts";
import type { DevsisRecord } from "../../record/record.ts";

/** A field to write: its three-character tag, its text with any indicators and subfield marks, and the rest of its entry. */
export interface IsoField {
  tag: string;
  text: string;
  entry?: string;
}

/** The most bytes that the five digits of a leader can count. */
const LONGEST_RECORD = 99_999;
/** The most that a directory entry can, with the end of the field. */
export const LONGEST_FIELD = 9999;
const LEADER_LENGTH = 24;

/** The mark before a subfield's code. */
export const SUBFIELD = "\x1f";

/**
 * A record in ISO 2709 and UTF-8, or nothing if it is too long for the format. `codes` are positions 5 to 11 of the
 * leader, and `laterCodes` 17 to 19. A field too long for one directory entry is spread over several, as the
 * standard provides.
 */
export function isoRecord(fields: readonly IsoField[], codes: string, laterCodes = "   "): Buffer | undefined {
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
  const base = LEADER_LENGTH + directory.length + 1;
  const length = base + start + 1;
  if (length > LONGEST_RECORD) return undefined;
  const leader = `${digits(length, 5)}${codes}${digits(base, 5)}${laterCodes}45${fields[0]?.entry?.length ?? 0}0`;
  return Buffer.concat([Buffer.from(`${leader}${directory}\x1e`), ...data, Buffer.from("\x1d")]);
}

/** Reports a record that is left out because it, or one of its fields, is too long for ISO 2709. */
export function reportTooLong(
  record: DevsisRecord,
  format: string,
  report: Report,
  part: "record" | "field" = "record",
): void {
  const most = (part === "record" ? LONGEST_RECORD : LONGEST_FIELD).toLocaleString("en");
  const message = `This record is left out: ${format} cannot hold a ${part} of more than ${most} bytes.`;
  report(
    diagnosticFor(record, "error", "record-too-long", { message, hint: "Shorten it, or convert to another format." }),
  );
}
