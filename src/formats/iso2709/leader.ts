export const LEADER_LENGTH = 24;
export const SUBFIELD_MARK = 0x1f;
export const RECORD_TERMINATOR = 0x1d;
export const TAG_LENGTH = 3;

/** A leader and the first entry of its directory. */
export const LEADER_PATTERN = /[\d ]{5}[ -~]{5}[\d ]{2}\d{5}[ -~]{3}[3-5][3-6][ -~]{2}[\dA-Za-z]{3}\d{7}/;
/** Enough bytes to try LEADER_PATTERN on. */
export const LEADER_SAMPLE = 44;
const AT_LEADER = new RegExp(`^${LEADER_PATTERN.source}`);

/** What a leader says of its record's directory, in bytes. */
export interface DirectoryLayout {
  /** Where the first field starts. */
  base: number;
  lengthDigits: number;
  startDigits: number;
  /** The part of an entry that ISO 2709 leaves to each format. */
  ownPart: number;
  entryLength: number;
}

/** Whether some text starts with a leader and a directory. */
export function startsWithLeader(text: string): boolean {
  return AT_LEADER.test(text);
}

/** The length that the record at the start of some bytes claims to have. */
export function statedLength(bytes: Buffer): number {
  return Number(bytes.toString("latin1", 0, 5));
}

/** The layout of the directory; nothing if a whole number of entries would not fit before the first field. */
export function directoryLayout(leader: string): DirectoryLayout | undefined {
  const base = Number(leader.slice(12, 17));
  const lengthDigits = Number(leader[20]);
  const startDigits = Number(leader[21]);
  const ownPart = Number(leader[22]) || 0;
  const entryLength = TAG_LENGTH + lengthDigits + startDigits + ownPart;
  const directoryLength = base - LEADER_LENGTH - 1;
  const fits = directoryLength >= 0 && lengthDigits > 0 && startDigits > 0 && directoryLength % entryLength === 0;
  return fits ? { base, lengthDigits, startDigits, ownPart, entryLength } : undefined;
}

export function indicatorLengthOf(leader: string): number {
  return Number(leader[10]) || 0;
}

/** Whether position 9 says that the record is in Unicode. */
export function declaresUnicode(leader = ""): boolean {
  return leader[9] === "a";
}

/** Whether a record is in Unicode with the standard subfield mark and no indicators, as devindex writes it. */
export function declaresUnicodeSubfields(leader: string): boolean {
  return leader.slice(9, 12) === "a02";
}

/** MARC has two indicators, subfield codes of two bytes, and no part of its own in a directory entry. */
export function isMarc(leader: string): boolean {
  return leader.slice(10, 12) === "22" && !/[1-9]/.test(leader[22]);
}
