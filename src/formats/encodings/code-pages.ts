import { costOf, type WideCost } from "./cost.ts";
import { type Encoding, encodingNamed } from "./encoding.ts";

interface CodePage {
  /** How unexpected it is, as a cost. */
  rarity: number;
  /** With two bytes to a character: the first and last of the common characters, as those two bytes. */
  common?: [first: number, last: number];
  /** The commonest of those. Korean read as Chinese is all common characters, but hardly ever these. */
  commonest?: RegExp;
}

const CHINESE =
  /[的一是不在有中大为為与與和国國发發展经經济濟研究业業农農村学學社会會人民年文出版地方生产產用及对對王李张張]/;
const JAPANESE = /[ぁ-ー]/;
const KOREAN = /[이다의는에을를하가지한로고기서사리자도대정수인시국어아나일적과구부연제전해김스니용없습합]/;

/** The encodings that are tried on a file that is not in UTF-8. */
const CODE_PAGES: Record<string, CodePage> = {
  "windows-1252": { rarity: 0 },
  cp850: { rarity: 3 },
  cp437: { rarity: 7 },
  macintosh: { rarity: 5 },
  "windows-1250": { rarity: 4 },
  "windows-1251": { rarity: 4 },
  "windows-1256": { rarity: 4 },
  gbk: { rarity: 5, common: [0xb0a1, 0xd7f9], commonest: CHINESE },
  "windows-1253": { rarity: 8 },
  "windows-1254": { rarity: 7 },
  "windows-1255": { rarity: 9 },
  "windows-1257": { rarity: 9 },
  "windows-874": { rarity: 9 },
  "iso-8859-2": { rarity: 9 },
  "iso-8859-5": { rarity: 11 },
  "iso-8859-6": { rarity: 10 },
  cp852: { rarity: 10 },
  cp866: { rarity: 9 },
  "koi8-r": { rarity: 9 },
  big5: { rarity: 10, common: [0xa440, 0xc67e], commonest: CHINESE },
  shift_jis: { rarity: 10, common: [0x889f, 0x9872], commonest: JAPANESE },
  "euc-jp": { rarity: 12, common: [0xb0a1, 0xcfd3], commonest: JAPANESE },
  "euc-kr": { rarity: 10, common: [0xb0a1, 0xc8fe], commonest: KOREAN },
};

/** By how much an encoding is preferred when there is reason to expect it. */
const HEAD_START = 8;
const WIDE_COSTS = { sign: 7, commonest: 7, common: 11, rare: 19 };

/** Some words as one encoding reads them. */
export interface Candidate {
  encoding: Encoding;
  words: string[];
  cost: number;
}

async function wideCostIn(name: string): Promise<WideCost | undefined> {
  const { common, commonest }: Partial<CodePage> = CODE_PAGES[name] ?? {};
  if (!common) return undefined;
  const [first, last] = common;
  const { default: iconv } = await import("iconv-lite");
  return (character) => {
    if (/[，。、；：？！（）《》「」『』“”‘’—…·・\u3000]/.test(character)) return WIDE_COSTS.sign;
    if (commonest?.test(character)) return WIDE_COSTS.commonest;
    if (!/[\p{sc=Han}\p{sc=Hangul}]/u.test(character)) return undefined;
    const bytes = iconv.encode(character, name);
    const code = bytes.length === 2 ? bytes.readUInt16BE() : 0;
    // GBK and EUC-KR have their later additions between the rows of the common characters.
    const isAddition = bytes[1] < (first & 0xff) && name !== "shift_jis";
    return code >= first && code <= last && !isAddition ? WIDE_COSTS.common : WIDE_COSTS.rare;
  };
}

/** Words as an encoding reads them, and what they then cost. */
export async function candidateFor(encoding: Encoding, words: readonly Buffer[]): Promise<Candidate> {
  const decoded = words.map((word) => encoding.decode(word));
  return { encoding, words: decoded, cost: costOf(decoded, await wideCostIn(encoding.name)) };
}

/** Words as each code page reads them, the likeliest first. */
export async function candidatesFor(words: readonly Buffer[], likely: readonly string[]): Promise<Candidate[]> {
  const rarities = new Map(Object.entries(CODE_PAGES).map(([name, { rarity }]) => [name, rarity]));
  for (const name of likely) rarities.set(name.toLowerCase(), -HEAD_START);
  const candidates: Candidate[] = [];
  for (const [name, rarity] of rarities) {
    const candidate = await candidateFor(await encodingNamed(name), words);
    candidates.push({ ...candidate, cost: candidate.cost + rarity });
  }
  return candidates.sort((a, b) => a.cost - b.cost);
}
