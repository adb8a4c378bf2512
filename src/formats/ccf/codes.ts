import type { DocumentType } from "../../codes/document-types.ts";
import { marcLanguage } from "../../codes/languages.ts";

/** Section 4.4 has MARC's codes of 1988. These have since been changed, and are given by today's. */
// biome-ignore format: one table
const FORMER_CODES: Record<string, string> = {
  khm: "cam", epo: "esp", gez: "eth", fao: "far", fry: "fri", gla: "gae", orm: "gal", grn: "gua", ina: "int", gle: "iri",
  oci: "lan", smi: "lap", sme: "lap", glv: "max", mlg: "mla", srp: "scc", hrv: "scr", bos: "scr", sna: "sho", sin: "snh",
  sot: "sso", fil: "tag", tgk: "taj", tat: "tar", tsn: "tsw", aka: "twi", nob: "nor", nno: "nor", ypk: "esk", iku: "esk",
  kal: "esk", ipk: "esk",
};

export const UNDETERMINED = "und";

/** The CCF's code for a BCP 47 tag; `mis`, for miscellaneous, if there is none. */
export function ccfLanguage(tag: string | undefined): string {
  if (tag === undefined) return UNDETERMINED;
  const code = marcLanguage(tag) ?? "mis";
  return FORMER_CODES[code] ?? code;
}

/** The role codes of section 4.8 for the DEVSIS roles, and those of persons. An affiliation has a field of its own. */
export const ROLE_CODES: Record<string, string> = {
  A: "587",
  B: "070",
  C: "295",
  E: "557",
  F: "400",
  editor: "340",
  compiler: "220",
};

/** The type of material of section 4.15 for each kind of document that has one beside "textual". */
export const MATERIALS: Partial<Record<DocumentType, string>> = {
  report: "105",
  thesis: "110",
  proceedings: "115",
  "conference-paper": "115",
  "newspaper-article": "125",
  patent: "135",
  map: "900",
  audiovisual: "900",
  dataset: "900",
  software: "900",
};

/** The script codes of section 4.6, by the scripts' names in Unicode. Kana come first, since Japanese also has Han. */
// biome-ignore format: one table
const SCRIPTS = Object.entries({
  Cyrillic: "ca", Hiragana: "da", Katakana: "da", Hangul: "ka", Han: "ea", Arabic: "fa", Greek: "ga", Hebrew: "ha",
  Thai: "ia", Devanagari: "ja", Tamil: "la",
}).map(([script, code]) => ({ letter: new RegExp(`\\p{Script=${script}}`, "u"), code }));

/** The code of the script of a text that is not in Roman letters; `za` for any other. */
export function ccfScript(text: string): string {
  return SCRIPTS.find(({ letter }) => letter.test(text))?.code ?? "za";
}
