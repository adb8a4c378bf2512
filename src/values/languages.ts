import { foldedKey } from "./words.ts";

const ISO_639_1 = `aa ab af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cy da de dv dz ee el en
  eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi hr ht hu hy id ig is it iu ja jv ka kg ki kk kl km kn ko
  kr ks ku ky la lb lg ln lo lt lv mg mh mi mk ml mn mr ms mt my na nb nd ne nl nn no ny oc om or pa pl ps pt qu rm rn
  ro ru rw sa sd se sg si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tn to tr ts tt ug uk ur uz ve vi wo xh
  yi yo zh zu`;

/** Names from ISO 639-2 and from TeX's babel that ICU does not have. */
// biome-ignore format: a table reads best packed
const OTHER_NAMES = {
  american: "en", british: "en", usenglish: "en", ukenglish: "en", australian: "en", canadian: "en", ngerman: "de",
  austrian: "de", naustrian: "de", brazilian: "pt", brazil: "pt", castilian: "es", castellano: "es", flemish: "nl",
  bengali: "bn", sinhalese: "si", farsi: "fa", tagalog: "tl", kiswahili: "sw", slovene: "sl", deutsch: "de",
  portuges: "pt", francais: "fr", bahasaindonesia: "id", anglais: "en", englisch: "en", عربي: "ar", انجليزي: "en",
};

let tags: Map<string, string> | undefined;

function allNames(): Map<string, string> {
  const names = new Map(Object.entries(OTHER_NAMES));
  for (const language of ["ar", "pt", "fr", "es", "en"]) {
    const languages = new Intl.DisplayNames(language, { type: "language" });
    for (const tag of ISO_639_1.split(/\s+/)) names.set(foldedKey(languages.of(tag) as string), tag);
  }
  return names;
}

/** The ISO 639 code of the language that has a name in English, Spanish, French, Portuguese or Arabic. */
export function languageNamed(name: string): string | undefined {
  tags ??= allNames();
  return tags.get(foldedKey(name));
}
