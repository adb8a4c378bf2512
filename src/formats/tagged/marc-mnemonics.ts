import { decodeHTMLStrict } from "entities/decode";

/** The accents, which MARC writes before their letter and Unicode after it. */
// biome-ignore format: a table reads best packed
const ACCENTS = new Map(Object.entries({
  grave: "\u0300", acute: "\u0301", circ: "\u0302", tilde: "\u0303", macr: "\u0304", breve: "\u0306", dot: "\u0307",
  uml: "\u0308", diaer: "\u0308", hooka: "\u0309", ring: "\u030a", dblac: "\u030b", caron: "\u030c", candra: "\u0310",
  commaa: "\u0313", rcommaa: "\u0315", rcedil: "\u031c", dotb: "\u0323", dbldotb: "\u0324", ringb: "\u0325",
  commab: "\u0326", cedil: "\u0327", ogon: "\u0328", breveb: "\u032e", under: "\u0332", dblunder: "\u0333",
  llig: "\ufe20", rlig: "\ufe21", ldbltil: "\ufe22", rdbltil: "\ufe23",
}));

/** The signs whose name is not that of an HTML entity, as `dollar` and `eacute` are. */
// biome-ignore format: a table reads best packed
const SIGNS = new Map(Object.entries({
  ayn: "ʻ", mllhring: "ʻ", alif: "ʼ", mlrhring: "ʼ", softsign: "ʹ", mlprime: "ʹ", hardsign: "ʺ", Idot: "İ",
  Ohorn: "Ơ", ohorn: "ơ", Uhorn: "Ư", uhorn: "ư", phono: "℗", scriptl: "ℓ", curren: "$", joiner: "\u200d",
  nonjoin: "\u200c",
}));

const MNEMONIC = /\{([A-Za-z][A-Za-z\d]{1,9})\}/g;
const ACCENTED_LETTER = new RegExp(`((?:\\{(?:${[...ACCENTS.keys()].join("|")})\\}){1,4})(\\{\\w+\\}|[^{])`, "gu");

function signNamed(mnemonic: string, name: string): string {
  const entity = `&${name};`;
  const sign = ACCENTS.get(name) ?? SIGNS.get(name) ?? decodeHTMLStrict(entity);
  return sign === entity ? mnemonic : sign;
}

/** Text with MarcEdit's names for characters replaced: `P{acute}erez`, `{dollar}5`. An unknown name stays. */
export function withoutMnemonics(text: string): string {
  if (!text.includes("{")) return text;
  return text.replace(ACCENTED_LETTER, "$2$1").replace(MNEMONIC, signNamed).normalize("NFC");
}
