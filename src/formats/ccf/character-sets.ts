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
const [SHIFT_OUT, SHIFT_IN, ESCAPE, SUBFIELD, SPACE] = [0x0e, 0x0f, 0x1b, 0x1f, 0x20];
const [SINGLE_SHIFT_8_14, SINGLE_SHIFT_8_15] = [0x8e, 0x8f];
const FIRST_GRAPHIC = 0x21;
const SEVEN_BITS = 0x7f;
/** In seven bits, ESC and a letter of columns 4 and 5 stand for the control four columns further on. */
const FOUR_COLUMNS = 0x40;

type Half = "left" | "right";

/** The locking shifts by the byte after ESC: which half of the code table gets which G set. */
const LOCKING = new Map<number, { half: Half; set: number }>([
  [0x6e, { half: "left", set: 2 }],
  [0x6f, { half: "left", set: 3 }],
  [0x7e, { half: "right", set: 1 }],
  [0x7d, { half: "right", set: 2 }],
  [0x7c, { half: "right", set: 3 }],
]);

/** The controls of set 67 that enclose text which is printed but not filed. */
const UNFILED = new Map([
  [0x88, "<"],
  [0x89, ">"],
]);

const columnOf = (byte: number): number => byte >> 4;
/** As the standards write a byte: `8/14`. */
const position = (byte: number): string => `${columnOf(byte)}/${byte & 0x0f}`;
const isUpperControl = (byte: number): boolean => columnOf(byte) === 8 || columnOf(byte) === 9;

/** Whether a field has any of the controls that change the working set. */
export function hasShifts(bytes: Buffer): boolean {
  return bytes.includes(ESCAPE) || bytes.includes(SHIFT_OUT);
}

/** Which of the sets G0 to G3 each byte of a field is to be read in. */
class WorkingSets {
  private readonly sets: (string | undefined)[];
  private readonly locked: Record<Half, number> = { left: 0, right: 1 };
  private forNextCharacter?: number;

  constructor(named: NamedSets) {
    this.sets = [named.B ?? BASIC_SET, named.C, named.D, named.E];
  }

  /** Obeys the byte after ESC. If that is no locking shift, gives the control that the two stand for. */
  escape(final: number): number | undefined {
    const shift = LOCKING.get(final);
    if (shift) {
      this.locked[shift.half] = shift.set;
      return undefined;
    }
    if (isUpperControl(final + FOUR_COLUMNS)) return final + FOUR_COLUMNS;
    throw new CharacterFault(`It has the sequence ESC ${position(final)}, which is no shift.`);
  }

  /** Obeys a byte if it is a shift, and says whether it was. */
  shift(byte: number): boolean {
    if (byte === SHIFT_OUT) this.locked.left = 1;
    else if (byte === SHIFT_IN) this.locked.left = 0;
    // The CCF's two single shifts are those of ISO 2022 the other way round; without a G3, either can only mean G2.
    else if (byte === SINGLE_SHIFT_8_14) this.forNextCharacter = this.sets[3] ? 3 : 2;
    else if (byte === SINGLE_SHIFT_8_15) this.forNextCharacter = 2;
    else return false;
    return true;
  }

  /** Each subfield starts in G0. */
  startSubfield(): void {
    this.locked.left = 0;
    this.forNextCharacter = undefined;
  }

  character(byte: number): string {
    if (isUpperControl(byte)) {
      const mark = UNFILED.get(byte);
      if (!mark) throw new CharacterFault(`It has the control ${position(byte)}, which is not read.`);
      return mark;
    }
    const at = this.forNextCharacter ?? this.locked[byte > SEVEN_BITS ? "right" : "left"];
    this.forNextCharacter = undefined;
    if (byte <= SPACE) return String.fromCharCode(byte);
    const number = this.sets[at];
    if (number === undefined) throw new CharacterFault(`It uses the set G${at}, which its field 030 does not name.`);
    if (number === BASIC_SET) return String.fromCharCode(byte & SEVEN_BITS);
    const set = SETS.get(number);
    if (!set) throw new CharacterFault(`It uses the character set ${number.slice(0, 12)}, which devindex cannot read.`);
    const char = set[(byte & SEVEN_BITS) - FIRST_GRAPHIC] ?? "~";
    if (char === "~") throw new CharacterFault(`It uses ${position(byte)}, where the set ${number} has no character.`);
    return char;
  }
}

/** Decodes a field by the shifts of the CCF's section 2.6, in seven bits or eight. */
export function decodeShifted(bytes: Buffer, named: NamedSets): string {
  const working = new WorkingSets(named);
  let text = "";
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] === ESCAPE ? working.escape(bytes[++at] ?? 0) : bytes[at];
    if (byte === undefined || working.shift(byte)) continue;
    if (byte === SUBFIELD) {
      working.startSubfield();
      // The subfield's code is always in ASCII.
      text += bytes.toString("latin1", at, at + 2);
      at++;
    } else {
      text += working.character(byte);
    }
  }
  // These sets have accents before their letter, and Unicode has them after it.
  return text.replace(/(\p{M}+)([^\p{M}\p{Cc}])/gu, "$2$1").normalize("NFC");
}
