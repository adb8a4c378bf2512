import { languageTag } from "../../codes/languages.ts";

/** The codes of section 4.4 that ISO 639 still uses for a language that it also gives two letters. */
const KEPT = `afr alb amh ara arm asm ava ave aym aze bak bam baq bel ben bre bul bur cat che chi chu chv cor cre cze dan dut
  eng est ewe fin fre geo ger gre guj hau heb her hin hun ice ind ita jav jpn kan kas kau kaz kik kin kir kon kor kur lao
  lat lav lit lub lug mac mal mao mar may mlt mon nav nep nor nya oji ori oss pan per pli pol por pus que roh rum run rus
  sag san slo slv snd som spa sun swa swe tam tel tha tib tir tuk tur uig ukr urd uzb vie wel wol xho yid yor zul`;

/** Those that it has changed. */
// biome-ignore format: one table
const CHANGED = {
  km: "cam", eo: "esp", gez: "eth", fo: "far", fy: "fri", gd: "gae", om: "gal", gn: "gua", ia: "int", ga: "iri", oc: "lan",
  se: "lap", gv: "max", mg: "mla", sr: "scc", hr: "scr", sh: "scr", sn: "sho", si: "snh", st: "sso", fil: "tag", tg: "taj",
  tt: "tar", tn: "tsw",
};

const byTag = new Map([
  ...KEPT.split(/\s+/).map((code) => [Intl.getCanonicalLocales(code)[0], code] as const),
  ...Object.entries(CHANGED),
]);

/** The CCF's code for a language code of a record; `mis`, for miscellaneous, if its list has none. */
export function ccfLanguage(code: string): string {
  const tag = languageTag(code) ?? "";
  return byTag.get(tag) ?? (tag.length === 3 ? tag : "mis");
}

/** The role codes of section 4.8 for the DEVSIS roles. An affiliation has a field of its own. */
export const ROLE_CODES = new Map(Object.entries({ A: "587", B: "070", C: "295", E: "557", F: "400" }));

/** The type of material of section 4.15 for each kind of document that has one beside "textual". */
export const MATERIALS = new Map(Object.entries({ report: "105", thesis: "110", paper: "115", patent: "135" }));
