import { memoised } from "../collections/memoised.ts";
import { foldedKey } from "./words.ts";

const ISO_639_1 = `aa ab af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cy da de dv dz ee el en
  eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi hr ht hu hy id ig is it iu ja jv ka kg ki kk kl km kn ko
  kr ks ku ky la lb lg ln lo lt lv mg mh mi mk ml mn mr ms mt my na nb nd ne nl nn no ny oc om or pa pl ps pt qu rm rn
  ro ru rw sa sd se sg si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tn to tr ts tt ug uk ur uz ve vi wo xh
  yi yo zh zu`;

/** Names from ISO 639-2 and from TeX's babel that ICU does not have, and codes that MARC has withdrawn. */
// biome-ignore format: a table reads best packed
const OTHER_NAMES: Record<string, string> = {
  american: "en", british: "en", usenglish: "en", ukenglish: "en", australian: "en", canadian: "en", ngerman: "de",
  austrian: "de", naustrian: "de", brazilian: "pt", brazil: "pt", castilian: "es", castellano: "es", flemish: "nl",
  bengali: "bn", sinhalese: "si", farsi: "fa", tagalog: "tl", kiswahili: "sw", slovene: "sl", deutsch: "de",
  cam: "km", fri: "fy", gae: "gd", gua: "gn", iri: "ga", mla: "mg", sho: "sn", snh: "si", sso: "st", swz: "ss", tag: "tl",
  taj: "tg", tar: "tt", tsw: "tn", rumanian: "ro",
  portuges: "pt", francais: "fr", bahasaindonesia: "id", anglais: "en", englisch: "en", 汉语: "zh", عربي: "ar", انجليزي: "en",
};

const TAGS = ISO_639_1.split(/\s+/);

function namesOf(pairs: [tag: string, language: string][]): Map<string, string> {
  const namer = memoised((language: string) => new Intl.DisplayNames(language, { type: "language" }));
  return new Map(pairs.map(([tag, language]) => [foldedKey(namer(language).of(tag) as string), tag]));
}

/** Where a name is sought, in turn. Each list takes ICU some time, and most files need only the first. */
const LISTS = ["en", "es", "fr", "pt", "ar", "its own", "zh", "de", "ru"];

const namesIn = memoised((list: string) => namesOf(TAGS.map((tag) => [tag, list === "its own" ? tag : list])));

/** The ISO 639 code of a language, by its own name or by its name in one of the most used languages. */
export function languageNamed(name: string): string | undefined {
  // Chinese has two endings for a language: 英文 and 英语.
  const key = foldedKey(name).replace(/(?<!中)文$/, "语");
  if (Object.hasOwn(OTHER_NAMES, key)) return OTHER_NAMES[key];
  const list = LISTS.find((one) => namesIn(one).has(key));
  return list && namesIn(list).get(key);
}
