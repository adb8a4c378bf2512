import { LIMITS } from "../../limits.ts";
import { shifted } from "../../values/shifted.ts";
import { type Encoding, encodingNamed } from "../encodings/encoding.ts";
import type { Reading } from "../reader.ts";
import { italicIf } from "./italics.ts";
import { PlainText } from "./plain-text.ts";

/** A control word and its number, a byte in hexadecimal, a control symbol, a brace, or plain text. */
const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\(.)|([{}])|([^\\{}\r\n]+)/gis;

/** The groups that hold no text of the document. So does any that starts with `\*`. */
const PASSED_OVER =
  /^(fonttbl|colortbl|stylesheet|info|pict|object|header[lrf]?|footer[lrf]?|footnote|fldinst|listtext|pntext|deleted)$/;

// biome-ignore format: a table reads best in rows
const CHARACTERS = new Map(Object.entries({
  tab: "\t", line: "\n", page: "\n", emdash: "—", endash: "–", emspace: " ", enspace: " ", bullet: "•",
  lquote: "‘", rquote: "’", ldblquote: "“", rdblquote: "”", zwnj: "\u200c", zwj: "\u200d", "~": "\u00a0", _: "-",
}));

/** The code page of each character set that a font may have. */
// biome-ignore format: a table reads best in rows
const CODE_PAGES: Record<string, number | undefined> = {
  0: 1252, 77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258, 177: 1255, 178: 1256,
  186: 1257, 204: 1251, 222: 874, 238: 1250,
};

const POSITIONS = new Map([
  ["super", "superscript"],
  ["sub", "subscript"],
  ["nosupersub", ""],
  ["plain", ""],
]);

/** What holds within a pair of braces. */
interface Group {
  passedOver: boolean;
  encoding: Encoding;
  /** How many characters follow each Unicode one, for programs that cannot read it. */
  substitutes: number;
  position?: string;
  isItalic?: boolean;
}

/** The encoding of the document, and of each font that has its own. */
async function encodingsOf(rtf: string): Promise<{ usual: Encoding; ofFont: Map<string, Encoding> }> {
  const named = (page: number | string): Promise<Encoding> =>
    encodingNamed(Number(page) === 10000 ? "macintosh" : `cp${page}`).catch(() => encodingNamed("cp1252"));
  const ofFont = new Map<string, Encoding>();
  for (const [, font, characterSet] of rtf.matchAll(/\\f(\d+)[^;{}]{0,80}?\\fcharset(\d+)/g)) {
    const page = CODE_PAGES[characterSet];
    if (page) ofFont.set(font, await named(page));
  }
  return { usual: await named(/\\ansicpg(\d+)/.exec(rtf)?.[1] ?? 1252), ofFont };
}

/** The text of a document in Rich Text Format, with its tracked changes accepted. */
export async function rtfText(file: Buffer, reading: Reading): Promise<string> {
  const rtf = file.toString("latin1");
  const { usual, ofFont } = await encodingsOf(rtf);
  const text = new PlainText();
  const outer: Group[] = [];
  let group: Group = { passedOver: false, encoding: usual, substitutes: 1 };
  let inTable = false;
  let toSkip = 0;
  // Bytes wait until the next control word, since two may make one character.
  let bytes = "";
  const add = (characters: string): void => {
    if (characters && !group.passedOver) text.add(italicIf(group.isItalic, shifted(characters, group.position)));
  };
  const obey = (word: string, number?: string): void => {
    if (word === "*" || (PASSED_OVER.test(word) && number !== "0")) group.passedOver = true;
    else if (word === "f") group.encoding = ofFont.get(number ?? "") ?? usual;
    else if (word === "uc") group.substitutes = Number(number);
    else if (word === "u") toSkip = group.substitutes;
    else if (POSITIONS.has(word)) group.position = POSITIONS.get(word);
    if (word === "i" || word === "plain") group.isItalic = word === "i" && number !== "0";
    if (group.passedOver) return;
    if (word === "u") add(String.fromCharCode(Number(number)));
    else if (word === "intbl" || word === "pard") inTable = word === "intbl";
    else if (["par", "sect", "\n", "\r"].includes(word)) text.endParagraph(inTable);
    else if (word === "cell") text.endCell();
    else if (word === "row") text.endRow();
    else add(CHARACTERS.get(word) ?? "");
  };

  for (const [, word, number, hex, symbol, brace, plain] of rtf.matchAll(TOKEN)) {
    const escaped = symbol && "\\{}".includes(symbol) ? symbol : undefined;
    const literal = hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (plain ?? escaped);
    if (literal !== undefined) {
      if (!group.passedOver) bytes += literal.slice(toSkip);
      toSkip = Math.max(0, toSkip - literal.length);
      continue;
    }
    if (bytes) add(group.encoding.decode(Buffer.from(bytes, "latin1")));
    bytes = "";
    toSkip = 0;
    if (brace === "{") {
      if (outer.push({ ...group }) > LIMITS.nesting) reading.refuse("nesting");
    } else if (brace === "}") {
      group = outer.pop() ?? group;
    } else {
      obey(word ?? symbol, number);
    }
  }
  if (outer.length > 0) {
    add(group.encoding.decode(Buffer.from(bytes, "latin1")));
    const message = "This document ends too soon, so records may be missing.";
    const hint = "See whether the file was cut short.";
    reading.report({ severity: "error", code: "stray-text", file: reading.file, message, hint });
  }
  return text.toString();
}
