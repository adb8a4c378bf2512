import { MARC8_SETS } from "../encodings/marc8-sets.ts";

/** The registration numbers that field 030 gives, by the code of its subfield. */
export type NamedSets = Record<string, string | undefined>;

/** Text that cannot be read in the sets of its record. */
export class CharacterFault extends Error {}

/** The registration number of UTF-8, which came after the CCF's own list. */
export const UNICODE = "196";

/** Graphic sets by registration number: the characters from position 2/1 on, with ~ for none. */
const SETS = new Map([
  ["37", MARC8_SETS.N],
  [
    "53",
    "¡„£$¥†§′‘“«♭©℗®" +
      "ʻʼ‚~~~‡·″’”»♯ʹʺ¿" +
      "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0312\u030b\u031b\u030c" +
      "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d~\ufe20\ufe21\ufe23" +
      "~ÆĐ~~~Ĳ~ŁØŒ~Þ~~~" +
      "~æđð~ıĳ~łøœßþ",
  ],
  ["54", MARC8_SETS.Q],
  ["55", MARC8_SETS.S],
]);

/** The registration number of ASCII. */
export const BASIC_SET = "2";
const [SHIFT_OUT, SHIFT_IN, ESCAPE, SUBFIELD] = [0x0e, 0x0f, 0x1b, 0x1f];

/** The locking shifts by the byte after ESC: which half of the code table gets which G set. */
const LOCKING = new Map([
  [0x6e, [0, 2]],
  [0x6f, [0, 3]],
  [0x7e, [1, 1]],
  [0x7d, [1, 2]],
  [0x7c, [1, 3]],
]);

/** The controls of set 67 that enclose text which is printed but not filed. */
const UNFILED = new Map([
  [0x88, "<"],
  [0x89, ">"],
]);

const position = (byte: number): string => `${byte >> 4}/${byte & 15}`;

/** Whether a field has any of the controls that change the working set. */
export function hasShifts(bytes: Buffer): boolean {
  return bytes.includes(ESCAPE) || bytes.includes(SHIFT_OUT);
}

function graphic(byte: number, sets: (string | undefined)[], at: number): string {
  const number = sets[at];
  if (number === undefined) throw new CharacterFault(`It uses the set G${at}, which its field 030 does not name.`);
  if (number === BASIC_SET) return String.fromCharCode(byte & 0x7f);
  const set = SETS.get(number);
  if (!set) throw new CharacterFault(`It uses the character set ${number.slice(0, 12)}, which devindex cannot read.`);
  const char = set[(byte & 0x7f) - 0x21] ?? "~";
  if (char === "~") throw new CharacterFault(`It uses ${position(byte)}, where the set ${number} has no character.`);
  return char;
}

/** Decodes a field by the shifts of the CCF's section 2.6, in seven bits or eight. Accents precede their letter. */
export function decodeShifted(bytes: Buffer, named: NamedSets): string {
  const sets = [named.B ?? BASIC_SET, named.C, named.D, named.E];
  const working = [0, 1];
  let single: number | undefined;
  let [text, accents] = ["", ""];
  for (let at = 0; at < bytes.length; at++) {
    let byte = bytes[at];
    if (byte === ESCAPE) {
      const final = bytes[++at] ?? 0;
      const [half, set] = LOCKING.get(final) ?? [];
      if (half !== undefined && set !== undefined) {
        working[half] = set;
        continue;
      }
      if (final >> 5 !== 2) throw new CharacterFault(`It has the sequence ESC ${position(final)}, which is no shift.`);
      // In seven bits, ESC and a letter stand for a control of columns 8 and 9.
      byte = final + 0x40;
    }
    if (byte === SHIFT_OUT || byte === SHIFT_IN) working[0] = byte === SHIFT_OUT ? 1 : 0;
    // The CCF's two single shifts are those of ISO 2022 the other way round; without a G3, either can only mean G2.
    else if (byte === 0x8e || byte === 0x8f) single = byte === 0x8e && sets[3] ? 3 : 2;
    else if (byte === SUBFIELD) {
      text += accents + bytes.toString("latin1", at, ++at + 1);
      [working[0], single, accents] = [0, undefined, ""];
    } else if (byte >> 5 === 4) {
      if (!UNFILED.has(byte)) throw new CharacterFault(`It has the control ${position(byte)}, which is not read.`);
      text += UNFILED.get(byte);
    } else {
      const char = byte <= 0x20 ? String.fromCharCode(byte) : graphic(byte, sets, single ?? working[byte >> 7]);
      single = undefined;
      if (char >= "\u0300" && /\p{M}/u.test(char)) accents += char;
      else [text, accents] = [text + char + accents, ""];
    }
  }
  return (text + accents).normalize("NFC");
}
